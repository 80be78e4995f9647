import { cLng, cStr } from "../core/conversions.js";
import { raise } from "../core/errors.js";
import { VbObject } from "../core/object.js";
import { Null } from "../core/values.js";
import type { Variant } from "../core/variant.js";
import { fieldText, storeText } from "../forms/controls/binding.js";
import { formatted, StdDataFormat, unformatted } from "../forms/controls/data-format.js";
import { type BoundField, type SourceLink } from "../forms/controls/source-link.js";
import { VbEnumerator } from "../objects/enumeration.js";

const binaryTypes = new Set([128, 204, 205]);

/** What a column needs of its grid. */
export interface GridGeometry extends VbObject {
  readonly rowHeight: number;
  readonly caption: string;
  columnLeft(column: number): number;
  rowOfBookmark(bookmark: Variant): number;
}

export class DataGridColumn extends VbObject {
  alignment = 3;
  allowSizing = true;
  button = false;
  caption = "";
  dataField = "";
  dataFormat: StdDataFormat | null = new StdDataFormat();
  locked = false;
  wrapText = false;
  visible = true;
  width = 1500;
  /** During BeforeColUpdate: what the user has typed, which the field does not have yet. */
  typed: string | undefined = undefined;
  readonly #columns: DataGridColumns;

  constructor(columns: DataGridColumns) {
    super();
    this.#columns = columns;
  }

  get colIndex(): number {
    return this.#columns.items.indexOf(this);
  }

  get left(): number {
    return this.#columns.grid.columnLeft(this.colIndex);
  }

  get top(): number {
    return this.#columns.grid.caption === "" ? 0 : this.#columns.grid.rowHeight;
  }

  get numberFormat(): string {
    return this.dataFormat?.format ?? "";
  }

  set numberFormat(format: string) {
    this.dataFormat = new StdDataFormat({ type: 1, format });
  }

  get text(): string {
    return this.typed ?? this.textAt(this.#columns.link.rows?.rowIndex ?? -1);
  }

  set text(text: string) {
    this.typed = undefined;
    storeText(unformatted(this.dataFormat, this.#field, this.#columns.grid), text);
  }

  get value(): Variant {
    return this.typed ?? this.#field.value;
  }

  set value(value: Variant) {
    this.typed = undefined;
    this.#field.value = value;
  }

  cellText(bookmark: Variant): string {
    return this.textAt(this.#columns.grid.rowOfBookmark(bookmark));
  }

  cellValue(bookmark: Variant): Variant {
    const row = this.#columns.grid.rowOfBookmark(bookmark);
    return this.#fieldIndex < 0 ? Null : this.#columns.link.rows!.valueAt(row, this.#fieldIndex);
  }

  /** The row counts from 0. */
  textAt(row: number): string {
    const [{ rows }, index] = [this.#columns.link, this.#fieldIndex];
    if (!rows || index < 0) return "";
    if (row < 0 || row >= rows.rowCount) raise(6160, "Data access error");
    const stored = binaryTypes.has(rows.fields.items[index].type) ? Null : rows.valueAt(row, index);
    const value = formatted(this.dataFormat, stored, this.#columns.grid);
    return typeof value === "boolean" ? String(-Number(value) || 0) : fieldText(value);
  }

  get #fieldIndex(): number {
    const wanted = this.dataField.toLowerCase();
    return this.#columns.link.rows?.fields.items.findIndex(({ name }) => name.toLowerCase() === wanted) ?? -1;
  }

  get #field(): BoundField {
    const { rows } = this.#columns.link;
    return rows?.isOnRow ? rows.fields.item(this.dataField) : raise(6160, "Data access error");
  }
}

export class DataGridColumns extends VbObject {
  items: DataGridColumn[] = [];
  readonly link: SourceLink;

  readonly grid: GridGeometry;

  constructor(link: SourceLink, grid: GridGeometry) {
    super();
    this.grid = grid;
    this.link = link;
  }

  get count(): number {
    return this.items.length;
  }

  item(index: Variant): DataGridColumn {
    const named = (key: "caption" | "dataField"): DataGridColumn | undefined =>
      this.items.find((column) => column[key].toLowerCase() === String(index).toLowerCase());
    return (typeof index === "string" ? (named("caption") ?? named("dataField")) : this.items[cLng(index)]) ?? raise(9);
  }

  add(index: number): DataGridColumn {
    if (index < 0 || index > this.count) raise(9);
    const column = new DataGridColumn(this);
    this.items.splice(index, 0, column);
    return column;
  }

  remove(index: Variant): void {
    this.items.splice(this.item(index).colIndex, 1);
  }

  newEnum(): VbEnumerator {
    return new VbEnumerator(this);
  }

  [Symbol.iterator](): Iterator<DataGridColumn> {
    return [...this.items].values();
  }
}

/** The selected rows. */
export class SelBookmarks extends VbObject {
  items: Variant[] = [];

  get count(): number {
    return this.items.length;
  }

  item(index: number): Variant {
    return this.items[index] ?? raise(9);
  }

  has(bookmark: Variant): boolean {
    return this.items.some((each) => cStr(each) === cStr(bookmark));
  }

  add(bookmark: Variant): void {
    if (!this.has(bookmark)) this.items.push(bookmark);
  }

  remove(index: number): void {
    this.item(index);
    this.items.splice(index, 1);
  }

  newEnum(): VbEnumerator {
    return new VbEnumerator(this);
  }

  [Symbol.iterator](): Iterator<Variant> {
    return [...this.items].values();
  }
}
