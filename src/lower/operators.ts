import { compareTyped, negation } from "../model/build.js";
import type { Arithmetic, CompareOperator, Expression, Logical, Overflow, Unary } from "../model/expressions.js";
import { fits, rangeOf, rangeOfOperation, type Range } from "../model/ranges.js";
import { isPlainNumber, isScalar, isWhole, types, type Type } from "../model/types.js";
import { box, convert, typedValue, unbox, widensToDouble } from "./conversions.js";
import { fold } from "./fold.js";
import type { ModuleScope } from "./scopes.js";
import { canSkipRight } from "./short-circuit.js";

// Operands here are never objects: the caller has taken their default members.

type Operator = Exclude<Arithmetic["operator"], "concatenate">;

function either(left: Type, right: Type, ...kinds: Type["kind"][]): boolean {
  return kinds.includes(left.kind) || kinds.includes(right.kind);
}

function wholeResult(left: Type, right: Type): Type {
  if (either(left, right, "longLong")) return types.longLong;
  if (left.kind === "byte" && right.kind === "byte") return types.byte;
  const short = (type: Type): boolean => ["byte", "integer", "boolean"].includes(type.kind);
  return short(left) && short(right) ? types.integer : types.long;
}

function resultType(operator: Operator, left: Type, right: Type): Type {
  if (operator === "power") return types.double;
  if (operator === "integerDivide" || operator === "modulo") return wholeResult(left, right);
  const adds = operator === "add" || operator === "subtract";
  if (adds && either(left, right, "date")) {
    return operator === "subtract" && left.kind === right.kind ? types.double : types.date;
  }
  const inexact = either(left, right, "double", "string", "date");
  if (either(left, right, "currency")) {
    return adds || (operator === "multiply" && !inexact && !either(left, right, "single"))
      ? types.currency
      : types.double;
  }
  if (inexact) return types.double;
  if (either(left, right, "single")) return either(left, right, "long", "longLong") ? types.double : types.single;
  return operator === "divide" ? types.double : wholeResult(left, right);
}

function overflowOf(scope: ModuleScope, range: Range, type: Type): Overflow {
  if (isPlainNumber(type) && fits(range, type)) return "impossible";
  return isWhole(type) && scope.project.project.settings?.checksOverflow === false ? "wrap" : "raise";
}

/** As an operand of more arithmetic: the x87 keeps such results unrounded, and the root's check covers them. */
function intermediate(value: Expression): Expression {
  const inner =
    value.kind === "convert" && value.type.kind === "single" && singleResults.has(value) ? value.operand : value;
  const widened = convert(inner, types.double);
  return widened.kind === "arithmetic" ? { ...widened, overflow: "impossible" } : widened;
}

const singleResults = new WeakSet<Expression>();

function needsCheck(value: Expression): boolean {
  return value.kind === "arithmetic" && value.type.kind === "double" && value.overflow === "raise";
}

function typedArithmetic(
  scope: ModuleScope,
  operator: Operator,
  first: Expression,
  second: Expression,
  onVariants: boolean,
): Expression {
  const type = resultType(operator, first.type, second.type);
  if (type.kind !== "double" && type.kind !== "single" && type.kind !== "date") {
    const [left, right] = [convert(first, type), convert(second, type)];
    const overflow = overflowOf(scope, rangeOfOperation(operator, rangeOf(left), rangeOf(right)), type);
    return { kind: "arithmetic", type, operator, left, right, overflow };
  }
  const left = intermediate(first);
  // An infinite divisor would give zero, and so hide its overflow.
  const right = operator === "divide" && needsCheck(second) ? second : intermediate(second);
  const range = rangeOfOperation(operator, rangeOf(left), rangeOf(right));
  const unchecked = type.kind !== "double" || (fits(range, type) && !needsCheck(first) && !needsCheck(second));
  const overflow = unchecked ? "impossible" : "raise";
  const exact: Arithmetic = { kind: "arithmetic", type: types.double, operator, left, right, overflow };
  const result = convert(onVariants && operator === "divide" ? { ...exact, zeroOverflows: true } : exact, type);
  // A Variant holds each result at its own precision.
  if (type.kind === "single" && !onVariants) singleResults.add(result);
  return result;
}

