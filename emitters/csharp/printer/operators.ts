import { comparedValue, withoutSubtype } from "../../../src/emit/queries.js";
import type {
  Arithmetic,
  Compare,
  CompareOperator,
  Expression,
  Identity,
  Logical,
  Unary,
} from "../../../src/model/expressions.js";
import { constantValue } from "../../../src/model/build.js";
import { classOf, isWhole, types, type Type } from "../../../src/model/types.js";
import { enumerationOf } from "../plan/shapes.js";
import { binary, call, Level, operand, prefix, primary, quote, type Code } from "./code.js";
import type { Context } from "./context.js";
import { printByValue, wrapped } from "./conversions.js";
import type { File } from "./file.js";
import { whole } from "./literals.js";
import { atRunTime, cast, exactly, fit, holds, numeric, rankOf, withoutEnumeration } from "./types.js";

interface Operator {
  readonly text: string;
  readonly level: number;
  readonly apply: (left: bigint, right: bigint) => bigint | undefined;
}

const operators = {
  add: { text: "+", level: Level.additive, apply: (a, b) => a + b },
  subtract: { text: "-", level: Level.additive, apply: (a, b) => a - b },
  multiply: { text: "*", level: Level.multiplicative, apply: (a, b) => a * b },
  divide: { text: "/", level: Level.multiplicative, apply: (a, b) => (b ? a / b : undefined) },
  modulo: { text: "%", level: Level.multiplicative, apply: (a, b) => (b && b !== -1n ? a % b : undefined) },
  and: { text: "&", level: Level.bitAnd, apply: (a, b) => a & b },
  or: { text: "|", level: Level.bitOr, apply: (a, b) => a | b },
  xor: { text: "^", level: Level.bitXor, apply: (a, b) => a ^ b },
} as const satisfies Record<string, Operator>;

/** C# does the arithmetic of narrower types in ints. */
function promoted(type: Type): Type {
  return isWhole(type) ? types.long : type;
}

/** One operand must have the type, or C# would choose the operator of another. */
function balanced(file: File, first: Code, second: Code, type: Type): [Code, Code] {
  const [left, right] = [numeric(file, first), numeric(file, second)];
  if (isWhole(type) || left.type.kind === type.kind || right.type.kind === type.kind) return [left, right];
  return [cast(file, left, type), right];
}

function applied(file: File, left: Code, { text, level, apply }: Operator, right: Code, type: Type): Code {
  const result = promoted(type);
  if (!isWhole(type) && type.kind !== "longLong") {
    return { ...binary(left, text, right, level, result), ...(rankOf(type) < 0 && { constant: false }) };
  }
  const value = left.value === undefined || right.value === undefined ? undefined : apply(left.value, right.value);
  const dividesByZero = level === Level.multiplicative && text !== "*" && right.constant && !right.value;
  const mayFail = dividesByZero || (left.constant && right.constant && !holds(result, value));
  const code = binary(left, text, mayFail ? atRunTime(file, right) : right, level, result);
  return code.constant ? { ...code, value } : code;
}

function checked(file: File, code: Code, { type, overflow }: Arithmetic | Unary): Code {
  if (overflow === "impossible") return code;
  if (overflow === "wrap") return wrapped(file, code, type);
  if (type.kind === "double") return call(type, file.runtime("Finite"), code);
  if (type.kind === "longLong" && file.output.wraps) return call(type, "checked", code);
  return isWhole(type) ? fit(file, code, withoutEnumeration(type)) : code;
}

const variantFunctions = { integerDivide: "IntegerDivide", power: "Power", concatenate: "Concatenate" };

