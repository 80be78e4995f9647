import { raise } from "../core/errors.js";
import { widgetKey } from "../forms/controls/forwarding.js";
import { SystemColor } from "../forms/graphics/colors.js";
import { twipsPerPixel } from "../forms/graphics/scale.js";
import { viewFontOf } from "../forms/graphics/text-metrics.js";
import { Modifier } from "../forms/session/keys.js";
import type { Drawing, DrawnPart } from "../forms/widgets/parts-widget.js";
import { toPixels } from "../forms/widgets/widget.js";
import { VbEvent } from "../objects/events.js";
import { ActiveXControl } from "./activex-control.js";
import { FlexCells, looksNumeric } from "./flex-cells.js";
import {
  bandsInSight,
  cellAfterKey,
  firstInSight,
  type GridAxis,
  type GridBand,
  revealCell,
  spanOf,
  startInSight,
} from "./grid-layout.js";

type Place = readonly [row: number, column: number];

const SelectionMode = { free: 0, byRow: 1, byColumn: 2 };
const Merging = { never: 0, free: 1, restrictRows: 2, restrictColumns: 3, restrictBoth: 4 };
const Resizing = { columns: 1, rows: 2 };
const standardWidth = 960;
/** How many pixels from the edge of a heading the mouse takes hold of it. */
const grip = 3;

function between(a: number, b: number): number[] {
  return Array.from({ length: Math.abs(a - b) + 1 }, (_, index) => Math.min(a, b) + index);
}

/** A flexible grid's geometry, selection and drawing. */
export abstract class FlexGridView extends ActiveXControl {
  allowBigSelection = true;
  allowUserResizing = 0;
  backColorBkg = SystemColor.workspace;
  backColorFixed = SystemColor.buttonFace;
  backColorSel = 0x8000000d | 0;
  foreColorFixed = SystemColor.buttonText;
  foreColorSel = 0x8000000e | 0;
  focusRect = 1;
  gridColor = 0xc0c0c0;
  gridColorFixed = 0;
  gridLines = 1;
  highLight = 1;
  mergeCells = Merging.never;
  redraw = true;
  rowHeightMin = 0;
  scrollBars = 3;
  scrollTrack = false;
  selectionMode = SelectionMode.free;
  wordWrap = false;
  readonly onClick = new VbEvent();
  readonly onEnterCell = new VbEvent();
  readonly onLeaveCell = new VbEvent();
  readonly onRowColChange = new VbEvent();
  readonly onSelChange = new VbEvent();
  readonly onScroll = new VbEvent();
  protected readonly cells = new FlexCells();
  protected fixed: Place = [1, 1];
  #current: Place = [1, 1];
  #corner: Place = [1, 1];
  #pointer = [0, 0];
  /** The column or row whose edge is being dragged. */
  #dragged: { isColumn: boolean; band: GridBand } | undefined;

  constructor() {
    super({ background: SystemColor.window, borderStyle: 1 });
  }

  get fixedRows(): number {
    return Math.min(this.fixed[0], this.cells.rows.length);
  }

  set fixedRows(count: number) {
    if (count < 0 || (count > 0 && count >= this.cells.rows.length))
      raise(30016, "FixedRows must be at least one less than Rows value");
    this.fixed = [count, this.fixed[1]];
    this.goHome();
  }

  get fixedCols(): number {
    return Math.min(this.fixed[1], this.cells.columns.length);
  }

  set fixedCols(count: number) {
    if (count < 0 || (count > 0 && count >= this.cells.columns.length))
      raise(30017, "FixedCols must be at least one less than Cols value");
    this.fixed = [this.fixed[0], count];
    this.goHome();
  }

  get row(): number {
    return this.#current[0];
  }

  set row(row: number) {
    this.#enter([this.#validRow(row), this.col]);
  }

  get col(): number {
    return this.#current[1];
  }

  set col(column: number) {
    this.#enter([this.row, this.#validColumn(column)]);
  }

  get rowSel(): number {
    return this.#corner[0];
  }

