import { cLng } from "../core/conversions.js";
import type { Variant } from "../core/variant.js";
import { widgetKey } from "../forms/controls/forwarding.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import { twipsPerPixel } from "../forms/graphics/scale.js";
import { Modifier } from "../forms/session/keys.js";
import type { Drawing, DrawnPart } from "../forms/widgets/parts-widget.js";
import { toPixels, type TwipBox } from "../forms/widgets/widget.js";
import { VbEvent } from "../objects/events.js";
import { restoreFields, savedGroup, savedNumber, tickPart, twipsPerHimetric } from "./activex-control.js";
import { type ColumnHeader, ColumnHeaders } from "./column-headers.js";
import {
  bandsInSight,
  cellAfterKey,
  firstInSight,
  type GridAxis,
  revealCell,
  spanOf,
  startInSight,
} from "./grid-layout.js";
import { designedImages, type ImageList, pictureIn, savedImage } from "./image-list.js";
import { givenOr } from "./items.js";
import { LabelledControl } from "./labelled-control.js";
import { type ListItem, ListItems, type ListOwner } from "./list-items.js";

const View = { icon: 0, report: 3 };
const collator = new Intl.Collator("en", { sensitivity: "accent" });

export class ListView extends LabelledControl<ListItem> implements ListOwner {
  checkboxes = false;
  columnHeaderIcons: ImageList | null = null;
  /** The page's scroll bars are flat in any case. */
  flatScrollBar = false;
  fullRowSelect = false;
  gridLines = false;
  hideColumnHeaders = false;
  hideSelection = true;
  icons: ImageList | null = null;
  multiSelect = false;
  smallIcons: ImageList | null = null;
  view = View.icon;
  readonly columnHeaders = new ColumnHeaders();
  readonly listItems: ListItems = new ListItems(this);
  readonly onClick = new VbEvent();
  readonly onColumnClick = new VbEvent<[header: ColumnHeader | null]>();
  readonly onItemCheck = new VbEvent<[item: ListItem | null]>();
  readonly onItemClick = new VbEvent<[item: ListItem | null]>();
  #order = { sorted: false, key: 0, descending: 0 };
  #current: ListItem | undefined;
  #selected: WeakSet<ListItem> | undefined;

  get sorted(): boolean {
    return this.#order.sorted;
  }

  set sorted(sorted: boolean) {
    this.#order.sorted = sorted;
    this.#sort();
  }

  get sortKey(): number {
    return this.#order.key;
  }

  set sortKey(key: number) {
    this.#order.key = key;
    this.#sort();
  }

  get sortOrder(): number {
    return this.#order.descending;
  }

  set sortOrder(order: number) {
    this.#order.descending = order;
    this.#sort();
  }

