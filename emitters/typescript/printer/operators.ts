import { comparedValue } from "../../../src/emit/queries.js";
import { constantValue } from "../../../src/model/build.js";
import type {
  Arithmetic,
  Compare,
  CompareOperator,
  Expression,
  Identity,
  Logical,
  Overflow,
  Unary,
} from "../../../src/model/expressions.js";
import { classOf, isPlainNumber, types, type Type } from "../../../src/model/types.js";
import { binary, call, exact, Level, member, newCode, prefix, primary, quote, widened, type Code } from "./code.js";
import type { Context } from "./context.js";
import { capitalized, equality } from "./conversions.js";
import { notNullMark, printLowBits } from "./places.js";
import { typeText } from "./types.js";

function checked({ file }: Context, code: Code, type: Type, overflow: Overflow): Code {
  if (overflow === "impossible") return code;
  return call(file.runtime(overflow === "wrap" ? `wrap${capitalized(type.kind)}` : type.kind), code);
}

function method(object: Code, name: string, ...list: Code[]): Code {
  return call(member(object, name).text, ...list);
}

export function printArithmetic(context: Context, node: Arithmetic): Code {
  const { file } = context;
  const { operator, type, overflow } = node;
  const keepsLowBits =
    overflow === "wrap" &&
    (operator === "add" || operator === "subtract" || (operator === "multiply" && type.kind === "long"));
  const left = keepsLowBits ? printLowBits(context, node.left, type) : context.print(node.left);
  const right = keepsLowBits ? printLowBits(context, node.right, type) : context.print(node.right);
  if (type.kind === "variant") return call(`${file.runtime("Variant")}.${operator}`, left, right);
  if (type.kind === "currency")
    return method(left, operator === "add" ? "plus" : operator === "subtract" ? "minus" : "times", right);
  const divisorIsSafe = Boolean(constantValue(node.right));
  const divisor = (): Code => (divisorIsSafe ? right : call(file.runtime("nonZero"), right));
  const result = (code: Code): Code => checked(context, code, type, overflow);
  switch (operator) {
    case "add":
    case "concatenate":
      return result(binary(left, "+", right, Level.additive));
    case "subtract":
      return result(binary(left, "-", right, Level.additive));
    case "multiply":
      // The low bits of a large product are beyond a Double.
      return overflow === "wrap" && type.kind === "long"
        ? call("Math.imul", left, right)
        : result(binary(left, "*", right, Level.multiplicative));
    case "divide":
      if (divisorIsSafe) return result(binary(left, "/", right, Level.multiplicative));
      return node.zeroOverflows
        ? checked(context, binary(left, "/", right, Level.multiplicative), type, "raise")
        : call(file.runtime("divide"), left, right);
    case "power":
      return call(file.runtime("power"), left, right);
    case "integerDivide":
      if (type.kind === "longLong") return result(binary(left, "/", divisor(), Level.multiplicative));
      return result(
        divisorIsSafe
          ? call("Math.trunc", binary(left, "/", right, Level.multiplicative))
          : call(file.runtime("integerDivide"), left, right),
      );
    case "modulo":
      return divisorIsSafe || type.kind === "longLong"
        ? binary(left, "%", divisor(), Level.multiplicative)
        : call(file.runtime("modulo"), left, right);
  }
}

function complement(code: Code, type: Type): Code {
  return type.kind === "byte" ? binary(code, "^", primary("0xff"), Level.bitXor) : prefix("~", code);
}

export function printUnary(context: Context, { operator, operand, type, overflow }: Unary): Code {
  if (type.kind === "boolean" && operand.kind === "compare" && operand.as !== "typed" && operand.operator === "=")
    return equality(printOrder(context, operand), "!==", zero);
  if (type.kind === "boolean" && operand.kind === "convert" && isPlainNumber(operand.operand.type))
    return equality(context.print(operand.operand), "===", zero, "number");
  const code = context.print(operand);
  if (type.kind === "variant") return call(`${context.file.runtime("Variant")}.${operator}`, code);
  if (type.kind === "currency") return method(code, "negate");
  switch (operator) {
    case "not":
      if (type.kind !== "boolean") return complement(code, type);
      if (operand.kind === "identity" && code.level === Level.equality) return printIdentity(context, operand, "!==");
      return prefix("!", code);
    case "negate":
      return checked(context, prefix("-", code), type, overflow);
    case "absolute":
      return checked(context, call("Math.abs", code), type, overflow);
    case "floor":
      return call("Math.floor", code);
    case "truncate":
      return call("Math.trunc", code);
  }
}

/** Parentheses around mixed bit operators spare the reader JavaScript's table of precedence. */
function bitwise(left: Code, operator: string, right: Code, level: number): Code {
  const grouped = (code: Code): Code =>
    code.level !== level && code.level < Level.unary ? primary(`(${code.text})`) : code;
  return binary(grouped(left), operator, grouped(right), level);
}

