import { EndSignal } from "../core/errors.js";
import { runExitHooks } from "../core/start.js";
import { closeFile } from "../files/channel.js";
import type { Control } from "./controls/control.js";
import { widgetKey } from "./controls/forwarding.js";
import type { Form } from "./controls/form.js";
import { desktop } from "./session/desktop.js";
import { currentFocus, inTabOrder } from "./session/focus.js";
import { keyInputs, keystrokeOf, parseKeys } from "./session/keys.js";
import type { FormHost, ViewInput } from "./session/protocol.js";
import { runSession } from "./session/session.js";
import type { ViewKind } from "./session/view-nodes.js";
import { ListWidget } from "./widgets/list-widgets.js";
import { PartsWidget } from "./widgets/parts-widget.js";
import { FatalToProgram } from "./widgets/widget-events.js";
import type { Widget } from "./widgets/widget.js";

/** A control, or its name: `txtName`, `cmdDigit(3)` or `frmMain.txtName`. */
export type DriverTarget = string | Control | Form;

/** What a script yields. It goes on once the program waits for the user again. */
export interface DriverStep {
  readonly inputs: readonly ViewInput[];
  readonly milliseconds?: number;
}

export interface MouseOptions {
  /** In pixels, within the control. */
  readonly x?: number;
  readonly y?: number;
  readonly button?: number;
  readonly shift?: number;
}

export interface ReachableControl {
  /** With its form, as in `frmMain.cmdDigit(3)`. */
  readonly name: string;
  readonly kind: ViewKind;
}

/** Acts as a user would, and refuses what a user could not do. */
export class FormDriver {
  ended = false;

  /** The captions of the visible forms, from back to front. */
  get windows(): string[] {
    return desktop.windows.map(({ caption }) => caption);
  }

  /** What the user can work now, from the front form to the back, each in tab order. */
  get controls(): ReachableControl[] {
    const pathOf = (widget: Widget): string => `${widget.owner ? `${pathOf(widget.owner)}.` : ""}${labelOf(widget)}`;
    const widgets =
      desktop.popup?.menu.children.filter(({ shown, enabled }) => shown && enabled) ??
      desktop.windows
        .toReversed()
        .flatMap(inTabOrder)
        .filter((widget) => widget.reachable && !["shape", "line"].includes(widget.kind));
    return widgets.map((widget) => ({ name: pathOf(widget), kind: widget.kind }));
  }

  /** The name of the control that has the focus. */
  get focus(): string | undefined {
    const widget = currentFocus();
    return widget && labelOf(widget);
  }

  /** The MsgBox or InputBox that is waiting. */
  get dialog(): { title: string; prompt: string; buttons: string[] } | undefined {
    const form = desktop.modals.at(-1);
    const buttons = form?.children.filter(({ kind }) => kind === "button").map(({ name }) => name) ?? [];
    return form?.dialog && { title: form.caption, prompt: form.dialog.prompt, buttons };
  }

  /** A property of a control: by default its text, or else its caption. */
  read(target: DriverTarget, property?: string): unknown {
    const { object } = find(target);
    const key = property ?? ("text" in object ? "text" : "caption");
    if (!(key in object)) throw new Error(`${labelOf(find(target))} has no property "${key}"`);
    return Reflect.get(object, key);
  }

  click(target: DriverTarget, options: MouseOptions = {}): DriverStep {
    const widget = find(target);
    if (widget.kind !== "menu") return { inputs: mouseInputs(reach(target), ["down", "up"], options) };
    return { inputs: [{ type: "click", id: (desktop.popup ? widget : reach(target)).id }] };
  }

  doubleClick(target: DriverTarget, options: MouseOptions = {}): DriverStep {
    return { inputs: [false, true].flatMap((double) => mouseInputs(reach(target), ["down", "up"], options, double)) };
  }

  mouse(target: DriverTarget, action: "down" | "move" | "up", options: MouseOptions = {}): DriverStep {
    return { inputs: mouseInputs(reach(target), [action], options) };
  }

  /** Focuses a control and types over its text, key by key. */
  type(target: DriverTarget, text: string): DriverStep {
    const { id } = reach(target);
    const strokes =
      text === "" ? parseKeys("{DEL}") : [...text.replace(/\r?\n/g, "\r")].map((character) => keystrokeOf(character));
    return {
      inputs: [{ type: "focus", id }, { type: "select", id, anchor: 0, caret: 2 ** 30 }, ...keyInputs(strokes)],
    };
  }

  /** Presses keys, in the notation of SendKeys: `{TAB}`, `^s`, `%f`. */
  press(keys: string): DriverStep {
    return { inputs: keyInputs(parseKeys(keys)) };
  }

  /** Picks an item of a list, by its text or its position. */
  choose(target: DriverTarget, item: string | number, shift = 0): DriverStep {
    const list = reach(target);
    const items =
      list instanceof ListWidget ? Array.from({ length: list.listCount }, (_, index) => list.list(index)) : [];
    const index = typeof item === "number" ? item : items.indexOf(item);
    if (items[index] === undefined) throw new Error(`${labelOf(list)} has no item ${JSON.stringify(item)}`);
    return { inputs: [{ type: "choose", id: list.id, index, shift }] };
  }

