import type { Declaration } from "../../../src/emit/members.js";
import { isInstanceMember } from "../../../src/emit/queries.js";
import type { Parameter } from "../../../src/model/declarations.js";
import { mayBeNothing } from "../../../src/model/effects.js";
import type { Call, ElementUse, Expression, Place, VariableUse } from "../../../src/model/expressions.js";
import { classOf, types } from "../../../src/model/types.js";
import { someExpression } from "../../../src/model/walk.js";
import { defaultInstance } from "../plan/naming.js";
import { isFilledOnUse } from "../plan/null-states.js";
import { holdingOf, isOnStack, isSureObject, passingOf } from "../plan/shapes.js";
import { call, Level, member, operand, primary, type Code } from "./code.js";
import type { Context } from "./context.js";
import { listed } from "./layout.js";
import { withoutEnumeration } from "./types.js";

/** A form declares its control arrays with the class of their elements. */
export function isElementOfOwnArray({ procedure, object }: Call): boolean {
  const isControl = object?.kind === "variable" && object.variable.storage === "control";
  return isControl && procedure.name === "Item" && procedure.module.name === "ControlArray";
}

/** An object whose member is used. Nothing then throws a NullReferenceException, which is error 91. */
export function printObject(context: Context, object: Expression): Code {
  const code = context.print(object);
  const inner = object.kind === "convert" && object.mode === "lossless" ? object.operand : object;
  const isCast =
    inner.kind === "call" &&
    inner.object?.type.kind === "object" &&
    inner.object.type.element &&
    !isElementOfOwnArray(inner);
  if (isSureObject(inner) || (!mayBeNothing(inner) && !isCast)) return code;
  const { body } = context;
  if (inner.kind === "variable" && (body?.neverNull.has(inner.variable) || body?.isNotNull(inner))) return code;
  return { ...code, text: `${operand(code, Level.primary)}!`, level: Level.primary };
}

/** The object as something that has the member: only public procedures and variables are in a class's interface. */
export function printOwner(context: Context, object: Expression, symbol: Declaration): Code {
  const { file, output } = context;
  const code = printObject(context, object);
  const owner = classOf(object.type);
  const isInInterface =
    symbol.module === owner &&
    symbol.visibility === "public" &&
    (symbol.kind === "procedure" || (symbol.kind === "variable" && symbol.storage !== "control"));
  if (!owner || code.concrete || isInInterface || !output.survey.interfaces.has(owner)) return code;
  return primary(`((${file.className(owner)})${operand(code, Level.unary)})`, object.type);
}

export function printMember(context: Context, object: Expression | undefined, symbol: Declaration): string {
  const name = context.output.naming.of(symbol);
  return !object || object.kind === "me" ? name : member(printOwner(context, object, symbol), name);
}

export function variableName(context: Context, { variable, object }: VariableUse): string {
  const { file, output, body } = context;
  if (variable.storage === "defaultInstance") return `${file.className(variable.module)}.${defaultInstance}`;
  if (isInstanceMember(variable)) return printMember(context, object, variable);
  if (variable.storage === "module" || variable.storage === "static") return file.symbol(variable);
  const name = body!.locals.of(variable);
  const isLoose = variable.storage === "parameter" && passingOf(output.survey, variable as Parameter) === "loose";
  return isLoose ? `${name}.Value` : name;
}

/** An array of As New objects makes an element when its indexer is used, which a store must not cause. */
function isMadeOnUse({ array }: ElementUse): boolean {
  return (
    (array.kind === "variable" ? array.variable : array.kind === "field" ? array.field : undefined)?.autoNew === true
  );
}

/** The place, without making the object of an As New variable. */
export function printPlace(context: Context, place: Place, isStore = true): Code {
  switch (place.kind) {
    case "variable": {
      const content = context.output.survey.textBuffers.has(place.variable) ? ".Text" : "";
      return primary(variableName(context, place) + content, place.variable.type);
    }
    case "field":
      return primary(member(context.print(place.record), context.output.naming.of(place.field)), place.field.type);
    case "element": {
      const indices = place.indices.map((index) => context.fitted(index, types.long).text);
      const access = isStore && isMadeOnUse(place) ? `.Slot${listed(indices)}` : listed(indices, "[", "]");
      const text = operand(context.print(place.array), Level.primary) + access;
      return primary(text, withoutEnumeration(place.type));
    }
  }
}

export function isOnDemand({ output }: Context, place: Expression): boolean {
  const variable = place.kind === "variable" ? place.variable : place.kind === "field" ? place.field : undefined;
  return variable !== undefined && holdingOf(output.survey, variable) === "onDemand";
}

export function printValueOf(context: Context, place: Place): Code {
  const code = printPlace(context, place, false);
  if (!isOnDemand(context, place)) return code;
  if (place.kind === "variable" && isFilledOnUse(place.variable) && context.body!.isNotNull(place)) return code;
  const created = classOf(place.type)!;
  const creation = `new ${context.file.className(created)}()`;
  const isCounted = place.kind === "variable" ? place.variable.counted : created.counted;
  if (isCounted) return call(code.type, context.file.runtime("Instance"), `ref ${code.text}`, `() => ${creation}`);
  const text = `${code.text} ??= ${context.output.survey.interfaces.has(created) ? creation : "new()"}`;
  return { text, level: Level.assignment, type: code.type };
}

/** Whether C# can take a `ref` to it. */
export function isAddressable({ output }: Context, place: Expression): place is Place {
  if (place.kind !== "variable") return place.kind === "field" || place.kind === "element";
  const { variable } = place;
  if (variable.storage === "parameter") return passingOf(output.survey, variable as Parameter) !== "loose";
  return ["plain", "onDemand"].includes(holdingOf(output.survey, variable));
}

export function canCapture({ output }: Context, expression: Expression): boolean {
  return !someExpression(expression, (node) => node.kind === "variable" && isOnStack(output.survey, node.variable));
}
