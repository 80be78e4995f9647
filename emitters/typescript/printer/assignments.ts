import type { Local } from "../../../src/emit/locals.js";
import type { Variable } from "../../../src/model/declarations.js";
import type { Call, Expression, Place } from "../../../src/model/expressions.js";
import type { Assign, ReDim } from "../../../src/model/statements.js";
import { isAggregate, isPlainNumber, isScalar } from "../../../src/model/types.js";
import { someExpression, someStatement } from "../../../src/model/walk.js";
import { printArguments, printCallee } from "./calls.js";
import { call, Level, member, newCode, reference, type Code } from "./code.js";
import type { Context } from "./context.js";
import { printConcatenation } from "./literals.js";
import { elementMethod, notNullMark, printAssignable, printLowBits } from "./places.js";
import { descriptor } from "./types.js";
import { constantDeclaration, printBounds, printInitialiser } from "./variables.js";

export function localDeclaration(context: Context, local: Local): string | undefined {
  const name = context.locals.of(local);
  if (local.kind === "constant") {
    // It may have been moved ahead of the local constants that it is made of.
    const isDerived = someExpression(local.expression, (node) => node.kind === "constant" && !!node.constant.procedure);
    return constantDeclaration(context, name, isDerived && local.value ? { ...local, expression: local.value } : local);
  }
  const hasClosures =
    local.type.kind === "object" &&
    someStatement(context.procedure!.body, ({ kind }) => kind === "guard" || kind === "subroutine");
  // So may an array, ahead of the constants in its bounds.
  const hasLocalBounds = local.bounds?.some(({ lower, upper }) =>
    [lower, upper].some((bound) =>
      someExpression(bound, (node) => node.kind === "constant" && !!node.constant.procedure),
    ),
  );
  const { text, isConstant } = printInitialiser(
    hasLocalBounds ? context.whileLoading() : context,
    local,
    undefined,
    hasClosures,
  );
  context.narrowing.assigned(name, text.endsWith(" = null"));
  return `${isConstant ? "const" : "let"} ${name}${text};`;
}

/** `name: Type = value`, for an assignment that declares its variable. */
export function printDeclarator(context: Context, { target, value }: Assign): { text: string; isConstant: boolean } {
  if (target.kind !== "variable") throw new Error("only a variable can be declared");
  const { variable } = target;
  const name = context.locals.of(variable);
  const isOnly = context.placement!.assignments.get(variable) === 1;
  const isCell = context.output.storage.isCell(variable);
  const printed = context.print(value);
  const code =
    variable.type.kind === "record" && !variable.alias && value.kind !== "call"
      ? call(member(printed, "copy").text)
      : printed;
  context.narrowing.assigned(name, !isCell && variable.type.kind === "object" && code.exact === true);
  if (!isCell && isOnly && value.kind === "new") context.neverNull.add(variable);
  else if (!isCell) noteNotNull(context, target, reference(name), value);
  const isPlainLiteral =
    value.kind === "literal" && !isOnly && !(variable.type.kind === "long" && variable.type.enumeration);
  if (!isCell && (isPlainLiteral || context.neverNull.has(variable) || showsType(context, variable, value, code)))
    return {
      text: `${name} = ${code.text}`,
      isConstant: isOnly || (isAggregate(variable.type) && !variable.alias),
    };
  const { text, isConstant } = printInitialiser(context, variable, code);
  return { text: name + text, isConstant: isConstant || isOnly };
}

/**
 * Whether TypeScript infers the variable's type from this value. In a loop, inference can go round in circles unless
 * the value is a plain call. A condition that a constant holds would narrow what it tests.
 */
function showsType({ enclosing }: Context, { type }: Variable, value: Expression, code: Code): boolean {
  if (code.exact || (type.kind === "long" && type.enumeration?.module.project.origin === "source")) return false;
  if (type.kind === "array") return value.kind === "call";
  if (!isScalar(type) && type.kind !== "record") return false;
  const needsCall = type.kind === "boolean" || enclosing.some((each) => each !== "switch");
  return (
    !needsCall || (isScalar(type) && code.level === Level.primary && code.text.endsWith(")") && isPlainCall(value))
  );
}

