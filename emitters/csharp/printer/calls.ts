import { takesPosition } from "../../../src/emit/queries.js";
import { initialValue } from "../../../src/model/build.js";
import type { EventDeclaration, Parameter, Procedure } from "../../../src/model/declarations.js";
import type {
  Argument,
  Call,
  CallByName,
  Expression,
  LateAccess,
  LateArgument,
} from "../../../src/model/expressions.js";
import { placeOf } from "../../../src/model/places.js";
import { classOf, isAggregate, types } from "../../../src/model/types.js";
import { mappedClass } from "../forms/mapped-controls.js";
import { isKeyword } from "../plan/naming.js";
import { formOf, isOmittable, isSetter, passingOf } from "../plan/shapes.js";
import { printBufferArgument, printBufferRead } from "./buffers.js";
import { call, invocation, Level, member, operand, primary, quote, type Code } from "./code.js";
import type { Context } from "./context.js";
import { convertCode, printByValue } from "./conversions.js";
import { listed } from "./layout.js";
import { escaping } from "./lifetimes.js";
import { isElementOfOwnArray, printMember, printOwner } from "./places.js";
import { isNullString, References } from "./references.js";
import { exactly, typeText } from "./types.js";

export function newReferences(context: Context): References {
  const references: References = new References(context, (node) =>
    invocation(
      `${context.file.runtimeType("Late")}.Element`,
      context.print(node.object),
      ...node.arguments.map((argument) => printLateArgument(context, references, argument)),
    ),
  );
  return references;
}

/** A whole number then needs no cast to keep its subtype. */
function ignoresSubtype(parameter: Parameter): boolean {
  const { type, name, module, optional } = parameter;
  if (type.kind !== "variant") return false;
  if (module.project.origin === "unknown") return name === "Index" && module.enumerator !== undefined;
  return (
    takesPosition(parameter) ||
    (name === "Character" && module.project.name === "VBA") ||
    (optional && module.project.origin === "library" && mappedClass(module.project.name, module.name) !== undefined)
  );
}

function printArgument(context: Context, references: References, argument: Argument): string {
  const { file, output } = context;
  const { parameter, value, passing } = argument;
  switch (passingOf(output.survey, parameter)) {
    case "ref":
      return references.ref(argument);
    case "loose":
      return references.loose(argument);
    case "textBuffer":
      return printBufferArgument(context, argument);
    case "aliasedList":
      if (passing === "variable") return references.variable(placeOf(value), true);
      return invocation(`${file.runtimeType("Variable")}.Temporary`, context.print(value));
    case "list": {
      // An array would be taken for the whole list.
      const code = takesPosition(parameter) ? printByValue(context, value) : context.print(value);
      return code.type.kind === "array" ? exactly(file, code, types.variant).text : code.text;
    }
    case "value":
      if (parameter.buffer && isNullString(value)) return "null!";
      return (
        ignoresSubtype(parameter)
          ? printByValue(context, value)
          : escaping(file, argument, context.fitted(value, parameter.type))
      ).text;
  }
}

export function parameterName(
  { output }: Context,
  routine: Procedure | EventDeclaration,
  parameter: Parameter,
): string {
  if (routine.module.project.origin !== "library") return output.localsOf(routine).ofParameter(parameter);
  const name = parameter.name.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
  return isKeyword(name) ? `@${name}` : name;
}

/** What stands for an argument that C# cannot leave out. */
function printDefault(context: Context, references: References, parameter: Parameter): string {
  const { file } = context;
  if (isAggregate(parameter.type)) return `new ${typeText(file, parameter.type)}()`;
  const value = parameter.defaultValue ?? initialValue(parameter.type.kind === "any" ? types.long : parameter.type)!;
  return printArgument(context, references, { parameter, value, passing: "value" });
}

/** A forwarder hands on its own ParamArray whole. */
function forwardedList({ body }: Context, given: readonly Argument[]): string | undefined {
  const place = given.length === 1 ? placeOf(given[0].value) : undefined;
  const isForwarder = body && !body.procedure.module.members.includes(body.procedure);
  if (place?.kind !== "variable" || !isForwarder || !(place.variable as Parameter).paramArray) return undefined;
  return body.locals.ofParameter(place.variable as Parameter);
}