export function printArithmetic(context: Context, node: Arithmetic): Code {
  const { file } = context;
  const { operator, type, overflow } = node;
  const [first, second] = [node.left, node.right]
    .map(context.print)
    .map((code) => (overflow === "wrap" && code.unchecked) || code);
  if (operator === "power" || operator === "concatenate" || (operator === "integerDivide" && type.kind === "variant")) {
    const name = variantFunctions[operator];
    const callee = type.kind === "variant" ? `${file.runtimeType("Variant")}.${name}` : file.runtime(name);
    return call(type, callee, numeric(file, first), numeric(file, second));
  }
  const mayDivideByZero = operator === "divide" && type.kind === "double" && !constantValue(node.right);
  if (mayDivideByZero && !node.zeroOverflows)
    return call(type, file.runtime("Divide"), numeric(file, first), numeric(file, second));
  const [left, right] = balanced(file, first, second, type);
  const code = applied(file, left, operators[operator === "integerDivide" ? "divide" : operator], right, type);
  return checked(file, code, mayDivideByZero ? { ...node, overflow: "raise" } : node);
}

function complement(file: File, code: Code, type: Type): Code {
  if (type.kind === "byte") return bitwise(file, code, operators.xor, { ...whole(255), text: "0xFF" }, type);
  const result = enumerationOf(code.type) ? code.type : promoted(type);
  return { ...prefix("~", code, result), value: code.value === undefined ? undefined : ~code.value };
}

export function printUnary(context: Context, node: Unary): Code {
  const { file } = context;
  const { operator, type } = node;
  if (operator === "not" && node.operand.kind === "identity") return printIdentity(context, node.operand, false);
  const given = context.print(node.operand);
  if (operator === "not" && type.kind === "boolean") return prefix("!", given, type);
  if (operator === "not") return complement(file, isWhole(type) ? given : exactly(file, given, type), type);
  const code = exactly(file, given, promoted(type));
  const math = (name: string): string =>
    `${file.external("System", type.kind === "single" ? "MathF" : "Math")}.${name}`;
  switch (operator) {
    case "negate": {
      const value = code.value === undefined ? undefined : -code.value;
      const mayFail = code.constant && (isWhole(type) || type.kind === "longLong") && !holds(code.type, value);
      const negated = mayFail ? atRunTime(file, code) : isWhole(type) ? numeric(file, given) : code;
      return checked(file, { ...prefix("-", negated, code.type), value: mayFail ? undefined : value }, node);
    }
    case "absolute":
      return checked(file, call(code.type, math("Abs"), code), node);
    case "floor":
    case "truncate":
      return isWhole(type) ? given : call(type, math(operator === "floor" ? "Floor" : "Truncate"), code);
  }
}

/** Parentheses around mixed operators spare the reader C#'s table of precedence. */
function grouped(code: Code, level: number): Code {
  if (code.level === level || code.level >= Level.unary) return code;
  return { ...code, text: `(${code.text})`, level: Level.primary };
}

function isSameEnumeration(left: Code, right: Code): boolean {
  return enumerationOf(left.type) !== undefined && enumerationOf(left.type) === enumerationOf(right.type);
}

function bitwise(file: File, first: Code, operator: Operator, second: Code, type: Type): Code {
  const keepsEnumeration = isSameEnumeration(first, second);
  const [left, right] = (keepsEnumeration ? [first, second] : balanced(file, first, second, type)).map((code) =>
    grouped(code, operator.level),
  );
  const code = applied(file, left, operator, right, type);
  return keepsEnumeration ? { ...code, type: first.type } : code;
}

export function printLogical(context: Context, node: Logical): Code {
  const { file } = context;
  const { operator, type } = node;
  const [left, right] = [context.print(node.left), context.print(node.right)];
  if (type.kind === "boolean") {
    if (operator === "xor" || operator === "eqv") return ordered(left, operator === "eqv" ? "=" : "<>", right);
    const first = operator === "imp" ? prefix("!", left, type) : left;
    const { text, level } = operators[operator === "and" ? "and" : "or"];
    if (!node.shortCircuit) return binary(grouped(first, level), text, grouped(right, level), level, type);
    return binary(first, text + text, right, operator === "and" ? Level.and : Level.or, type);
  }
  if (operator !== "eqv" && operator !== "imp") return bitwise(file, left, operators[operator], right, type);
  if (type.kind === "variant")
    return call(type, `${file.runtimeType("Variant")}.${operator === "eqv" ? "Eqv" : "Imp"}`, left, right);
  if (operator === "eqv") return complement(file, bitwise(file, left, operators.xor, right, type), type);
  return bitwise(file, complement(file, left, type), operators.or, right, type);
}

