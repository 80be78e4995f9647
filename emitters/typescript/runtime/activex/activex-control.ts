import { cLng } from "../core/conversions.js";
import type { Ref } from "../core/ref.js";
import { Empty } from "../core/values.js";
import type { Variant } from "../core/variant.js";
import { VBControlExtender } from "../forms/controls/control.js";
import { forwardMembers, widgetKey } from "../forms/controls/forwarding.js";
import { PropertyBag, type StoredProperties } from "../forms/controls/property-bag.js";
import { withFont, withOleDrag } from "../forms/controls/shared-members.js";
import { StdFont } from "../forms/graphics/font.js";
import { lineHeightOf } from "../forms/graphics/text-metrics.js";
import type { StdPicture } from "../forms/pictures/picture.js";
import { type Drawing, type DrawnPart, type PartsBehavior, PartsWidget } from "../forms/widgets/parts-widget.js";
import { type KeyArguments, type MouseArguments, runEventProcedure } from "../forms/widgets/widget-events.js";
import type { Widget } from "../forms/widgets/widget.js";
import { VbEvent } from "../objects/events.js";

/** Sets each plain field of the target, and each of `more`, that the bag has a value for. */
export function restoreFields(target: object, bag: PropertyBag, more: readonly string[] = []): void {
  for (const key of [...Object.keys(target), ...more]) {
    const [type, value] = [typeof Reflect.get(target, key), bag.readProperty(key, Empty)];
    if (type === "boolean" && typeof value === "number") Reflect.set(target, key, value !== 0);
    else if (type === typeof value && (type === "number" || type === "string")) Reflect.set(target, key, value);
  }
}

/** An empty bag if there is none of that name. */
export function savedGroup(bag: PropertyBag, name: string): PropertyBag {
  const group = bag.readProperty(name, Empty);
  return group instanceof PropertyBag ? group : new PropertyBag();
}

export function savedNumber(bag: PropertyBag, name: string, otherwise: number): number {
  return cLng(bag.readProperty(name, otherwise));
}

/** Common Controls-2 saves some choices with other data in the high word. */
export function savedChoice(bag: PropertyBag, name: string, otherwise: number): number {
  return savedNumber(bag, name, otherwise) & 0xffff;
}

/** The groups `Button1`, `Button2` and so on. */
export function savedItems(bag: PropertyBag, group: string, item: string): PropertyBag[] {
  const items = savedGroup(bag, group);
  const count = savedNumber(items, `Num${item}s`, 0);
  return Array.from({ length: Math.min(count, 32767) }, (_, index) => savedGroup(items, `${item}${index + 1}`));
}

export const twipsPerHimetric = 1440 / 2540;

/** For sizes that are saved in hundredths of a millimetre, but that code sees in twips. */
export function restoreSizes<Key extends string>(
  target: Record<NoInfer<Key>, number>,
  bag: PropertyBag,
  ...keys: Key[]
): void {
  for (const key of keys) {
    const saved = bag.readProperty(key, Empty);
    if (saved !== Empty) target[key] = Math.round(cLng(saved) * twipsPerHimetric);
  }
}

export function tickPart(
  item: { checked: boolean },
  key: string,
  box: DrawnPart["box"],
  ticked: () => void,
): DrawnPart {
  const press = (): void => {
    item.checked = !item.checked;
    ticked();
  };
  return { box, press, key: `tick ${key}`, look: "mark", text: item.checked ? "☑" : "☐" };
}

/** What the ActiveX controls that the runtime has share. */
export abstract class ActiveXBase extends withOleDrag(withFont(VBControlExtender)) {
  declare appearance: number;
  declare backColor: number;
  declare borderStyle: number;
  declare mousePointer: number;
  declare mouseIcon: StdPicture | null;
  declare readonly hWnd: number;
  readonly onMouseDown = new VbEvent<MouseArguments>();
  readonly onMouseMove = new VbEvent<MouseArguments>();
  readonly onMouseUp = new VbEvent<MouseArguments>();
  readonly onKeyDown = new VbEvent<KeyArguments>();
  readonly onKeyPress = new VbEvent<[keyAscii: Ref<number>]>();
  readonly onKeyUp = new VbEvent<KeyArguments>();

  static {
    forwardMembers(this.prototype, {
      appearance: [0, 1],
      backColor: "color",
      borderStyle: [0, 1],
      mousePointer: [0, 99],
      mouseIcon: "any",
      hWnd: "readOnly",
    });
  }

  constructor(widget: Widget) {
    super(widget);
    widget.designApplied = (): void => {
      const bag = this.saved;
      const font: Variant = bag.readProperty("Font", Empty);
      if (font instanceof StdFont) this.font = font;
      restoreFields(this, bag, ["enabled", "backColor", "foreColor", "mousePointer", "oleDropMode"]);
      widget.borderStyle = Math.min(1, savedNumber(bag, "BorderStyle", widget.borderStyle));
      this.restore(bag);
    };
  }

  /** What the designer saved. */
  get saved(): PropertyBag {
    return new PropertyBag(this[widgetKey].design.properties as StoredProperties | undefined);
  }

  /** Takes what was saved beyond plain fields. */
  protected restore(_bag: PropertyBag): void {}
}

/** A control that keeps its own state, and draws it as parts. */
export abstract class ActiveXControl extends ActiveXBase implements PartsBehavior {
  declare [widgetKey]: PartsWidget;
  readonly onDblClick = new VbEvent();

  constructor(look: Partial<Pick<PartsWidget, "takesFocus" | "holdsControls" | "background" | "borderStyle">> = {}) {
    super(Object.assign(new PartsWidget(), look));
    this[widgetKey].behavior = this;
  }

  abstract drawParts(width: number, height: number): Drawing;

  formBuilt(): void {}
  keyPressed(_code: number, _shift: number): void {}
  characterTyped(_character: string): void {}

  noticeEvent(_name: string, _values: readonly unknown[]): boolean {
    return true;
  }

  accessKeyPart(letter: string): DrawnPart | undefined {
    return this[widgetKey].drawing.parts.find(
      ({ caption, disabled }) => !disabled && caption?.replaceAll("&&", "").toLowerCase().includes(`&${letter}`),
    );
  }

  /** In pixels. */
  protected get lineHeight(): number {
    return lineHeightOf(this[widgetKey].face);
  }

  protected raiseEvent<Values extends unknown[]>(event: VbEvent<Values>, ...values: NoInfer<Values>): void {
    if (this[widgetKey].live && event.hasHandlers) runEventProcedure(() => event.raise(...values));
  }
}
