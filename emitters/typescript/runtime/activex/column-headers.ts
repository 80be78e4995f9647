import { cInt, cSng } from "../core/conversions.js";
import { raise } from "../core/errors.js";
import type { Variant } from "../core/variant.js";
import { removeFrom } from "../forms/session/desktop.js";
import { ControlItem, ControlItems, givenOr, givenText } from "./items.js";

export class ColumnHeader extends ControlItem {
  alignment = 0;
  icon: Variant = 0;
  text = "";
  width = 1440;
  readonly #order: ColumnHeader[];

  constructor(order: ColumnHeader[]) {
    super();
    this.#order = order;
  }

  get subItemIndex(): number {
    return this.index - 1;
  }

  /** Where the column is shown. Its index, and so its subitems, stay as they are. */
  get position(): number {
    return this.#order.indexOf(this) + 1;
  }

  set position(position: number) {
    if (position < 1 || position > this.#order.length || this.position === 0) raise(380);
    removeFrom(this.#order, this);
    this.#order.splice(position - 1, 0, this);
  }

  get left(): number {
    return this.#order.slice(0, this.position - 1).reduce((sum, { width }) => sum + width, 0);
  }
}

export class ColumnHeaders extends ControlItems<ColumnHeader> {
  /** From left to right. */
  readonly inOrder: ColumnHeader[] = [];

  add(
    index?: Variant,
    key?: Variant,
    text?: Variant,
    width?: Variant,
    alignment?: Variant,
    icon?: Variant,
  ): ColumnHeader {
    const values = { text: givenText(text), width: cSng(givenOr(width, 1440)), alignment: cInt(givenOr(alignment, 0)) };
    const header = this.insert(new ColumnHeader(this.inOrder), index, key);
    this.inOrder.splice(header.index - 1, 0, header);
    return Object.assign(header, values, { icon: givenOr(icon, 0) });
  }

  override remove(index: Variant): void {
    removeFrom(this.inOrder, this.item(index));
    super.remove(index);
  }

  override clear(): void {
    this.inOrder.length = 0;
    super.clear();
  }
}
