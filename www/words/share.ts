// The Share menu, and what is printed.
import type { Problem } from "../problem/problem.js";
import { FIELDS, type MODE_NAMES, PRODUCT } from "./controls.js";
import { numeral, plural, type Sentence, say, terms } from "./sentence.js";

export const SHARE = {
  open: "Share",
  copyLink: "Copy link",
  copyEmbed: "Copy embed code",
  isStale:
    "What you entered could not be read, so this shares the problem that is still in the picture.",
  mendFirst: (mistake: string): string =>
    `Your lesson has a mistake, so nothing was shared. ${mistake}`,
  send: "Send the page",
  copyWorkLink: "Link with my work",
  copyWorkEmbed: "Embed with my work",
  isBlank: "Your work is left out, so the exercise is blank.",
  holdsWork: "Whoever opens it sees your work.",
  opensMidLesson: (part: number): string =>
    `It opens at this place in part ${part}, not at the start.`,
  opensAside: (part: number): string =>
    `It opens the problem that is on the screen now, which is not the lesson’s, and leads back to part ${part}.`,
  stage: "Save the picture",
  pictureAlone: "Cropped, with no heading or caption",
  print: "Print",
  csv: "Result as CSV",
  others: "Other formats",
  gif: "Animated GIF",
  animatedSvg: "Animated SVG",
  storyboard: "Storyboard",
  forClass: "For a class",
  worksheet: "Worksheet…",
  marks: "Mark links…",
  toCopy: "Text to copy",
  sentToBrowser: (file: string): string => `Asked the browser to save ${file}.`,
  frameMayBlock:
    "If nothing happens, the site around this page blocks it. Choose Share → Copy link, and open that link in a new tab.",
  drawing: (share: number): string => `Drawing the GIF: ${Math.round(share * 100)}%`,
  copied: "Copied.",
  notCopied: "The browser would not copy it. Copy it from here.",
  localOnly: "The page is on this computer only, so the link will not open on another.",
  tooLong: (most: number): string =>
    `A link holds at most ${numeral(most)} characters of items. Type them as counts, leave out columns of a table, or pass on the file.`,
  unfinished: "Pack every item legally first. Then this saves your packing.",
  noCanvas: "This browser would not give the page a canvas to draw on.",
  scrambledCanvas:
    "This browser’s privacy settings scramble the pictures that a page makes. Save an SVG instead, or allow this page to use canvas data.",
  noPng: "This browser could not make a PNG.",
  tikzNote: "Compile this with pdflatex, or copy the tikzpicture into a document that loads tikz.",
};

export const COURSE_SITE = {
  hasFailed: "The course site could not give back your saved work, so nothing is being recorded.",
  isSilent: "No earlier work could be loaded from this site, so only finished work is sent to it.",
  isPractice: "This is practice, and is not recorded.",
  back: "Back to the exercise",
};

export const QR_CODE = {
  open: "QR code",
  title: (mode: keyof typeof MODE_NAMES): string =>
    `Scan to ${mode === "predict" || mode === "pack" ? mode : "watch"}`,
  isLocal:
    "This page is a file, or is served by this computer only, so no phone could open it. Put colored-bins.html on a web server, and open it from there.",
  withoutLesson: "It opens this problem alone, without the lesson.",
  tooLong: "This problem makes a code too fine to scan across a room. Send its link instead.",
};

export const WORKSHEET = {
  name: "Worksheet",
  seed: "Seed",
  another: "New sheet",
  printSheet: "Print for students",
  printKey: "Print the key",
  printed: "Printed here before:",
  preview: "Preview",
  hint: "The same seed always gives the same sheet. Only the key shows it.",
  title: `${PRODUCT}: worksheet`,
  nameLine: "Name: ____________________",
  task: "Pack each set into as few bins as you can. Neighbors in a bin must differ in color. You may not need every bin.",
  terms:
    "MaxColor is the most frequent color. D is the number of MaxColor items minus the number of all other items.",
  blanks: "MaxColor: ______  D = ______  Bins: ______",
  keyTitle: (seed: number): string => `Answer key to worksheet ${seed}`,
  keyNote: "Any legal packing with the same number of bins is right too.",
  heading: (number: number, { itemCount, capacity }: Problem): string =>
    `Problem ${number}: ${plural(itemCount, "item")}, ${FIELDS.capacityOf(capacity)}`,
  answer(problem: Problem): Sentence {
    const { color, M, D } = terms(problem);
    const tied = problem.counts.flatMap((count, at) => (count === M ? color(at) : []));
    const maxColor = tied.flatMap((swatch, at) => (at > 0 ? [" or ", swatch] : [swatch]));
    return say`MaxColor ${maxColor}, D = ${D}, ${plural(problem.finalBins, "bin")}.`;
  },
};
