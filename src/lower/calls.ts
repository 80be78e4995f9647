import { literal, use } from "../model/build.js";
import type { Procedure, Property, Variable } from "../model/declarations.js";
import type { Call, Expression, LateAccess } from "../model/expressions.js";
import { isScalar, typeName, types, type Type } from "../model/types.js";
import type { Span } from "../syntax/nodes.js";
import { coerce, lateArguments, matchArguments, type Operand } from "./arguments.js";
import { box, unbox } from "./conversions.js";
import { Gap, invalid } from "./gap.js";
import { defaultMemberOf } from "./members.js";
import { isSingleTyped, key, reportStub, type Binding, type BodyScope } from "./scopes.js";
import { findProject } from "./type-names.js";
import {
  describeMember,
  inferMember,
  inferParameters,
  isInferred,
  unknownDefaultMember,
  unknownUse,
} from "./unknown.js";

export function checkSupport(scope: BodyScope, member: Procedure | Variable, span: Span): void {
  const { project } = member.module;
  if (project.origin === "unknown") reportStub(scope, unknownUse(member.module, describeMember(member)), span);
  if (project.origin === "library" && scope.module.project.program.support.supportsMember?.(member) === false) {
    const detail = describeMember(member);
    throw new Gap("unsupported-member", `The runtime does not have ${detail}.`, {
      span,
      subject: project.name,
      detail,
    });
  }
}

export function callOf(
  scope: BodyScope,
  procedure: Procedure,
  object: Expression | undefined,
  operands: readonly Operand[],
  span: Span,
): Call {
  checkSupport(scope, procedure, span);
  if (isInferred(scope.module.project.program, procedure.module)) {
    const names = operands.map((operand) => operand.name);
    inferParameters(procedure, procedure.role === "let" ? names.slice(0, -1) : names);
  }
  const list = matchArguments(scope, procedure.name, procedure.parameters, operands);
  const element = object?.type.kind === "object" ? object.type.element : undefined;
  const type: Type = element && procedure.name === "Item" ? { kind: "object", class: element } : procedure.returnType;
  return { kind: "call", type, procedure, object, arguments: list };
}

/** Calls a procedure that stands for one of VB's statements. */
export function callHidden(scope: BodyScope, name: string, operands: readonly Operand[], span: Span): Call {
  const modules = findProject(scope.module.project, "vba")?.modules.values() ?? [];
  const procedure = [...modules].map((module) => module.values.get(key(name))).find(Boolean);
  if (procedure?.kind !== "procedure")
    throw new Gap("unsupported-member", `The runtime does not have ${name}.`, { subject: "VBA", detail: name });
  return callOf(scope, procedure, undefined, operands, span);
}

/** Takes the form of a library function that has no Null to propagate, where no argument can be Null. */
function callWithTwin(scope: BodyScope, procedure: Procedure, given: readonly Operand[], span: Span): Expression {
  const twin = procedure.typedTwin!;
  const operands = given.map((operand) =>
    operand.value?.type.kind === "object" ? { ...operand, value: scope.dereference(operand.value, span) } : operand,
  );
  const general = callOf(scope, procedure, undefined, operands, span);
  const isKnown = (value: Expression): boolean => {
    const { type } = unbox(value);
    if (procedure.name === "Round") return type.kind === "double";
    return isScalar(type) || (type.kind === "array" && type.element.kind === "byte");
  };
  if (!general.arguments.every(({ parameter, value }) => parameter.type.kind !== "variant" || isKnown(value)))
    return general;
  const typed = callOf(scope, twin, undefined, operands, span);
  // A Long or Double is treated alike in and out of a Variant, short of overflow.
  return typed.type.kind === "long" || typed.type.kind === "double" || general.type.kind !== "variant"
    ? typed
    : box(typed);
}

