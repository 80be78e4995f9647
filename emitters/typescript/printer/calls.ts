import { takesPosition } from "../../../src/emit/queries.js";
import type { Parameter } from "../../../src/model/declarations.js";
import { isSingleton } from "../../../src/model/effects.js";
import type {
  Argument,
  Call,
  CallByName,
  Expression,
  LateAccess,
  LateArgument,
} from "../../../src/model/expressions.js";
import { sourceModules } from "../../../src/model/members.js";
import { placeOf } from "../../../src/model/places.js";
import { isAggregate, isWhole, sameType } from "../../../src/model/types.js";
import { call, member, primary, quote, reference, type Code } from "./code.js";
import type { Context } from "./context.js";
import { printByValue } from "./conversions.js";
import { escaping } from "./lifetimes.js";
import { isAccessor } from "./naming.js";
import { elementMethod, printEnclosed, printHolder, printObject, withNarrowing } from "./places.js";
import { descriptor } from "./types.js";

/** An alias of a place; for anything else, a variable of its own. */
function printRef(context: Context, place: Expression): Code {
  const { file, output, locals } = context;
  if (isAggregate(place.type)) return call(file.runtime("ref"), context.print(place));
  switch (place.kind) {
    case "variable": {
      if (output.storage.isCell(place.variable)) return printHolder(context, place.variable, place.object);
      const { text } = printEnclosed(context, place);
      const value = locals.of("value");
      return call(file.runtime("refOf"), `() => ${text}`, `(${value}) => (${text} = ${value})`);
    }
    case "field": {
      const [record, name] = [context.print(place.record), output.naming.of(place.field)];
      return output.storage.isCell(place.field)
        ? member(record, name)
        : call(file.runtime("refTo"), record, quote(name));
    }
    case "element":
      return elementMethod(context, place, "ref");
    case "late":
      return call(file.runtime("lateIndexRef"), context.print(place.object), ...printLateArguments(context, place));
    default:
      return call(file.runtime("ref"), context.print(place));
  }
}

/** A place with its declared type, for a callee that learns the type only at run time. */
function printTypedVariable(context: Context, place: Expression, isAlias: boolean): Code {
  const { file } = context;
  if (place.kind === "element")
    return call(file.runtime("element"), context.print(place.array), ...place.indices.map(context.print));
  if (isAggregate(place.type)) return call(file.runtime("aggregate"), context.print(place));
  return call(
    file.runtime("variable"),
    isAlias ? printRef(context, place) : call(file.runtime("ref"), context.print(place)),
    descriptor(file, place.type),
  );
}

function printMemory(context: Context, { parameter, value, passing }: Argument): Code {
  const { file } = context;
  if (passing === "address") return call(file.runtime("address"), context.print(value));
  if (passing === "value" || passing === "variable")
    return printTypedVariable(context, value, passing === "variable" && parameter.byRef);
  const isShared = value.kind !== "variable" || value.variable.usage.referenced;
  return call(
    file.runtime(passing),
    isShared && value.kind !== "late" ? printRef(context, value) : call(file.runtime("ref"), context.print(value)),
  );
}

/** These write a number in the same way whether it is a Byte, an Integer, a Long or a Double. */
function takesText({ module, procedure }: Parameter): boolean {
  return module.project.origin === "library" && /^(Format\$?|Str\$?|MsgBox)$/.test(procedure?.name ?? "");
}

function printArgument(context: Context, argument: Argument): Code {
  const { file } = context;
  const { parameter, value, passing } = argument;
  if (parameter.type.kind === "any") return printMemory(context, argument);
  if (!parameter.usage.aliased)
    return takesPosition(parameter) || takesText(parameter) ? printByValue(context, value) : context.print(value);
  if (passing !== "variable") return call(file.runtime("ref"), context.print(value));
  const place = placeOf(value);
  const ref = printRef(context, place);
  if (sameType(place.type, value.type)) return ref;
  if (value.type.kind === "variant") return call(file.runtime("variantRef"), ref, descriptor(file, place.type));
  return call(file.runtime("convertedRef"), ref, descriptor(file, place.type), descriptor(file, value.type));
}

