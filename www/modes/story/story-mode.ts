// What Run, Explain and a lesson's part have in common: they play a story on the stage.
import type { Link } from "../../link.js";
import { type Change, CUT } from "../../picture/animation/change.js";
import type { Figure } from "../../picture/draw/shapes.js";
import {
  type FigureSpec,
  figureOf,
  type Slide,
  withHighlights,
} from "../../picture/figures/figure-spec.js";
import type { MapFigure } from "../../picture/figures/map.js";
import type { Viewport } from "../../picture/figures/viewport.js";
import type { Viewpoint } from "../../picture/layout/window.js";
import { rowList } from "../../picture/row-list.js";
import { isSameInput, type Problem } from "../../problem/problem.js";
import { type Beat, chapterOf } from "../../story/beat.js";
import { beatSlide, headingOf, withHeading } from "../../story/heading.js";
import type { LessonPart } from "../../story/lesson/parse.js";
import { type Position, positionAt } from "../../story/position.js";
import { passingSpec } from "../../story/route.js";
import type { Story } from "../../story/story.js";
import { nextRuns } from "../../story/trace.js";
import { compared, type Origin } from "../../story/what-if.js";
import { button } from "../../ui/buttons.js";
import type { Template } from "../../ui/html.js";
import { letterOf } from "../../ui/key-press.js";
import { LINK_ERRORS } from "../../words/links.js";
import { MAP } from "../../words/map.js";
import type { Mode, Screen, StageContent } from "../mode.js";
import type { PageState } from "../page-state.js";
import { counterKey } from "./counters.js";
import { mapControl } from "./map-control.js";
import { notes } from "./notes.js";
import { overview } from "./overview.js";
import { Player } from "./player.js";
import { type Commands, commandFor, commands, transport } from "./transport.js";
import { whatIfPanel } from "./what-if-panel.js";

/** From the packing before a change to the problem, to the one after it. */
const VARIED: Change = { kind: "byPlace", ms: 1100 };

export abstract class StoryMode implements Mode {
  abstract readonly name: "run" | "explain";
  readonly player: Player;
  /** The story's beat, as it is shown just after the problem has been changed. */
  protected changed: Beat | undefined;
  private lookAt: Viewpoint | undefined;
  /** The figure is kept, since Play redraws the page at every step. */
  private drawn: { key: unknown[]; figure: Figure } | undefined;

  constructor(
    protected readonly state: PageState,
    protected readonly problem: Problem,
    readonly story: Story,
    readonly part?: LessonPart,
  ) {
    this.player = new Player(state, problem, story, () => {
      this.lookAt = undefined;
      this.changed = undefined;
    });
  }

  get link(): Link {
    return this.position;
  }

  get isAtStart(): boolean {
    return this.player.beat === this.story.first;
  }

  get slide(): Slide {
    const { place, beat } = this.player;
    return beatSlide(this.problem, place === beat ? { ...this.beat, spec: this.spec } : place);
  }

  /** At the result, the names of the rows in each bin, if they have any. */
  get rowList(): Template {
    // The list stays through the proof, which would otherwise shift the bins.
    const { beat } = this;
    const isListed = beat.topic !== "extra" && ["result", "proof"].includes(chapterOf(beat));
    return isListed ? rowList(this.problem) : undefined;
  }

  get position(): Position {
    const beat = this.player.place;
    const isStart = beat.step === 0 && (!this.part || beat === this.story.first);
    const step = beat.step === this.problem.lastStep ? "end" : beat.step;
    return { step: isStart ? undefined : step, show: beat.show, look: this.lookAt };
  }

  /** The nearest that the story has to a position. */
  beatAt({ step, show }: Position): Beat {
    const { story, problem } = this;
    if (step === undefined && show === undefined) return story.first;
    const reached = step === "end" ? problem.lastStep : Math.min(step ?? 0, problem.lastStep);
    return (show && story.named(reached, show)) || story.at(reached);
  }

  /** Goes as near as it can, and returns what is wrong with the position. It does not redraw. */
  goTo({ step, show, look }: Position): string[] {
    const { lastStep } = this.problem;
    this.deactivate();
    this.player.beat = this.beatAt({ step, show });
    this.lookAt = look;
    this.changed = undefined;
    if (typeof step === "number" && step > lastStep)
      return [LINK_ERRORS.noSuchStep(step, lastStep)];
    // A lesson may have been rewritten since the link was made.
    const isFound = show === this.player.beat.show || show === undefined || this.part;
    return isFound ? [] : [LINK_ERRORS.noSuchBeat(show)];
  }

  /**
   * Takes the place that the story had before its problem was changed, and shows the difference.
   * @param isHurried more changes are coming, so nothing flies
   */
  goOnFrom({ input, milestone, before }: Origin, isHurried: boolean): Change {
    const { problem, player } = this;
    if (problem.itemCount === 0) return CUT;
    this.goTo(positionAt(problem, milestone));
    const isOwnView =
      milestone.from === "result" && ![undefined, "explore"].includes(player.beat.show);
    const isBack = isSameInput(input, problem.input);
    if (before && !isOwnView)
      this.changed = isBack ? player.beat : compared(problem, player.beat, before);
    return isHurried ? CUT : VARIED;
  }

