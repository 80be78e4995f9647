import type { Enumeration, Parameter, Procedure, Variable } from "../../../src/model/declarations.js";
import { isCreatedAtOnce, isNeverNothing, mayBeNothing } from "../../../src/model/effects.js";
import type { Expression } from "../../../src/model/expressions.js";
import { classOf, isAggregate, isWhole, sameType, type Type } from "../../../src/model/types.js";
import { someExpression } from "../../../src/model/walk.js";
import { controlLibraries } from "../forms/mapped-controls.js";
import type { Survey } from "./survey.js";

// Which of C#'s constructs stands for a declaration.

/** A library's enums are plain ints. */
export function enumerationOf(type: Type): Enumeration | undefined {
  return type.kind === "long" && type.enumeration?.module.project.origin === "source" ? type.enumeration : undefined;
}

export function isSameInCSharp(first: Type, second: Type): boolean {
  return sameType(first, second) && enumerationOf(first) === enumerationOf(second);
}

export type Form = "method" | "property" | "indexer";

export function isSetter({ role }: Procedure): boolean {
  return role === "let" || role === "set";
}

/** The parameters of a property procedure, without the value. */
export function indicesOf(procedure: Procedure): readonly Parameter[] {
  return isSetter(procedure) ? procedure.parameters.slice(0, -1) : procedure.parameters;
}

export function valueTypeOf(procedure: Procedure): Type {
  return isSetter(procedure) ? procedure.parameters.at(-1)!.type : procedure.returnType;
}

function libraryForm(procedure: Procedure): Form {
  const { name, module, property } = procedure;
  if (name === "Item" && module.moduleKind !== "standard") return "indexer";
  return property && indicesOf(procedure).length === 0 ? "property" : "method";
}

export function formOf(survey: Survey, procedure: Procedure): Form {
  const { module, property } = procedure;
  if (module.project.origin === "library") return libraryForm(procedure);
  if (!property || (isSetter(procedure) && procedure.parameters.length === 0)) return "method";
  const indices = indicesOf(procedure);
  if (isSetter(procedure)) {
    const { get } = property;
    if ((property.let && property.set) || procedure.parameters.at(-1)!.paramArray) return "method";
    const agrees =
      !get ||
      (formOf(survey, get) !== "method" &&
        isSameInCSharp(get.returnType, valueTypeOf(procedure)) &&
        get.parameters.length === indices.length &&
        get.parameters.every((each, index) => isSameInCSharp(each.type, indices[index].type)));
    if (!agrees) return "method";
  } else if (module.project.origin === "unknown" && survey.commands.has(procedure)) {
    return "method";
  }
  if (indices.length === 0) return "property";
  const isPlain = indices.every(({ optional, paramArray, usage }) => !optional && !paramArray && !usage.aliased);
  return isPlain && module.defaultMember === property && module.moduleKind !== "standard" ? "indexer" : "method";
}

/** The procedures that share one property or indexer with this one. */
export function accessorsBeside(survey: Survey, procedure: Procedure): Procedure[] {
  if (formOf(survey, procedure) === "method") return [procedure];
  const { property } = procedure;
  return [property!.get, property!.let, property!.set].filter(
    (each): each is Procedure => each !== undefined && formOf(survey, each) !== "method",
  );
}

/** An object that the compiler knows is not null. */
export function isSureObject(node: Expression): boolean {
  if (node.kind === "variable") return node.type.kind === "object" && !node.object && !mayBeNothing(node);
  if (node.kind !== "call") return node.kind === "new" || node.kind === "me";
  return isNeverNothing(node.procedure) && classOf(node.type) === classOf(node.procedure.returnType);
}

/** `loose` is a VariantRef, which can stand for a variable of any type. */
export type Passing = "value" | "ref" | "loose" | "list" | "aliasedList" | "textBuffer";

export function passingOf(survey: Survey, parameter: Parameter): Passing {
  const declared = survey.declaredAs(parameter);
  const { usage, paramArray, type, buffer } = declared;
  if (paramArray) return usage.aliased ? "aliasedList" : "list";
  if (type.kind === "any") return "loose";
  if (survey.textBuffers.has(parameter)) return "textBuffer";
  if (!usage.aliased || (buffer && !survey.isGivenVariable(parameter))) return "value";
  if (survey.isOnlyGivenValues(declared)) return "value";
  return survey.isLoose(parameter) ? "loose" : "ref";
}

/** No lambda or local function can capture such a parameter. */
export function isOnStack(survey: Survey, variable: Variable): boolean {
  return variable.storage === "parameter" && ["ref", "loose"].includes(passingOf(survey, variable as Parameter));
}

/** Whether C# lets a call leave the parameter out. */
export function isOmittable(survey: Survey, parameters: readonly Parameter[], parameter: Parameter): boolean {
  return parameters
    .slice(parameters.indexOf(parameter))
    .every((each) => each.optional && passingOf(survey, each) === "value" && !isAggregate(each.type));
}

function isConstantPart(node: Expression): boolean {
  if (!canBeConstant(node.type)) return false;
  if (node.kind === "convert") return node.mode === "lossless";
  if (node.kind === "unary") return node.operator === "not" || node.operator === "negate";
  if (node.kind === "arithmetic") return node.overflow === "impossible" && isWhole(node.type);
  return ["literal", "special", "constant", "logical", "concatenate"].includes(node.kind);
}

/** Whether C# can state the parameter's default. Any other is `null`, and is filled in by the procedure. */
export function hasConstantDefault({ type, defaultValue }: Parameter): boolean {
  return canBeConstant(type) && !(defaultValue && someExpression(defaultValue, (node) => !isConstantPart(node)));
}

export function canBeConstant({ kind }: Type): boolean {
  return kind !== "variant" && kind !== "currency" && kind !== "date";
}

/** `onDemand` is an As New variable that each use tests. The last three are properties. */
export type Holding = "plain" | "onDemand" | "autoNew" | "withEvents" | "property";

export function holdingOf(survey: Survey, variable: Variable): Holding {
  const { storage, module, type, counted, usage } = variable;
  if (storage === "control") return "property";
  if (module.project.origin === "library")
    return module.project.name === "stdole" || controlLibraries.has(module.project.name) ? "property" : "plain";
  if (storage === "defaultInstance") return "autoNew";
  const isOffered = storage === "module" && module.moduleKind !== "standard" && variable.visibility === "public";
  if (variable.autoNew && type.kind === "object" && !isCreatedAtOnce(variable))
    return isOffered || (storage === "module" && !usage.referenced) ? "autoNew" : "onDemand";
  if (variable.handlers?.length) return "withEvents";
  // An interface or a COM object has no fields, and a late-bound store into one would not be counted.
  return isOffered && (survey.interfaces.has(module) || module.progId || (counted && !isAggregate(type)))
    ? "property"
    : "plain";
}
