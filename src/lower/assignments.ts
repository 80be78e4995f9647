import { assign, evaluate, newTemporary } from "../model/build.js";
import type { Module, Procedure, Property } from "../model/declarations.js";
import { hasEffects } from "../model/effects.js";
import type { Expression, Place, VariableUse } from "../model/expressions.js";
import { isPlace } from "../model/places.js";
import type { Positioned, Statement } from "../model/statements.js";
import { classOf, isScalar, isWhole, sameType, types, type Type } from "../model/types.js";
import type { AssignmentSyntax, ExpressionSyntax, IndexSyntax, Span } from "../syntax/nodes.js";
import { coerce, lowerOperands, operandOf, unwrapped, type Operand } from "./arguments.js";
import { apply, bindDefaultMember, callHidden, callOf, index, lateAccess, longestChain, read } from "./calls.js";
import { box, convert, copied, storedInVariant, typedValue, unbox } from "./conversions.js";
import { bangOperand, bindIndexed, bindTarget } from "./expressions.js";
import { invalid } from "./gap.js";
import { isDeclared, isSingleTyped, key, type Binding, type BodyScope } from "./scopes.js";
import { inferSetter, isInferred, unknownUse } from "./unknown.js";

export interface Store {
  readonly scope: BodyScope;
  readonly mode: "Let" | "Set";
  readonly value: Expression;
  readonly span: Span;
  readonly at: Positioned;
}

export function lowerAssignment(scope: BodyScope, syntax: AssignmentSyntax, at: Positioned): Statement[] {
  const { mode, target } = syntax;
  if (mode === "LSet" || mode === "RSet") return lowerAlignment(scope, syntax, at);
  const called = target.kind === "Index" ? target.target : target;
  const name = called.kind === "Name" && !isDeclared(scope, called) ? key(called.text) : undefined;
  if (target.kind === "Index" && (name === "mid" || name === "midb")) return lowerMid(scope, syntax, target, name, at);
  if (target === called && (name === "date" || name === "time")) {
    return [evaluate(callHidden(scope, `Set${name}`, [operandOf(scope, syntax.value)], syntax), at)];
  }
  const located = locate(scope, target);
  return [store({ scope, mode, value: scope.value(syntax.value), span: syntax, at }, located)];
}

/** What is assigned to, with the arguments that follow it. */
export interface Located {
  readonly binding: Binding;
  readonly operands: readonly Operand[];
}

export function locate(scope: BodyScope, target: ExpressionSyntax): Located {
  if (target.kind === "Index") {
    const binding = bindIndexed(scope, target.target, target.arguments.length);
    return { binding, operands: lowerOperands(scope, target.arguments) };
  }
  if (target.kind !== "Member" || !target.bang) return { binding: scope.bind(target), operands: [] };
  const object = apply(scope, bindTarget(scope, target), undefined, target);
  return { binding: { kind: "value", value: object }, operands: [bangOperand(target)] };
}

export function store(job: Store, { binding, operands }: Located, depth = 0): Statement {
  const { scope, span } = job;
  const into = (object: Expression, rest: readonly Operand[]): Statement => {
    if (object.type.kind === "array" && rest.length > 0) {
      return store(job, { binding: { kind: "value", value: index(scope, object, rest, span) }, operands: [] }, depth);
    }
    if (object.type.kind !== "object" && object.type.kind !== "variant")
      throw invalid("This cannot be assigned to.", span);
    const member: Binding =
      depth < longestChain ? bindDefaultMember(scope, object) : { kind: "late", object, name: undefined };
    return store(job, { binding: member, operands: rest }, depth + 1);
  };
  switch (binding.kind) {
    case "value": {
      const { value } = binding;
      const known = unbox(value);
      if (isSingleTyped(scope, known) && known !== value) return storeSingleTyped(job, known);
      const isDirect =
        operands.length === 0 &&
        isPlace(value) &&
        (value.type.kind !== "object" || (job.mode === "Set" && !isControl(value)));
      return isDirect ? assign(value, storedValue(job, value.type), job.at) : into(value, operands);
    }
    case "callable": {
      const setter = findSetter(job, binding.member, operands.length);
      if (setter) return evaluate(callSetter(job, setter, binding.object, operands), job.at);
      const getter = binding.member.kind === "property" ? binding.member.get : binding.member;
      // VB declares Forms and Controls as Object, so `Set Forms(i) = Nothing` compiles, and fails when it runs.
      if (job.mode === "Set" && binding.object && getter?.name === "Item" && isLateInVb(getter.module))
        return store(job, { binding: { kind: "late", object: binding.object, name: "Item" }, operands }, depth);
      const takesThem = getter !== undefined && getter.parameters.length > 0;
      return into(
        read(scope, binding.member, binding.object, takesThem ? operands : [], span),
        takesThem ? [] : operands,
      );
    }
    case "late": {
      // A control's Let of a picture takes the object, not its handle.
      const isPicture =
        classOf(job.value.type)?.name === "StdPicture" ||
        (!isScalar(job.value.type) && /(picture|icon)$/i.test(binding.name ?? ""));
      const value =
        job.mode === "Set"
          ? box(convert(job.value, types.object))
          : isPicture
            ? box(job.value)
            : storedValue(job, types.variant);
      return evaluate(
        lateAccess(scope, job.mode === "Set" ? "set" : "let", binding, [...operands, { value, span }]),
        job.at,
      );
    }
    default:
      throw invalid("This cannot be assigned to.", span);
  }
}

