// Which lines of the printer's output Prettier would leave as they are. A wrong "no" only costs time.

export const printWidth = 120;

export const commentLine = /^ *(?:\/\/|\/\*\*|\*)/;
export const clauseLine = /^ *(?:case |default:)/;

const completeCode = /(?:[;:]|^ *\}|(?<![=:,]) \{)$/;
const beforeTrailingComment = /^([^"'`/]*[;:]) \/\//;
const plainImport = /^import \{ [\w, ]+ \} from "[\w./-]+";$/;
/** A call whose only function is its first argument, and needs no parentheses around its body. */
const plainCallback = /^ *[\w.]+\(\([\w, ]*\) => (?!.*(?:=>| [-+*/]?= | \? ))/;

/** What Prettier may change in a line that fits. */
const doubtful = new RegExp(
  [
    /[^ -~]|'|\S {2}/, // Wide characters, quotes and spacing.
    /\{ |\[\[|\?.*\?/, // Objects, nested lists and chains of conditions.
    / (?:[%&^]|<<|>>>?|\*\*) | \| (?!null\b|undefined\b)/, // Operators that it adds parentheses to.
    / \* .* \/ | \/ .* [*/] | && .* \|\| | \|\| .* && | [=!]== [^&|]* [=!]== /, // The same, where they are mixed.
    / (&&|\|\|) \(.* \1 /, // Parentheses that it drops.
    /(?<![\w$])(?:0x\w*[A-F]|\d+\.?\d*[eE]|\d+\.\d*0\b)/, // Numbers that it respells.
    /\)!?\.\w+\(.*\)!?\.\w+\(/, // Chains of calls.
  ]
    .map(({ source }) => source)
    .join("|"),
);

/** `depths` are the indentations, a blank line's being that of the line after it. */
export function settledLines(lines: readonly string[], depths: readonly number[]): boolean[] {
  const settled = lines.map(() => false);
  let nextCode = lines.length;
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index];
    if (line === "") {
      settled[index] = index > 0 && !!lines[index + 1];
    } else if (commentLine.test(line)) {
      // At the end of a clause, a comment is moved to the clause's depth.
      const endsClause = clauseLine.test(lines[nextCode] ?? "") || depths[index] - depths[nextCode] > 2;
      settled[index] = !line.endsWith(" ") && !endsClause;
    } else {
      const isEmptyBlock = line.endsWith("{") && depths[index + 1] <= depths[index];
      settled[index] = !isEmptyBlock && isSettledCode(beforeTrailingComment.exec(line)?.[1] ?? line);
      nextCode = index;
    }
  }
  for (const [index, line] of lines.entries()) {
    if (line === "// prettier-ignore") settled.fill(true, index, lines.indexOf("}", index) + 1);
    // The printer breaks a list of imports as Prettier does.
    if (line === "import {")
      settled.fill(true, index, lines.findIndex((each, end) => end > index && each.startsWith("}")) + 1);
  }
  return settled;
}

function isSettledCode(code: string): boolean {
  if (code.length > printWidth || !completeCode.test(code) || code.includes(" //")) return false;
  if (plainImport.test(code)) return true;
  return !doubtful.test(code) && (!code.includes("=>") || plainCallback.test(code));
}