  set rowSel(row: number) {
    this.#extend([this.#validRow(row), this.colSel]);
  }

  get colSel(): number {
    return this.#corner[1];
  }

  set colSel(column: number) {
    this.#extend([this.rowSel, this.#validColumn(column)]);
  }

  get topRow(): number {
    return firstInSight(this.#down, this[widgetKey].scrollY);
  }

  set topRow(row: number) {
    this[widgetKey].scrollTo(this[widgetKey].scrollX, spanOf(this.#down, this.fixedRows, this.#validRow(row)));
  }

  get leftCol(): number {
    return firstInSight(this.#across, this[widgetKey].scrollX);
  }

  set leftCol(column: number) {
    this[widgetKey].scrollTo(spanOf(this.#across, this.fixedCols, this.#validColumn(column)), this[widgetKey].scrollY);
  }

  get mouseRow(): number {
    return bandsInSight(this.#down, this[widgetKey].scrollY, this.#pointer[1] + 1).at(-1)?.index ?? 0;
  }

  get mouseCol(): number {
    return bandsInSight(this.#across, this[widgetKey].scrollX, this.#pointer[0] + 1).at(-1)?.index ?? 0;
  }

  get cellLeft(): number {
    this.#reveal(this.#current);
    return this.colPos(this.col);
  }

  get cellTop(): number {
    this.#reveal(this.#current);
    return this.rowPos(this.row);
  }

  get cellWidth(): number {
    return this.colWidth(this.col);
  }

  get cellHeight(): number {
    return this.rowHeight(this.row);
  }

  colPos(index: number): number {
    return startInSight(this.#across, this.leftCol, index);
  }

  rowPos(index: number): number {
    return startInSight(this.#down, this.topRow, index);
  }

  rowIsVisible(index: number): boolean {
    const { scrollY, clientHeight } = this[widgetKey];
    return bandsInSight(this.#down, scrollY, toPixels(clientHeight)).some((band) => band.index === index);
  }

  colIsVisible(index: number): boolean {
    const { scrollX, clientWidth } = this[widgetKey];
    return bandsInSight(this.#across, scrollX, toPixels(clientWidth)).some((band) => band.index === index);
  }

  colWidth(index: number): number {
    return this.cells.column(index).width ?? standardWidth;
  }

  setColWidth(index: number, width: number): void {
    for (const column of this.cells.columnsAt(index)) column.width = width < 0 ? undefined : width;
  }

  rowHeight(index: number): number {
    return this.cells.row(index).height ?? this.#standardHeight;
  }

  setRowHeight(index: number, height: number): void {
    for (const row of index === -1 ? this.cells.rows : [this.cells.row(index)])
      row.height = height < 0 ? undefined : height;
  }

  drawParts(width: number, height: number): Drawing {
    const [down, across] = [this.#down, this.#across];
    const columns = bandsInSight(across, this[widgetKey].scrollX, width);
    const cells = this.#drawCells(bandsInSight(down, this[widgetKey].scrollY, height), columns);
    return {
      role: "grid",
      parts: [{ look: "item", box: [0, 0, width, height], background: this.backColorBkg }, ...cells],
      extent: [
        this.scrollBars & 1 ? spanOf(across, 0, across.count) : 0,
        this.scrollBars & 2 ? spanOf(down, 0, down.count) : 0,
      ],
    };
  }

  override keyPressed(code: number, shift: number): void {
    const from = shift & Modifier.shift ? this.#corner : this.#current;
    const place = cellAfterKey([code, shift], from, [this.#down, this.#across], this[widgetKey]);
    if (place) this.#pick(place, shift);
  }

  override noticeEvent(name: string, [, , x, y]: readonly unknown[]): boolean {
    if (name.startsWith("onMouse")) this.#pointer = [x, y].map((twips) => toPixels(Number(twips)));
    if (name === "onMouseDown") this.#dragged = this.#edgeAtPointer();
    else if (this.#dragged && name.startsWith("onMouse")) {
      const { isColumn, band } = this.#dragged;
      const size = Math.max(grip, this.#pointer[isColumn ? 0 : 1] - band.start) * twipsPerPixel;
      if (isColumn) this.setColWidth(band.index, size);
      else this.setRowHeight(band.index, size);
      if (name === "onMouseUp") this.#dragged = undefined;
    }
    return true;
  }

  #edgeAtPointer(): { isColumn: boolean; band: GridBand } | undefined {
    const [x, y] = this.#pointer;
    const { scrollX, scrollY } = this[widgetKey];
    const endingAt = (axis: GridAxis, offset: number, at: number): GridBand | undefined =>
      bandsInSight(axis, offset, at + 1).find(({ start, size }) => Math.abs(start + size - at) <= grip);
    const sizesColumns = this.allowUserResizing & Resizing.columns && this.mouseRow < this.fixedRows;
    const sizesRows = this.allowUserResizing & Resizing.rows && this.mouseCol < this.fixedCols;
    const column = sizesColumns ? endingAt(this.#across, scrollX, x) : undefined;
    const band = column ?? (sizesRows ? endingAt(this.#down, scrollY, y) : undefined);
    return band && { isColumn: column !== undefined, band };
  }

  /** The selected rows, and the selected columns. */
  protected get selection(): [number[], number[]] {
    return [between(this.row, this.rowSel), between(this.col, this.colSel)];
  }

  protected goHome(): void {
    this.#current = this.#corner = this.fixed;
    this.keepWithin();
  }

  protected keepWithin(): void {
    const counts = [this.cells.rows.length, this.cells.columns.length];
    const within = (place: Place): Place =>
      [0, 1].map((axis) => Math.max(0, Math.min(place[axis], counts[axis] - 1))) as [number, number];
    [this.#current, this.#corner] = [within(this.#current), within(this.#corner)];
  }

  get #standardHeight(): number {
    return (this.lineHeight + 3) * twipsPerPixel;
  }

  get #down(): GridAxis {
    const { rows } = this.cells;
    const standard = this.#standardHeight;
    const size = (index: number): number => toPixels(Math.max(this.rowHeightMin, rows[index]?.height ?? standard));
    const isEven = rows.every(({ height }) => height === undefined);
    return { count: rows.length, fixed: this.fixedRows, size: isEven ? size(0) : size };
  }

  get #across(): GridAxis {
    const { columns } = this.cells;
    const size = (index: number): number => toPixels(columns[index]?.width ?? standardWidth);
    return { count: columns.length, fixed: this.fixedCols, size };
  }

  #validRow(row: number): number {
    return this.cells.rows[row] ? row : raise(30009, "Invalid Row Value");
  }

  #validColumn(column: number): number {
    return this.cells.columns[column] ? column : raise(30010, "Invalid Col Value");
  }

  /** A cell that is merged with the one before it only makes that one larger. */
  #drawCells(rows: readonly GridBand[], columns: readonly GridBand[]): DrawnPart[] {
    const blocks: { place: Place; box: [number, number, number, number] }[] = [];
    const above: typeof blocks = [];
    for (const [down, row] of rows.entries())
      for (const [across, column] of columns.entries()) {
        const place: Place = [row.index, column.index];
        const [upper, left] = [above[across], above[across - 1]];
        if (across > 0 && left.place[0] === row.index && this.#merges(place, 1)) {
          left.box[2] += column.size;
          above[across] = left;
        } else if (down > 0 && upper.box[2] === column.size && this.#merges(place, 0)) upper.box[3] += row.size;
        else blocks.push((above[across] = { place, box: [column.start, row.start, column.size, row.size] }));
      }
    return blocks.map(({ place, box }) => ({ box, ...this.#cell(...place) }));
  }

  /** With the cell above it (axis 0), or at its left. */
  #merges([row, column]: Place, axis: 0 | 1): boolean {
    const { rows, columns } = this.cells;
    if (this.mergeCells === Merging.never || !(axis === 0 ? columns[column] : rows[row]).merges) return false;
    const textAt = (down: number, across: number): string => rows[down].cells[across]?.text ?? "";
    const repeats = (down: number, across: number): boolean =>
      textAt(down, across) === textAt(down - 1 + axis, across - axis);
    if ([row, column][axis] === this.fixed[axis] || textAt(row, column) === "" || !repeats(row, column)) return false;
    if (![axis === 0 ? Merging.restrictColumns : Merging.restrictRows, Merging.restrictBoth].includes(this.mergeCells))
      return true;
    // Restricted merging goes no further than that of the cells before it.
    const earlier = Array.from({ length: axis === 0 ? column : row }, (_, index) => index);
    return earlier.every((index) => (axis === 0 ? repeats(row, index) : repeats(index, column)));
  }

  #cell(row: number, index: number): Omit<DrawnPart, "box"> {
    const [cell = {}, column] = [this.cells.rows[row].cells[index], this.cells.columns[index]];
    const isFixed = row < this.fixedRows || index < this.fixedCols;
    const spans = (axis: 0 | 1, at: number): boolean => (at - this.#current[axis]) * (at - this.#corner[axis]) <= 0;
    const selected = !isFixed && this.highLight !== 0 && spans(0, row) && spans(1, index);
    const hasFocusRect = selected && this.focusRect !== 0 && row === this.row && index === this.col;
    const alignment = cell.alignment ?? (isFixed ? column.fixedAlignment : undefined) ?? column.alignment ?? 9;
    const isLit = selected && !hasFocusRect;
    return {
      ...{ key: `${row},${index}`, text: cell.text, picture: cell.picture, selected, wraps: this.wordWrap },
      font: cell.font && viewFontOf({ ...this[widgetKey].face, ...cell.font }),
      lineColor: isFixed ? this.gridColorFixed || undefined : this.gridColor,
      look: isFixed ? "heading" : hasFocusRect ? "editor" : this.gridLines === 0 ? "item" : "cell",
      role: row < this.fixedRows ? "columnheader" : "gridcell",
      align:
        (["start", "center", "end"] as const)[Math.floor(alignment / 3)] ??
        (looksNumeric(cell.text ?? "") ? "end" : "start"),
      background: isLit ? this.backColorSel : cell.backColor || (isFixed ? this.backColorFixed : this.backColor),
      color: isLit ? this.foreColorSel : cell.foreColor || (isFixed ? this.foreColorFixed : this.foreColor),
      press: (shift) => this.#pick([row, index], shift),
    };
  }

  /** A heading stands for its whole row or column. */
  #pick([row, column]: Place, shift: number): void {
    if (this.#dragged) return;
    const last = [this.cells.rows.length - 1, this.cells.columns.length - 1];
    const first: Place = [Math.max(row, this.fixedRows), Math.max(column, this.fixedCols)];
    if (first[0] > last[0] || first[1] > last[1]) return;
    const allRows = this.selectionMode === SelectionMode.byColumn || (this.allowBigSelection && row < this.fixedRows);
    const allColumns =
      this.selectionMode === SelectionMode.byRow || (this.allowBigSelection && column < this.fixedCols);
    const corner: Place = [allRows ? last[0] : first[0], allColumns ? last[1] : first[1]];
    const start: Place = [allRows ? this.fixedRows : first[0], allColumns ? this.fixedCols : first[1]];
    if (shift & Modifier.shift) this.#extend(corner);
    else this.#enter(start, corner);
    this.#reveal([row, column]);
  }

  #reveal([row, column]: Place): void {
    revealCell(this[widgetKey], this.#down, row, this.#across, column);
  }

  #enter(place: Place, corner = place): void {
    if (String(place) === String(this.#current)) return this.#extend(corner);
    this.raiseEvent(this.onLeaveCell);
    [this.#current, this.#corner] = [place, corner];
    this.keepWithin();
    for (const event of [this.onEnterCell, this.onRowColChange, this.onSelChange]) this.raiseEvent(event);
  }

  #extend(corner: Place): void {
    if (String(corner) === String(this.#corner)) return;
    this.#corner = corner;
    this.raiseEvent(this.onSelChange);
  }
}
