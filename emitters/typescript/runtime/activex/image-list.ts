import { cLng } from "../core/conversions.js";
import { raise } from "../core/errors.js";
import { Empty } from "../core/values.js";
import type { Variant } from "../core/variant.js";
import { widgetKey } from "../forms/controls/forwarding.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import { pictureContent, StdPicture } from "../forms/pictures/picture.js";
import { Raster } from "../forms/pictures/raster.js";
import type { Drawing } from "../forms/widgets/parts-widget.js";
import { type ActiveXBase, ActiveXControl, restoreFields, savedItems } from "./activex-control.js";
import { ControlItem, ControlItems, givenOr } from "./items.js";

export class ListImage extends ControlItem {
  picture: StdPicture | null = null;

  extractIcon(): StdPicture | null {
    return this.picture;
  }
}

export class ListImages extends ControlItems<ListImage> {
  add(index?: Variant, key?: Variant, picture?: Variant): ListImage {
    if (!(picture instanceof StdPicture)) raise(481);
    return Object.assign(this.insert(new ListImage(), index, key), { picture });
  }
}

export class ImageList extends ActiveXControl {
  imageHeight = 0;
  imageWidth = 0;
  maskColor = 0xc0c0c0;
  useMaskColor = true;
  readonly listImages = new ListImages();
  readonly #fitted = new WeakMap<StdPicture, StdPicture>();

  constructor() {
    super({ takesFocus: false });
  }

  /** The image of an index or key, at the list's size and without its mask colour. */
  pictureFor(image: Variant): StdPicture | undefined {
    const { all } = this.listImages;
    const found = typeof image === "string" ? all.find(({ key }) => key === image && key !== "") : all[cLng(image) - 1];
    const content = found?.picture?.[pictureContent];
    if (!found?.picture || !content || content.type === 2 || content.type === 4) return undefined;
    if (!this.#fitted.has(found.picture)) {
      const [width, height] = [(this.imageWidth ||= content.width), (this.imageHeight ||= content.height)];
      const [from, to] = [content.raster(), new Raster(width, height)];
      const mask = this.useMaskColor && content.type === 1 ? this.maskColor : -1;
      to.pixels.forEach((_, at) => {
        const y = Math.floor((Math.floor(at / width) * from.height) / height);
        const pixel = from.pixels[y * from.width + Math.floor(((at % width) * from.width) / width)];
        to.pixels[at] = (pixel & 0xffffff) === mask ? 0 : pixel;
      });
      this.#fitted.set(found.picture, new StdPicture({ type: 3, width, height, raster: () => to }));
    }
    return this.#fitted.get(found.picture);
  }

  drawParts(): Drawing {
    return { parts: [] };
  }

  protected override restore(bag: PropertyBag): void {
    this[widgetKey].shown = false;
    for (const saved of savedItems(bag, "Images", "ListImage")) {
      const [image, picture] = [this.listImages.insert(new ListImage()), saved.readProperty("Picture", Empty)];
      image.picture = picture instanceof StdPicture ? picture : null;
      restoreFields(image, saved);
    }
  }
}

export function pictureIn(list: ImageList | null, image: Variant): StdPicture | undefined {
  return list?.pictureFor(image);
}

/** The list that a control's saved property names. */
export function designedImages(control: ActiveXBase, property: string): ImageList | null {
  const name = control.saved.readProperty(property, "");
  const list = typeof name === "string" ? control[widgetKey].owner?.site?.find(name) : undefined;
  return list instanceof ImageList ? list : null;
}

export function savedImage(item: PropertyBag): Variant {
  return givenOr(item.readProperty("ImageKey", "") || undefined, item.readProperty("ImageIndex", 0));
}
