import { copyOf } from "../../core/array.js";
import { raise } from "../../core/errors.js";
import { VbObject } from "../../core/object.js";
import { isMissingValue } from "../../core/subtype.js";
import type { Variant } from "../../core/variant.js";
import { contentsOf, valuesIn } from "./bag-contents.js";

export type StoredProperties = Readonly<Record<string, Variant>>;

export class PropertyBag extends VbObject {
  #values: Map<string, Variant>;

  constructor(stored: StoredProperties = {}) {
    super();
    this.#values = new Map(Object.entries(stored).map(([name, value]) => [name.toLowerCase(), value]));
  }

  get contents(): Variant {
    return contentsOf(this.#values);
  }

  set contents(contents: Variant) {
    this.#values = valuesIn(contents);
  }

  readProperty(name: string, defaultValue?: Variant): Variant {
    const value = this.#values.get(name.toLowerCase());
    if (value !== undefined) return copyOf(value);
    if (defaultValue === undefined || isMissingValue(defaultValue)) raise(327, `Data value named '${name}' not found`);
    return defaultValue;
  }

  /** A value that equals its default is not kept. */
  writeProperty(name: string, value: Variant, defaultValue?: Variant): void {
    if (value !== defaultValue) this.#values.set(name.toLowerCase(), copyOf(value));
  }
}