  /** Until another is chosen, the first item is the selected one. */
  get selectedItem(): ListItem | null {
    const { all } = this.listItems;
    if (this.#current && all.includes(this.#current)) return this.#current;
    return this.#selected && !this.#current ? null : (all.at(0) ?? null);
  }

  set selectedItem(item: ListItem | null) {
    if (item) this.setSelected(item, true);
    else [this.#current, this.#selected] = [undefined, new WeakSet()];
  }

  findItem(text: string, where?: Variant, start?: Variant, partial?: Variant): ListItem | null {
    const [place, wanted, isPartial] = [cLng(givenOr(where, 0)), text.toLowerCase(), cLng(givenOr(partial, 0)) === 1];
    const fits = (found: Variant): boolean =>
      typeof found === "string" &&
      (isPartial && place === 0 ? found.toLowerCase().startsWith(wanted) : found.toLowerCase() === wanted);
    const matches = (item: ListItem): boolean =>
      place === 1 ? item.listSubItems.all.some((each) => fits(each.text)) : fits(place === 0 ? item.text : item.tag);
    return this.listItems.all.slice(Math.max(0, cLng(givenOr(start, 1)) - 1)).find(matches) ?? null;
  }

  hitTest(x: number, y: number): ListItem | null {
    const [down, across] = this.#axes;
    const { scrollX, scrollY } = this[widgetKey];
    const row = bandsInSight(down, scrollY, toPixels(y) + 1).at(-1);
    const column = bandsInSight(across, scrollX, toPixels(x) + 1).at(-1);
    if (!row || !column || toPixels(y) >= row.start + row.size) return null;
    return this.#itemAt(row.index - down.fixed, column.index, across) ?? null;
  }

  getFirstVisible(): ListItem | null {
    const [down, across] = this.#axes;
    return this.#itemAt(firstInSight(down, this[widgetKey].scrollY) - down.fixed, 0, across) ?? null;
  }

  boxOf(item: ListItem): TwipBox {
    const [down, across] = this.#axes;
    const { scrollX, scrollY } = this[widgetKey];
    const [perRow, index] = [this.#perRow(across), item.index - 1];
    const [row, column] = [down.fixed + Math.floor(index / perRow), index % perRow];
    return {
      left: startInSight(across, firstInSight(across, scrollX), column),
      top: startInSight(down, firstInSight(down, scrollY), row),
      width: spanOf(across, column, this.view === View.report ? across.count : column + 1) * twipsPerPixel,
      height: spanOf(down, row, row + 1) * twipsPerPixel,
    };
  }

  isSelected(item: ListItem): boolean {
    return this.#selected?.has(item) ?? item === this.listItems.all[0];
  }

  setSelected(item: ListItem, selected: boolean): void {
    if (!this.#selected || (selected && !this.multiSelect)) this.#selected = new WeakSet();
    this.#selected[selected ? "add" : "delete"](item);
    if (selected || !this.#current) this.#current = item;
  }

  reveal(item: ListItem): boolean {
    const [down, across] = this.#axes;
    const before = this[widgetKey].scrollY;
    revealCell(this[widgetKey], down, down.fixed + Math.floor((item.index - 1) / this.#perRow(across)), across, -1);
    return this[widgetKey].scrollY !== before;
  }

  placeOf(text: string): number | undefined {
    if (!this.sorted || this.sortKey !== 0) return undefined;
    return this.listItems.all.findLastIndex((item) => this.#compare(item.text, text) <= 0) + 2;
  }

  override formBuilt(): void {
    [this.icons, this.smallIcons] = [designedImages(this, "Icons"), designedImages(this, "SmallIcons")];
    this.columnHeaderIcons = designedImages(this, "ColHdrIcons");
  }

  drawParts(width: number, height: number): Drawing {
    const [down, across] = this.#axes;
    const headers = this.columnHeaders.inOrder;
    const columns = bandsInSight(across, this[widgetKey].scrollX, width);
    const parts = bandsInSight(down, this[widgetKey].scrollY, height).flatMap((row) =>
      columns.flatMap(({ index, start, size }): DrawnPart[] => {
        const box = [start, row.start, size, row.size] as const;
        const item = this.#itemAt(row.index - down.fixed, index, across);
        const header = headers[index];
        if (row.index >= down.fixed)
          return item ? this.#cell(item, this.view === View.report ? header.subItemIndex : 0, box) : [];
        const [text, picture] = [header.text, pictureIn(this.columnHeaderIcons, header.icon)];
        const press = (): void => this.raiseEvent(this.onColumnClick, header);
        return [{ box, press, key: `heading ${index}`, look: "heading", role: "columnheader", text, picture }];
      }),
    );
    return { parts, role: "grid", extent: [spanOf(across, 0, across.count), spanOf(down, 0, down.count)] };
  }

  protected navigate(code: number, shift: number): void {
    const [down, across] = this.#axes;
    const [perRow, index] = [this.#perRow(across), (this.selectedItem?.index ?? 1) - 1];
    const from = [down.fixed + Math.floor(index / perRow), index % perRow] as const;
    const cell = cellAfterKey([code, Modifier.control], from, [down, across], this[widgetKey]);
    const item = cell && this.#itemAt(cell[0] - down.fixed, cell[1], across);
    if (item && !(item === this.#current && item.selected)) this.#pick(item, shift);
  }

  protected override restore(bag: PropertyBag): void {
    restoreFields(this, bag, ["sorted", "sortKey", "sortOrder"]);
    for (let index = 1; index <= Math.min(savedNumber(bag, "NumItems", 0), 32767); index++) {
      const [header, saved] = [this.columnHeaders.add(), savedGroup(bag, `ColumnHeader(${index})`)];
      restoreFields(header, saved);
      header.icon = savedImage(saved);
      header.width = savedNumber(saved, "Width", 2540) * twipsPerHimetric;
    }
  }

  get #axes(): [GridAxis, GridAxis] {
    const all = this.columnHeaders.inOrder;
    const size = this.view === View.icon ? 76 : 140;
    const across: GridAxis =
      this.view === View.report
        ? { count: all.length, fixed: 0, size: (index) => toPixels(all[index].width) }
        : { count: Math.max(1, Math.floor((toPixels(this[widgetKey].clientWidth) - 12) / size)), fixed: 0, size };
    const fixed = Number(this.view === View.report && !this.hideColumnHeaders);
    const count = fixed + Math.ceil(this.listItems.count / this.#perRow(across));
    return [{ count, fixed, size: this.lineHeight + (this.view === View.icon ? 40 : 4) }, across];
  }

  #perRow(across: GridAxis): number {
    return this.view === View.report ? 1 : across.count;
  }

  #itemAt(row: number, column: number, across: GridAxis): ListItem | undefined {
    return this.listItems.all[this.view === View.report ? row : row * across.count + column];
  }

  #cell(item: ListItem, column: number, [left, top, width, height]: DrawnPart["box"]): DrawnPart[] {
    const source = column === 0 ? item : item.listSubItems.all.at(column - 1);
    const image = source && ("smallIcon" in source ? source.smallIcon : source.reportIcon);
    const selected = item.selected && (column === 0 || this.fullRowSelect);
    const [key, indent] = [`${item.index},${column}`, this.checkboxes && column === 0 ? 18 : 0];
    const cell: DrawnPart = {
      ...{ key, selected, role: "gridcell", text: source?.text, bold: source?.bold, tip: source?.toolTipText },
      box: [left + indent, top, Math.max(0, width - indent), height],
      look: this.view === View.icon ? "tool" : this.gridLines ? "cell" : "item",
      picture: this.view === View.icon ? pictureIn(this.icons, item.icon) : pictureIn(this.smallIcons, image ?? 0),
      align: column === 0 ? undefined : (["start", "end", "center"] as const)[this.columnHeaders.all[column].alignment],
      color: selected ? undefined : source?.foreColor,
      press: (shift) => {
        this.noticeClick(column === 0 && shift === 0 ? item : undefined);
        this.#pick(item, shift);
      },
    };
    const shown = column === 0 ? this.label(item, cell) : cell;
    const ticked = (): void => this.raiseEvent(this.onItemCheck, item);
    return indent ? [tickPart(item, key, [left, top, indent, height], ticked), shown] : [shown];
  }

  #pick(item: ListItem, shift: number): void {
    const keys = this.multiSelect ? shift : 0;
    const ends = [item.index, keys & Modifier.shift ? (this.selectedItem ?? item).index : item.index];
    const selects = !(keys & Modifier.control && item.selected);
    if (!(keys & Modifier.control)) this.#selected = new WeakSet();
    for (const each of [...this.listItems.all.slice(Math.min(...ends) - 1, Math.max(...ends)), item])
      each.selected = selects;
    this.reveal(item);
    this.raiseEvent(this.onItemClick, item);
  }

  #compare(a: string, b: string): number {
    return collator.compare(a, b) * (this.sortOrder === 0 ? 1 : -1);
  }

  #sort(): void {
    if (this.sorted) this.listItems.all.sort((a, b) => this.#compare(a.textIn(this.sortKey), b.textIn(this.sortKey)));
  }
}
