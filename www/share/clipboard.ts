// Copies a link, and shows it too, in case the clipboard is closed to the page.
import { nothing } from "lit-html";
import { type Link, writeLink } from "../link.js";
import { LONGEST_SHOWN_TEXT } from "../problem/problem.js";
import { html, type Template } from "../ui/html.js";
import { themeOnScreen } from "../ui/theme.js";
import { SHARE } from "../words/share.js";
import { EMBED_HEIGHT } from "./hosts/frame-height.js";
import { splitAddress } from "./hosts/query-keys.js";

export const pageAddress = (): string => splitAddress(location.href).page;

export const addressOf = (link: Link): string => pageAddress() + writeLink(link);

/** Whether the page's address means nothing on another device. */
export function isLocal(): boolean {
  const isThisComputer = /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(
    location.hostname,
  );
  return isThisComputer || !location.protocol.startsWith("http");
}

/** It names the theme, since a frame would otherwise follow each reader's system, and not its page. */
export function embedCode(link: Link): string {
  const source = addressOf({ ...link, theme: themeOnScreen(), embed: true })
    .replaceAll("&", "&amp;")
    .replaceAll('"', "&quot;");
  return `<iframe src="${source}" title="Colored Bins" width="800" height="${EMBED_HEIGHT}" style="max-width:100%;border:0" sandbox="allow-scripts" allow="clipboard-write; fullscreen"></iframe>`;
}

/** Says where a lesson's link opens, unless that is its start. */
export function placeNote({ lesson, step }: Link): string | undefined {
  if (lesson?.back) return SHARE.opensAside(lesson.index + 1);
  return lesson && (lesson.index > 0 || step) ? SHARE.opensMidLesson(lesson.index + 1) : undefined;
}

export class Clipboard {
  status = "";
  private text = "";

  /** With no `text`, the items were too long for a link. `note` says what the text holds. */
  async copy(text: string | undefined, note?: string): Promise<string> {
    this.text = text ?? "";
    this.status = text ? await this.write(text, note) : SHARE.tooLong(LONGEST_SHOWN_TEXT);
    return this.status;
  }

  field(): Template {
    const select = (event: Event): void => (event.target as HTMLInputElement).select();
    return this.text
      ? html`<input class="to-copy" readonly aria-label=${SHARE.toCopy} .value=${this.text} @focus=${select} />`
      : nothing;
  }

  private async write(text: string, note: string | undefined): Promise<string> {
    const outcome = (await writeText(text)) ? SHARE.copied : SHARE.notCopied;
    return [outcome, note, isLocal() && SHARE.localOnly].filter(Boolean).join(" ");
  }
}

/** The older command comes first: it also works in a frame, and on a host without HTTPS. */
export async function writeText(text: string): Promise<boolean> {
  let isWritten = false;
  const supply = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    isWritten = true;
  };
  addEventListener("copy", supply);
  const isAllowed = document.execCommand("copy");
  removeEventListener("copy", supply);
  if (isAllowed && isWritten) return true;
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
