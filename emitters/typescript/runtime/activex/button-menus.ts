import type { Variant } from "../core/variant.js";
import { desktop } from "../forms/session/desktop.js";
import { waitUntil } from "../forms/session/loop.js";
import { MenuWidget } from "../forms/widgets/menu-widget.js";
import type { Widget } from "../forms/widgets/widget.js";
import { ControlItem, ControlItems, givenText } from "./items.js";
import type { ToolbarButton } from "./toolbar.js";

export class ButtonMenu extends ControlItem {
  enabled = true;
  text = "";
  visible = true;
  readonly parent: ToolbarButton;

  constructor(parent: ToolbarButton) {
    super();
    this.parent = parent;
  }
}

export class ButtonMenus extends ControlItems<ButtonMenu> {
  readonly #button: ToolbarButton;

  constructor(button: ToolbarButton) {
    super();
    this.#button = button;
  }

  add(index?: Variant, key?: Variant, text?: Variant): ButtonMenu {
    return Object.assign(this.insert(new ButtonMenu(this.#button), index, key), { text: givenText(text) });
  }
}

/** It lasts while the menu is down, and no VB object stands for it. */
class DroppedItem extends MenuWidget {
  chosen = false;

  constructor(container: Widget, caption: string, enabled: boolean, visible: boolean) {
    super();
    this.owner = container.owner;
    this.putInside(container);
    this.applyDesign({ caption, enabled, visible }, container.face);
    this.start();
  }

  override press(): void {
    this.chosen = this.caption !== "-";
  }
}

/** Drops the menu down at a point of the toolbar, in pixels, and waits for the user's choice. */
export function chooseFrom(menus: ButtonMenus, toolbar: Widget, x: number, y: number): ButtonMenu | undefined {
  const offered = menus.all.filter(({ visible }) => visible);
  if (offered.length === 0 || desktop.popup || !toolbar.live) return undefined;
  const menu = new DroppedItem(toolbar, "", true, false);
  const items = offered.map(({ text, enabled }) => new DroppedItem(menu, text, enabled, true));
  const popup = { menu, x, y, align: 0 };
  [desktop.popup, desktop.pressed] = [popup, undefined];
  waitUntil(() => desktop.popup !== popup || !menu.live);
  if (desktop.popup === popup) desktop.popup = undefined;
  menu.dispose();
  return offered.find((_, index) => items[index].chosen);
}
