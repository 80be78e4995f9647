import type { Diagnostic } from "../source/diagnostic.js";
import { SourceFile } from "../source/source-file.js";
import { parseDeclarations } from "./declarations.js";
import type { HeaderSyntax } from "./header-nodes.js";
import { readHeader, type Report } from "./header.js";
import { lexCode } from "./lexer.js";
import { SYNTAX_LIMITS } from "./limits.js";
import type { ErrorSyntax } from "./nodes.js";
import { Parser } from "./parser.js";
import { codeOf } from "./token-kinds.js";
import { TokenList } from "./tokens.js";
import { SyntaxTree } from "./tree.js";

export interface ParseOptions {
  /** The constants that `#If` sees. Names are case-blind; one that is not given is Empty. */
  readonly defines?: Readonly<Record<string, number | string | boolean>>;
  /** Most bodies are skipped, so that a large project's trees need not be held all at once: see `readBody`. */
  readonly deferBodies?: boolean;
}

export interface ParseResult {
  readonly tree: SyntaxTree;
  /** In the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
}

class TooManyErrors extends Error {}

/** Parses a module, class, form or designer. It always gives a tree, and the tree holds all of the text. */
export function parseSource(file: SourceFile, options: ParseOptions = {}): ParseResult {
  if (file.text.length > SYNTAX_LIMITS.textLength) return refuse(file, `${SYNTAX_LIMITS.textLength} characters`);
  try {
    return parseWithinLimits(file, options);
  } catch (error) {
    if (error instanceof TooManyErrors) return refuse(file, `${SYNTAX_LIMITS.errors} syntax errors`);
    throw error;
  }
}

export function parseText(text: string, options: ParseOptions = {}): ParseResult {
  return parseSource(new SourceFile("<text>", text), options);
}

/** Cuts a text into tokens, trivia included. `#If` plays no part: inactive lines have tokens too. */
export function tokenize(text: string): TokenList {
  return readTokens(text, () => undefined).tokens;
}

function parseWithinLimits(file: SourceFile, options: ParseOptions): ParseResult {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (offset, message) => {
    if (diagnostics.length === SYNTAX_LIMITS.errors) throw new TooManyErrors();
    diagnostics.push({ code: "syntax-error", message, ...file.locate(offset) });
  };
  const { tokens, header, firstCodeToken } = readTokens(file.text, report);
  const parser = new Parser(tokens, firstCodeToken, report, options.deferBodies);
  for (const [name, value] of Object.entries(options.defines ?? {})) parser.constants.set(name.toLowerCase(), value);
  const declarations = parseDeclarations(parser);
  diagnostics.sort((first, second) => first.line - second.line || first.column - second.column);
  const tree = new SyntaxTree(file, tokens, { kind: "Module", start: 0, end: file.text.length, header, declarations });
  return { tree, diagnostics };
}

function readTokens(
  text: string,
  report: Report,
): { tokens: TokenList; header: HeaderSyntax[]; firstCodeToken: number } {
  const tokens = new TokenList(text);
  const content = withoutEndMark(text);
  const header = readHeader(content, tokens, report);
  const firstCodeToken = tokens.length;
  lexCode(content, tokens);
  if (content.length < text.length) tokens.add(codeOf("endMark"), text.length);
  tokens.add(codeOf("endOfFile"), text.length);
  return { tokens, header, firstCodeToken };
}

/** A tree that is one Error. */
function refuse(file: SourceFile, limit: string): ParseResult {
  const message = `The file has more than ${limit}, so none of it is read.`;
  const span = { start: 0, end: file.text.length };
  const tokens = new TokenList(file.text, 2);
  tokens.add(codeOf("unknown"), span.end);
  tokens.add(codeOf("endOfFile"), span.end);
  const error: ErrorSyntax = { kind: "Error", ...span, message };
  return {
    tree: new SyntaxTree(file, tokens, { kind: "Module", ...span, header: [], declarations: [error] }),
    diagnostics: [{ code: "syntax-error", message, file: file.path, line: 1, column: 1 }],
  };
}

/** DOS editors ended a file with Ctrl-Z, and some copies are padded with NULs. */
function withoutEndMark(text: string): string {
  let end = text.length;
  for (let offset = end - 1; offset >= 0 && "\x1a\0\r\n\t ".includes(text[offset]); offset--) {
    if (text[offset] === "\x1a" || text[offset] === "\0") end = offset;
  }
  return text.slice(0, end);
}