export function printArguments(
  context: Context,
  parameters: readonly Parameter[],
  list: readonly Argument[],
): string[] {
  const print = (argument: Argument): string => escaping(context.file, argument, printArgument(context, argument)).text;
  const printed: string[] = [];
  for (const parameter of parameters) {
    if (parameter.paramArray) {
      const given = list.filter((argument) => argument.parameter === parameter).map(print);
      printed.push(...(parameter === parameters.at(-1) ? given : [`[${given.join(", ")}]`]));
    } else {
      const inPlace = list.at(printed.length);
      const given = inPlace?.parameter === parameter ? inPlace : list.find((each) => each.parameter === parameter);
      printed.push(given ? print(given) : "undefined");
    }
  }
  while (printed.at(-1) === "undefined") printed.pop();
  return printed;
}

/** For a property that is an accessor, the property itself, without the value to be assigned. */
export function printCallee(context: Context, { procedure, object }: Call): Code {
  if (!object) return reference(context.file.symbol(procedure));
  return member(printObject(context, object), context.output.naming.of(procedure));
}

export function printCall(context: Context, node: Call): Code {
  const { procedure } = node;
  const callee = printCallee(context, node);
  if (isSingleton(procedure) || isAccessor(procedure)) return withNarrowing(context, callee);
  const printed = printArguments(context, procedure.parameters, node.arguments);
  if (procedure.module.project.origin === "library" && procedure.name === "Len_Typed")
    return primary(member(context.print(node.arguments[0].value), "length").text);
  return call(callee.text, ...printed);
}

function printLateArgument(context: Context, argument: LateArgument, isIndex: boolean): string {
  const { name, value, passing } = argument;
  if (!value) return "undefined";
  const code =
    passing !== "value"
      ? printTypedVariable(context, placeOf(value), passing === "variable")
      : isIndex
        ? printByValue(context, value)
        : context.print(value);
  const given = escaping(context.file, argument, code);
  return name === undefined ? given.text : call(context.file.runtime("named"), quote(name), given).text;
}

/** Unless some class could look at it, the subtype of a whole number in parentheses makes no difference. */
function ignoresSubtypes({ output }: Context, node: LateAccess | CallByName): boolean {
  if (node.kind !== "late" || node.name !== undefined) return false;
  const { program } = output;
  output.hasDefaultMembers ??= sourceModules(program).some((module) => module.defaultMember);
  return (
    !output.hasDefaultMembers &&
    (node.access === "get" || ![...program.lateBinding.reached].some((each) => each.name === "Dictionary"))
  );
}

function printLateArguments(context: Context, node: LateAccess | CallByName): string[] {
  const assigns = node.kind === "late" && (node.access === "let" || node.access === "set");
  const indexes = ignoresSubtypes(context, node);
  return node.arguments.map((argument, index) => {
    const isIndex =
      indexes &&
      !(assigns && index === node.arguments.length - 1) &&
      !!argument.value &&
      isWhole(placeOf(argument.value).type);
    return printLateArgument(context, argument, isIndex);
  });
}

const namedAccess = { get: "lateGet", call: "lateCall", let: "lateLet", set: "lateSet" };
const namelessAccess = { get: "lateIndex", call: "lateIndex", let: "lateLetIndex", set: "lateSetIndex" };

export function printLateAccess(context: Context, node: LateAccess): Code {
  const { file } = context;
  const object = context.print(node.object);
  const list = printLateArguments(context, node);
  if (node.name !== undefined) return call(file.runtime(namedAccess[node.access]), object, quote(node.name), ...list);
  return call(
    file.runtime(
      list.length === 0 && node.object.type.kind === "object" ? "defaultValue" : namelessAccess[node.access],
    ),
    object,
    ...list,
  );
}

export function printCallByName(context: Context, node: CallByName): Code {
  const operands = [node.object, node.name, node.callType].map(context.print);
  return call(context.file.runtime("callByName"), ...operands, ...printLateArguments(context, node));
}
