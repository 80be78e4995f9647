import type { VbObject } from "../core/object.js";
import { Null } from "../core/values.js";
import type { Variant } from "../core/variant.js";
import { fillDesigned, showBound, bindMembers, boundText, fieldText } from "../forms/controls/binding.js";
import { type BoundRows, SourceLink } from "../forms/controls/source-link.js";
import type { StdDataFormat } from "../forms/controls/data-format.js";
import { forwardMembers, forwardToPart, widgetKey } from "../forms/controls/forwarding.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import { ComboWidget, ListWidget } from "../forms/widgets/list-widgets.js";
import { runEventProcedure } from "../forms/widgets/widget-events.js";
import { VbEvent } from "../objects/events.js";
import { ActiveXBase, restoreFields, savedNumber } from "./activex-control.js";

const [editArea, listArea] = [1, 2];

/** A list of one field of a recordset, which stands for another. */
export abstract class RowListControl extends ActiveXBase {
  declare [widgetKey]: ListWidget;
  declare [showBound]: () => void;
  declare dataChanged: boolean;
  declare dataField: string;
  declare dataFormat: StdDataFormat | null;
  declare dataMember: string;
  declare dataSource: VbObject | null;
  boundColumn = "";
  readonly #link = new SourceLink((rows) => this.#attach(rows));
  #listField = "";
  /** While the program, and not the user, picks an item. */
  #isSetting = false;

  static {
    bindMembers(this.prototype, boundText("boundText"));
  }

  constructor(widget: ListWidget) {
    super(widget);
    const fire = widget.fire.bind(widget);
    // A plain list reports every pick as a Click.
    widget.fire = (name, ...values): void => {
      if (name === "onDblClick" && this instanceof DataCombo) runEventProcedure(() => this.onDblClick.raise(editArea));
      else if (name !== "onClick") fire(name, ...values);
      else if (widget.live) runEventProcedure(() => this.picked(!this.#isSetting));
    };
    widget.cleanups.push(() => (this.#link.source = null));
  }

  /** The list is filled first, so that the field's value finds its item. */
  [fillDesigned](): void {
    const widget = this[widgetKey];
    this.#link.useDesigned(widget, widget.design.listFrom ?? "", this.saved.readProperty("RowMember", ""));
  }

  get rowMember(): string {
    return this.#link.member;
  }

  set rowMember(member: string) {
    this.#link.member = member;
  }

  get rowSource(): VbObject | null {
    return this.#link.source;
  }

  set rowSource(source: VbObject | null) {
    this.#link.source = source;
  }

  get listField(): string {
    return this.#listField;
  }

  set listField(name: string) {
    this.#listField = name;
    this.reFill();
  }

  get text(): string {
    return this[widgetKey].text;
  }

  set text(text: string) {
    if (this[widgetKey].find(text) >= 0 || !this.takesAnyText) this.#select(this[widgetKey].find(text));
    else this[widgetKey].text = text;
  }

  get boundText(): string {
    const row = this[widgetKey].listIndex < 0 ? this[widgetKey].find(this.text) : this[widgetKey].listIndex;
    return this.#textsOf(this.boundColumn || this.listField)[row] ?? this.text;
  }

  set boundText(text: string) {
    // Jet's keys match without regard to case.
    const keys = this.#textsOf(this.boundColumn || this.listField);
    const row = keys.includes(text)
      ? keys.indexOf(text)
      : keys.findIndex((key) => key.toLowerCase() === text.toLowerCase());
    this.#select(row);
    if (row < 0 && this.takesAnyText) this[widgetKey].text = text;
  }

  get matchedWithList(): boolean {
    return this[widgetKey].find(this.text) >= 0;
  }

  /** The bookmark of the item's row. */
  get selectedItem(): Variant {
    const row = this[widgetKey].listIndex;
    return row < 0 || !this.#link.rows ? Null : this.#link.rows.bookmarkAt(row);
  }

  reFill(): void {
    const widget = this[widgetKey];
    const texts = this.#textsOf(this.listField);
    if (texts.length === widget.listCount && texts.every((text, row) => text === widget.list(row))) return;
    const { text } = this;
    widget.clear();
    for (const each of texts) widget.addItem(each);
    this.text = text;
  }

  protected abstract readonly takesAnyText: boolean;
  protected abstract picked(byUser: boolean): void;

  protected override restore(bag: PropertyBag): void {
    restoreFields(this, bag, ["listField", "text"]);
  }

  #select(row: number): void {
    this.#isSetting = true;
    try {
      this[widgetKey].listIndex = row;
    } finally {
      this.#isSetting = false;
    }
  }

  #textsOf(field: string): string[] {
    const { rows } = this.#link;
    const column = rows?.fields.items.findIndex(({ name }) => name.toLowerCase() === field.toLowerCase()) ?? -1;
    return rows && column >= 0
      ? Array.from({ length: rows.rowCount }, (_, row) => fieldText(rows.valueAt(row, column)))
      : [];
  }

  #attach(rows: BoundRows | undefined): (() => void)[] {
    const showsField = this.dataSource !== null && !this.dataChanged;
    if (rows || this[widgetKey].live) this.reFill();
    // A Data control may open after the one that has the field.
    if (rows && showsField) this[showBound]();
    const signals = rows ? [rows.onRowsChanged, rows.onRowChanged] : [];
    return signals.map((signal) => signal.add(() => rows?.state === 1 && this.reFill()));
  }
}

export class DataList extends RowListControl {
  readonly onClick = new VbEvent();
  readonly onDblClick = new VbEvent();
  protected readonly takesAnyText = false;

  constructor() {
    super(new ListWidget());
  }

  protected picked(byUser: boolean): void {
    if (byUser) this.onClick.raise();
  }
}

export class DataCombo extends RowListControl {
  declare [widgetKey]: ComboWidget;
  declare locked: boolean;
  declare selLength: number;
  declare selStart: number;
  declare selText: string;
  declare readonly style: number;
  readonly onChange = new VbEvent();
  readonly onClick = new VbEvent<[area: number]>();
  readonly onDblClick = new VbEvent<[area: number]>();

  static {
    forwardMembers(this.prototype, { locked: "any", style: "readOnly" });
    forwardToPart(this.prototype, (widget) => widget.editor, { selStart: "any", selLength: "any", selText: "any" });
  }

  constructor() {
    super(new ComboWidget());
  }

  protected get takesAnyText(): boolean {
    return this.style !== 2;
  }

  protected picked(byUser: boolean): void {
    this.onChange.raise();
    if (byUser) this.onClick.raise(listArea);
  }

  protected override restore(bag: PropertyBag): void {
    Object.assign(this[widgetKey], {
      style: savedNumber(bag, "Style", 0),
      locked: savedNumber(bag, "Locked", 0) !== 0,
    });
    super.restore(bag);
  }
}

// Their forerunners, which go with DAO's Data control.
export class DBList extends DataList {}
export class DBCombo extends DataCombo {}
