// A line of the listing that is carried out.
import type { Routine } from "../words/listing.js";

/** Its routine, its number, and for a test its values. */
export type Visit = [routine: Routine, number: string, test?: string];

export const nameOfLine = ([routine, number]: Visit): string => `${routine} ${number}`;

/** Makes the visits to the lines of one routine. */
export const linesIn =
  (routine: Routine) =>
  (number: string, test?: string): Visit =>
    test ? [routine, number, test] : [routine, number];

/** The visits, if they are made at all. */
export const onlyIf = (isMade: boolean, ...visits: Visit[]): Visit[] => (isMade ? visits : []);
