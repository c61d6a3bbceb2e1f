import "./styles/base.css";
import "./styles/controls.css";
import "./styles/header.css";
import "./styles/stage.css";
import "./styles/side.css";
import "./styles/layout.css";
import "./styles/paper.css";
import { load } from "../js/load.js";
import { messageOf } from "./problem/problem.js";
import { Page } from "./shell/page.js";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

// The notice in index.html covers the case where this script never runs.
const notice = element("notice");
notice.textContent = "Starting Colored Bins…";

load()
  .then(() => {
    notice.hidden = true;
    new Page(element("page"), element("paper"));
  })
  .catch((error) => {
    notice.hidden = false;
    notice.textContent = `Colored Bins could not start. It needs WebAssembly: open it in a current Chrome, Edge, Firefox or Safari, with WebAssembly allowed. (${messageOf(error)})`;
  });
