import { codeOf, endsLine, isTrivia, TOKEN_KINDS } from "./token-kinds.js";
import type { TokenList } from "./tokens.js";

const NEWLINE = codeOf("newline");
const END = codeOf("End");
const EXIT = codeOf("Exit");

const CLOSING = 1;
const DOUBTFUL = 2;
const ROLES = Uint8Array.from(TOKEN_KINDS, (kind) =>
  kind === "Sub" || kind === "Function" || kind === "Property"
    ? CLOSING
    : kind === "directive" || kind === "Attribute" || kind === "endOfFile"
      ? DOUBTFUL
      : 0,
);

/**
 * The index after the `End Sub` or its kin that closes the body at `first`, found without parsing. There is none unless
 * that stands alone on its line, and nothing before it could end the body or matter to the rest of the module.
 */
export function findPlainBodyEnd({ codes }: TokenList, first: number): number | undefined {
  const before = (index: number): number => {
    do index--;
    while (isTrivia(codes[index]));
    return index;
  };
  for (let index = first; ; index++) {
    const role = ROLES[codes[index]];
    if (role === 0) continue;
    if (role === DOUBTFUL) return undefined;
    const previous = before(index);
    if (codes[previous] === EXIT) continue;
    let next = index + 1;
    while (isTrivia(codes[next])) next++;
    const isAlone = codes[previous] === END && codes[before(previous)] === NEWLINE && endsLine(codes[next]);
    return isAlone ? index + 1 : undefined;
  }
}
