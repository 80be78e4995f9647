import { Currency } from "../../core/currency.js";
import type { Ref } from "../../core/ref.js";
import { VbEvent } from "../../objects/events.js";
import type { StdFont } from "../graphics/font.js";
import type { Surface } from "../graphics/surface.js";
import type { StdPicture } from "../pictures/picture.js";
import { startOleDrag } from "../session/ole-source.js";
import type { DrawingWidget } from "../widgets/drawing-widget.js";
import type { DropArguments, KeyArguments, MouseArguments, WidgetEvents } from "../widgets/widget-events.js";
import type { Widget } from "../widgets/widget.js";
import { forwardMembers, forwardToPart, widgetKey, type WidgetObject } from "./forwarding.js";

// A form has most of what a picture box has, yet is no Control. So what they share is mixed into both.

export type Built<T> = abstract new (widget: Widget) => T;

export interface PlaceMembers {
  left: number;
  top: number;
  width: number;
  height: number;
  visible: boolean;
  move(left: number, top?: number, width?: number, height?: number): void;
  zOrder(position?: number): void;
  refresh(): void;
}

export function withPlace<T extends WidgetObject>(base: Built<T>): Built<T & PlaceMembers> {
  abstract class Placed extends (base as Built<WidgetObject>) {
    get left(): number {
      const { outerScale, box } = this[widgetKey].loaded();
      return outerScale.x.fromTwips(box.left);
    }

    set left(left: number) {
      this[widgetKey].loaded().move(left);
    }

    get top(): number {
      const { outerScale, box } = this[widgetKey].loaded();
      return outerScale.y.fromTwips(box.top);
    }

    set top(top: number) {
      this[widgetKey].loaded().move(undefined, top);
    }

    get width(): number {
      const { outerScale, box } = this[widgetKey].loaded();
      return outerScale.x.sizeFromTwips(box.width);
    }

    set width(width: number) {
      this[widgetKey].loaded().move(undefined, undefined, width);
    }

    get height(): number {
      const { outerScale, box } = this[widgetKey].loaded();
      return outerScale.y.sizeFromTwips(box.height);
    }

    set height(height: number) {
      this[widgetKey].loaded().move(undefined, undefined, undefined, height);
    }
  }
  const mixed = Placed as Built<T & PlaceMembers>;
  forwardMembers<WidgetObject & PlaceMembers>(mixed.prototype, {
    visible: "any",
    move: "method",
    zOrder: "method",
    refresh: "method",
  });
  return mixed;
}

export interface OleDragMembers {
  oleDropMode: number;
  oleDrag(): void;
  readonly onOLECompleteDrag: VbEvent<WidgetEvents["onOLECompleteDrag"]>;
  readonly onOLEDragDrop: VbEvent<WidgetEvents["onOLEDragDrop"]>;
  readonly onOLEDragOver: VbEvent<WidgetEvents["onOLEDragOver"]>;
  readonly onOLEGiveFeedback: VbEvent<WidgetEvents["onOLEGiveFeedback"]>;
  readonly onOLESetData: VbEvent<WidgetEvents["onOLESetData"]>;
  readonly onOLEStartDrag: VbEvent<WidgetEvents["onOLEStartDrag"]>;
}

export function withOleDrag<T extends WidgetObject>(base: Built<T>): Built<T & OleDragMembers> {
  abstract class Dragging extends (base as Built<WidgetObject>) {
    readonly onOLECompleteDrag = new VbEvent<WidgetEvents["onOLECompleteDrag"]>();
    readonly onOLEDragDrop = new VbEvent<WidgetEvents["onOLEDragDrop"]>();
    readonly onOLEDragOver = new VbEvent<WidgetEvents["onOLEDragOver"]>();
    readonly onOLEGiveFeedback = new VbEvent<WidgetEvents["onOLEGiveFeedback"]>();
    readonly onOLESetData = new VbEvent<WidgetEvents["onOLESetData"]>();
    readonly onOLEStartDrag = new VbEvent<WidgetEvents["onOLEStartDrag"]>();

    oleDrag(): void {
      startOleDrag(this[widgetKey].loaded());
    }
  }
  const mixed = Dragging as Built<T & OleDragMembers>;
  forwardMembers<WidgetObject & OleDragMembers>(mixed.prototype, { oleDropMode: [0, 2] });
  return mixed;
}

export interface MouseMembers extends OleDragMembers {
  enabled: boolean;
  mousePointer: number;
  mouseIcon: StdPicture | null;
  readonly onClick: VbEvent;
  readonly onDblClick: VbEvent;
  readonly onMouseDown: VbEvent<MouseArguments>;
  readonly onMouseMove: VbEvent<MouseArguments>;
  readonly onMouseUp: VbEvent<MouseArguments>;
  readonly onDragDrop: VbEvent<DropArguments>;
  readonly onDragOver: VbEvent<[...DropArguments, state: number]>;
}

export function withMouse<T extends WidgetObject>(base: Built<T>): Built<T & MouseMembers> {
  abstract class Pointed extends withOleDrag(base as Built<WidgetObject>) {
    readonly onClick = new VbEvent();
    readonly onDblClick = new VbEvent();
    readonly onMouseDown = new VbEvent<MouseArguments>();
    readonly onMouseMove = new VbEvent<MouseArguments>();
    readonly onMouseUp = new VbEvent<MouseArguments>();
    readonly onDragDrop = new VbEvent<DropArguments>();
    readonly onDragOver = new VbEvent<[...DropArguments, state: number]>();
  }
  const mixed = Pointed as Built<T & MouseMembers>;
  forwardMembers<WidgetObject & MouseMembers>(mixed.prototype, {
    enabled: "any",
    mousePointer: [0, 99],
    mouseIcon: "any",
  });
  return mixed;
}

