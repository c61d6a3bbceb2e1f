/** The least stage that the page gives on each screen, and the most items that must fit it. */
export const STAGES = {
  "1920×1080": { width: 1820, height: 700, most: 200 },
  "1366×768": { width: 1294, height: 480, most: 200 },
  "1024×768": { width: 970, height: 480, most: 200 },
  "1024×768 beside the pseudocode": { width: 618, height: 480, most: 200 },
  "390×844": { width: 358, height: 480, most: 60 },
  "683×384": { width: 432, height: 280, most: 60 },
};
