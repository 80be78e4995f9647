import type { VbEvent } from "../../objects/events.js";
import type { Layer } from "../graphics/layer.js";
import type { StdPicture } from "../pictures/picture.js";
import type { FormWidget } from "../widgets/form-widget.js";
import type { Widget } from "../widgets/widget.js";
import type { OleDrag } from "./ole-drag.js";
import type { FormHost, InputOf, ViewInput } from "./protocol.js";

/** The state of one run of a form application. */
class Desktop {
  host: FormHost | undefined = undefined;
  /** In pixels. A guess, until a view says. */
  screenWidth = 1280;
  screenHeight = 720;
  mousePointer = 0;
  mouseIcon: StdPicture | null = null;

  readonly widgets = new Map<number, Widget>();
  /** Loaded forms, in the order of loading. Message boxes are not among them. */
  readonly forms: FormWidget[] = [];
  /** Visible windows, from back to front. */
  readonly windows: FormWidget[] = [];
  readonly modals: FormWidget[] = [];
  active: FormWidget | undefined = undefined;
  /** What the program has been told through Activate and GotFocus, which wait until it is idle. */
  announcedForm: FormWidget | undefined = undefined;
  announcedFocus: Widget | undefined = undefined;
  popup: { menu: Widget; x?: number; y?: number; align: number } | undefined = undefined;
  /** Forms with a Terminate handler, which runs when the program ends. */
  readonly unterminated = new Set<{ onTerminate: VbEvent }>();
  /** `tick` fires one if it is due and gives 0, or else gives the time left. */
  readonly timers = new Set<{ tick(now: number): number }>();
  /** Owed a Paint event. */
  readonly unpainted = new Set<Widget>();

  /** What holds the mouse, from button down to button up. */
  pressed: { widget: Widget; double: boolean } | undefined = undefined;
  dragged: { source: Widget; over?: Widget; x: number; y: number } | undefined = undefined;
  oleDrag: OleDrag | undefined = undefined;
  /** They come ahead of the drop that they belong to. */
  readonly offeredFiles: InputOf<"file">[] = [];
  /** From SendKeys. */
  readonly queuedInput: ViewInput[] = [];
  clipboardText: string | undefined = undefined;
  clipboardPicture: StdPicture | null = null;
  readonly printedPages: { layer: Layer; grey: boolean }[] = [];
  /** By PrintForm. */
  printedForm: FormWidget | undefined = undefined;
  /** The printer, once it has been drawn on. */
  printing: { endDoc(): void } | undefined = undefined;

  readonly changed = new Set<Widget>();
  /** Those that do not report their changes. */
  readonly watched = new Set<Widget>();
  readonly removed = new Set<number>();
  /** Sends changes to the view in the midst of long work, if a frame's time has passed. */
  showProgress: () => void = () => undefined;
}

export const desktop = new Desktop();

export function resetDesktop(): void {
  Object.assign(desktop, new Desktop());
}

export function removeFrom<T>(list: T[], item: T): void {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
}
