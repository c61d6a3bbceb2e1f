// Plays a story on a clock that the test moves, so that nothing depends on the machine's speed.

/** In the page: frames and animations now move only with `advance(ms, eachFrame)`. */
function takeClock() {
  const FRAME_MS = 40;
  let [now, requests] = [performance.now(), 0];
  const [waiting, starts] = [new Map(), new WeakMap()];
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => waiting.set(++requests, callback) && requests;
  window.cancelAnimationFrame = (request) => waiting.delete(request);
  function moveAnimations(ms) {
    for (const animation of document.getAnimations()) {
      if (!starts.has(animation)) animation.pause();
      const time = (starts.get(animation) ?? animation.currentTime) + ms * animation.playbackRate;
      starts.set(animation, time);
      if (time >= animation.effect.getComputedTiming().endTime) animation.finish();
      else animation.currentTime = time;
    }
  }
  addEventListener("keydown", () => moveAnimations(0));
  window.advance = async (ms, eachFrame) => {
    for (let passed = FRAME_MS; passed <= ms; passed += FRAME_MS) {
      now += FRAME_MS;
      moveAnimations(FRAME_MS);
      const due = [...waiting.values()];
      waiting.clear();
      for (const callback of due) callback(now);
      moveAnimations(0);
      await Promise.resolve();
      if (eachFrame?.(passed)) break;
    }
  };
}

export const stopClock = (page) => page.evaluate(takeClock);
export const advance = (page, ms) => page.evaluate((ms) => window.advance(ms), ms);

/**
 * Until Play stops: each caption, title and lit line as it appears, when each caption starts, and
 * the ms that it all takes.
 */
export function playToEnd(page) {
  return page.evaluate(async () => {
    const seen = { captions: [], starts: [], titles: [], litLines: [], ms: 0 };
    const note = (list, selector) => {
      const words = document.querySelector(selector)?.textContent.trim();
      if (words && words !== list.at(-1)) list.push(words);
    };
    await window.advance(180_000, (ms) => {
      note(seen.captions, "[data-caption]");
      seen.starts[seen.captions.length - 1] ??= ms;
      note(seen.titles, "[data-heading] h2");
      note(seen.litLines, ".code [aria-current] .number");
      seen.ms = ms;
      return !document.querySelector("[aria-label=Pause]") && !document.getAnimations().length;
    });
    return seen;
  });
}