  screen(): Screen {
    const { state, problem, story, player, beat } = this;
    const isPassing = player.isPlaying && (player.latest !== undefined || !beat.rest);
    const isTeachers = /^(ask|say)/.test(beat.show ?? "");
    return {
      stage: (size) => this.stage({ ...size, purpose: "story" }),
      heading: headingOf(problem, beat, player.landed),
      caption: (isPassing && beat.meanwhile) || beat.caption,
      spoken:
        (isPassing && beat.meanwhile) ||
        (player.isPlaying && beat.phase) ||
        withHeading(problem, beat),
      hidesCaption: state.preferences.hidesCaptions && beat.step > 0 && !isTeachers,
      isPlaying: player.isPlaying,
      tone: beat.asks ? "asks" : undefined,
      speed: state.preferences.speed,
      controls: transport(story, player, this.commands, state),
      ...notes(state, player, this.part ? undefined : (line) => this.goToLine(line)),
      ...(beat.step === problem.lastStep && problem.itemCount > 0 && this.besideResult()),
    };
  }

  key(event: KeyboardEvent): boolean {
    if (letterOf(event) === "h") {
      this.state.preferences.toggleCaptions();
      this.state.redraw();
      return true;
    }
    if (this.player.beat.step > 0 && counterKey(this.state, event)) return true;
    const command = commandFor(event, this.part !== undefined);
    const act = command && this.commands[command]();
    act?.();
    // Past an end of the story a key means nothing here, so a slide deck may have it.
    return act !== undefined || command === "first" || command === "last";
  }

  deactivate(): void {
    this.player.stop();
  }

  tick(): void {
    this.player.tick();
  }

  /** The table's rows by name, if it has any. */
  protected besideResult(): Partial<Screen> {
    const { rowList } = this;
    return rowList ? { side: rowList, sideKind: "rows" } : {};
  }

  /** Whether the viewer has asked for the map's panel, or for one of the views that it leads to. */
  protected get isExploring(): boolean {
    const { topic, show } = this.beat;
    return topic === "extra" || show === "explore" || this.changed !== undefined;
  }

  /** A table's rows come before the map, until that is asked for. */
  protected resultPanel(): Partial<Screen> {
    const { state, beat, rowList, isExploring } = this;
    if (beat.spec.kind === "map")
      return { action: button(MAP.shrink, () => this.showView("explore")) };
    const panel = whatIfPanel(state, beat, (name = "explore") => this.showView(name));
    if (rowList && !beat.show) return { side: [rowList, panel], sideKind: "rows" };
    return { side: [panel, rowList], sideKind: isExploring ? "map" : "unasked-map" };
  }

  protected showView(show: string): void {
    this.player.go(this.beatAt({ step: "end", show }), "glide");
  }

  protected get beat(): Beat {
    return this.changed ?? this.player.beat;
  }

  private get spec(): FigureSpec {
    const { isSweeping, landed } = this.player;
    if (isSweeping) return passingSpec(this.problem, landed);
    if (this.beat.spec.kind === "map")
      return { ...this.beat.spec, extent: this.state.variation.extent };
    return withHighlights(this.beat.spec, { lookAt: this.lookAt });
  }

  private get commands(): Commands {
    const { story, player, state } = this;
    return commands(story, player, (by) => state.page.beyondStory(by));
  }

  /** After its last time, a line leads back to its first. */
  private goToLine(line: string): void {
    const { problem, player, story } = this;
    const from = player.place.step;
    const step = nextRuns(problem, from).get(line) ?? nextRuns(problem, 0).get(line) ?? from;
    player.go(story.at(step), step === from + 1 ? "glide" : "jump");
  }

  private stage(viewport: Viewport): StageContent {
    const { problem, player } = this;
    const swept = player.isSweeping && player.landed;
    const key = [this.beat, swept, this.lookAt, JSON.stringify(viewport)];
    if (!this.drawn?.key.every((part, at) => part === key[at]))
      this.drawn = { key, figure: figureOf(problem, this.spec, viewport) };
    const { figure } = this.drawn;
    return { figure, overlay: this.overlay(figure, viewport) };
  }

  private overlay(figure: Figure, viewport: Viewport): Template {
    const { problem, spec } = this;
    if (spec.kind === "map") return mapControl(this.state, figure as MapFigure);
    if (spec.kind !== "run") return undefined;
    const { step } = problem.moment(spec.step);
    return overview(problem, viewport, step, figure.contents, (viewpoint) => {
      this.player.stop();
      this.lookAt = viewpoint;
      this.state.redraw(CUT);
    });
  }
}
