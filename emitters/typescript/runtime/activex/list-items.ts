import { raise } from "../core/errors.js";
import type { Variant } from "../core/variant.js";
import { SystemColor } from "../forms/graphics/colors.js";
import type { TwipBox } from "../forms/widgets/widget.js";
import type { ColumnHeaders } from "./column-headers.js";
import { ControlItem, ControlItems, givenOr, givenText } from "./items.js";

/** What items need of their ListView. */
export interface ListOwner {
  readonly columnHeaders: ColumnHeaders;
  setSelected(item: ListItem, selected: boolean): void;
  isSelected(item: ListItem): boolean;
  reveal(item: ListItem): boolean;
  boxOf(item: ListItem): TwipBox;
  /** The index at which a new text belongs, if the list is sorted. */
  placeOf(text: string): number | undefined;
}

export class ListSubItem extends ControlItem {
  bold = false;
  foreColor = SystemColor.windowText;
  reportIcon: Variant = 0;
  text = "";
}

export class ListSubItems extends ControlItems<ListSubItem> {
  add(index?: Variant, key?: Variant, text?: Variant, reportIcon?: Variant, toolTipText?: Variant): ListSubItem {
    const values = { text: givenText(text), reportIcon: givenOr(reportIcon, 0), toolTipText: givenText(toolTipText) };
    return Object.assign(this.insert(new ListSubItem(), index, key), values);
  }
}

export class ListItem extends ControlItem {
  bold = false;
  checked = false;
  foreColor = SystemColor.windowText;
  icon: Variant = 0;
  smallIcon: Variant = 0;
  text = "";
  readonly listSubItems = new ListSubItems();
  readonly #owner: ListOwner;

  constructor(owner: ListOwner) {
    super();
    this.#owner = owner;
  }

  get selected(): boolean {
    return this.#owner.isSelected(this);
  }

  set selected(selected: boolean) {
    this.#owner.setSelected(this, selected);
  }

  get left(): number {
    return this.#owner.boxOf(this).left;
  }

  get top(): number {
    return this.#owner.boxOf(this).top;
  }

  get width(): number {
    return this.#owner.boxOf(this).width;
  }

  get height(): number {
    return this.#owner.boxOf(this).height;
  }

  subItems(index: number): string {
    this.#requireColumn(index);
    return this.textIn(index);
  }

  setSubItems(index: number, text: string): void {
    this.#requireColumn(index);
    while (this.listSubItems.count < index) this.listSubItems.add();
    this.listSubItems.all[index - 1].text = text;
  }

  ensureVisible(): boolean {
    return this.#owner.reveal(this);
  }

  /** Column 0 has the item's own text. */
  textIn(column: number): string {
    return column === 0 ? this.text : (this.listSubItems.all[column - 1]?.text ?? "");
  }

  #requireColumn(index: number): void {
    if (index < 1 || index >= this.#owner.columnHeaders.count) raise(380);
  }
}

export class ListItems extends ControlItems<ListItem> {
  readonly #owner: ListOwner;

  constructor(owner: ListOwner) {
    super();
    this.#owner = owner;
  }

  add(index?: Variant, key?: Variant, text?: Variant, icon?: Variant, smallIcon?: Variant): ListItem {
    const values = { text: givenText(text), icon: givenOr(icon, 0), smallIcon: givenOr(smallIcon, 0) };
    return Object.assign(
      this.insert(new ListItem(this.#owner), this.#owner.placeOf(values.text) ?? index, key),
      values,
    );
  }
}
