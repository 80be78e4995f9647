import { narrowed } from "../source/bytes.js";

/** The parts of a name between its underscores, and between characters that no identifier may hold. */
function partsOf(name: string): string[] {
  if (/^[a-z\d]+$/i.test(name)) return [name];
  return name.split(/[^\p{ID_Continue}]|[_\u00b7\u30fb\uff65]/u).filter(Boolean);
}

function isUpperCase(text: string): boolean {
  return text === text.toUpperCase() && text !== text.toLowerCase();
}

function startable(name: string): string {
  return /^[a-z]/i.test(name) || /^\p{ID_Start}/u.test(name) ? name : `_${name}`;
}

function capitalized(part: string): string {
  const [first] = part;
  const capital = first.toUpperCase();
  return capital !== first && capital.length === first.length ? capital + part.slice(first.length) : part;
}

/** Digits keep their underscore, since `a_1_2` and `a_12` would otherwise be one name. */
function join(parts: readonly string[]): string {
  return parts.reduce((all, part) => all + (/\d$/.test(all) && /^\d/.test(part) ? "_" : "") + capitalized(part), "");
}

function words(name: string): string[] {
  const parts = partsOf(name);
  return parts.length > 1 && isUpperCase(name) ? parts.map((part) => part.toLowerCase()) : parts;
}

/** The same few names come up again and again. */
function remembering(convert: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => {
    let converted = known.get(name);
    if (converted === undefined) known.set(name, (converted = narrowed(convert(name))));
    return converted;
  };
}

/** `m_Count` is `MCount`, and `MAX_SIZE` is `MaxSize`. */
export const pascalCase = remembering((name) => startable(join(words(name))));

/** `TakeStock` is `takeStock`, `EOF` is `eof`, and `QBColor` is `qbColor`. */
export const camelCase = remembering((name) => {
  if (/^[a-z][a-zA-Z\d]*$/.test(name)) return name;
  const [first = "", ...rest] = words(name);
  const lowered = first.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
  return startable(lowered + (/\d$/.test(lowered) && /^\d/.test(rest[0] ?? "") ? "_" : "") + join(rest));
});

/** A name in capitals stays so; any other is given to `otherwise`. */
export function constantCase(name: string, otherwise: (name: string) => string): string {
  return isUpperCase(name) ? startable(partsOf(name).join("_")) : otherwise(name);
}

/** Hands out names that are unique among its own, and differ from those that `isReserved` refuses. */
export class NameScope {
  readonly taken = new Set<string>();

  constructor(
    private readonly isReserved: (name: string) => boolean = () => false,
    private readonly fold: (name: string) => string = (name) => name,
  ) {}

  has(name: string): boolean {
    return this.taken.has(this.fold(name)) || this.isReserved(name);
  }

  /** Takes the first free one of the names, or else the first with a number. */
  claim(...wanted: [string, ...string[]]): string {
    let index = 0;
    while (index < wanted.length && this.has(wanted[index])) index++;
    const name = index < wanted.length ? wanted[index] : this.#numbered(wanted[0]);
    this.taken.add(this.fold(name));
    return name;
  }

  #numbered(name: string): string {
    const stem = /\d$/.test(name) ? `${name}_` : name;
    let number = 2;
    while (this.has(stem + number)) number++;
    return stem + number;
  }
}

/** Names that Windows keeps for devices, whatever their extension. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name);
}
