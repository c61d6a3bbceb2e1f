// Some course sites give a frame no height, which makes it 150 px tall, and wait to be asked.
import { isFramed, tellParent } from "../../ui/frame.js";

/** In px: enough for the stage, caption and controls, and for the whole page. */
export const EMBED_HEIGHT = 520;
const PAGE_HEIGHT = 680;
/** The host's script may load after ours, so the request is repeated. */
const REQUEST_TIMES_MS = [0, 500, 1500, 4000, 10_000, 30_000];

export function requestHeight(isEmbedded: boolean): void {
  const height = isEmbedded ? EMBED_HEIGHT : PAGE_HEIGHT;
  function request(): void {
    if (innerHeight < height) tellParent({ subject: "lti.frameResize", height });
  }
  if (isFramed) for (const ms of REQUEST_TIMES_MS) setTimeout(request, ms);
}
