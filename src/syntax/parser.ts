import type { Report } from "./header.js";
import { spells } from "./keywords.js";
import type { ErrorSyntax } from "./nodes.js";
import { endsLine, endsStatement, isTrivia, TOKEN_KINDS, type TokenKind } from "./token-kinds.js";
import type { TokenList } from "./tokens.js";

/** A conditional constant's value; `undefined` is Empty. */
export type ConditionalValue = number | string | boolean | undefined;

export interface OpenConditional {
  readonly start: number;
  /** One of its branches has been active. */
  taken: boolean;
  sawElse: boolean;
}

/** `Else` and `CaseElse` are an `If` and a `Select` after their last branch has begun. */
export type OpenBlock = "If" | "Else" | "LineIf" | "Select" | "CaseElse" | "For" | "Do" | "While" | "With";

/** Unwinds to the statement being parsed. There is one instance, because capturing a stack is slow. */
const FAILURE = new Error("syntax error");

const LONGEST_QUOTE = 30;

/** A position in the tokens, and the state that the grammar's functions share. */
export class Parser {
  readonly text: string;
  private readonly codes: Uint8Array;
  private readonly starts: Uint32Array;

  index = 0;
  code = 0;
  kind: TokenKind = "endOfFile";
  start = 0;
  /** Where the last token taken ends. */
  lastEnd = 0;
  private lineIndex = 0;

  /** How many expressions are being parsed, and how high the tree of the last one is. */
  nesting = 0;
  height = 0;

  readonly blocks: OpenBlock[] = [];
  /** How many single-line `If` statements are open. */
  inline = 0;
  /** The position is at the comma of `Next j, i`. */
  pendingNext = false;
  /** Why the structure of the current procedure is a guess. */
  structureFault: string | undefined = undefined;

  readonly conditionals: OpenConditional[] = [];
  /** By lower-case name. */
  readonly constants = new Map<string, ConditionalValue>();
  /** The names that a `#Const` of this module has defined. */
  readonly moduleConstants = new Set<string>();

  private failureOffset = 0;
  private failureMessage = "";

  /** A parser that goes on from a token that does not start its line. */
  static withinLine(tokens: TokenList, index: number, report: Report): Parser {
    const parser = new Parser(tokens, index, report);
    parser.rewind(index);
    parser.lineIndex = -1;
    return parser;
  }

  constructor(
    readonly tokens: TokenList,
    firstIndex: number,
    readonly report: Report,
    readonly defersBodies = false,
  ) {
    this.text = tokens.text;
    this.codes = tokens.codes;
    this.starts = tokens.starts;
    this.moveTo(firstIndex);
    this.lineIndex = this.index;
  }

  get end(): number {
    return this.starts[this.index + 1];
  }

