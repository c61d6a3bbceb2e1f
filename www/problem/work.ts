/** What a student has done in the two exercises, each in the few letters that the crate writes. */
export interface Work {
  packing?: string | undefined;
  answers?: string | undefined;
}
