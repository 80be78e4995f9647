import { VbArray } from "../../core/array.js";
import { cLng, cStr, toText } from "../../core/conversions.js";
import { operandOf } from "../../core/default-value.js";
import { unsupported } from "../../core/errors.js";
import { VbObject } from "../../core/object.js";
import type { Ref } from "../../core/ref.js";
import { isMissingValue } from "../../core/subtype.js";
import { boxLong, Null } from "../../core/values.js";
import type { Variant } from "../../core/variant.js";
import { VbEvent } from "../../objects/events.js";
import { RowCursor } from "../cursor.js";
import { jetError, OleDbCode } from "../database-error.js";
import type { DataDriver, DataResult } from "../driver.js";
import { rowsAsArray } from "../row-array.js";
import { RowSet } from "../row-set.js";
import { adoError, type AdoError, type AdoErrors } from "./ado-errors.js";
import { AdoProperties } from "./ado-properties.js";
import { CursorLocation, CursorType, LockType } from "./ado-types.js";
import { parseCriteria, parseSortOrder } from "./criteria.js";
import { listedValues, RecordsetEditing } from "./editing.js";
import { EventReason, okStatus } from "./events.js";
import { Field } from "./fields.js";
import { schemaRows } from "./schema-rows.js";
import { AdoSession, commandSql } from "./session.js";

/** The part of a Command that a recordset needs. */
export abstract class RecordsetSource extends VbObject {
  abstract commandText: string;
  abstract readonly session: AdoSession | null;
  abstract run(driver: DataDriver): DataResult;
}

/** The connection that a value means: itself, or a new one for a connection string. */
export function sessionOf(value: Variant): AdoSession | null {
  if (value === null || value instanceof AdoSession) return value;
  const text = toText(value);
  if (text === "") return null;
  const session = new Connection();
  session.open(text);
  return session;
}

const Support = {
  update: 0x1008000 | 0x1000400 | 0x1000800,
  batch: 0x10000,
  scrolling: 0x100 | 0x200 | 0x2000 | 0x4000 | 0x20000,
  find: 0x80000,
};

export class Recordset extends RecordsetEditing<Recordset> {
  cacheSize = 1;
  maxRecords = 0;
  marshalOptions = 0;
  stayInSync = true;
  dataMember = "";
  readonly properties = new AdoProperties();
  /** Bound late, ADO takes `rs.Update("Name") = value` for a call, and programs rely on it. */
  readonly takesAssignedValueAsArgument = true;
  #cursor: RowCursor | undefined;
  #session: AdoSession | null = null;
  /** The opening of the connection that the rows belong to. */
  #driver: DataDriver | undefined;
  #source: string | RecordsetSource = "";
  #fetch: ((driver: DataDriver) => DataResult) | undefined;
  #next: DataResult | undefined;
  #hasStore = false;
  #cursorType: number = CursorType.forwardOnly;
  #lockType: number = LockType.readOnly;
  #hasLockType = false;
  #cursorLocation: number | undefined;
  #filter: Variant = boxLong(0);
  #sort = "";