export function printLogical(context: Context, node: Logical): Code {
  const { operator, type } = node;
  const { file, narrowing } = context;
  const chain = type.kind === "boolean" && (operator === "and" || operator === "or") ? chainOf(node, operator) : [];
  if (chain.length > 2) return call(file.runtime(operator === "and" ? "allOf" : "anyOf"), ...chain.map(context.print));
  const left = printLowBits(context, node.left, types.long);
  if (node.shortCircuit) {
    let right!: Code;
    narrowing.within(narrowing.given(left, operator === "and"), () => (right = context.print(node.right)));
    const [a, b] = [left.narrows ?? [[], []], right.narrows ?? [[], []]];
    const [whenTrue, whenFalse] = [0, 1].map((side) =>
      side === (operator === "and" ? 0 : 1)
        ? [...a[side], ...b[side]]
        : a[side].filter((each) => [...a[1 - side], ...b[side]].includes(each)),
    );
    const [sign, level] = operator === "and" ? ["&&", Level.and] : ["||", Level.or];
    return binary(left, sign, right, level, [whenTrue, whenFalse]);
  }
  const right = printLowBits(context, node.right, types.long);
  if (type.kind === "variant") return call(`${file.runtime("Variant")}.${operator}`, left, right);
  if (type.kind === "boolean") {
    if (operator === "xor" || operator === "eqv")
      return booleanEquality(left, operator === "eqv" ? "===" : "!==", right);
    return call(file.runtime(operator === "and" ? "and" : "or"), operator === "imp" ? prefix("!", left) : left, right);
  }
  switch (operator) {
    case "and":
      return bitwise(left, "&", right, Level.bitAnd);
    case "or":
      return bitwise(left, "|", right, Level.bitOr);
    case "xor":
      return bitwise(left, "^", right, Level.bitXor);
    case "eqv":
      return complement(bitwise(left, "^", right, Level.bitXor), type);
    case "imp":
      return bitwise(complement(left, type), "|", right, Level.bitOr);
  }
}

/** The conditions of `a And b And c`, as far back as each must be evaluated. */
function chainOf(node: Expression, operator: "and" | "or"): Expression[] {
  const isLink = node.kind === "logical" && node.operator === operator && !node.shortCircuit;
  return isLink ? [...chainOf(node.left, operator), node.right] : [node];
}

/** TypeScript narrows a Boolean by every assignment and test, so only a call's result is sure to need no cast. */
function booleanEquality(left: Code, operator: string, right: Code): Code {
  const isCall = (code: Code): boolean => code.level === Level.primary && code.text.endsWith(")");
  return binary(
    isCall(left) || isCall(right) ? left : widened(left, "boolean"),
    operator,
    right.level === Level.relational ? primary(`(${right.text})`) : right,
    Level.equality,
  );
}

const zero: Code = exact("0");

function ordered(left: Code, operator: CompareOperator, right: Code, type: string): Code {
  if (operator === "=" || operator === "<>") return equality(left, operator === "=" ? "===" : "!==", right, type);
  return binary(left, operator, right, Level.relational);
}

/** Of two Variants. It is NaN for Null, which makes every test but `!==` false. */
function printOrder(context: Context, { left, right, as, textCompare }: Compare): Code {
  const operands = [left, right].map((side) => context.print(comparedValue(side)));
  const name = as === "variants" ? "compare" : `compare${capitalized(as)}`;
  return call(context.file.runtime(name), ...operands, ...(textCompare ? ["true"] : []));
}

export function printComparison(context: Context, node: Compare): Code {
  const { file } = context;
  const { operator, as, textCompare } = node;
  if (as !== "typed") {
    const order = printOrder(context, node);
    if (node.type.kind === "variant") return call(`${file.runtime("Variant")}.comparison`, order, quote(operator));
    return operator === "<>" ? call(file.runtime("differs"), order) : ordered(order, operator, zero, "number");
  }
  const [left, right] = [context.print(node.left), context.print(node.right)];
  switch (node.left.type.kind) {
    case "currency":
      return ordered(method(left, "compare", right), operator, zero, "number");
    case "date":
      return ordered(primary(member(left, "serial").text), operator, primary(member(right, "serial").text), "number");
    case "boolean":
      return booleanEquality(left, operator === "=" ? "===" : "!==", right);
    default:
      if (textCompare) return ordered(call(file.runtime("compareText"), left, right), operator, zero, "number");
      return ordered(left, operator, right, node.left.type.kind === "long" ? "number" : typeText(file, node.left.type));
  }
}

export function printIdentity(context: Context, node: Identity, operator: "===" | "!==" = "==="): Code {
  const [first, second] = node.left.kind === "special" ? [node.right, node.left] : [node.left, node.right];
  const [left, right] = [context.print(first), context.print(second)];
  // An Object may hold one of the views that an object has for its interfaces.
  const isSameClass = classOf(first.type) !== undefined && classOf(first.type) === classOf(second.type);
  if (second.kind !== "special" && !isSameClass) return call(context.file.runtime("isSame"), left, right);
  const code = equality(left, operator, right);
  const mark = second.kind === "special" && notNullMark(context, first, left);
  if (!mark) return code;
  const [whenTrue, whenFalse] = code.narrows!;
  return newCode(code.text, code.level, false, false, operator === "===" ? [whenTrue, [mark]] : [[mark], whenFalse]);
}
