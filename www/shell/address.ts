// Keeps the address bar in step with the page: a history entry for each problem, not each step.

/** Safari refuses more than 100 changes in 30 seconds. */
const PAUSE_MS = 350;

export class Address {
  private wanted: string | undefined;
  private timer: number | undefined;
  private needsEntry = false;

  /** Lets the next change make a new entry, so that Back returns to what is there now. */
  mark(): void {
    this.flush();
    this.needsEntry = true;
  }

  set(hash: string): void {
    this.wanted = hash;
    if (this.timer !== undefined && !this.needsEntry) return;
    this.flush();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.timer = undefined;
      if (this.wanted !== undefined) this.set(this.wanted);
    }, PAUSE_MS);
  }

  /** Drops a change not yet made, because the address has moved on. */
  forget(): void {
    [this.wanted, this.needsEntry] = [undefined, false];
  }

  private flush(): void {
    const { wanted, needsEntry } = this;
    if (wanted === undefined) return;
    this.wanted = undefined;
    // A new entry stays due: the first keystroke in a field may leave the problem as it was.
    if (wanted === (location.hash || "#")) return;
    this.needsEntry = false;
    try {
      history[needsEntry ? "pushState" : "replaceState"](null, "", wanted);
    } catch {
      // A sandboxed frame may not touch its history. Copy link does not depend on it.
    }
  }
}