function ordered(left: Code, operator: CompareOperator, right: Code): Code {
  if (operator !== "=" && operator !== "<>") return binary(left, operator, right, Level.relational, types.boolean);
  const [first, second] = [left, right].map((code) =>
    code.level <= Level.relational ? grouped(code, Level.primary) : code,
  );
  return binary(first, operator === "=" ? "==" : "!=", second, Level.equality, types.boolean);
}

/** Variant has operators of their own for an int and for a string, which C# prefers to converting them. */
function operatorFor({ type }: Code): Compare["as"] | undefined {
  return isWhole(type) ? "number" : type.kind === "string" ? "string" : undefined;
}

function printVariantComparison(context: Context, node: Compare): Code {
  const { file } = context;
  const { operator, as, textCompare, type } = node;
  const [left, right] = [node.left, node.right].map((side) => printByValue(context, side, comparedValue(side)));
  if (!textCompare && type.kind === "boolean") {
    if (as === "variants") {
      const boxed = (code: Code): Code => (operatorFor(code) ? cast(file, code, types.variant) : code);
      const [first, second] = balanced(file, left, right, types.variant);
      return { ...ordered(boxed(first), operator, boxed(second)), constant: false };
    }
    const [variant, other] = left.type.kind === "variant" ? [left, right] : [right, left];
    // Beside a Byte, True is 255, which the operator for ints cannot know.
    const isByte = [node.left, node.right].some((side) => withoutSubtype(side).type.kind === "byte");
    if (variant.type.kind === "variant" && operatorFor(other) === as && !isByte) return ordered(left, operator, right);
  }
  const name = { variants: "Compare", number: "CompareNumber", string: "CompareString", typed: "" }[as];
  // The order is NaN for Null, which makes every test but `!=` false.
  const order = call(types.double, file.runtime(name), left, right, ...(textCompare ? ["textCompare: true"] : []));
  if (type.kind === "variant") return call(type, `${file.runtimeType("Variant")}.Comparison`, order, quote(operator));
  return operator === "<>" ? call(type, file.runtime("Differs"), order) : ordered(order, operator, whole(0));
}

export function printComparison(context: Context, node: Compare): Code {
  const { file } = context;
  const { operator, textCompare } = node;
  if (node.as !== "typed") return printVariantComparison(context, node);
  const [left, right] = [context.print(node.left), context.print(node.right)];
  if (node.left.type.kind === "string" && (textCompare || (operator !== "=" && operator !== "<>"))) {
    const callee = textCompare ? file.runtime("CompareText") : "string.CompareOrdinal";
    return ordered(call(types.long, callee, left, right), operator, whole(0));
  }
  if (isSameEnumeration(left, right) || (enumerationOf(left.type) && right.text === "0"))
    return ordered(left, operator, right);
  // Beside a whole number, C# would round an int to a float where VB has said Double.
  const widens = [left, right].some((code) => code.type.kind === "single") && node.left.type.kind === "double";
  const [first, second] = balanced(file, left, right, widens ? types.double : types.long);
  return ordered(first, operator, second);
}

function isPlainClass(file: File, { type }: Expression): boolean {
  const owner = classOf(type);
  return owner !== undefined && owner.project.origin !== "unknown" && !file.output.survey.interfaces.has(owner);
}

export function printIdentity(context: Context, node: Identity, wanted = true): Code {
  const { file } = context;
  const [first, second] = node.left.kind === "special" ? [node.right, node.left] : [node.left, node.right];
  const [left, right] = [context.print(first), context.print(second)];
  if (first.kind === "special") return primary(String(wanted), types.boolean);
  if (second.kind === "special") {
    const text = `${operand(left, Level.unary)} is ${wanted ? "" : "not "}null`;
    return { text, level: Level.relational, type: types.boolean };
  }
  if (isPlainClass(file, first) && classOf(first.type) === classOf(second.type))
    return ordered(left, wanted ? "=" : "<>", right);
  const same = call(types.boolean, file.runtime("IsSame"), left, right);
  return wanted ? same : prefix("!", same, types.boolean);
}
