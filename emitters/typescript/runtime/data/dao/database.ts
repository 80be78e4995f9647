import { VbObject } from "../../core/object.js";
import type { Variant } from "../../core/variant.js";
import { type DataResult, sameName } from "../driver.js";
import { bracketed, isSqlStatement, parseJetSql } from "../jet/parse.js";
import type { JetDriver } from "../sqlite/jet-driver.js";
import { asDao, daoError } from "./dao-errors.js";
import { DaoRecordset, DaoRecordsetType } from "./dao-recordset.js";
import {
  type DaoOwner,
  optionalNumber,
  optionalText,
  QueryDef,
  QueryDefs,
  TableDef,
  TableDefs,
} from "./definitions.js";

const Option = { readOnly: 4, failOnError: 128 };

/** What a Database needs of its Workspace. */
export interface DaoTransactions {
  beginTrans(): void;
  commitTrans(): void;
  rollback(): void;
  release(database: DaoDatabase): void;
}

export class DaoDatabase extends VbObject implements DaoOwner {
  readonly name: string;
  readonly updatable: boolean;
  readonly connect = "";
  readonly transactions = true;
  readonly version = "4.0";
  queryTimeout = 60;
  recordsAffected = 0;
  readonly #workspace: DaoTransactions;
  #driver: JetDriver | undefined;
  #tableDefs: TableDefs | undefined;
  #queryDefs: QueryDefs | undefined;

  constructor(workspace: DaoTransactions, name: string, driver: JetDriver, isReadOnly: boolean) {
    super();
    this.#workspace = workspace;
    this.name = name;
    this.#driver = driver;
    this.updatable = !isReadOnly;
  }

  get isOpen(): boolean {
    return this.#driver !== undefined;
  }

  get tableDefs(): TableDefs {
    return (this.#tableDefs ??= new TableDefs(this));
  }

  get queryDefs(): QueryDefs {
    return (this.#queryDefs ??= new QueryDefs(this));
  }

  openRecordset(name: string, type?: Variant, options?: Variant, _lockEdit?: Variant): DaoRecordset {
    return this.openSource(name, type, options);
  }

  execute(query: string, options?: Variant): void {
    this.recordsAffected = this.runAction(
      isSqlStatement(query) ? query : asDao(() => this.driver().savedSql(query)),
      options,
    );
  }

  /** The attributes concern linked, system and hidden tables, of which an imported database has none. */
  createTableDef(name?: Variant, _attributes?: Variant): TableDef {
    return Object.assign(new TableDef(), { name: optionalText(name) });
  }

  createQueryDef(name?: Variant, sqlText?: Variant): QueryDef {
    const query = new QueryDef(this, optionalText(name), optionalText(sqlText));
    if (query.name !== "") this.queryDefs.append(query);
    return query;
  }

  beginTrans(): void {
    this.#workspace.beginTrans();
  }

  commitTrans(_options = 0): void {
    this.#workspace.commitTrans();
  }

  rollback(): void {
    this.#workspace.rollback();
  }

  close(): void {
    this.driver();
    this.#workspace.release(this);
    this.#driver = undefined;
  }

  driver(): JetDriver {
    return this.#driver ?? daoError(3420);
  }

  openSource(source: string, type?: Variant, options?: Variant, run?: () => DataResult): DaoRecordset {
    const name = source.trim().replace(/^\[(.*)\]$/, "$1");
    const table = this.driver()
      .tables()
      .find((each) => sameName(each.name, name));
    const wanted = optionalNumber(type) || (table ? DaoRecordsetType.table : DaoRecordsetType.dynaset);
    if (wanted > DaoRecordsetType.forwardOnly) daoError(3001);
    if (wanted === DaoRecordsetType.table && isSqlStatement(source)) daoError(3219);
    const sql = isSqlStatement(source)
      ? source
      : asDao(() => (table ? `SELECT * FROM ${bracketed(name)}` : this.driver().savedSql(name)));
    if (!givesRows(sql)) daoError(3219);
    return new DaoRecordset({
      name: source,
      type: wanted,
      table: wanted === DaoRecordsetType.table ? table : undefined,
      isReadOnly: !this.updatable || (optionalNumber(options) & Option.readOnly) !== 0,
      driver: () => this.driver(),
      isOpen: () => this.isOpen,
      fetch: run ?? (() => this.driver().execute(sql)),
    });
  }

  runAction(sql: string, options: Variant | undefined, values: readonly Variant[] = []): number {
    if (givesRows(sql)) daoError(3065);
    if (!this.updatable) daoError(3027);
    return asDao(
      () => this.driver().execute(sql, values, (optionalNumber(options) & Option.failOnError) === 0).affected,
    );
  }
}

function givesRows(sql: string): boolean {
  const { statement } = asDao(() => parseJetSql(sql));
  return statement.kind === "query" && statement.first.into === undefined;
}
