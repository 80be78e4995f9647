import { forwardMembers, widgetKey } from "../forms/controls/forwarding.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import { scrollMembers } from "../forms/controls/scroll-bars.js";
import { ScrollWidget } from "../forms/widgets/scroll-widget.js";
import { VbEvent } from "../objects/events.js";
import { ActiveXBase, restoreFields, savedChoice } from "./activex-control.js";

export class FlatScrollBar extends ActiveXBase {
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

  constructor() {
    super(new ScrollWidget(false));
  }

  get orientation(): number {
    return this[widgetKey].vertical ? 0 : 1;
  }

  protected override restore(bag: PropertyBag): void {
    this[widgetKey].vertical = savedChoice(bag, "Orientation", 1) === 0;
    restoreFields(this, bag, Object.keys(scrollMembers));
  }
}