  /** Presses the cell, tab, button or dropped menu item of an ActiveX control that has this text or tip, and is in sight. */
  pick(target: DriverTarget, text: string, shift = 0): DriverStep {
    const control = reach(target);
    const dropped = desktop.popup?.menu.container === control ? desktop.popup.menu.children : [];
    const item = dropped.find(({ caption, enabled }) => enabled && caption.replace(/&(.)/g, "$1") === text);
    if (item) return { inputs: [{ type: "click", id: item.id }] };
    const parts = control instanceof PartsWidget ? control.drawing.parts : [];
    const key = parts.find((part) =>
      [part.text, part.caption?.replace(/&(.)/g, "$1"), part.tip, part.key].includes(text),
    )?.key;
    if (key === undefined) throw new Error(`${labelOf(control)} shows no ${JSON.stringify(text)}`);
    return {
      inputs: [
        { type: "part", id: control.id, key, shift },
        { type: "click", id: control.id },
      ],
    };
  }

  scroll(target: DriverTarget, value: number): DriverStep {
    return { inputs: [{ type: "scroll", id: reach(target).id, action: "set", value }] };
  }

  /** Drops a text, or files by their names, on a control, as from another program. */
  drop(target: DriverTarget, dropped: string | Readonly<Record<string, Uint8Array>>): DriverStep {
    const [text, files] = typeof dropped === "string" ? [dropped, {}] : ["", dropped];
    return {
      inputs: [
        ...Object.entries(files).map(([name, bytes]) => ({ type: "file" as const, name, bytes })),
        { type: "drop", over: reach(target).id, overX: 0, overY: 0, shift: 0, text },
      ],
    };
  }

  /** Presses a button of the waiting MsgBox or InputBox, after typing `text` into the latter. */
  answer(button: string, text?: string): DriverStep {
    if (!this.dialog?.buttons.includes(button)) throw new Error(`No box with a button "${button}" is waiting`);
    return { inputs: [...(text === undefined ? [] : this.type("Answer", text).inputs), ...this.click(button).inputs] };
  }

  /** Clicks a form's close button. */
  close(form: DriverTarget): DriverStep {
    return { inputs: [{ type: "window", id: reach(form).id, action: "close" }] };
  }

  /** Lets time pass for timers, without really waiting. */
  wait(milliseconds: number): DriverStep {
    return { inputs: [], milliseconds };
  }
}

function labelOf({ name, index }: Widget): string {
  return index === undefined ? name : `${name}(${index})`;
}

/** Forms nearer the front are searched first. */
function find(target: DriverTarget): Widget {
  if (typeof target !== "string") return target[widgetKey];
  const named = (holders: readonly Widget[], name: string): Widget[] =>
    holders
      .flatMap((holder) => [...(holder.site?.controls ?? []), holder])
      .filter((widget) => labelOf(widget).toLowerCase() === name);
  const [widget] = target
    .toLowerCase()
    .split(".")
    .reduce(named, [...desktop.windows.toReversed(), ...desktop.forms]);
  if (widget === undefined) throw new Error(`No loaded form has a control "${target}"`);
  return widget;
}

function reach(target: DriverTarget): Widget {
  const widget = find(target);
  if (widget.reachable) return widget;
  const reason = !widget.showing ? "hidden" : !widget.usable ? "disabled" : "behind a modal form";
  throw new Error(`${labelOf(widget)} is ${reason}`);
}

function mouseInputs(widget: Widget, actions: string[], options: MouseOptions, double = false): ViewInput[] {
  const { x = 0, y = 0, button = actions[0] === "move" ? 0 : 1, shift = 0 } = options;
  const {
    id,
    origin: [originX, originY],
  } = widget;
  return actions.map((action) => ({
    type: "mouse",
    action,
    id,
    button,
    shift,
    x,
    y,
    originX,
    originY,
    double,
    over: id,
    overX: x,
    overY: y,
  }));
}

class ScriptFinished extends EndSignal {}

/** A loop on DoEvents never waits, so after this many turns it counts as waiting. */
const busyTurns = 10_000;

class ScriptHost implements FormHost {
  readonly #script: Iterator<DriverStep>;
  #inputs: ViewInput[] = [];
  #time = 0;
  #waitUntil = 0;
  #turns = 0;

  constructor(script: Iterator<DriverStep>) {
    this.#script = script;
  }

  now(): number {
    return this.#time;
  }

  receive(milliseconds: number): ViewInput | undefined {
    if (this.#inputs.length > 0) return this.#inputs.shift();
    if (milliseconds === 0 && ++this.#turns < busyTurns) return undefined;
    if (this.#time < this.#waitUntil) {
      this.#time = Math.min(this.#waitUntil, this.#time + (milliseconds || 1));
      return undefined;
    }
    const step = this.#nextStep();
    this.#turns = 0;
    this.#inputs = [...step.inputs];
    this.#waitUntil = this.#time + (step.milliseconds ?? 0);
    return this.#inputs.shift();
  }

  /** A failed check in the script must get past the program's error handlers. */
  #nextStep(): DriverStep {
    let next: IteratorResult<DriverStep>;
    try {
      next = this.#script.next();
    } catch (cause) {
      throw new FatalToProgram("The script failed", { cause });
    }
    if (next.done) throw new ScriptFinished();
    return next.value;
  }

  wantsUpdate(): boolean {
    return false;
  }

  show(): void {}

  close(): void {}
}

/**
 * Runs a form application without a browser. The script is a generator, since the program may be blocked in a MsgBox or
 * a modal form while the script goes on. The program's unhandled errors, and the script's, are thrown from here.
 */
export function driveForms(startup: () => void, script: (user: FormDriver) => Generator<DriverStep, void>): void {
  const driver = new FormDriver();
  const steps = script(driver);
  try {
    runSession(new ScriptHost(steps), startup);
  } catch (error) {
    if (error instanceof ScriptFinished) return;
    if (!(error instanceof EndSignal)) throw error;
  } finally {
    // The process goes on, perhaps to read the program's files or to drive it again.
    closeFile();
    runExitHooks();
  }
  driver.ended = true;
  if (!steps.next().done) throw new Error("The program ended before the script did");
}