/** Of what is printed as a call: whether its type is known without looking at any local. */
function isPlainCall(node: Expression): boolean {
  const isOwn = (object: Expression | undefined): boolean => (object?.kind ?? "me") === "me";
  switch (node.kind) {
    case "call":
      return isOwn(node.object);
    case "element":
      return node.array.kind === "variable" && isOwn(node.array.object);
    case "arithmetic":
      return node.type.kind !== "currency";
    case "convert":
      return node.mode === "lossless" ? isPlainCall(node.operand) : node.operand.type.kind !== "currency";
    default:
      return false;
  }
}

function noteNotNull(context: Context, target: Place, code: Code, value: Expression): void {
  const mark = value.kind === "new" && notNullMark(context, target, code);
  if (mark) context.narrowing.add(mark);
}

function store(context: Context, target: Place, value: () => Code, source?: Expression): string {
  if (target.kind === "element") return elementMethod(context, target, "set", value()).text;
  const setter = setterOf(context, target);
  if (setter) return call(setter, value()).text;
  const code = target.kind === "variable" ? printAssignable(context, target) : context.print(target);
  const text = storeInReference(context, code, value(), target.type.kind === "object");
  if (source) noteNotNull(context, target, code, source);
  return text;
}

/** An import cannot be assigned, so its module has a function for that. */
function setterOf({ file, output }: Context, target: Place): string | undefined {
  if (target.kind !== "variable") return undefined;
  const { variable } = target;
  const hasSetter = output.storage.hasSetter(variable) && !file.modules.includes(variable.module);
  return hasSetter ? `${file.namespace(variable.module)}.${output.naming.setterOf(variable)}` : undefined;
}

function storeInReference(context: Context, target: Code, value: Code, isObject: boolean): string {
  context.narrowing.assigned(target.text, isObject && value.exact === true);
  return `${target.text} = ${value.text}`;
}

export function printAssignment(context: Context, { target, value }: Assign): string {
  if (isAggregate(target.type) && !(target.kind === "variable" && target.variable.alias)) {
    return call(member(context.print(target), "assign").text, context.print(value)).text;
  }
  // An array of whole numbers stores only the low bits.
  if (target.kind === "element") return store(context, target, () => printLowBits(context, value, target.type));
  return (
    (!setterOf(context, target) && printCompound(context, target, value)) ||
    store(context, target, () => context.print(value), value)
  );
}

/** `i++`, `x += y` and `text += more`. */
function printCompound(context: Context, target: Place, value: Expression): string | undefined {
  const isSum =
    value.kind === "arithmetic" &&
    value.overflow === "impossible" &&
    isPlainNumber(value.type) &&
    (value.operator === "add" || value.operator === "subtract");
  const first = isSum ? value.left : value.kind === "concatenate" ? value.parts[0] : undefined;
  if (first?.kind !== target.kind) return undefined;
  const { text, reference: isReference } = context.print(target);
  if (!isReference || context.print(first).text !== text) return undefined;
  const rest = isSum
    ? context.print(value.right)
    : printConcatenation(context, value.kind === "concatenate" ? value.parts.slice(1) : []);
  context.narrowing.assigned(text, false);
  const isNegative = isSum && value.right.kind === "literal" && rest.text.startsWith("-");
  const sign = isSum && (value.operator === "subtract") !== isNegative ? "-" : "+";
  const amount = isNegative ? rest.text.slice(1) : rest.text;
  return isSum && amount === "1" ? `${text}${sign}${sign}` : `${text} ${sign}= ${amount}`;
}

/** A Property Let or Set that is an accessor. */
export function printAccessorAssignment(context: Context, node: Call): string {
  const target = printCallee(context, node);
  const [text] = printArguments(context, node.procedure.parameters, node.arguments);
  const { value } = node.arguments[0];
  const isObject = value.type.kind === "object";
  return storeInReference(
    context,
    target,
    newCode(text, Level.primary, isObject && context.print(value).exact),
    isObject,
  );
}

export function printReDim(context: Context, { target, bounds, preserve, elementType }: ReDim): string {
  const { file } = context;
  const printed = printBounds(context, bounds);
  if (target.type.kind === "array")
    return call(member(context.print(target), preserve ? "redimPreserve" : "redim").text, ...printed).text;
  const type = elementType ? descriptor(file, elementType) : "undefined";
  return store(context, target, () =>
    call(file.runtime("redimVariant"), context.print(target), type, String(preserve), ...printed),
  );
}