/** Reads a function or property. Arguments that it has no parameters for apply to its result. */
export function read(
  scope: BodyScope,
  member: Procedure | Property,
  object: Expression | undefined,
  given: readonly Operand[],
  span: Span,
): Expression {
  const procedure = member.kind === "property" ? member.get : member;
  if (!procedure) throw invalid(`The property ${member.name} cannot be read.`, span);
  const { module, name } = procedure;
  const omitsStart = module.project.origin === "library" && /^InStrB?$/.test(name) && given.length === 2;
  const operands = omitsStart ? [{ value: literal(1, types.long), span }, ...given] : given;
  if (procedure.typedTwin) return callWithTwin(scope, procedure, operands, span);
  if (operands.length > 0 && procedure.parameters.length === 0 && !isInferred(scope.module.project.program, module)) {
    if (procedure.returnType.kind === "void") throw invalid(`${name} takes no arguments.`, span);
    return index(scope, callOf(scope, procedure, object, [], span), operands, span);
  }
  return callOf(scope, procedure, object, operands, span);
}

export function lateAccess(
  scope: BodyScope,
  access: LateAccess["access"],
  { object, name }: { readonly object: Expression; readonly name: string | undefined },
  operands: readonly Operand[],
): LateAccess {
  const type = access === "get" ? types.variant : types.void;
  return { kind: "late", type, access, object, name, arguments: lateArguments(scope, operands) };
}

export function bindDefaultMember(scope: BodyScope, object: Expression): Binding {
  const { program } = scope.module.project;
  const owner = object.type.kind === "object" ? object.type.class : undefined;
  const inferred = owner && isInferred(program, owner) ? inferMember(program, owner, unknownDefaultMember) : undefined;
  const member = inferred ?? defaultMemberOf(owner);
  if (!member) return { kind: "late", object, name: undefined };
  return member.kind === "variable"
    ? { kind: "value", value: use(member, object) }
    : { kind: "callable", member, object };
}

/** `value(operands)`: an element of an array, or the default member of an object. */
export function index(scope: BodyScope, value: Expression, operands: readonly Operand[], span: Span): Expression {
  const { type } = value;
  const known = unbox(value);
  if (known !== value && known.type.kind === "array" && operands.length === 1 && isSingleTyped(scope, known))
    return box(index(scope, known, operands, span));
  if (type.kind === "array") {
    if (operands.length === 0) return value;
    const indices = operands.map((operand) => {
      if (!operand.value) throw invalid("An index is missing.", operand.span);
      return coerce(scope, operand.value, types.long, operand.span);
    });
    return { kind: "element", type: type.element, array: value, indices };
  }
  // A control array may be written with empty parentheses, as any array may.
  if ((type.kind === "variant" || (type.kind === "object" && type.element)) && operands.length === 0) return value;
  if (type.kind !== "object" && type.kind !== "variant") {
    if (operands.length === 0) return value;
    throw invalid(`A value of type ${typeName(type)} is not an array, and takes no arguments.`, span);
  }
  return apply(scope, bindDefaultMember(scope, value), operands, span);
}

/** The value of a binding, given the arguments that follow it, if any do. */
export function apply(
  scope: BodyScope,
  binding: Binding,
  operands: readonly Operand[] | undefined,
  span: Span,
): Expression {
  switch (binding.kind) {
    case "value":
      return operands ? index(scope, binding.value, operands, span) : binding.value;
    case "callable":
      return read(scope, binding.member, binding.object, operands ?? [], span);
    case "late":
      return lateAccess(scope, "get", binding, operands ?? []);
    case "builtIn":
      throw invalid(`${binding.name} needs arguments.`, span);
    case "project":
    case "module":
    case "enumeration":
      throw invalid(
        `A value is needed here, not the name of ${binding.kind === "enumeration" ? "an enum" : `a ${binding.kind}`}.`,
        span,
      );
  }
}

/** Default members may lead in a circle; past this many, the rest is left to run time. */
export const longestChain = 8;

export function dereference(scope: BodyScope, value: Expression, span: Span): Expression {
  let current = value;
  for (let step = 0; current.type.kind === "object"; step++) {
    const binding = bindDefaultMember(scope, current);
    const member = binding.kind === "callable" ? binding.member : undefined;
    const getter = member?.kind === "property" ? member.get : member;
    const needsArguments = getter?.parameters.some((parameter) => !parameter.optional && !parameter.paramArray);
    // What cannot work is left to fail at run time, with VB's error number.
    const fails = needsArguments || (member && !getter) || step > longestChain;
    current = apply(scope, fails ? { kind: "late", object: current, name: undefined } : binding, undefined, span);
  }
  return current;
}
