import { VbEvent } from "../../objects/events.js";
import { ScrollWidget } from "../widgets/scroll-widget.js";
import { FocusControl } from "./control.js";
import { forwardMembers, widgetKey, type WidgetObject } from "./forwarding.js";
import type { Built } from "./shared-members.js";

export const scrollMembers = {
  value: "any",
  min: "any",
  max: "any",
  smallChange: [1, 32767],
  largeChange: [1, 32767],
} as const;

export interface ScrollMembers {
  value: number;
  min: number;
  max: number;
  smallChange: number;
  largeChange: number;
  readonly onChange: VbEvent;
  readonly onScroll: VbEvent;
}

export function withScrolling<T extends WidgetObject>(base: Built<T>): Built<T & ScrollMembers> {
  abstract class Scrolling extends (base as Built<WidgetObject>) {
    readonly onChange = new VbEvent();
    readonly onScroll = new VbEvent();
  }
  const mixed = Scrolling as Built<T & ScrollMembers>;
  forwardMembers(mixed.prototype as WidgetObject & ScrollMembers & { [widgetKey]: ScrollWidget }, scrollMembers);
  return mixed;
}

export abstract class ScrollBarControl extends withScrolling(FocusControl) {
  declare [widgetKey]: ScrollWidget;
}

export class HScrollBar extends ScrollBarControl {
  constructor() {
    super(new ScrollWidget(false));
  }
}

export class VScrollBar extends ScrollBarControl {
  constructor() {
    super(new ScrollWidget(true));
  }
}
