import { type Ref, ref } from "../core/ref.js";
import { widgetKey } from "../forms/controls/forwarding.js";
import { SystemColor } from "../forms/graphics/colors.js";
import { desktop } from "../forms/session/desktop.js";
import { currentFocus, requestFocus } from "../forms/session/focus.js";
import { KeyCode } from "../forms/session/keys.js";
import type { DrawnPart } from "../forms/widgets/parts-widget.js";
import { VbEvent } from "../objects/events.js";
import { ActiveXControl } from "./activex-control.js";

const doubleClickMilliseconds = 500;
const automatic = 0;

/** A ListView or TreeView: the user may edit the text of its selected item. */
export abstract class LabelledControl<Item extends { text: string }> extends ActiveXControl {
  labelEdit = automatic;
  readonly onBeforeLabelEdit = new VbEvent<[cancel: Ref<number>]>();
  readonly onAfterLabelEdit = new VbEvent<[cancel: Ref<number>, newString: Ref<string>]>();
  /** Until the first key, the whole text is selected. */
  #edit: { item: Item; text: string; isTyped: boolean } | undefined;
  #clicked: Item | undefined;
  #waiting: { tick(now: number): number } | undefined;

  abstract selectedItem: Item | null;

  constructor() {
    super({ background: SystemColor.window, borderStyle: 1 });
  }

  startLabelEdit(): void {
    const [item, widget, cancel] = [this.selectedItem, this[widgetKey], ref(0)];
    if (!item || this.#edit || !widget.reachable || !requestFocus(widget)) return;
    this.raiseEvent(this.onBeforeLabelEdit, cancel);
    if (cancel.value === 0) this.#edit = { item, text: item.text, isTyped: false };
  }

  override keyPressed(code: number, shift: number): void {
    this.#stopWaiting();
    if (!this.#edit) this.navigate(code, shift);
    else if (code === KeyCode.escape) this.#edit = undefined;
    else if (code === KeyCode.enter) this.#finish();
    else if (code === KeyCode.delete) this.characterTyped("\b");
    else if (code === KeyCode.end || code === KeyCode.right) this.#edit.isTyped = true;
  }

  override characterTyped(character: string): void {
    const edit = this.#edit;
    if (!edit || (character < " " && character !== "\b")) return;
    const kept = edit.isTyped ? edit.text : "";
    edit.text = character === "\b" ? [...kept].slice(0, -1).join("") : kept + character;
    edit.isTyped = true;
  }

  override noticeEvent(name: string): boolean {
    if (name !== "onDblClick" && name !== "onLostFocus") return true;
    this.#stopWaiting();
    this.#clicked = undefined;
    if (name === "onLostFocus") this.#finish();
    return true;
  }

  protected abstract navigate(code: number, shift: number): void;

  /** The part that shows an item's own text, or the editor in its place. */
  protected label(item: Item, part: DrawnPart): DrawnPart {
    const edit = this.#edit;
    if (edit?.item !== item) return part;
    return { key: part.key, box: part.box, look: "editor", role: "textbox", text: edit.text, selected: !edit.isTyped };
  }

  /** A second click on the selected item starts an edit, once it is plain that it is not half of a double click. */
  protected noticeClick(item: Item | undefined): void {
    this.#finish();
    this.#stopWaiting();
    const isSecond = item === this.#clicked && item === this.selectedItem && !desktop.pressed?.double;
    this.#clicked = item;
    if (!isSecond || this.labelEdit !== automatic) return;
    const due = (desktop.host?.now() ?? 0) + doubleClickMilliseconds;
    const tick = (now: number): number => {
      if (now < due) return due - now;
      this.#stopWaiting();
      if (item === this.selectedItem && currentFocus() === this[widgetKey]) this.startLabelEdit();
      return 0;
    };
    desktop.timers.add((this.#waiting = { tick }));
  }

  #stopWaiting(): void {
    if (this.#waiting) desktop.timers.delete(this.#waiting);
  }

  #finish(): void {
    const edit = this.#edit;
    this.#edit = undefined;
    if (!edit?.isTyped) return;
    const [cancel, text] = [ref(0), ref(edit.text)];
    this.raiseEvent(this.onAfterLabelEdit, cancel, text);
    if (cancel.value === 0) edit.item.text = text.value;
  }
}
