// Keeps the address bar in step with the page: a history entry for each problem, not each step.
import { splitAddress } from "../share/hosts/query-keys.js";

/** Marks an entry of the history as one that the page has shown. */
const SEEN = "seen";
/** WebKit refuses more than 100 changes in 30 seconds. These allow 30 at once, and 90 in that time. */
const BURST = 30;
const REFILL_MS = 500;

export class Address {
  private wanted: string | undefined;
  /** The hash that was last read or written. */
  private known = location.hash;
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

  /** The address's keys, and whether Back, Forward or a reload has led to it. */
  read(): { hash: string; wasSeen: boolean } {
    this.forget();
    const { page, hash } = splitAddress(location.href);
    this.known = location.hash;
    const wasSeen = history.state === SEEN;
    // Keys that stayed after the ? would come back whenever the page leaves them out of the #.
    if (!wasSeen) this.change(hash === "#" ? location.href : page + hash);
    return { hash, wasSeen };
  }

  /** Drops a change not yet made, because the address has moved on. */
  private forget(): void {
    this.wanted = undefined;
    this.needsEntry = false;
  }

  private flush(): void {
    // A link has been followed, and the page is about to hear of it.
    if (location.hash !== this.known) return;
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
  private change(address: string): boolean {
    try {
      history[this.needsEntry ? "pushState" : "replaceState"](SEEN, "", address);
      this.known = location.hash;
      return true;
    } catch {
      return false;
    }
  }
}
