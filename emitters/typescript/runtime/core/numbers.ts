import { raise, VbError } from "./errors.js";

// Checks on the results of arithmetic in declared types. Each gives its argument back, or raises Overflow.

/**
 * A failed check reads past the end of this array. Until one has failed, V8 compiles that as a test without a branch
 * out of the caller's loop. With such a branch it would optimise the loop less, and box a running sum at every step.
 */
const gate = new Uint8Array(1);

export function byte(value: number): number {
  if (gate[(value & 0xff) === value ? 0 : 1] === undefined) throw new VbError(6);
  return value & 0xff;
}

export function integer(value: number): number {
  if (gate[(value << 16) >> 16 === value ? 0 : 1] === undefined) throw new VbError(6);
  return value | 0;
}

export function long(value: number): number {
  if (gate[(value | 0) === value ? 0 : 1] === undefined) throw new VbError(6);
  return value | 0;
}

export function longLong(value: bigint): bigint {
  return BigInt.asIntN(64, value) === value ? value : raise(6);
}

export function single(value: number): number {
  return double(Math.fround(value));
}

export function double(value: number): number {
  if (gate[value - value === 0 ? 0 : 1] === undefined) throw new VbError(6);
  return value;
}

// The same for a project compiled without overflow checks.

export function wrapByte(value: number): number {
  return value & 0xff;
}

export function wrapInteger(value: number): number {
  return (value << 16) >> 16;
}

export function wrapLong(value: number): number {
  return value | 0;
}

export function divide(dividend: number, divisor: number): number {
  if (gate[divisor === 0 ? 1 : 0] === undefined) throw new VbError(dividend === 0 ? 6 : 11);
  return double(dividend / divisor);
}

/** `\` on whole operands. */
export function integerDivide(dividend: number, divisor: number): number {
  if (gate[divisor === 0 ? 1 : 0] === undefined) throw new VbError(11);
  return Math.trunc(dividend / divisor) + 0;
}

/** `Mod` on whole operands. */
export function modulo(dividend: number, divisor: number): number {
  if (gate[divisor === 0 ? 1 : 0] === undefined) throw new VbError(11);
  return (dividend % divisor) | 0;
}

export function power(base: number, exponent: number): number {
  const result = base ** exponent;
  return Number.isNaN(result) || (base === 0 && exponent < 0) ? raise(5) : double(result);
}

/** `And` on Booleans. Unlike `&&`, it has evaluated both sides. */
export function and(left: boolean, right: boolean): boolean {
  return left && right;
}

/** `Or` on Booleans. Unlike `||`, it has evaluated both sides. */
export function or(left: boolean, right: boolean): boolean {
  return left || right;
}

/** A chain of `And`, which has evaluated every condition. */
export function allOf(...conditions: boolean[]): boolean {
  return !conditions.includes(false);
}

/** A chain of `Or`, which has evaluated every condition. */
export function anyOf(...conditions: boolean[]): boolean {
  return conditions.includes(true);
}

/** Banker's rounding: a half goes to the even neighbour. */
export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded + 0;
}

/** A LongLong that is about to divide. */
export function nonZero(divisor: bigint): bigint {
  return divisor === 0n ? raise(11) : divisor;
}

/** V8 looks an import up at each use, so a procedure with tight loops takes these into locals first. */
export const checks = {
  byte,
  integer,
  long,
  single,
  double,
  wrapByte,
  wrapInteger,
  wrapLong,
  divide,
  integerDivide,
  modulo,
};