  get state(): number {
    // Closing a connection closes its recordsets.
    if (this.#driver && this.#driver !== this.#session?.driver) this.#release();
    return this.#cursor ? 1 : 0;
  }

  get cursorType(): number {
    return this.#cursorType;
  }

  set cursorType(type: number) {
    this.#requireClosed();
    this.#cursorType = type;
  }

  get lockType(): number {
    return this.#lockType;
  }

  set lockType(type: number) {
    this.#requireClosed();
    this.#lockType = type;
    this.#hasLockType = true;
  }

  get cursorLocation(): number {
    return this.#cursorLocation ?? this.#session?.cursorLocation ?? CursorLocation.server;
  }

  set cursorLocation(location: number) {
    this.#requireClosed();
    this.#cursorLocation = location;
  }

  get source(): Variant {
    return typeof this.#source === "string" ? this.#source : this.#source.commandText;
  }

  letSource(source: Variant): void {
    this.#requireClosed();
    this.#source = source instanceof RecordsetSource ? source : toText(source);
  }

  setSource(source: Variant): void {
    this.letSource(source);
  }

  get activeCommand(): VbObject | null {
    return typeof this.#source === "string" ? null : this.#source;
  }

  get activeConnection(): Variant {
    return this.#session;
  }

  letActiveConnection(connection: Variant): void {
    this.setActiveConnection(connection);
  }

  /** A client-side recordset keeps its rows when it is given Nothing, and can write them to a later connection. */
  setActiveConnection(connection: Variant): void {
    if (this.state === 1 && this.cursorLocation !== CursorLocation.client) adoError(3705);
    if (this.#cursor) this.#cursorLocation = CursorLocation.client;
    this.#session = sessionOf(connection);
    if (!this.#cursor) return;
    this.#driver = this.#session?.driver;
    this.#cursor.set.store =
      this.#driver && this.#hasStore && this.#fetch ? this.#session!.use(this.#fetch).store : undefined;
  }

  open(source?: Variant, activeConnection?: Variant, cursorType = -1, lockType = -1, options = -1): void {
    this.#requireClosed();
    if (!isMissingValue(source)) this.letSource(source!);
    if (!isMissingValue(activeConnection)) this.#session = sessionOf(activeConnection!);
    if (cursorType >= 0) this.cursorType = cursorType;
    if (lockType > 0) this.lockType = lockType;
    const given = this.#source;
    if (given === "" && this.fields.count > 0) return this.#openInMemory();
    if (typeof given !== "string") this.#session = given.session ?? this.#session;
    else if (options > 0 && options & 256) unsupported("a recordset saved in a file");
    this.openOn(this.#session, (driver) =>
      typeof given === "string" ? driver.execute(commandSql(driver, given, options)) : given.run(driver),
    );
  }

  /** Gives the count of rows that an action query affected. It leaves the recordset closed. */
  openOn(session: AdoSession | null, fetch: (driver: DataDriver) => DataResult): number {
    session?.openOnDemand?.();
    if (!session?.driver) adoError(3709);
    const result = session.use(fetch);
    this.#session = session;
    this.#fetch = fetch;
    if (result.columns.length === 0) this.#load(result);
    else this.moving(EventReason.move, () => this.#load(result));
    return result.affected;
  }

  close(): void {
    const { changes, set } = this.cursor;
    if (changes && !set.isBatch) adoError(3219);
    this.changeRecordset(EventReason.close, () => this.#release());
  }

  requery(_options = -1): void {
    if (this.cursor.changes) adoError(3219);
    const session = this.#session;
    if (!session?.driver || !this.#fetch) adoError(3709);
    this.moving(EventReason.requery, () =>
      this.changeRecordset(EventReason.requery, () => {
        this.#load(session.use(this.#fetch!));
        this.cursor.sortBy(parseSortOrder(this.#sort, this.cursor.set.columns));
        this.#applyFilter(this.#filter);
      }),
    );
  }

  nextRecordset(recordsAffected?: Ref<Variant>): Recordset | null {
    const result = this.#next;
    if (this.#session?.driver?.isJet) adoError(3251);
    this.#release();
    if (!result) return null;
    if (recordsAffected) recordsAffected.value = boxLong(result.affected);
    const recordset = new Recordset();
    recordset.#cursorLocation = this.#cursorLocation;
    recordset.openOn(this.#session, () => result);
    return recordset;
  }

  clone(lockType = -1): Recordset {
    const clone = new Recordset();
    clone.#shareRowsOf(this, lockType);
    return clone;
  }

  /** A recordset is its own source: programs bind controls to `rs.DataSource` as they would to `rs`. */
  get dataSource(): VbObject | null {
    return this;
  }

  set dataSource(source: VbObject | null) {
    if (source === null || source === this) return;
    if (!(source instanceof Recordset)) unsupported("a Recordset whose DataSource is not a Recordset");
    if (this.#cursor) adoError(3705);
    this.#shareRowsOf(source, -1);
  }

  #shareRowsOf(source: Recordset, lockType: number): void {
    const { set } = source.cursor;
    if (source.#cursorType === CursorType.forwardOnly) adoError(3251);
    this.#cursorType = source.#cursorType;
    this.#lockType = lockType === LockType.readOnly ? lockType : source.#lockType;
    this.#cursorLocation = source.cursorLocation;
    this.#session = source.#session;
    this.#driver = source.#driver;
    this.#fetch = source.#fetch;
    this.#hasStore = source.#hasStore;
    this.#cursor = new RowCursor(set);
    this.fields.replaceItems(
      source.fields.items.map((field, index) => new Field(this, index, field.column, field.type)),
    );
  }

  /** Everything runs to its end at once, so nothing is ever left to cancel. */
  cancel(): void {}

  /** A recordset is its own data source. */
  rowsToBind(): this {
    return this;
  }

  supports(options: number): boolean {
    const update = this.cursor && this.isUpdatable ? Support.update | Support.batch : 0;
    const all = update | Support.find | (this.#cursorType === CursorType.forwardOnly ? 0 : Support.scrolling);
    return (options & ~all) === 0;
  }

  get filter(): Variant {
    return this.#filter;
  }

  set filter(given: Variant) {
    const filter = operandOf(given);
    if (this.state === 1) this.#rearrange(() => this.#applyFilter(filter));
    this.#filter = filter === "" ? boxLong(0) : filter;
  }

  get sort(): string {
    return this.#sort;
  }

  set sort(text: string) {
    if (this.state === 1) {
      if (this.cursorLocation !== CursorLocation.client) adoError(3251);
      this.#rearrange(() => this.cursor.sortBy(parseSortOrder(text, this.cursor.set.columns)));
    }
    this.#sort = text;
  }

  getRows(rows = -1, start?: Variant, fields?: Variant): Variant {
    const all = this.fields.items;
    const wanted = isMissingValue(fields) ? all : listedValues(fields!).map((name) => this.fields.item(name));
    return rowsAsArray(
      this.#take(
        rows,
        start,
        wanted.map((field) => all.indexOf(field)),
      ),
    );
  }

  getString(_format = 2, rows = -1, columnDelimiter = "", rowDelimiter = "", nullText = ""): string {
    return this.#take(rows, undefined, [...this.fields.items.keys()])
      .map(
        (row) =>
          row.map((value) => (value === Null ? nullText : cStr(value))).join(columnDelimiter || "\t") +
          (rowDelimiter || "\r"),
      )
      .join("");
  }

  protected get cursor(): RowCursor {
    return this.state === 1 ? this.#cursor! : adoError(3704);
  }

  protected get self(): Recordset {
    return this;
  }

  protected get errors(): AdoErrors | undefined {
    return this.#session?.errors;
  }

  protected get isUpdatable(): boolean {
    return (
      this.#lockType !== LockType.readOnly &&
      (this.#hasStore || !this.#fetch || this.cursorLocation === CursorLocation.client)
    );
  }

  protected requireStore(): void {
    const { store, isBatch } = this.cursor.set;
    if (store || !this.#fetch || (!this.#session && !isBatch)) return;
    adoError(this.#driver ? 3251 : 3709);
  }

  #requireClosed(): void {
    if (this.state === 1) adoError(3705);
  }

  #release(): void {
    this.#cursor = this.#driver = this.#next = undefined;
    this.#sort = "";
    this.#filter = boxLong(0);
    this.fields.replaceItems([]);
  }

  #openInMemory(): void {
    this.#cursorLocation = CursorLocation.client;
    this.#cursorType = CursorType.static;
    if (!this.#hasLockType) this.#lockType = LockType.batch;
    this.#fetch = undefined;
    const columns = this.fields.items.map((field) => field.column);
    const rows = new RowSet({ columns, rows: [], affected: 0 }, { isBatch: this.#lockType === LockType.batch });
    this.moving(EventReason.move, () => (this.#cursor = new RowCursor(rows)));
  }

  /** Providers give the nearest cursor that they have. Jet has no dynamic one, and only its keyset can write. */
  #settleCursorType(isJet: boolean): void {
    if (this.cursorLocation === CursorLocation.client) this.#cursorType = CursorType.static;
    else if (isJet && this.#lockType !== LockType.readOnly) this.#cursorType = CursorType.keyset;
    else if (isJet && this.#cursorType === CursorType.dynamic) this.#cursorType = CursorType.static;
  }

  #load(result: DataResult): void {
    this.#next = result.next;
    if (result.columns.length === 0) return;
    const isFirst = !this.#cursor;
    this.#driver = this.#session!.driver!;
    this.#settleCursorType(this.#driver.isJet);
    this.#hasStore = result.store !== undefined;
    const rows = this.maxRecords > 0 ? result.rows.slice(0, this.maxRecords) : result.rows;
    const isLive = this.#cursorType === CursorType.keyset;
    this.#cursor = new RowCursor(
      new RowSet({ ...result, rows }, { isLive, isBatch: this.#lockType === LockType.batch }),
    );
    if (!isFirst && this.fields.count === result.columns.length) return;
    this.fields.replaceItems(result.columns.map((column, index) => new Field(this, index, column)));
    if (this.#sort !== "") this.#cursor.sortBy(parseSortOrder(this.#sort, result.columns));
    if (typeof this.#filter === "string") this.#applyFilter(this.#filter);
  }

  #applyFilter(filter: Variant): void {
    const { cursor } = this;
    if (filter instanceof VbArray) {
      const ids = new Set(listedValues(filter).map(cLng));
      return cursor.filterBy((row) => ids.has(row.id));
    }
    if (typeof filter === "string")
      return cursor.filterBy(filter.trim() === "" ? undefined : parseCriteria(filter, cursor.set.columns));
    const group = cLng(filter);
    if (group > 1) unsupported(`the Filter group ${group}`);
    cursor.filterBy(group === 1 ? (row) => row.pending !== undefined : undefined, group === 1);
  }

  #rearrange(work: () => void): void {
    this.leaveRow();
    this.moving(EventReason.move, () => this.changeRecordset(EventReason.requery, work));
  }

  /** Reads rows and moves past them. */
  #take(count: number, start: Variant | undefined, columns: readonly number[]): Variant[][] {
    const rows: Variant[][] = [];
    this.go(EventReason.move, (cursor) => {
      const first = this.startAt(start, 0);
      if (!cursor.rows[first]) adoError(3021);
      const end = count < 0 ? cursor.rows.length : Math.min(first + Math.max(count, 1), cursor.rows.length);
      for (let at = first; at < end; at++) rows.push(columns.map((column) => this.valueAt(at, column)));
      return end;
    });
    return rows;
  }
}

type Outcome = [error: AdoError | null, status: Ref<number>, connection: Connection];

/** It shares a file with Recordset because each makes the other. */
export class Connection extends AdoSession {
  readonly version = "2.8";
  isolationLevel = 4096;
  readonly onConnectComplete = new VbEvent<Outcome>();
  readonly onDisconnect = new VbEvent<[status: Ref<number>, connection: Connection]>();
  readonly onBeginTransComplete = new VbEvent<[level: number, ...Outcome]>();
  readonly onCommitTransComplete = new VbEvent<Outcome>();
  readonly onRollbackTransComplete = new VbEvent<Outcome>();
  #transactions = 0;

  open(connectionString = "", userId = "", password = "", _options = -1): void {
    if (this.driver) adoError(3705, "Connection");
    if (connectionString !== "") this.connectionString = connectionString;
    this.connect(userId, password);
    this.onConnectComplete.raise(null, okStatus(), this);
  }

  close(): void {
    if (this.#transactions > 0) adoError(3246, "Connection");
    this.use((driver) => driver.close());
    this.driver = undefined;
    this.onDisconnect.raise(okStatus(), this);
  }

  execute(commandText: string, recordsAffected?: Ref<Variant>, options = -1): Recordset {
    if (!this.driver) adoError(3704, "Connection");
    const recordset = new Recordset();
    recordset.letSource(commandText);
    const affected = recordset.openOn(this, (driver) => driver.execute(commandSql(driver, commandText, options)));
    if (recordsAffected) recordsAffected.value = boxLong(affected);
    return recordset;
  }

  openSchema(schema: number, restrictions?: Variant, _schemaId?: Variant): Recordset {
    const recordset = new Recordset();
    const given = isMissingValue(restrictions) ? [] : listedValues(restrictions!);
    recordset.openOn(this, (driver) => schemaRows(schema, driver.tables(), given));
    return recordset;
  }

  /** Gives the depth of nesting. */
  beginTrans(): number {
    this.use((driver) => driver.begin());
    this.onBeginTransComplete.raise(++this.#transactions, null, okStatus(), this);
    return this.#transactions;
  }

  commitTrans(): void {
    this.#finish("commit");
    this.onCommitTransComplete.raise(null, okStatus(), this);
  }

  rollbackTrans(): void {
    this.#finish("rollback");
    this.onRollbackTransComplete.raise(null, okStatus(), this);
  }

  /** Everything runs to its end at once, so nothing is ever left to cancel. */
  cancel(): void {}

  #finish(how: "commit" | "rollback"): void {
    this.use((driver) =>
      this.#transactions > 0 ? driver[how]() : jetError(3034, "No transaction is active.", OleDbCode.noTransaction),
    );
    this.#transactions--;
  }
}
