/** The least stage that the page gives on each screen, and the most items that must fit it. */
export const STAGES = {
  "1920×1080": { width: 1884, height: 790, most: 200 },
  "1366×768": { width: 1330, height: 540, most: 200 },
  "1024×768": { width: 988, height: 470, most: 200 },
  "1024×768 beside the pseudocode": { width: 676, height: 470, most: 200 },
  "390×844": { width: 366, height: 540, most: 60 },
  "683×384": { width: 462, height: 240, most: 60 },
};
