// How the viewer likes a story played. It outlasts a problem, and a reload.
import { store, stored } from "../ui/storage.js";

export const SPEEDS = [0.25, 0.5, 1, 2, 4];

export class Preferences {
  private chosenSpeed = SPEEDS.find((one) => `${one}` === stored("localStorage", "speed")) ?? 1;
  /** Only for this tab, so that a slip of the hand does not hide them for good. */
  hidesCaptions = stored("sessionStorage", "hides-captions") === "true";
  showsFullListing = stored("localStorage", "full-listing") === "true";

  get speed(): number {
    return this.chosenSpeed;
  }

  set speed(speed: number) {
    this.chosenSpeed = speed;
    store("localStorage", "speed", String(speed));
  }

  toggleListing(): void {
    this.showsFullListing = !this.showsFullListing;
    store("localStorage", "full-listing", String(this.showsFullListing));
  }

  toggleCaptions(): void {
    this.hidesCaptions = !this.hidesCaptions;
    store("sessionStorage", "hides-captions", String(this.hidesCaptions));
  }
}
