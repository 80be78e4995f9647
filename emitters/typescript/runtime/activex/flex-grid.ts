import { cLng, toText } from "../core/conversions.js";
import { raise } from "../core/errors.js";
import type { VbObject } from "../core/object.js";
import { ref, type Ref } from "../core/ref.js";
import type { Variant } from "../core/variant.js";
import { fieldText } from "../forms/controls/binding.js";
import { type BoundRows, SourceLink } from "../forms/controls/source-link.js";
import { widgetKey } from "../forms/controls/forwarding.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import type { FontFace } from "../forms/graphics/font.js";
import { twipsPerPixel } from "../forms/graphics/scale.js";
import { lineWidthOf } from "../forms/graphics/text-metrics.js";
import type { StdPicture } from "../forms/pictures/picture.js";
import { VbEvent } from "../objects/events.js";
import { savedNumber } from "./activex-control.js";
import { type FlexCell, flexOrder, type FlexRow, newFlexRow, resizeList } from "./flex-cells.js";
import { FlexGridView } from "./flex-grid-view.js";
import { givenOr } from "./items.js";

const customSort = 9;
const formatAlignments: Readonly<Record<string, number>> = { "<": 1, "^": 4, ">": 7 };

export class MSFlexGrid extends FlexGridView {
  fillStyle = 0;
  readonly onCompare = new VbEvent<[first: number, second: number, order: Ref<number>]>();
  protected readonly link = new SourceLink((rows) => this.#fill(rows));
  #formatString = "";

  constructor() {
    super();
    this[widgetKey].cleanups.push(() => (this.link.source = null));
  }

  get dataMember(): string {
    return this.link.member;
  }

  set dataMember(member: string) {
    this.link.member = member;
  }

  get dataSource(): VbObject | null {
    return this.link.source;
  }

  set dataSource(source: VbObject | null) {
    this.link.source = source;
  }

  get rows(): number {
    return this.cells.rows.length;
  }

  set rows(count: number) {
    if (count < 0) raise(30009, "Invalid Row Value");
    resizeList(this.cells.rows, count, newFlexRow);
    this.keepWithin();
  }

  get cols(): number {
    return this.cells.columns.length;
  }

  set cols(count: number) {
    if (count < 0) raise(30010, "Invalid Col Value");
    this.cells.setColumnCount(count);
    this.keepWithin();
  }

  get text(): string {
    return this.textMatrix(this.row, this.col);
  }

  set text(text: string) {
    this.#change({ text });
  }

  get cellBackColor(): number {
    return this.#current.backColor ?? 0;
  }

  set cellBackColor(backColor: number) {
    this.#change({ backColor });
  }

  get cellForeColor(): number {
    return this.#current.foreColor ?? 0;
  }

  set cellForeColor(foreColor: number) {
    this.#change({ foreColor });
  }

  get cellFontBold(): boolean {
    return this.#face.weight > 550;
  }

  set cellFontBold(bold: boolean) {
    this.#changeFont({ weight: bold ? 700 : 400 });
  }

  get cellFontItalic(): boolean {
    return this.#face.italic;
  }

  set cellFontItalic(italic: boolean) {
    this.#changeFont({ italic });
  }

  get cellFontUnderline(): boolean {
    return this.#face.underline;
  }

  set cellFontUnderline(underline: boolean) {
    this.#changeFont({ underline });
  }

  get cellFontName(): string {
    return this.#face.name;
  }

  set cellFontName(name: string) {
    this.#changeFont({ name });
  }

  get cellFontSize(): number {
    return this.#face.size;
  }

  set cellFontSize(size: number) {
    this.#changeFont({ size });
  }

  get cellAlignment(): number {
    return this.#current.alignment ?? 0;
  }

  set cellAlignment(alignment: number) {
    this.#change({ alignment });
  }

  get cellPicture(): StdPicture | null {
    return this.#current.picture ?? null;
  }

  set cellPicture(picture: StdPicture | null) {
    this.#change({ picture });
  }

  get clip(): string {
    const [rows, columns] = this.selection;
    return rows.map((row) => columns.map((column) => this.textMatrix(row, column)).join("\t")).join("\r");
  }

  set clip(text: string) {
    const [rows, columns] = this.selection;
    const lines = text.split(/\r\n?/).map((line) => line.split("\t"));
    rows.forEach((row, down) =>
      columns.forEach((at, across) => this.setTextMatrix(row, at, lines[down]?.[across] ?? "")),
    );
  }

  get formatString(): string {
    return this.#formatString;
  }

  /** Column headings parted by bars; after a semicolon, row headings. */
  set formatString(text: string) {
    this.#formatString = text;
    const [columns, rows = []] = text.split(";").map((part) => (part === "" ? [] : part.split("|")));
    const widthOf = (heading: string): number => (lineWidthOf(heading, this[widgetKey].face) + 8) * twipsPerPixel;
    this.cols = Math.max(this.cols, columns.length);
    this.rows = Math.max(this.rows, rows.length, 1);
    columns.forEach((heading, index) => {
      const [column, alignment] = [this.cells.column(index), formatAlignments[heading[0]] as number | undefined];
      const caption = heading.slice(alignment === undefined ? 0 : 1);
      Object.assign(column, { width: widthOf(caption), alignment: alignment ?? column.alignment });
      this.setTextMatrix(0, index, caption.trim());
    });
    rows.forEach((heading, index) => {
      this.setTextMatrix(index, 0, heading.trim());
      this.setColWidth(0, Math.max(this.colWidth(0), widthOf(heading)));
    });
  }

  /** Sorts the selected rows, or all if one is selected, by the selected columns. */
  set sort(setting: number) {
    if (setting === 0) return;
    const [selected, keys] = this.selection;
    const { rows } = this.cells;
    const places = selected.length > 1 ? selected : [...rows.keys()].slice(this.fixedRows);
    const order = setting === customSort ? undefined : flexOrder(setting);
    const compare = (a: number, b: number): number => {
      if (order)
        return keys.reduce((found, key) => found || order(this.textMatrix(a, key), this.textMatrix(b, key)), 0);
      const answer = ref(0);
      this.raiseEvent(this.onCompare, a, b, answer);
      return answer.value;
    };
    const sorted: FlexRow[] = places.toSorted(compare).map((index) => rows[index]);
    places.forEach((place, index) => (rows[place] = sorted[index]));
  }

  textMatrix(row: number, column: number): string {
    return this.cells.cell(row, column).text ?? "";
  }

  setTextMatrix(row: number, column: number, text: string): void {
    this.cells.cell(row, column).text = text;
  }

  textArray(index: number): string {
    return this.textMatrix(Math.floor(index / this.cols), index % this.cols);
  }

  setTextArray(index: number, text: string): void {
    this.setTextMatrix(Math.floor(index / this.cols), index % this.cols, text);
  }

  colAlignment(index: number): number {
    return this.cells.column(index).alignment ?? 9;
  }

  /** An MSHFlexGrid takes no index to mean all columns. */
  setColAlignment(index: number | undefined, alignment: number): void {
    for (const column of this.cells.columnsAt(index ?? -1)) column.alignment = alignment;
  }

  colData(index: number): number {
    return this.cells.column(index).data;
  }

  setColData(index: number, data: number): void {
    this.cells.column(index).data = data;
  }

  mergeCol(index: number): boolean {
    return this.cells.column(index).merges ?? false;
  }

  setMergeCol(index: number, merges: boolean): void {
    for (const column of this.cells.columnsAt(index)) column.merges = merges;
  }

  mergeRow(index: number): boolean {
    return this.cells.row(index).merges ?? false;
  }

  setMergeRow(index: number, merges: boolean): void {
    for (const row of index === -1 ? this.cells.rows : [this.cells.row(index)]) row.merges = merges;
  }

  rowData(index: number): number {
    return this.cells.row(index).data;
  }

  setRowData(index: number, data: number): void {
    this.cells.row(index).data = data;
  }

  addItem(item: string, place?: Variant): void {
    const index = cLng(givenOr(place, this.rows));
    if (index < 0 || index > this.rows) raise(30002, "Grid does not contain that row");
    if (index < this.fixedRows) raise(30001, "Cannot use AddItem on a fixed row");
    const cells = item.split("\t", this.cols).map((text) => ({ text }));
    this.cells.rows.splice(index, 0, { cells, data: 0 });
  }

  removeItem(index: number): void {
    if (index < 0 || index >= this.rows) raise(30002, "Grid does not contain that row");
    if (index < this.fixedRows) raise(30000, "Cannot do a RemoveItem on a fixed row");
    if (this.rows === this.fixedRows + 1) raise(30015, "Can not remove last non-fixed row");
    this.cells.rows.splice(index, 1);
    this.keepWithin();
  }

  clear(): void {
    for (const { cells } of this.cells.rows) cells.length = 0;
  }

  override formBuilt(): void {
    this.link.useDesigned(this[widgetKey]);
  }

  protected override restore(bag: PropertyBag): void {
    this.rows = savedNumber(bag, "Rows", 2);
    this.cols = savedNumber(bag, "Cols", 2);
    this.fixed = [savedNumber(bag, "FixedRows", 1), savedNumber(bag, "FixedCols", 1)];
    const format = toText(bag.readProperty("FormatString", ""));
    if (format !== "") this.formatString = format;
    this.goHome();
  }

  get #current(): FlexCell {
    return this.cells.cell(this.row, this.col);
  }