/** Whether the result has the same subtype if a Variant operand is an Integer, a Long or a Double. */
function settlesSubtype(operator: Operator, left: Type, right: Type): boolean {
  if (operator === "divide" || operator === "power" || either(left, right, "double")) return true;
  return (operator === "modulo" || operator === "integerDivide") && either(left, right, "long");
}

/** The operators on whole numbers take "True" and "False" for Booleans, but only if an operand is a Variant. */
function mayNameBoolean(left: Expression, right: Expression): boolean {
  return either(left.type, right.type, "variant") && either(unbox(left).type, unbox(right).type, "string");
}

/** What is computed from a Variant is one too, and so widens where a declared type would overflow. */
function likeOperands(result: Expression, left: Expression, right: Expression): Expression {
  return either(left.type, right.type, "variant") ? box(result) : result;
}

export function arithmetic(scope: ModuleScope, operator: Operator, left: Expression, right: Expression): Expression {
  const widens = either(left.type, right.type, "variant");
  let [first, second] = [unbox(left), unbox(right)];
  if (widens && settlesSubtype(operator, first.type, second.type)) {
    const values = [typedValue(left), typedValue(right)];
    if (values.every(({ type }) => widensToDouble(type))) [first, second] = values;
  }
  const readsWords = (operator === "integerDivide" || operator === "modulo") && mayNameBoolean(left, right);
  if (!widens || (isScalar(first.type) && isScalar(second.type) && !readsWords)) {
    const joins = operator === "add" && first.type.kind === "string" && second.type.kind === "string";
    const typed = joins ? concatenate(first, second) : typedArithmetic(scope, operator, first, second, widens);
    if (!widens) return typed;
    // Where a declared type would overflow, a Variant takes the next wider one.
    const mayWiden = isWhole(typed.type) && typed.kind === "arithmetic" && typed.overflow !== "impossible";
    if (!mayWiden) return box(typed);
  }
  return { kind: "arithmetic", type: types.variant, operator, left: box(left), right: box(right), overflow: "raise" };
}

export function concatenate(left: Expression, right: Expression): Expression {
  if (unbox(left).type.kind === "variant" && unbox(right).type.kind === "variant") {
    return { kind: "arithmetic", type: types.variant, operator: "concatenate", left, right, overflow: "impossible" };
  }
  const joined: Expression = { kind: "concatenate", type: types.string, parts: [...partsOf(left), ...partsOf(right)] };
  return likeOperands(joined, left, right);
}

function partsOf(value: Expression): readonly Expression[] {
  if (value.kind === "arithmetic" && value.operator === "concatenate") {
    return [...partsOf(value.left), ...partsOf(value.right)];
  }
  const text = convert(value, types.string, "operand");
  return text.kind === "concatenate" ? text.parts : [text];
}

export function logical(operator: Logical["operator"], first: Expression, second: Expression): Expression {
  const [a, b] = [unbox(first).type, unbox(second).type];
  const onBooleans = a.kind === "boolean" && b.kind === "boolean";
  const type =
    either(a, b, "variant") || mayNameBoolean(first, second)
      ? types.variant
      : onBooleans
        ? types.boolean
        : wholeResult(a, b);
  const [left, right] = [convert(first, type), convert(second, type)];
  const shortCircuit = onBooleans && (operator === "and" || operator === "or") && canSkipRight(left, right);
  return likeOperands({ kind: "logical", type, operator, left, right, shortCircuit }, first, second);
}

export function not(value: Expression): Expression {
  const known = unbox(value).type;
  if (known.kind === "boolean") return likeOperands(negation(unbox(value)), value, value);
  const type = known.kind === "variant" || mayNameBoolean(value, value) ? types.variant : wholeResult(known, known);
  const operand = convert(value, type);
  return likeOperands({ kind: "unary", type, operator: "not", operand, overflow: "impossible" }, value, value);
}

