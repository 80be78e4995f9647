import { cInt } from "../core/conversions.js";
import type { Variant } from "../core/variant.js";
import { forwardMembers, forwardToPart, widgetKey } from "../forms/controls/forwarding.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import { ComboWidget } from "../forms/widgets/list-widgets.js";
import { VbEvent } from "../objects/events.js";
import { ActiveXBase, restoreFields } from "./activex-control.js";
import { designedImages, type ImageList } from "./image-list.js";
import { ControlItem, ControlItems, givenOr, givenText } from "./items.js";

class ImageComboWidget extends ComboWidget {
  declare object: ImageCombo;

  /** Unlike a ComboBox, it raises Click only for the user's choice. */
  selectQuietly(index: number): void {
    this.makeCurrent(index);
  }

  /** Locked stops typing, not choosing. */
  override choose(index: number): void {
    if (index < 0 || index >= this.listCount) return;
    this.makeCurrent(index);
    this.clicked();
  }

  override start(): void {
    this.object.imageList = designedImages(this.object, "ImageList");
    super.start();
  }
}

export class ComboItem extends ControlItem {
  image: Variant = 0;
  indentation = 0;
  selImage: Variant = 0;
  readonly #widget: ImageComboWidget;

  constructor(widget: ImageComboWidget) {
    super();
    this.#widget = widget;
  }

  get text(): string {
    return this.#widget.list(this.index - 1);
  }

  set text(text: string) {
    this.#widget.setList(this.index - 1, text);
    if (this.selected) this.#widget.editor.reset(text);
  }

  get selected(): boolean {
    return this.#widget.listIndex === this.index - 1;
  }

  set selected(selected: boolean) {
    if (selected || this.selected) this.#widget.selectQuietly(selected ? this.index - 1 : -1);
  }
}

export class ComboItems extends ControlItems<ComboItem> {
  readonly #widget: ImageComboWidget;

  constructor(widget: ImageComboWidget) {
    super();
    this.#widget = widget;
  }

  add(
    index?: Variant,
    key?: Variant,
    text?: Variant,
    image?: Variant,
    selImage?: Variant,
    indent?: Variant,
  ): ComboItem {
    const [shown, indentation] = [givenText(text), cInt(givenOr(indent, this.#widget.object.indentation))];
    const item = this.insert(new ComboItem(this.#widget), index, key);
    this.#widget.addItem(shown, item.index - 1);
    return Object.assign(item, { indentation, image: givenOr(image, 0), selImage: givenOr(selImage, 0) });
  }

  override remove(index: Variant): void {
    this.#widget.removeItem(this.item(index).index - 1);
    super.remove(index);
  }

  /** The text in the box stays. */
  override clear(): void {
    const { text } = this.#widget;
    this.#widget.clear();
    this.#widget.editor.reset(text);
    super.clear();
  }
}

export class ImageCombo extends ActiveXBase {
  declare [widgetKey]: ImageComboWidget;
  declare locked: boolean;
  declare selLength: number;
  declare selStart: number;
  declare selText: string;
  declare text: string;
  imageList: ImageList | null = null;
  indentation = 0;
  readonly comboItems: ComboItems = new ComboItems(this[widgetKey]);
  readonly onChange = new VbEvent();
  readonly onClick = new VbEvent();
  readonly onDropdown = new VbEvent();
  /** The name by which the widget raises it. */
  readonly onDropDown = this.onDropdown;

  static {
    forwardMembers(this.prototype, { locked: "any", text: "any" });
    forwardToPart(this.prototype, (widget) => widget.editor, { selStart: "any", selLength: "any", selText: "any" });
  }

  constructor() {
    super(new ImageComboWidget());
  }

  get selectedItem(): ComboItem | null {
    return this.comboItems.all[this[widgetKey].listIndex] ?? null;
  }

  set selectedItem(item: ComboItem | null) {
    this[widgetKey].selectQuietly(item ? item.index - 1 : -1);
  }

  getFirstVisible(): ComboItem | null {
    return this.comboItems.all[this[widgetKey].topIndex] ?? null;
  }

  protected override restore(bag: PropertyBag): void {
    restoreFields(this, bag, ["locked", "text"]);
  }
}
