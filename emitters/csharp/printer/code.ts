import type { Type } from "../../../src/model/types.js";
import { breaks, group, listed, ungroup } from "./layout.js";

/** How tightly an expression binds, as C#'s grammar has it. */
export const Level = {
  assignment: 1,
  conditional: 2,
  or: 3,
  and: 4,
  bitOr: 5,
  bitXor: 6,
  bitAnd: 7,
  equality: 8,
  relational: 9,
  additive: 11,
  multiplicative: 12,
  unary: 14,
  primary: 17,
} as const;

/** A printed expression. */
export interface Code {
  readonly text: string;
  readonly level: number;
  /** The type that C# sees, which may not be the node's: a sum of shorts is an int, and a Variant converts silently. */
  readonly type: Type;
  /** C# evaluates it while compiling, and refuses it if that fails. */
  readonly constant?: boolean;
  /** Of a constant whole number. */
  readonly value?: bigint;
  /** An object that has its class's type, although variables have the class's interface. */
  readonly concrete?: boolean;
  /** A row of binary operators, which a further one of its level may join. */
  readonly isChain?: boolean;
  /** What stands within its `unchecked(...)`. */
  readonly unchecked?: Code;
  /** The whole number behind a float, which will do where C# converts by itself. */
  readonly unconverted?: Code;
  /** Assignments that must follow the call of a Sub. */
  readonly after?: readonly string[];
}

export function primary(text: string, type: Type): Code {
  return { text, level: Level.primary, type };
}

/** The text, in parentheses if it binds less tightly than `level`. */
export function operand(code: Code, level: number): string {
  return code.level < level ? `(${code.text})` : code.text;
}

export function invocation(callee: string, ...list: readonly (Code | string)[]): string {
  return callee + listed(list.map((each) => (typeof each === "string" ? each : each.text)));
}

export function call(type: Type, callee: string, ...list: readonly (Code | string)[]): Code {
  return primary(invocation(callee, ...list), type);
}

export function member(object: Code, name: string): string {
  return `${operand(object, Level.primary)}.${name}`;
}

export function binary(left: Code, operator: string, right: Code, level: number, type: Type): Code {
  const first = left.isChain && left.level === level ? ungroup(left.text) : operand(left, level);
  const isComparison = level === Level.equality || level === Level.relational;
  const text = `${first}${isComparison ? " " : breaks.space}${operator} ${operand(right, level + 1)}`;
  return { text: group(text), level, type, isChain: true, constant: left.constant && right.constant };
}

export function prefix(operator: string, code: Code, type: Type): Code {
  const text = operator === "-" && code.text.startsWith("-") ? `(${code.text})` : operand(code, Level.unary);
  return { text: operator + text, level: Level.unary, type, constant: code.constant };
}

export function conditional(condition: Code, whenTrue: Code, whenFalse: Code): Code {
  const [test, first] = [operand(condition, Level.or), operand(whenTrue, Level.or)];
  return {
    text: group(`${test}${breaks.space}? ${first}${breaks.space}: ${whenFalse.text}`),
    level: Level.conditional,
    type: whenTrue.type,
    constant: condition.constant && whenTrue.constant && whenFalse.constant,
  };
}

const shortEscapes: Readonly<Record<string, string>> = {
  "\0": "\\0",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\\": "\\\\",
  '"': '\\"',
};

/** Control characters, line separators, direction marks and halves of surrogate pairs are spelled out. */
export function escape(text: string): string {
  return text.replace(
    /["\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu,
    (found) =>
      shortEscapes[found] ?? found.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

export function quote(text: string): string {
  const isPath = text.includes("\\") && /^[ !#-~]*$/.test(text);
  return isPath ? `@"${text}"` : `"${escape(text)}"`;
}