export function printArguments(
  context: Context,
  references: References,
  routine: Procedure | EventDeclaration,
  list: readonly Argument[],
): string[] {
  const { parameters } = routine;
  let hasSkipped = false;
  return parameters.flatMap((parameter) => {
    const given = list.filter((argument) => argument.parameter === parameter);
    const forwarded = parameter.paramArray ? forwardedList(context, given) : undefined;
    if (forwarded) return forwarded;
    const printed = given.map((argument) => printArgument(context, references, argument));
    if (parameter.paramArray) return parameter === parameters.at(-1) ? printed : listed(printed, "[", "]");
    if (given.length > 0) return hasSkipped ? `${parameterName(context, routine, parameter)}: ${printed[0]}` : printed;
    if (!isOmittable(context.output.survey, parameters, parameter)) return printDefault(context, references, parameter);
    hasSkipped = true;
    return [];
  });
}

export function printCall(context: Context, node: Call): Code {
  const { file, output } = context;
  const { procedure, object } = node;
  const { returnType } = procedure;
  const part = printBufferRead(context, node);
  if (part) return part;
  if (procedure.name === "Len_Typed" && procedure.module.project.origin === "library")
    return primary(member(context.print(node.arguments[0].value), "Length"), types.long);
  const form = formOf(output.survey, procedure);
  const references = newReferences(context);
  const callee =
    form === "indexer"
      ? operand(printOwner(context, object!, procedure), Level.primary)
      : object
        ? printMember(context, object, procedure)
        : file.symbol(procedure);
  const list = printArguments(context, references, procedure, node.arguments);
  const value = form !== "method" && isSetter(procedure) ? list.pop() : undefined;
  const text =
    form === "method" ? invocation(callee, ...list) : callee + (form === "indexer" ? listed(list, "[", "]") : "");
  const code = references.finish(primary(value === undefined ? text : `${text} = ${value}`, returnType));
  // A control array gives controls of its own class.
  if (isElementOfOwnArray(node)) return { ...code, type: node.type };
  return classOf(node.type) === classOf(returnType) ? code : convertCode(file, code, returnType, node.type);
}

/** Whether C# takes the expression as a statement. */
export function isStatement({ output }: Context, node: Expression): boolean {
  if (node.type.kind === "void" || node.kind === "late" || node.kind === "callByName") return true;
  return (
    node.kind === "call" && formOf(output.survey, node.procedure) === "method" && node.procedure.name !== "Len_Typed"
  );
}

function printLateArgument(context: Context, references: References, argument: LateArgument): string {
  const { name, value, passing } = argument;
  const { file } = context;
  if (!value) return `${file.runtimeType("Argument")}.Omitted`;
  const text =
    passing === "value"
      ? escaping(file, argument, context.print(value)).text
      : references.variable(placeOf(value), passing === "variable");
  return name === undefined ? text : invocation(file.runtime("Named"), quote(name), text);
}

const namedAccess = { get: "Get", call: "Call", let: "Let", set: "Set" };
const namelessAccess = { get: "Index", call: "Index", let: "LetIndex", set: "SetIndex" };

export function printLateAccess(context: Context, node: LateAccess | CallByName): Code {
  const { file } = context;
  const references = newReferences(context);
  const object = context.print(node.object);
  const list = node.arguments.map((argument) => printLateArgument(context, references, argument));
  const late = (name: string, ...leading: string[]): Code =>
    references.finish(call(node.type, `${file.runtimeType("Late")}.${name}`, object, ...leading, ...list));
  if (node.kind === "callByName") {
    const operands = [object, context.fitted(node.name), context.fitted(node.callType, types.long), ...list];
    return references.finish(call(node.type, file.runtime("CallByName"), ...operands));
  }
  if (node.name !== undefined) return late(namedAccess[node.access], quote(node.name));
  if (list.length > 0 || node.object.type.kind !== "object") return late(namelessAccess[node.access]);
  return call(node.type, file.runtime("DefaultValue"), object);
}