  get #face(): FontFace {
    return { ...this[widgetKey].face, ...this.#current.font };
  }

  /** The cells that a Cell property sets. */
  get #filled(): FlexCell[] {
    const [rows, columns] = this.fillStyle === 0 ? [[this.row], [this.col]] : this.selection;
    return rows.flatMap((row) => columns.map((column) => this.cells.cell(row, column)));
  }

  #change(values: FlexCell): void {
    for (const cell of this.#filled) Object.assign(cell, values);
  }

  #changeFont(change: Partial<FontFace>): void {
    for (const cell of this.#filled) cell.font = { ...cell.font, ...change };
  }

  /** The grid takes a copy of the rows, and follows neither edits nor moves. */
  #fill(source: BoundRows | undefined): (() => void)[] {
    if (source?.state !== 1) return [];
    const [top, left] = this.fixed;
    const fields = source.fields.items;
    this.clear();
    this.cols = left + fields.length;
    this.rows = top + source.rowCount;
    fields.forEach(({ name }, column) => {
      if (top > 0) this.setTextMatrix(0, left + column, name);
      for (let row = 0; row < source.rowCount; row++)
        this.setTextMatrix(top + row, left + column, fieldText(source.valueAt(row, column)));
    });
    this.goHome();
    return [];
  }

  fixedAlignment(index: number): number {
    return this.cells.column(index).fixedAlignment ?? this.colAlignment(index);
  }

  setFixedAlignment(index: number, alignment: number): void {
    for (const column of this.cells.columnsAt(index)) column.fixedAlignment = alignment;
  }
}
