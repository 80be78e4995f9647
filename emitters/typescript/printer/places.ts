import { isInstanceMember } from "../../../src/emit/queries.js";
import type { Variable } from "../../../src/model/declarations.js";
import { isNeverNothing, mayBeNothing } from "../../../src/model/effects.js";
import type { ElementUse, Expression, FieldUse, VariableUse } from "../../../src/model/expressions.js";
import { types, type Type } from "../../../src/model/types.js";
import { binary, call, Level, member, newCode, operand, primary, reference, type Code } from "./code.js";
import type { Context } from "./context.js";
import { typeText } from "./types.js";

export function self(context: Context): Code {
  return reference(context.self);
}

/** An object whose member is used. Nothing then throws a TypeError, which `Err.capture` knows as error 91. */
export function printObject(context: Context, object: Expression): Code {
  const code = context.print(object);
  const inner = object.kind === "convert" && object.mode === "lossless" ? object.operand : object;
  // A reference that TypeScript believes to be null would be `never` after the assertion.
  if (code.exact) return primary(`(${code.text} as ${typeText(context.file, object.type)})!`);
  // A stub's result is always typed as nullable.
  const isSure =
    inner.kind === "call" && inner.procedure.module.project.origin === "library" && isNeverNothing(inner.procedure);
  if (isSure || !mayBeNothing(inner)) return code;
  if (inner.kind === "variable" && (context.neverNull.has(inner.variable) || context.narrowing.isNotNull(code.text)))
    return code;
  return newCode(`${operand(code, Level.primary)}!`, Level.primary, false, code.reference);
}

/** The mark for knowing that an expression is not null, if it is a variable that only its name can assign. */
export function notNullMark(context: Context, node: Expression, code: Code): string | undefined {
  const isFollowed = node.kind === "variable" && node.type.kind === "object" && (node.object?.kind ?? "me") === "me";
  return isFollowed ? context.narrowing.markOf(code.text, node.variable) : undefined;
}

/** For the body of a closure. */
export function printEnclosed(context: Context, node: Expression): Code {
  let code!: Code;
  context.narrowing.within(context.narrowing.enclosed, () => (code = context.print(node)));
  return code;
}

/** The name under which a variable, or its cell, is declared. */
export function printHolder(context: Context, variable: Variable, object?: Expression): Code {
  const { file, output } = context;
  if (variable.storage === "defaultInstance") return reference(`${file.className(variable.module)}.defaultInstance`);
  if (isInstanceMember(variable))
    return member(object ? printObject(context, object) : self(context), output.naming.of(variable));
  const isShared = variable.storage === "module" || variable.storage === "static";
  return reference(isShared ? file.symbol(variable) : context.locals.of(variable));
}

/** Marks a reference that TypeScript may have narrowed. */
export function withNarrowing(context: Context, code: Code): Code {
  return code.reference && context.narrowing.has(code.text) ? newCode(code.text, code.level, true, true) : code;
}

export function printVariable(context: Context, node: VariableUse): Code {
  const { variable } = node;
  if (variable.storage !== "defaultInstance") return printAssignable(context, node);
  return withNarrowing(context, reference(`${context.file.className(variable.module)}.instance`));
}

export function printAssignable(context: Context, { variable, object }: VariableUse): Code {
  const holder = printHolder(context, variable, object);
  return withNarrowing(context, context.output.storage.isCell(variable) ? member(holder, "value") : holder);
}

export function printField(context: Context, { record, field }: FieldUse): Code {
  const code = member(context.print(record), context.output.naming.of(field));
  return withNarrowing(context, context.output.storage.isCell(field) ? member(code, "value") : code);
}

export function elementMethod(context: Context, { array, indices }: ElementUse, name: string, ...rest: Code[]): Code {
  // An array takes only the low 32 bits of a subscript.
  const subscripts = indices.map((index) => printLowBits(context, index, types.long));
  return call(member(context.print(array), name).text, ...subscripts, ...rest);
}

/** For a use that keeps only the bits of a whole type, so that a sum of that type need not wrap by itself. */
export function printLowBits(context: Context, node: Expression, { kind }: Type): Code {
  const isSum = node.kind === "arithmetic" && (node.operator === "add" || node.operator === "subtract");
  if (!isSum || node.overflow !== "wrap" || node.type.kind !== kind) return context.print(node);
  const [left, right] = [printLowBits(context, node.left, node.type), printLowBits(context, node.right, node.type)];
  return binary(left, node.operator === "add" ? "+" : "-", right, Level.additive);
}