  tokenText(): string {
    return this.text.slice(this.start, this.end);
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  atLineStart(): boolean {
    return this.index === this.lineIndex;
  }

  atLineEnd(): boolean {
    return endsLine(this.code);
  }

  atStatementEnd(): boolean {
    return endsStatement(this.code) || (this.inline > 0 && this.kind === "Else");
  }

  /** For the words that are too rare to be keywords. */
  atWord(word: string): boolean {
    return spells(this.text, this.start, this.end, word);
  }

  afterSpace(): boolean {
    return this.start > this.lastEnd;
  }

  afterContinuation(): boolean {
    for (let index = this.index - 1; index >= 0 && isTrivia(this.codes[index]); index--) {
      if (this.kindAt(index) === "continuation") return true;
    }
    return false;
  }

  kindAt(index: number): TokenKind {
    return TOKEN_KINDS[this.codes[index]];
  }

  codeAt(index: number): number {
    return this.codes[index];
  }

  /** The index of the next token that is not trivia. */
  after(index: number): number {
    if (this.kindAt(index) === "endOfFile") return index;
    do index++;
    while (isTrivia(this.codes[index]));
    return index;
  }

  peek(): TokenKind {
    return this.kindAt(this.after(this.index));
  }

  /** The index after the `)` that matches the `(` at an index, or of the statement's end. */
  afterParentheses(index: number): number {
    for (let open = 0; !endsStatement(this.codes[index]); index = this.after(index)) {
      const kind = this.kindAt(index);
      if (kind === "(") open++;
      else if (kind === ")" && --open === 0) return this.after(index);
    }
    return index;
  }

  /** Moves to the first token from an index on that is not trivia. */
  moveTo(index: number): void {
    this.lastEnd = this.starts[index];
    while (isTrivia(this.codes[index])) index++;
    this.index = index;
    this.code = this.codes[index];
    this.kind = TOKEN_KINDS[this.code];
    this.start = this.starts[index];
  }

  /** Goes back to an earlier token of the same line. */
  rewind(index: number): void {
    while (index > 0 && isTrivia(this.codes[index - 1])) index--;
    this.moveTo(index);
  }

  advance(): void {
    if (this.kind !== "endOfFile") this.moveTo(this.index + 1);
  }

  takeNewline(): void {
    this.advance();
    this.lineIndex = this.index;
  }

  take(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  takeWord(word: string): boolean {
    if (!this.atWord(word)) return false;
    this.advance();
    return true;
  }

  takeOneOf<Word extends string>(words: readonly Word[]): Word | undefined {
    return words.find((word) => this.takeWord(word));
  }

  expect(kind: TokenKind): void {
    if (!this.take(kind)) this.expected(`"${kind}"`);
  }

  expectStatementEnd(): void {
    if (!this.atStatementEnd()) this.expected("the end of the statement");
  }

  skipStatement(): void {
    while (!this.atStatementEnd()) this.advance();
  }

  /** Moves to the line break, past any comment. */
  skipLine(): void {
    while (this.kind !== "newline" && this.kind !== "endOfFile") this.advance();
  }

  expected(what: string): never {
    if (this.at("unknown") && this.text[this.start] === '"') this.fail("This string has no closing quote.");
    if (this.at("unknown") && this.text[this.start] === "[") this.fail('This name has no closing "]".');
    this.fail(`Expected ${what} but found ${this.describeToken()}.`);
  }

  fail(message: string, offset: number = this.start): never {
    this.failureOffset = offset;
    this.failureMessage = message;
    throw FAILURE;
  }

  /** Parses one whole statement, or else gives an Error for it. */
  guard<Node>(parse: (parser: Parser) => Node): Node | ErrorSyntax {
    const { start } = this;
    try {
      const node = parse(this);
      // An unclosed `Type` or `Enum` stops at the start of the next declaration.
      if (!this.atLineStart()) this.expectStatementEnd();
      return node;
    } catch (caught) {
      return this.abandonStatement(caught, start);
    }
  }

  /** Forgets the failure that was caught. Anything else is a bug, and goes on up. */
  dismiss(caught: unknown): void {
    if (caught !== FAILURE) throw caught;
    this.nesting = 0;
  }

  /** Reports the failure that was caught, and returns its message. */
  recover(caught: unknown): string {
    this.dismiss(caught);
    this.report(this.failureOffset, this.failureMessage);
    return this.failureMessage;
  }

  /** Reports the failure that was caught, and gives up the statement that began at `start`. */
  abandonStatement(caught: unknown, start: number): ErrorSyntax {
    const message = this.recover(caught);
    this.skipStatement();
    return this.errorFrom(start, message);
  }

  errorFrom(start: number, message: string): ErrorSyntax {
    return { kind: "Error", start: Math.min(start, this.lastEnd), end: this.lastEnd, message };
  }

  /** Only a procedure's first fault of structure is reported, because the others tend to follow from it. */
  reportStructure(offset: number, message: string): void {
    if (this.structureFault !== undefined) return;
    this.structureFault = message;
    this.report(offset, message);
  }

  private describeToken(): string {
    if (this.at("endOfFile")) return "the end of the file";
    if (this.atLineEnd()) return "the end of the line";
    if (this.at("string")) return "a string";
    const text = this.tokenText();
    if (/^\p{Cc}$/u.test(text)) return `the control character ${text.charCodeAt(0)}`;
    return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text}"`;
  }
}
