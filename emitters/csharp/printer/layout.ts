// Printed text carries marks that say where it may be broken. They are control characters, which strings and comments
// never hold unescaped.

const [opening, closing, spaceBreak, bareBreak] = ["\u0001", "\u0002", "\u0003", "\u0004"];

export const indent = "    ";
export const lineWidth = 120;

/** Where a line may end: at a space, or between two characters. */
export const breaks = { space: spaceBreak, bare: bareBreak };

/** The breaks directly within a group are taken together, or not at all. */
export function group(text: string): string {
  return opening + text + closing;
}

export function ungroup(text: string): string {
  return text.slice(1, -1);
}

const silentMarks = new RegExp(`[${opening}${closing}${bareBreak}]`, "g");

export function flat(text: string): string {
  return text.replace(silentMarks, "").replaceAll(spaceBreak, " ");
}

/** A list between brackets. */
export function listed(items: readonly string[], before = "(", after = ")"): string {
  const [only] = items;
  // A lone call is better broken within itself.
  const hugs = items.length === 0 || (items.length === 1 && (only.endsWith(`${closing})`) || only.length < 20));
  return before + (hugs ? (only ?? "") : group(bareBreak + items.join(`,${spaceBreak}`))) + after;
}

interface Group {
  readonly parts: (string | Group)[];
  width: number;
}

function widthOf(part: string | Group): number {
  return typeof part !== "string" ? part.width : part === bareBreak ? 0 : part.length;
}

function isBreak(part: string | Group): boolean {
  return part === spaceBreak || part === bareBreak;
}

const tokens = new RegExp(`([${opening}-${bareBreak}])`);

function parse(text: string): Group {
  const stack: Group[] = [{ parts: [], width: 0 }];
  for (const token of text.split(tokens)) {
    if (token === opening) {
      stack.push({ parts: [], width: 0 });
    } else if (token !== "") {
      const part = token === closing ? stack.pop()! : token;
      stack.at(-1)!.parts.push(part);
      stack.at(-1)!.width += widthOf(part);
    }
  }
  return stack[0];
}

/** Beyond this many breaks, a list fills its lines instead of taking one for each item. A sum of texts always does. */
const longestColumn = 8;

export function breakLines(text: string, width: number): string[] {
  const whole = flat(text);
  if (whole.length <= width) return [whole];
  const lines = [""];
  const write = ({ parts, width: own }: Group, following: number): void => {
    const line = lines.at(-1)!;
    const fits = line.length + own + following <= width;
    const margin = " ".repeat(line.length - line.trimStart().length) + indent;
    const isSum = parts.some(
      (part, index) => parts[index - 1] === spaceBreak && /^\+ @?"/.test(typeof part === "string" ? part : ""),
    );
    const fills = isSum || parts.filter(isBreak).length > longestColumn;
    parts.forEach((part, index) => {
      const upToBreak = (): number => {
        let [sum, next] = [0, index + 1];
        for (; next < parts.length && !isBreak(parts[next]); next++) sum += widthOf(parts[next]);
        return next < parts.length ? sum : sum + following;
      };
      if (typeof part !== "string") return write(part, Math.min(upToBreak(), width / 4));
      const stays = fits || (fills && index > 0 && lines.at(-1)!.length + 1 + upToBreak() <= width);
      if (isBreak(part) && !stays) lines.push(margin);
      else lines[lines.length - 1] += flat(part);
    });
  };
  write(parse(text), 0);
  return lines;
}
