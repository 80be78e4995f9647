import type { Parameter, Procedure } from "../../../src/model/declarations.js";
import { isNeverNothing } from "../../../src/model/effects.js";
import { isWhole, types, type ObjectType, type Type } from "../../../src/model/types.js";
import { enumerationOf, passingOf } from "../plan/shapes.js";
import { call, Level, operand, type Code } from "./code.js";
import type { File } from "./file.js";

const keywords = {
  byte: "byte",
  integer: "short",
  long: "int",
  longLong: "long",
  single: "float",
  double: "double",
  boolean: "bool",
  string: "string",
  void: "void",
};
const runtimeTypes = { currency: "Currency", date: "VbDate", variant: "Variant", any: "VariantRef" };

/** VB mixes enums with Longs wherever they are not a variable's own type. */
export function withoutEnumeration(type: Type): Type {
  return type.kind === "long" ? types.long : type;
}

export function classText(file: File, type: ObjectType): string {
  return type.class ? file.classType(type.class) : "object";
}

export function typeText(file: File, type: Type): string {
  const enumeration = enumerationOf(type);
  if (enumeration) return file.typeName(enumeration);
  switch (type.kind) {
    case "record":
      return file.typeName(type.record);
    case "array":
      return `${file.runtimeType("VbArray")}<${typeText(file, withoutEnumeration(type.element))}>`;
    case "object":
      return `${classText(file, type)}?`;
    case "currency":
    case "date":
    case "variant":
    case "any":
      return file.runtimeType(runtimeTypes[type.kind]);
    default:
      return keywords[type.kind];
  }
}

/** Without the question mark, where the procedure always gives an object. */
export function resultText(file: File, procedure: Procedure, type: Type): string {
  return type.kind === "object" && isNeverNothing(procedure) ? classText(file, type) : typeText(file, type);
}

export function parameterType(file: File, parameter: Parameter): string {
  switch (passingOf(file.output.survey, parameter)) {
    case "ref":
      return `ref ${typeText(file, parameter.type)}`;
    case "loose":
      return typeText(file, types.any);
    case "textBuffer":
      return file.runtimeType("TextBuffer");
    case "aliasedList":
      return `${file.runtimeType("Variable")}[]`;
    default:
      return typeText(file, parameter.type);
  }
}

/** The value that describes a type at run time. */
export function descriptor(file: File, type: Type): string {
  const owner = file.runtimeType("VbType");
  if (type.kind === "string" && type.length !== undefined) return `${owner}.FixedString(${type.length})`;
  return `${owner}.Of<${typeText(file, withoutEnumeration(type))}>()`;
}

/** In the order in which C# widens them. */
const numbers = ["byte", "integer", "long", "longLong", "single", "double"];

export function rankOf(type: Type): number {
  return numbers.indexOf(type.kind);
}

export function holds({ kind }: Type, value: bigint | undefined): boolean {
  if (value === undefined) return false;
  if (kind === "byte") return BigInt.asUintN(8, value) === value;
  return BigInt.asIntN(kind === "integer" ? 16 : kind === "long" ? 32 : 64, value) === value;
}

/** C# refuses a constant expression that would fail, where VB raises an error when it gets there. */
export function atRunTime(file: File, code: Code): Code {
  return call(code.type, file.runtime("AtRunTime"), code);
}

export function cast(file: File, code: Code, type: Type): Code {
  const isInteger = isWhole(type) || type.kind === "longLong";
  const narrows = isInteger && rankOf(code.type) > rankOf(type);
  const safe = narrows && code.constant && !holds(type, code.value) ? atRunTime(file, code) : code;
  // After a name in parentheses, a minus would subtract.
  const isKeyword = rankOf(type) >= 0 && !enumerationOf(type);
  const text = safe.text.startsWith("-") && !isKeyword ? `(${safe.text})` : operand(safe, Level.unary);
  const constant = safe.constant && rankOf(type) >= 0;
  const value = constant && isInteger ? safe.value : undefined;
  return { text: `(${typeText(file, type)})${text}`, level: Level.unary, type, constant, value };
}

/** The code as a plain number, if it is an enum. */
export function numeric(file: File, code: Code): Code {
  return enumerationOf(code.type) ? cast(file, code, types.long) : code;
}

/** Adds a cast where C# has no implicit conversion. No value changes. */
export function fit(file: File, code: Code, type: Type): Code {
  const wanted = enumerationOf(type);
  if (wanted) return wanted === enumerationOf(code.type) || code.text === "0" ? code : cast(file, code, type);
  const plain = numeric(file, code);
  if (rankOf(type) < 0 || rankOf(plain.type) <= rankOf(type)) return plain;
  if (enumerationOf(code.type)) return cast(file, code, type);
  return plain.type.kind === "long" && holds(type, plain.value) ? plain : cast(file, plain, type);
}

/** For where C# goes by the expression's own type: in an overload, a type argument or a Variant. */
export function exactly(file: File, code: Code, type: Type): Code {
  if (type.kind === "long") {
    const isSame = code.type.kind === "long" && enumerationOf(code.type) === enumerationOf(type);
    return isSame ? code : cast(file, code, type);
  }
  return code.type.kind === type.kind ? code : cast(file, rankOf(type) < 0 ? numeric(file, code) : code, type);
}