export interface FontMembers {
  font: StdFont | null;
  fontName: string;
  fontSize: number;
  fontBold: boolean;
  fontItalic: boolean;
  fontUnderline: boolean;
  fontStrikethru: boolean;
  foreColor: number;
  rightToLeft: boolean;
}

const fontShortcuts = {
  fontName: "name",
  fontBold: "bold",
  fontItalic: "italic",
  fontUnderline: "underline",
  fontStrikethru: "strikethrough",
};

export function withFont<T extends WidgetObject>(base: Built<T>): Built<T & FontMembers> {
  abstract class Lettered extends (base as Built<WidgetObject>) {
    get fontSize(): number {
      return this[widgetKey].loaded().face.size;
    }

    set fontSize(size: number) {
      this[widgetKey].loaded().font.size = Currency.fromNumber(size);
    }
  }
  const mixed = Lettered as Built<T & FontMembers>;
  forwardMembers<WidgetObject & FontMembers>(mixed.prototype, {
    font: "object",
    foreColor: "color",
    rightToLeft: "any",
  });
  for (const [shortcut, key] of Object.entries(fontShortcuts)) {
    Object.defineProperty(mixed.prototype, shortcut, {
      get(this: WidgetObject): unknown {
        return Reflect.get(this[widgetKey].loaded().font, key);
      },
      set(this: WidgetObject, value: unknown): void {
        Reflect.set(this[widgetKey].loaded().font, key, value);
      },
    });
  }
  return mixed;
}

export interface KeyboardMembers {
  /** Only a number to pass around: there is no window behind it. */
  readonly hWnd: number;
  helpContextID: number;
  setFocus(): void;
  readonly onGotFocus: VbEvent;
  readonly onLostFocus: VbEvent;
  readonly onKeyDown: VbEvent<KeyArguments>;
  readonly onKeyPress: VbEvent<[keyAscii: Ref<number>]>;
  readonly onKeyUp: VbEvent<KeyArguments>;
}

export function withKeyboard<T extends WidgetObject>(base: Built<T>): Built<T & KeyboardMembers> {
  abstract class Keyed extends (base as Built<WidgetObject>) {
    readonly onGotFocus = new VbEvent();
    readonly onLostFocus = new VbEvent();
    readonly onKeyDown = new VbEvent<KeyArguments>();
    readonly onKeyPress = new VbEvent<[keyAscii: Ref<number>]>();
    readonly onKeyUp = new VbEvent<KeyArguments>();
  }
  const mixed = Keyed as Built<T & KeyboardMembers>;
  forwardMembers<WidgetObject & KeyboardMembers>(mixed.prototype, {
    hWnd: "readOnly",
    helpContextID: "any",
    setFocus: "method",
  });
  return mixed;
}

const penRules = {
  currentX: "any",
  currentY: "any",
  drawMode: [1, 16],
  drawStyle: [0, 6],
  drawWidth: [1, 32767],
  fillColor: "color",
  fillStyle: [0, 7],
  fontTransparent: "any",
  scaleLeft: "any",
  scaleTop: "any",
  scaleWidth: "any",
  scaleHeight: "any",
  scaleMode: "any",
  circle: "method",
  line: "method",
  pSet: "method",
  scale: "method",
  print: "method",
  write: "method",
  paintPicture: "method",
  scaleX: "method",
  scaleY: "method",
  textWidth: "method",
  textHeight: "method",
} as const;

export type PenMembers = Pick<Surface, keyof typeof penRules> & Pick<DrawingWidget, "hDC">;

/** What the printer has too. */
export function withPen<T extends WidgetObject>(base: Built<T>): Built<T & PenMembers> {
  abstract class Penned extends (base as Built<WidgetObject>) {}
  const prototype = Penned.prototype as WidgetObject & PenMembers & { [widgetKey]: DrawingWidget };
  forwardToPart(prototype, (widget) => widget.surface, penRules);
  forwardMembers(prototype, { hDC: "readOnly" });
  return Penned as Built<T & PenMembers>;
}

export interface CanvasMembers extends Pick<Surface, "autoRedraw" | "cls" | "point" | "image"> {
  borderStyle: number;
  clipControls: boolean;
  readonly hasDC: boolean;
  picture: StdPicture | null;
  readonly onPaint: VbEvent;
  readonly onResize: VbEvent;
}

export function withCanvas<T extends WidgetObject>(base: Built<T>): Built<T & PenMembers & CanvasMembers> {
  abstract class Painted extends withPen(base as Built<WidgetObject>) {
    readonly onPaint = new VbEvent();
    readonly onResize = new VbEvent();
  }
  const prototype = Painted.prototype as Painted & CanvasMembers & { [widgetKey]: DrawingWidget };
  forwardToPart(prototype, (widget) => widget.surface, {
    autoRedraw: "any",
    cls: "method",
    point: "method",
    image: "readOnly",
  });
  forwardMembers(prototype, { borderStyle: [0, 5], clipControls: "any", hasDC: "readOnly", picture: "any" });
  return Painted as Built<T & PenMembers & CanvasMembers>;
}
