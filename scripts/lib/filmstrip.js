// Frames of the page's animation, taken by pausing it.

/** How far through a press each frame is. The last is the still picture. */
export const MOMENTS = [0.12, 0.34, 0.56, 0.78, 1];

/**
 * Presses a key, and takes a picture at each of the moments.
 * @param {import("@playwright/test").Page} page @param {string} key
 */
export async function filmstrip(page, key) {
  // Listening after the page does, this pauses each animation before its first frame.
  await page.evaluate(() => {
    const pause = () => document.getAnimations().map((animation) => animation.pause());
    addEventListener("keydown", pause, { once: true });
  });
  await page.keyboard.press(key);
  const frames = [];
  for (const moment of MOMENTS) {
    await page.evaluate((moment) => {
      const animations = document.getAnimations();
      const ends = animations.map(({ effect }) => Number(effect?.getComputedTiming().endTime));
      for (const animation of animations) {
        if (moment === 1) animation.finish();
        else animation.currentTime = moment * Math.max(...ends);
      }
    }, moment);
    // The page follows its clock a frame later.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    frames.push(await page.screenshot());
  }
  return frames;
}
