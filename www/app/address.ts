// Keeps the address bar in step with the page: a history entry for each problem, not each step.

/** WebKit refuses more than 100 changes in 30 seconds. These allow 30 at once, and 90 in that time. */
const BURST = 30;
const REFILL_MS = 500;

export class Address {
  private wanted: string | undefined;
  private needsEntry = false;
  private allowance = BURST;
  private countedAt = performance.now();
  private timer: number | undefined;

  /** Lets the next change make a new entry, so that Back returns to what is there now. */
  requestNewEntry(): void {
    this.needsEntry = true;
  }

  set(hash: string): void {
    this.wanted = hash;
    this.flush();
  }

  /** Drops a change not yet made, because the address has moved on. */
  forget(): void {
    this.wanted = undefined;
    this.needsEntry = false;
  }

  private flush(): void {
    // If the address is already right, `needsEntry` is kept for the next real change: the first
    // keystroke in a field asks for an entry, but may leave the problem as it was.
    if (this.wanted === undefined || this.wanted === (location.hash || "#")) return;
    if (this.mayChange() && this.change(this.wanted)) {
      this.forget();
    } else {
      this.timer ??= window.setTimeout(() => {
        this.timer = undefined;
        this.flush();
      }, REFILL_MS);
    }
  }

  private mayChange(): boolean {
    const now = performance.now();
    this.allowance = Math.min(BURST, this.allowance + (now - this.countedAt) / REFILL_MS);
    this.countedAt = now;
    if (this.allowance < 1) return false;
    this.allowance--;
    return true;
  }

  /** A browser may refuse for a while, or for good in a sandboxed frame. Copy link works either way. */
  private change(hash: string): boolean {
    try {
      history[this.needsEntry ? "pushState" : "replaceState"](null, "", hash);
      return true;
    } catch {
      return false;
    }
  }
}
