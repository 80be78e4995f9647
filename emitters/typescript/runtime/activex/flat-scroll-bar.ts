import { widgetKey } from "../forms/controls/forwarding.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import { scrollMembers, withScrolling } from "../forms/controls/scroll-bars.js";
import { ScrollWidget } from "../forms/widgets/scroll-widget.js";
import { ActiveXBase, restoreFields, savedChoice } from "./activex-control.js";

export class FlatScrollBar extends withScrolling(ActiveXBase) {
  declare [widgetKey]: ScrollWidget;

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
