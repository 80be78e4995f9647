import { cStr } from "../core/conversions.js";
import { raise, VbError } from "../core/errors.js";
import { ref, type Ref } from "../core/ref.js";
import { Null } from "../core/values.js";
import type { Variant } from "../core/variant.js";
import { widgetKey } from "../forms/controls/forwarding.js";
import type { BoundRows } from "../forms/controls/source-link.js";
import { KeyCode, Modifier } from "../forms/session/keys.js";
import type { DrawnPart } from "../forms/widgets/parts-widget.js";
import { msgBox } from "../library/interaction.js";
import { VbEvent } from "../objects/events.js";
import { DataGridView } from "./data-grid-view.js";
import { cellAfterKey, revealCell } from "./grid-layout.js";

type Cancel = [cancel: Ref<number>];

const alignments = ["start", "end", "center", "start"] as const;
/** The values of MarqueeStyle that light the whole current row. */
const rowMarquees = [3, 4];
const [adding, buttonWidth] = [2, 14];

/** A DataGrid's current cell, and the editing there. */
export class DataGrid extends DataGridView {
  allowArrows = true;
  allowDelete = false;
  allowUpdate = true;
  marqueeStyle = 6;
  readonly onClick = new VbEvent();
  readonly onChange = new VbEvent();
  readonly onHeadClick = new VbEvent<[column: number]>();
  readonly onButtonClick = new VbEvent<[column: number]>();
  readonly onRowColChange = new VbEvent<[lastRow: Variant, lastColumn: number]>();
  readonly onSelChange = new VbEvent<Cancel>();
  readonly onScroll = new VbEvent<Cancel>();
  readonly onBeforeColEdit = new VbEvent<[column: number, keyAscii: number, ...Cancel]>();
  readonly onColEdit = new VbEvent<[column: number]>();
  readonly onBeforeColUpdate = new VbEvent<[column: number, oldValue: Variant, ...Cancel]>();
  readonly onAfterColUpdate = new VbEvent<[column: number]>();
  readonly onAfterColEdit = new VbEvent<[column: number]>();
  readonly onBeforeInsert = new VbEvent<Cancel>();
  readonly onOnAddNew = new VbEvent();
  readonly onAfterInsert = new VbEvent();
  readonly onBeforeUpdate = new VbEvent<Cancel>();
  readonly onAfterUpdate = new VbEvent();
  readonly onBeforeDelete = new VbEvent<Cancel>();
  readonly onAfterDelete = new VbEvent();
  readonly onError = new VbEvent<[error: number, response: Ref<number>]>();
  #column = 0;
  #last: { bookmark: Variant; row: number; column: number } = { bookmark: Null, row: -1, column: -1 };
  /** What is being typed in the current cell. */
  #edit: string | undefined;
  /** The user has changed a cell of the current row. */
  #isDirty = false;
  /** The user is in the empty last row, which becomes a record at the first key. */
  #isOnBlank = false;

  get bookmark(): Variant {
    return this.link.rows?.isOnRow ? this.link.rows.bookmark : Null;
  }

  set bookmark(bookmark: Variant) {
    (this.link.rows ?? raise(6149, "Invalid bookmark")).bookmark = bookmark;
  }

  get col(): number {
    return this.#column;
  }

