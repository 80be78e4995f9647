import { VbEvent } from "../../objects/events.js";
import { ScrollWidget } from "../widgets/scroll-widget.js";
import { FocusControl } from "./control.js";
import { forwardMembers, widgetKey } from "./forwarding.js";

export const scrollMembers = {
  value: "any",
  min: "any",
  max: "any",
  smallChange: [1, 32767],
  largeChange: [1, 32767],
} as const;

export abstract class ScrollBarControl extends FocusControl {
  declare [widgetKey]: ScrollWidget;
  declare value: number;
  declare min: number;
  declare max: number;
  declare smallChange: number;
  declare largeChange: number;
  readonly onChange = new VbEvent();
  readonly onScroll = new VbEvent();

  static {
    forwardMembers(this.prototype, scrollMembers);
  }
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
