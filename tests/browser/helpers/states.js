// One of each kind of screen: its link, and the button or key to press there.
import { stagesOf } from "./meaning.js";
import { ADDRESS, button, MILLION, open, UNFOLD } from "./page.js";

const NAMES = { items: "rock, reggae, rock, light blue, hip hop, 🟥, red, rock", capacity: 3 };
const PLAN = "part: A title that is long enough to be cut\nitems: WWWBY\ncapacity: 3\ndo: predict";
const TABLE = { items: "song,genre\nHelp,rock\nBlue,\nRain,rock", capacity: 3 };
const TEAMS = Array.from({ length: 300 }, (_, at) => `team${at}`).join();

export const STATES = [
  [{}],
  [{ mode: "run", step: 24 }],
  [{ mode: "run", step: "end" }],
  [{ mode: "run", step: "end" }, "+"],
  [{ mode: "run", step: 25 }, UNFOLD],
  // The listing stays unfolded until this.
  [{ step: 25 }, "Outline only"],
  [{ step: "end", show: "explore" }],
  [{ step: "end", show: "first-fit" }],
  [{ step: 3 }],
  [{ step: "end", show: "map" }],
  [{ step: 2 }],
  [{ step: "end", show: "spacing" }],
  [{ step: "end", show: "linear" }],
  [{ mode: "predict" }],
  [{ mode: "predict", answers: "0_5" }],
  [{ mode: "predict", answers: "1_-5_0_5_3_4_3_5_0.3_7.4_1.2_0_12", question: 12 }],
  [{ mode: "predict", answers: "1_-5_0_5_3_4_3_5_0.3_7.4_1.2_0_12" }],
  [{ mode: "pack", packing: "1010-2", coach: 1 }, "Hint"],
  [{ mode: "pack" }, "Condense it yourself"],
  [{ ...NAMES, step: 9 }],
  [{ ...MILLION, step: 1_200_001 }],
  [{ items: "12 W, 3", capacity: 4 }],
  [{ lesson: "condense" }],
  [{ plan: PLAN, items: "WWB", capacity: 2, back: 0 }],
  [{ plan: PLAN }],
  [{ ...TABLE, step: "end" }],
];
export const OVERLAYS = [
  [{}, "Share"],
  [{}, "Edit"],
  [{}, "Examples"],
  [{}, "Keys"],
  [{}, "Present"],
  [{ mode: "pack" }, "Hand in"],
  [{ mode: "pack" }, "Check code"],
  [{ check: "WBWB WWY", mode: "pack" }],
  [{ worksheet: 1 }],
  [{ embed: 1 }],
  [{ plan: `${PLAN}\ntel`, edit: 1 }],
  [TABLE, "Color from: genre"],
  [{ items: TEAMS, capacity: 9, mode: "run", step: "end", embed: 1 }, "and 294 more colors"],
];

/** Only the first call loads the page. A problem in between clears what the last state left. */
export async function reach(page, [link, name]) {
  if (page.url().startsWith(ADDRESS)) await stagesOf(page, [{ items: "K", capacity: 1 }, link]);
  else await open(page, link);
  if (name === "+") await page.keyboard.press(name);
  else if (name) await button(page, name).click();
}
