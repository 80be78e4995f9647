import { cLng } from "../../core/conversions.js";
import { operandOf } from "../../core/default-value.js";
import { raise, unsupported } from "../../core/errors.js";
import { VbObject } from "../../core/object.js";
import type { Variant } from "../../core/variant.js";
import { VbEnumerator } from "../../objects/enumeration.js";
import type { Widget } from "../widgets/widget.js";
import { CheckBox, CommandButton, OptionButton } from "./buttons.js";
import { Control, moveToContainer } from "./control.js";
import { widgetKey } from "./forwarding.js";
import { ComboBox, ListBox } from "./lists.js";
import { HScrollBar, VScrollBar } from "./scroll-bars.js";
import { Frame, ImageControl, Label, LineControl, PictureBox, Shape, TimerControl } from "./simple-controls.js";
import { TextBox } from "./text-box.js";

const addable: Record<string, new () => Control> = {
  "vb.checkbox": CheckBox,
  "vb.combobox": ComboBox,
  "vb.commandbutton": CommandButton,
  "vb.frame": Frame,
  "vb.hscrollbar": HScrollBar,
  "vb.image": ImageControl,
  "vb.label": Label,
  "vb.line": LineControl,
  "vb.listbox": ListBox,
  "vb.optionbutton": OptionButton,
  "vb.picturebox": PictureBox,
  "vb.shape": Shape,
  "vb.textbox": TextBox,
  "vb.timer": TimerControl,
  "vb.vscrollbar": VScrollBar,
};

/** Lets Controls.Add make the project's own user controls, by their ProgIDs. */
export function useControls(types: Readonly<Record<string, new () => Control>>): void {
  for (const [progId, type] of Object.entries(types)) addable[progId.toLowerCase()] = type;
}

export class Controls extends VbObject implements Iterable<Control> {
  /** A control and its extender are one object here, so either setting gives the same controls. */
  parentControlsType = 1;
  readonly #holder: Widget;
  readonly #widgets: () => readonly Widget[];

  constructor(holder: Widget, widgets = (): readonly Widget[] => holder.site?.controls ?? []) {
    super();
    this.#holder = holder;
    this.#widgets = widgets;
  }

  get count(): number {
    return this.#widgets().length;
  }

  /** By position from 0, or by name. The name of a control array gives the array. */
  item(index: Variant): Control {
    const key = operandOf(index);
    if (typeof key !== "string") return (this.#widgets()[cLng(key)] ?? raise(9)).control;
    return (this.#holder.site?.find(key) as Control | undefined) ?? raise(730, `Control '${key}' not found`);
  }

  add(progId: string, name: string, container?: VbObject | null): Control {
    const site = this.#holder.site ?? raise(438);
    const type = Object.hasOwn(addable, progId.toLowerCase())
      ? addable[progId.toLowerCase()]
      : unsupported(`Controls.Add of ${progId}`);
    if (site.find(name)) raise(727, `There is already a control with the name '${name}'`);
    const control = site.add(type, /^vb\./i.test(progId) ? { name, width: 1215, height: 495 } : { name }, this.#holder);
    if (container) moveToContainer(control[widgetKey], container);
    control[widgetKey].start();
    return control;
  }

  remove(control: Variant): void {
    const found = control instanceof Control ? control : this.item(control);
    if (!(found instanceof Control) || found[widgetKey].index !== undefined)
      raise(729, "controls.Remove can only remove controls added with controls.Add");
    this.#holder.site?.remove(found[widgetKey]);
  }

  newEnum(): VbEnumerator {
    return new VbEnumerator(this);
  }

  [Symbol.iterator](): Iterator<Control> {
    return this.#widgets()
      .map((widget) => widget.control)
      .values();
  }
}
