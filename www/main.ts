import "./styles/base.css";
import "./styles/controls.css";
import "./styles/header.css";
import "./styles/stage.css";
import "./styles/side.css";
import "./styles/layout.css";
import "./styles/paper.css";
import "./styles/marking.css";
import { load } from "../js/load.js";
import { Page } from "./app/page.js";
import { watchTheme } from "./app/theme.js";
import { messageOf } from "./problem/problem.js";
import { browserLacks, STARTING } from "./words/startup.js";

watchTheme();

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** The newest things that the page uses. Without the styles it would start, but be unusable. */
const FEATURES = {
  WebAssembly: "WebAssembly" in window,
  popover: "popover" in HTMLElement.prototype,
  "Intl.Segmenter": "Segmenter" in Intl,
  toWellFormed: "toWellFormed" in String.prototype,
  ":has()": CSS.supports("selector(:has(*))"),
  "container queries": CSS.supports("container-type: size"),
};

async function start(): Promise<void> {
  const missing = Object.entries(FEATURES).flatMap(([name, isThere]) => (isThere ? [] : name));
  if (missing.length > 0) throw new Error(browserLacks(missing));
  await load();
  notice.hidden = true;
  new Page(element("page"), element("paper"));
}

const notice = element("notice");
const requirements = [...notice.children];
notice.textContent = STARTING;

start().catch((error) => {
  notice.replaceChildren(...requirements, messageOf(error));
  notice.hidden = false;
});
