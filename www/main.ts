import "./styles/base.css";
import "./styles/controls.css";
import "./styles/menus.css";
import "./styles/header.css";
import "./styles/stage.css";
import "./styles/transport.css";
import "./styles/exercises.css";
import "./styles/code.css";
import "./styles/side.css";
import "./styles/lesson.css";
import "./styles/table.css";
import "./styles/layout.css";
import "./styles/present.css";
import "./styles/paper.css";
import "./styles/marking.css";
import "./styles/homework.css";
import { load } from "../js/load.js";
import { Page } from "./app/page.js";
import { TONE_RULES } from "./picture/draw/svg.js";
import { messageOf } from "./problem/problem.js";
import { delayLoadEvent } from "./ui/frame.js";
import { watchTheme } from "./ui/theme.js";
import { browserLacks, STARTING, serverBlocks } from "./words/startup.js";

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

/** Tries the smallest valid module, which only a policy can make fail. */
function isWasmAllowed(): boolean {
  try {
    return Boolean(new WebAssembly.Module(new TextEncoder().encode("\0asm\x01\0\0\0")));
  } catch {
    return false;
  }
}

function whyItCannotRun(): (Node | string)[] | undefined {
  const missing = Object.entries(FEATURES).flatMap(([name, isThere]) => (isThere ? [] : name));
  if (missing.length > 0) return [requirements, browserLacks(missing)];
  if (!isWasmAllowed()) return [serverBlocks("WebAssembly")];
  return document.styleSheets.length > 0 ? undefined : [serverBlocks("styles")];
}

async function start(): Promise<void> {
  const reason = whyItCannotRun();
  notice.replaceChildren(...(reason ?? [STARTING]));
  if (reason) return;
  const tones = new CSSStyleSheet();
  tones.replaceSync(TONE_RULES);
  document.adoptedStyleSheets = [tones];
  await load();
  notice.hidden = true;
  new Page(element("page"), element("paper"));
}

const notice = element("notice");
const requirements = element("requirements");

const started = start().catch((error) => {
  notice.replaceChildren(requirements, messageOf(error));
  notice.hidden = false;
});
delayLoadEvent(started);
