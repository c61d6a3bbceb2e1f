// The page's one clock. It counts the ms since the picture last changed, at the chosen speed.

export class Clock {
  /** It animates nothing, and only keeps the time. So the browser's own tools can pause and seek it. */
  private animation: Animation | undefined;
  private stoppedAt = 0;
  private end = 0;
  private rate = 1;
  private request = 0;

  /** @param onFrame called before each frame is painted, for as long as the clock runs */
  constructor(private readonly onFrame: () => void) {}

  get time(): number {
    return Number(this.animation?.currentTime ?? this.stoppedAt);
  }

  /** It has been stopped before its end. */
  get isFrozen(): boolean {
    return !this.animation && this.stoppedAt < this.end;
  }

  set speed(speed: number) {
    if (this.animation && speed !== this.rate) this.animation.playbackRate = speed;
    this.rate = speed;
  }

  reset(time = 0): void {
    this.freeze();
    [this.stoppedAt, this.end] = [time, time];
  }

  /** Runs on from the present time, to its end or to `ms` if that is later. */
  run(ms = 0): void {
    this.freeze();
    this.end = Math.max(this.end, ms);
    if (this.stoppedAt >= this.end) return;
    this.animation = document.head.animate(null, this.end);
    Object.assign(this.animation, { playbackRate: this.rate, currentTime: this.stoppedAt });
    this.requestFrame();
  }

  freeze(): void {
    this.stoppedAt = this.time;
    this.animation?.cancel();
    this.animation = undefined;
    cancelAnimationFrame(this.request);
  }

  private requestFrame(): void {
    this.request = requestAnimationFrame(() => {
      // An animation's time is rounded.
      if (this.time > this.end - 1) this.reset(this.end);
      else this.requestFrame();
      this.onFrame();
    });
  }
}
