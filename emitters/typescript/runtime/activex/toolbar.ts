import { cInt } from "../core/conversions.js";
import type { Variant } from "../core/variant.js";
import { widgetKey } from "../forms/controls/forwarding.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import { twipsPerPixel } from "../forms/graphics/scale.js";
import { lineWidthOf } from "../forms/graphics/text-metrics.js";
import type { Drawing, DrawnPart } from "../forms/widgets/parts-widget.js";
import { toPixels } from "../forms/widgets/widget.js";
import { VbEvent } from "../objects/events.js";
import { ActiveXControl, restoreFields, restoreSizes, savedItems } from "./activex-control.js";
import { type ButtonMenu, ButtonMenus, chooseFrom } from "./button-menus.js";
import { designedImages, type ImageList, pictureIn, savedImage } from "./image-list.js";
import { ControlItem, ControlItems, givenOr, givenText } from "./items.js";

const Style = { check: 1, group: 2, separator: 3, placeholder: 4, dropDown: 5 };
const arrowWidth = 13;

type Box = DrawnPart["box"];

export class ToolbarButton extends ControlItem {
  caption = "";
  description = "";
  enabled = true;
  image: Variant = 0;
  style = 0;
  value = 0;
  visible = true;
  readonly buttonMenus: ButtonMenus = new ButtonMenus(this);
  /** In twips. Only a placeholder or a separator takes the width that it is given. */
  gapWidth = 0;
  readonly #boxOf: (button: ToolbarButton) => Box;

  constructor(boxOf: (button: ToolbarButton) => Box) {
    super();
    this.#boxOf = boxOf;
  }

  get isGap(): boolean {
    return this.style === Style.separator || this.style === Style.placeholder;
  }

  get left(): number {
    return this.#boxOf(this)[0] * twipsPerPixel;
  }

  get top(): number {
    return this.#boxOf(this)[1] * twipsPerPixel;
  }

  get width(): number {
    return (this.isGap && this.gapWidth) || this.#boxOf(this)[2] * twipsPerPixel;
  }

  set width(width: number) {
    this.gapWidth = width;
  }

  get height(): number {
    return this.#boxOf(this)[3] * twipsPerPixel;
  }
}

export class ToolbarButtons extends ControlItems<ToolbarButton> {
  readonly #boxOf: (button: ToolbarButton) => Box;

  constructor(boxOf: (button: ToolbarButton) => Box) {
    super();
    this.#boxOf = boxOf;
  }

  add(index?: Variant, key?: Variant, caption?: Variant, style?: Variant, image?: Variant): ToolbarButton {
    const values = { caption: givenText(caption), style: cInt(givenOr(style, 0)), image: givenOr(image, 0) };
    return Object.assign(this.insert(new ToolbarButton(this.#boxOf), index, key), values);
  }
}

export class Toolbar extends ActiveXControl {
  buttonHeight = 330;
  buttonWidth = 360;
  disabledImageList: ImageList | null = null;
  imageList: ImageList | null = null;
  showTips = true;
  style = 0;
  textAlignment = 0;
  readonly buttons: ToolbarButtons = new ToolbarButtons((button) => this.#layout().get(button) ?? [0, 0, 0, 0]);
  readonly onClick = new VbEvent();
  readonly onButtonClick = new VbEvent<[button: ToolbarButton | null]>();
  readonly onButtonDropDown = new VbEvent<[button: ToolbarButton | null]>();
  readonly onButtonMenuClick = new VbEvent<[menu: ButtonMenu | null]>();

  constructor() {
    super({ takesFocus: false, holdsControls: true });
  }

  override formBuilt(): void {
    this.imageList = designedImages(this, "ImageList");
    this.disabledImageList = designedImages(this, "DisabledImageList");
  }

  drawParts(): Drawing {
    const parts = [...this.#layout()].flatMap(([button, box]) => (button.isGap ? [] : this.#partsOf(button, box)));
    return { parts, role: "toolbar" };
  }

  protected override restore(bag: PropertyBag): void {
    restoreSizes(this, bag, "buttonWidth", "buttonHeight");
    for (const saved of savedItems(bag, "Buttons", "Button")) {
      const button = Object.assign(this.buttons.add(), { image: savedImage(saved) });
      restoreFields(button, saved, ["width"]);
      for (const menu of savedItems(saved, "ButtonMenus", "ButtonMenu")) restoreFields(button.buttonMenus.add(), menu);
    }
  }

  /** The visible buttons, in pixels. */
  #layout(): Map<ToolbarButton, Box> {
    const { face, clientHeight } = this[widgetKey];
    const height = Math.min(toPixels(clientHeight), Math.max(22, this.buttonHeight / twipsPerPixel));
    const boxes = new Map<ToolbarButton, Box>();
    let left = 2;
    for (const button of this.buttons.all.filter(({ visible }) => visible)) {
      const least = Math.max(lineWidthOf(button.caption, face), pictureIn(this.imageList, button.image) ? 16 : 0) + 7;
      const size = button.isGap
        ? toPixels(button.gapWidth) || 8
        : Math.max(least, toPixels(this.buttonWidth)) + (button.style === Style.dropDown ? arrowWidth : 0);
      boxes.set(button, [left, 0, size, height]);
      left += size;
    }
    return boxes;
  }

  #partsOf(button: ToolbarButton, [left, top, width, height]: Box): DrawnPart[] {
    const { caption, image, enabled } = button;
    const arrow = button.style === Style.dropDown ? arrowWidth : 0;
    const face: DrawnPart = {
      ...{ caption, key: String(button.index), role: "button", disabled: !enabled },
      picture: (enabled ? undefined : pictureIn(this.disabledImageList, image)) ?? pictureIn(this.imageList, image),
      look: this.textAlignment === 1 ? "button" : "tool",
      box: [left, top, width - arrow, height],
      tip: this.showTips ? button.toolTipText : undefined,
      selected: button.value === 1,
      press: () => this.#press(button),
    };
    const opener: DrawnPart = {
      ...{ key: `menu ${button.index}`, look: "mark", text: "▾", role: "button", disabled: !enabled },
      box: [left + width - arrow, top, arrow, height],
      press: () => this.#dropDown(button, left, top + height),
    };
    return arrow ? [face, opener] : [face];
  }

  #dropDown(button: ToolbarButton, x: number, y: number): void {
    this.raiseEvent(this.onButtonDropDown, button);
    const chosen = chooseFrom(button.buttonMenus, this[widgetKey], x, y);
    if (chosen) this.raiseEvent(this.onButtonMenuClick, chosen);
  }

  #press(button: ToolbarButton): void {
    const { all } = this.buttons;
    if (button.style === Style.group)
      for (const step of [-1, 1])
        for (let at = all.indexOf(button); all[at]?.style === Style.group; at += step) all[at].value = 0;
    if (button.style === Style.check || button.style === Style.group) button.value = 1 - button.value;
    this.raiseEvent(this.onButtonClick, button);
  }
}