  set col(column: number) {
    if (column < 0 || column >= this.columns.count) raise(6147, "Invalid column index");
    if (column !== this.#column) this.#storeEdit();
    this.#column = column;
    this.#arrive();
  }

  /** Counted from the first in sight. */
  get row(): number {
    return this.#currentRow < 0 ? -1 : this.#currentRow - this.topRow;
  }

  set row(row: number) {
    const { rows } = this.link;
    const index = this.topRow + row;
    if (!rows || row < 0 || index >= rows.rowCount + Number(this.allowAddNew)) raise(6148, "Invalid row number");
    this.#isOnBlank = index === rows.rowCount;
    if (!this.#isOnBlank) rows.absolutePosition = index + 1;
  }

  get text(): string {
    return this.#edit ?? (this.#isOnBlank ? "" : this.columns.item(this.#column).text);
  }

  set text(text: string) {
    if (this.#isOnBlank) this.#addRow();
    this.#edit = undefined;
    this.columns.item(this.#column).text = text;
    this.#isDirty = true;
  }

  get editActive(): boolean {
    return this.#edit !== undefined;
  }

  set editActive(active: boolean) {
    if (active) this.#beginEdit(0);
    else this.#storeEdit();
  }

  /** Whole columns are never selected. */
  clearSelCols(): void {}

  /** It leaves a row that has been deleted, but only now, since code may do so itself with MoveNext. */
  becameIdle(): void {
    const { rows } = this.link;
    if (!rows || rows.isOnRow || rows.rowCount === 0 || rows.rowIndex < 0) return;
    this.#last.row = -1;
    this.#attempt(() => (rows.absolutePosition = Math.min(rows.rowIndex + 1, rows.rowCount)));
  }

  override keyPressed(code: number, shift: number): void {
    const { rows } = this.link;
    if (!rows) return;
    if (code === KeyCode.delete && this.selBookmarks.count > 0 && this.allowDelete) return this.#deleteRow(rows);
    if (!this.allowArrows && (code === KeyCode.left || code === KeyCode.right)) return;
    const { axes } = this;
    const cell = cellAfterKey(
      [code, shift],
      [this.#currentRow + axes[0].fixed, this.#column + 1],
      axes,
      this[widgetKey],
    );
    if (cell) this.#go(cell[0] - axes[0].fixed, cell[1] - 1, 0);
  }

  override characterTyped(character: string): void {
    this.#attempt(() => {
      if (character === "\r") return void this.#storeEdit();
      if (character === "\x1b") return this.#undo();
      const wasEditing = this.editActive;
      if ((character < " " && character !== "\b") || !this.#beginEdit(character.charCodeAt(0))) return;
      this.#edit = character === "\b" ? this.text.slice(0, -1) : (wasEditing ? this.text : "") + character;
      this.raiseEvent(this.onChange);
    });
  }

  override noticeEvent(name: string): boolean {
    if (name === "onLostFocus") this.#attempt(() => this.#storeEdit());
    if (name === "onScroll") this.#agrees(this.onScroll);
    return name !== "onScroll";
  }

  protected drawCell(row: number, index: number, box: DrawnPart["box"]): DrawnPart[] {
    const [key, column] = [`${row},${index}`, this.columns.items[index]];
    if (row < 0 && index < 0) return [{ box, look: "heading" }];
    if (row < 0) {
      const press = (): void => this.raiseEvent(this.onHeadClick, index);
      const bold = this.headFont?.bold;
      return [{ box, key, press, bold, look: "heading", role: "columnheader", text: column.caption }];
    }
    const [isCurrent, isBlank] = [this.#currentRow === row, row >= this.approxCount];
    const press = (shift: number): void => this.#go(row, index, shift);
    if (index < 0) {
      const text = isCurrent ? (this.#isDirty || this.editActive ? "✎" : "▸") : isBlank ? "*" : "";
      return [{ box, key, press, text, look: "heading", align: "center", tip: `Row ${row + 1}` }];
    }
    const isActive = isCurrent && index === this.#column;
    if (isActive && this.editActive) return [{ box, key, look: "editor", role: "gridcell", text: this.#edit }];
    const isChosen = this.selBookmarks.count > 0 && !isBlank && this.selBookmarks.has(this.bookmarkOf(row));
    const cell: DrawnPart = {
      box,
      key,
      press,
      look: "cell",
      role: "gridcell",
      align: alignments[column.alignment],
      wraps: column.wrapText,
      text: isBlank ? "" : column.textAt(row),
      selected: isActive || isChosen || (isCurrent && rowMarquees.includes(this.marqueeStyle)),
    };
    if (!isActive || !column.button) return [cell];
    const button: DrawnPart = {
      ...{ key: "button", look: "button", role: "button", text: "▾" },
      box: [box[0] + box[2] - buttonWidth, box[1], buttonWidth, box[3]],
      press: () => this.raiseEvent(this.onButtonClick, index),
    };
    return [cell, button];
  }

  protected attach(rows: BoundRows | undefined): (() => void)[] {
    this.#forgetEdits();
    this.#last = { bookmark: Null, row: -1, column: -1 };
    this.selBookmarks.items = [];
    if (!rows) return [];
    if (rows.state === 1 && rows.recordCount < 0) raise(7004, "The rowset is not bookmarkable.");
    this.reBind();
    this.#column = Math.max(0, Math.min(this.#column, this.columns.count - 1));
    this.#arrive();
    return [
      rows.onCollectEdits.add(() => this.#storeEdit()),
      rows.onRowChanged.add(() => rows.isOnRow || this[widgetKey].whenIdle()),
      rows.onDiscardEdits.add(() => this.#forgetEdits()),
      rows.onMoved.add(() => {
        this.#forgetEdits();
        this.#arrive();
      }),
      ...(rows.onAskForEdits
        ? [rows.onAskForEdits.add((answer) => (answer.changed ||= this.#isDirty || this.editActive))]
        : []),
    ];
  }

  /** Counted from the recordset's first, or -1. */
  get #currentRow(): number {
    const { rows } = this.link;
    return rows && this.#isOnBlank ? rows.rowCount : rows?.isOnRow ? rows.rowIndex : -1;
  }

  #go(row: number, column: number, shift: number): void {
    this.#attempt(() => {
      const { rows } = this.link;
      if (!rows || !this.#storeEdit() || (row !== this.#currentRow && !this.#saveRow(rows))) return;
      if (column >= 0) this.#column = column;
      if (row < rows.rowCount && (row !== rows.rowIndex || !rows.isOnRow)) rows.absolutePosition = row + 1;
      this.#isOnBlank = row >= rows.rowCount;
      this.#arrive();
      const kept = column < 0 && shift & Modifier.control ? this.selBookmarks.items : [];
      const chosen = column < 0 && !this.#isOnBlank ? [rows.bookmark] : [];
      if (this.selBookmarks.count + chosen.length > 0 && this.#agrees(this.onSelChange))
        this.selBookmarks.items = [...kept.filter((each) => cStr(each) !== cStr(rows.bookmark)), ...chosen];
    });
  }

  /** False if the cell cannot be changed, or the program refuses. */
  #beginEdit(keyAscii: number): boolean {
    if (this.editActive) return true;
    const column = this.columns.items[this.#column];
    if (!column || column.locked || this.#currentRow < 0) return false;
    if (!this.allowUpdate && !this.#isOnBlank && this.link.rows?.editMode !== adding) return false;
    const cancel = ref(0);
    this.raiseEvent(this.onBeforeColEdit, this.#column, keyAscii, cancel);
    if (cancel.value || (this.#isOnBlank && !this.#addRow())) return false;
    this.#edit = this.text;
    this.raiseEvent(this.onColEdit, this.#column);
    return true;
  }

  #addRow(): boolean {
    if (!this.#agrees(this.onBeforeInsert)) return false;
    this.link.rows?.addNew();
    this.#isDirty = true;
    this.raiseEvent(this.onOnAddNew);
    return true;
  }

  /** False if the program refuses it. */
  #storeEdit(): boolean {
    const [text, cancel] = [this.#edit, ref(0)];
    if (text === undefined) return true;
    const column = this.columns.item(this.#column);
    const oldValue = column.value;
    // The handler reads what was typed from the column, and may put something else there.
    column.typed = text;
    this.#edit = undefined;
    try {
      this.raiseEvent(this.onBeforeColUpdate, this.#column, oldValue, cancel);
      if (cancel.value) return false;
      if (column.typed !== undefined) column.text = text;
    } finally {
      column.typed = undefined;
    }
    this.#isDirty = true;
    this.raiseEvent(this.onAfterColUpdate, this.#column);
    this.raiseEvent(this.onAfterColEdit, this.#column);
    return true;
  }

  #saveRow(rows: BoundRows): boolean {
    if (!this.#isDirty || !rows.isOnRow || rows.editMode === 0) return true;
    const isNew = rows.editMode === adding;
    if (!this.#agrees(this.onBeforeUpdate)) return false;
    rows.update();
    this.#isDirty = false;
    this.raiseEvent(this.onAfterUpdate);
    if (isNew) this.raiseEvent(this.onAfterInsert);
    return true;
  }

  /** The first Escape takes back the cell, and the second the row. */
  #undo(): void {
    const { rows } = this.link;
    if (this.editActive) this.#edit = undefined;
    else if (this.#isDirty && rows?.isOnRow && rows.editMode !== 0) rows.cancelUpdate();
  }

  #forgetEdits(): void {
    this.#edit = undefined;
    this.#isDirty = this.#isOnBlank = false;
  }

  #deleteRow(rows: BoundRows): void {
    if (!this.#agrees(this.onBeforeDelete)) return;
    this.#attempt(() => {
      rows.delete();
      this.selBookmarks.items = [];
      this.raiseEvent(this.onAfterDelete);
    });
  }

  #agrees(event: VbEvent<Cancel>): boolean {
    const cancel = ref(0);
    this.raiseEvent(event, cancel);
    return cancel.value === 0;
  }

  /** No code of the program is running to trap the error of a user's action. */
  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof VbError)) throw error;
      const response = ref(1);
      this.raiseEvent(this.onError, 7007, response);
      if (response.value) msgBox(error.description, 48, "Microsoft DataGrid Control");
    }
  }

  #arrive(): void {
    const [last, row] = [this.#last, this.#currentRow];
    if (row < 0 || (last.row === row && last.column === this.#column)) return;
    this.#last = { bookmark: this.#isOnBlank ? Null : this.bookmark, row, column: this.#column };
    const [down, across] = this.axes;
    if (this.#column < this.columns.count)
      revealCell(this[widgetKey], down, row + down.fixed, across, this.#column + 1);
    this.raiseEvent(this.onRowColChange, last.bookmark, last.column);
  }
}

/** Its forerunner, which goes with DAO's Data control. */
export class DBGrid extends DataGrid {}
