import { raise } from "../../core/errors.js";
import { KeyCode } from "../session/keys.js";
import type { ScrollNode } from "../session/view-nodes.js";
import type { ViewContext } from "../session/view-tracker.js";
import { Widget } from "./widget.js";

/** Min may be greater than Max; the bar then runs backwards. */
export class ScrollWidget extends Widget {
  readonly kind = "scroll";
  vertical: boolean;
  min = 0;
  max = 32767;
  smallChange = 1;
  largeChange = 1;
  position = 0;
  #tracking = false;

  constructor(vertical: boolean) {
    super();
    this.vertical = vertical;
  }

  override get focusable(): boolean {
    return this.tabStop;
  }

  override get hasMouse(): boolean {
    return false;
  }

  get value(): number {
    return this.position;
  }

  set value(value: number) {
    if (this.live && value !== this.#clamped(value)) raise(380);
    if (value === this.position) return;
    this.position = value;
    super.changed();
    this.fire("onChange");
  }

  /** New limits pull the value in. */
  override changed(): void {
    super.changed();
    if (this.live) this.value = this.#clamped(this.position);
  }

  override start(): void {
    this.position = this.#clamped(this.position);
    super.start();
  }

  override key(code: number, _shift: number, down: boolean): void {
    if (!down) return;
    if (code === KeyCode.home || code === KeyCode.end) this.value = code === KeyCode.home ? this.min : this.max;
    else if (code === KeyCode.pageUp || code === KeyCode.pageDown)
      this.scroll("page", code === KeyCode.pageUp ? -1 : 1);
    else if (code >= KeyCode.left && code <= KeyCode.down) this.scroll("line", code <= KeyCode.up ? -1 : 1);
  }

  /** Dragging raises Scroll all the way, and Change once at the end. */
  override scroll(action: string, amount: number): void {
    const step =
      (action === "line" ? this.smallChange : this.largeChange) * Math.sign(amount) * Math.sign(this.max - this.min);
    const target = this.#clamped(action === "line" || action === "page" ? this.position + step : amount);
    if (action !== "track" && !this.#tracking) {
      this.value = target;
      return;
    }
    this.#tracking = action === "track";
    this.position = target;
    this.changed();
    this.fire(this.#tracking ? "onScroll" : "onChange");
  }

  override view(context: ViewContext): ScrollNode {
    const { vertical, min, max, largeChange, value } = this;
    return { ...super.view(context), vertical, min, max, largeChange, value };
  }

  #clamped(value: number): number {
    return Math.min(Math.max(value, Math.min(this.min, this.max)), Math.max(this.min, this.max));
  }
}
