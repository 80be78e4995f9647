import { raise } from "../../core/errors.js";
import { VbObject } from "../../core/object.js";
import type { Ref } from "../../core/ref.js";
import type { Variant } from "../../core/variant.js";
import { VbEvent } from "../../objects/events.js";
import { StdFont } from "../graphics/font.js";
import { UserControlWidget } from "../widgets/drawing-widget.js";
import type { Widget } from "../widgets/widget.js";
import { Controls } from "./collections.js";
import { DrawingControl } from "./control.js";
import { withControls } from "./form.js";
import { forwardMembers, widgetKey } from "./forwarding.js";
import type { PropertyBag } from "./property-bag.js";

/** One object is both the control, as its own code sees it, and the extender that its form sees. */
export class UserControl extends withControls(DrawingControl) {
  declare [widgetKey]: UserControlWidget;
  declare accessKeys: string;
  declare backStyle: number;
  declare cancel: boolean;
  declare default: boolean;
  readonly onAccessKeyPress = new VbEvent<[keyAscii: Ref<number>]>();
  readonly onAmbientChanged = new VbEvent<[propertyName: string]>();
  readonly onEnterFocus = new VbEvent();
  readonly onExitFocus = new VbEvent();
  readonly onHide = new VbEvent();
  readonly onShow = new VbEvent();
  readonly onInitProperties = new VbEvent();
  readonly onReadProperties = new VbEvent<[propBag: PropertyBag | null]>();
  /** Only the designer saves properties, so a running program never raises it. */
  readonly onWriteProperties = new VbEvent<[propBag: PropertyBag | null]>();
  #parentControls: Controls | undefined;

  static {
    forwardMembers(this.prototype, { accessKeys: "any", backStyle: [0, 1], cancel: "any", default: "any" });
  }

  constructor() {
    super(new UserControlWidget());
  }

  get ambient(): AmbientProperties {
    return new AmbientProperties(this[widgetKey]);
  }

  get extender(): VbObject | null {
    return this[widgetKey].owner ? this : noSite();
  }

  get object(): VbObject | null {
    return this;
  }

  get containerHwnd(): number {
    return this[widgetKey].container?.hWnd ?? noSite();
  }

  get containedControls(): Controls {
    const widget = this[widgetKey];
    return new Controls(widget, () => widget.children.filter((child) => child.owner !== widget));
  }

  get parentControls(): Controls {
    const owner = this[widgetKey].owner ?? noSite();
    return (this.#parentControls ??= new Controls(owner, () => [owner, ...(owner.site?.controls ?? [])]));
  }

  get eventsFrozen(): boolean {
    return !this[widgetKey].live;
  }

  /** `Width` as the control's own code means it: in twips, whatever the container's scale. */
  get widthInTwips(): number {
    return this[widgetKey].box.width;
  }

  set widthInTwips(width: number) {
    this.size(width, this.heightInTwips);
  }

  get heightInTwips(): number {
    return this[widgetKey].box.height;
  }

  set heightInTwips(height: number) {
    this.size(this.widthInTwips, height);
  }

  size(width: number, height: number): void {
    if (width < 0 || height < 0) raise(380);
    this[widgetKey].place({ width, height });
  }

  /** Tells the designer and data sources, of which a running program has none. */
  propertyChanged(_propertyName?: Variant): void {}

  canPropertyChange(_propertyName: string): boolean {
    return true;
  }
}

/** An ActiveX document, which nothing here can host. */
export class UserDocument extends UserControl {}

function noSite(): never {
  raise(398, "Client Site not available");
}

export class AmbientProperties extends VbObject {
  readonly userMode: boolean = true;
  readonly localeID: number = 1033;
  readonly messageReflect: boolean = false;
  readonly showGrabHandles: boolean = false;
  readonly showHatching: boolean = false;
  readonly supportsMnemonics: boolean = true;
  readonly textAlign: number = 0;
  readonly uiDead: boolean = false;
  readonly backColor: number;
  readonly foreColor: number;
  readonly font: StdFont;
  readonly rightToLeft: boolean;
  readonly displayName: string;
  readonly displayAsDefault: boolean;
  readonly scaleUnits: string;

  constructor(control: Widget) {
    super();
    const container = control.container ?? noSite();
    this.backColor = container.backColor;
    this.foreColor = container.foreColor;
    this.font = new StdFont((control.owner ?? container).face);
    this.rightToLeft = container.rightToLeft;
    this.displayName = control.index === undefined ? control.name : `${control.name}(${control.index})`;
    this.displayAsDefault = control.default;
    this.scaleUnits = ["User", "Twip", "Point", "Pixel", "Character", "Inch", "Millimeter", "Centimeter"][
      control.outerScale.mode
    ];
  }
}