export function negate(scope: ModuleScope, value: Expression): Expression {
  const { kind } = value.type;
  if (kind === "date") return convert(negate(scope, convert(value, types.double)), types.date);
  const type = kind === "byte" || kind === "boolean" ? types.integer : kind === "string" ? types.double : value.type;
  const result = unary(scope, "negate", convert(value, kind === "long" ? types.long : type));
  const folded = value.kind === "literal" ? fold(result) : undefined;
  return folded ?? result;
}

export function unary(scope: ModuleScope, operator: Unary["operator"], operand: Expression): Expression {
  const type = operand.type.kind === "long" ? types.long : operand.type;
  const [lowest, highest] = rangeOf(operand);
  const range: Range = operator === "negate" ? [-highest, -lowest] : [0, Math.max(-lowest, highest)];
  return { kind: "unary", type, operator, operand, overflow: overflowOf(scope, range, type) };
}

export function comparison(
  scope: ModuleScope,
  operator: CompareOperator,
  left: Expression,
  right: Expression,
): Expression {
  const [first, second] = [typedValue(left), typedValue(right)];
  const isText = (value: Expression): boolean => value.type.kind === "string";
  const declared = [left, right].find((operand) => operand.type.kind !== "variant");
  // Text against a number has other rules in a Variant.
  const decidedByValue = isText(first) === isText(second);
  const bothKnown = isScalar(first.type) && isScalar(second.type);
  if (!either(left.type, right.type, "variant") || (bothKnown && decidedByValue)) {
    return likeOperands(typedComparison(scope, operator, first, second), left, right);
  }
  const as = !declared ? "variants" : isText(declared) ? "string" : "number";
  const textCompare = scope.textCompare && as !== "number";
  return { kind: "compare", type: types.variant, operator, left: box(left), right: box(right), as, textCompare };
}

export function typedComparison(
  scope: ModuleScope,
  operator: CompareOperator,
  left: Expression,
  right: Expression,
): Expression {
  const [a, b] = [left.type, right.type];
  const type = comparedAs(a, b);
  if (type.kind === "boolean") {
    const [first, second] = [convert(left, type), convert(right, type)];
    if (operator !== "=" && operator !== "<>") {
      return compareTyped(operator, convert(first, types.integer), convert(second, types.integer));
    }
    const [constant, other] = first.kind === "literal" ? [first, second] : [second, first];
    if (constant.kind === "literal") return constant.value === (operator === "=") ? other : negation(other);
    return compareTyped(operator, first, second);
  }
  const operand = (value: Expression): Expression =>
    type.kind === "double" && isPlainNumber(value.type) ? value : convert(value, type);
  const textCompare = scope.textCompare && type.kind === "string";
  return compareTyped(operator, operand(left), operand(right), textCompare);
}

function comparedAs(left: Type, right: Type): Type {
  if (left.kind === "string" && right.kind === "string") return types.string;
  if (left.kind === "boolean" || right.kind === "boolean") {
    if (left.kind === right.kind || either(left, right, "string")) return types.boolean;
    if (either(left, right, "byte")) return types.byte;
  }
  if (either(left, right, "date"))
    return left.kind === right.kind || either(left, right, "string") ? types.date : types.double;
  if (either(left, right, "currency")) return types.currency;
  if (either(left, right, "longLong") && !either(left, right, "single", "double", "string")) return types.longLong;
  // Any number is rounded to meet a Single.
  return either(left, right, "single") ? types.single : types.double;
}

export function like(scope: ModuleScope, text: Expression, pattern: Expression): Expression {
  const typed = !either(unbox(text).type, unbox(pattern).type, "variant");
  const operandType = typed ? types.string : types.variant;
  return {
    kind: "like",
    type: typed ? types.boolean : types.variant,
    text: convert(text, operandType),
    pattern: convert(pattern, operandType),
    textCompare: scope.textCompare,
  };
}