function isLateInVb({ name, project }: Module): boolean {
  return project.origin === "library" && project.name === "VB" && (name === "Forms" || name === "Controls");
}

function findSetter({ scope, mode }: Store, member: Procedure | Property, count: number): Procedure | undefined {
  if (member.kind !== "property") return undefined;
  if (member.get && isInferred(scope.module.project.program, member.get.module)) return inferSetter(member);
  const setter = mode === "Set" ? member.set : member.let;
  return setter && setter.parameters.length > 0 && (count === 0 || setter.parameters.length > 1) ? setter : undefined;
}

function callSetter(
  job: Store,
  setter: Procedure,
  object: Expression | undefined,
  operands: readonly Operand[],
): Expression {
  const { scope, span } = job;
  const parameter = setter.parameters[setter.parameters.length - 1];
  // A Property Let that takes a Variant is given the object itself; only a library would look into it.
  const keepsObject = setter.module.project.origin === "source" || parameter.type.kind === "object";
  const value =
    job.mode === "Set"
      ? convert(job.value, types.object)
      : keepsObject
        ? job.value
        : scope.dereference(job.value, span);
  const given = job.mode === "Set" && job.value.type.kind === "object" ? job.value : value;
  return callOf(scope, setter, object, [...operands, { name: parameter.name, value: given, span }], span);
}

function storedValue({ scope, mode, value, span }: Store, type: Type): Expression {
  if (mode === "Set") {
    if (type.kind !== "object" && type.kind !== "variant") throw invalid("Set needs an object variable.", span);
    const object = value.type.kind === "object" || type.kind === "object" ? value : convert(value, types.object);
    return convert(unwrapped(object, type), type);
  }
  return type.kind === "variant" ? storedInVariant(scope.dereference(value, span)) : coerce(scope, value, type, span);
}

/** A control cannot be replaced, so even Set goes to its default member. */
function isControl(place: Place): boolean {
  return place.kind === "variable" && place.variable.storage === "control";
}

function storeSingleTyped(job: Store, place: VariableUse): Statement {
  const { scope, at } = job;
  const name = key(place.variable.name);
  const stored = storedValue(job, types.variant);
  if (scope.numeric?.has(name)) {
    if (isWhole(place.type) && !isWhole(typedValue(stored).type)) scope.refuted.add(name);
    return assign(place, convert(stored, place.type), at);
  }
  if (!sameType(unbox(stored).type, place.type)) scope.refuted.add(name);
  return assign(place, unbox(stored), at);
}

/** For statements that read and write one target: its indices and object are evaluated only once. */
function update(
  scope: BodyScope,
  syntax: ExpressionSyntax,
  at: Positioned,
  compute: (current: Expression) => Expression,
): Statement[] {
  const prelude: Statement[] = [];
  const located = locate(scope, syntax);
  const operands = located.operands.map((operand) => {
    if (!operand.value || !hasEffects(operand.value)) return operand;
    const temporary = newTemporary(scope.procedure!, "index", operand.value.type);
    prelude.push(assign(temporary, copied(operand.value), at));
    return { ...operand, value: temporary };
  });
  const current = apply(scope, located.binding, operands.length > 0 ? operands : undefined, syntax);
  return [
    ...prelude,
    store({ scope, mode: "Let", value: compute(current), span: syntax, at }, { ...located, operands }),
  ];
}

function lowerMid(
  scope: BodyScope,
  syntax: AssignmentSyntax,
  target: IndexSyntax,
  name: string,
  at: Positioned,
): Statement[] {
  const [text, ...position] = target.arguments;
  if (!text?.value) throw invalid("Mid needs a variable.", target);
  return update(scope, text.value, at, (value) =>
    callHidden(
      scope,
      `Replace${name}`,
      [{ value, span: text }, operandOf(scope, syntax.value), ...lowerOperands(scope, position)],
      syntax,
    ),
  );
}

function lowerAlignment(scope: BodyScope, syntax: AssignmentSyntax, at: Positioned): Statement[] {
  const source = operandOf(scope, syntax.value);
  const target = source.value!.type.kind === "string" ? undefined : operandOf(scope, syntax.target);
  const sides = target ? [target.value!.type, source.value!.type] : [];
  if (sides.some(({ kind }) => kind === "record")) {
    // A record of a library that is not there has no known layout.
    const unknown = sides.map(classOf).find((each) => each?.project.origin === "unknown");
    if (unknown) throw unknownUse({ ...unknown, progId: undefined }, unknown.name);
    if (sides[1].kind === "record")
      return [evaluate(callHidden(scope, "CopyRecordBytes", [target!, source], syntax), at)];
  }
  const name = syntax.mode === "LSet" ? "AlignLeft" : "AlignRight";
  return update(scope, syntax.target, at, (value) =>
    callHidden(scope, name, [{ value, span: syntax.target }, source], syntax),
  );
}
