import { constantValue } from "./build.js";
import type { Procedure, Variable } from "./declarations.js";
import type { Call, Convert, ElementUse, Expression, Place } from "./expressions.js";
import { rangeOf } from "./ranges.js";
import type { Statement } from "./statements.js";
import { classOf, isNumeric, isPlainNumber, isScalar } from "./types.js";
import { expressionsOf, someExpression } from "./walk.js";

export function isPure(procedure: Procedure): boolean {
  return procedure.module.project.origin === "library" && procedure.attributes.get("vb_pure") === true;
}

/** A library's member that always gives an object, as the `Item` of a collection does. */
export function isNeverNothing(procedure: Procedure): boolean {
  const { module, attributes, returnType } = procedure;
  return (
    module.project.origin !== "source" && returnType.kind === "object" && attributes.get("vb_nevernothing") === true
  );
}

function neverFails(procedure: Procedure): boolean {
  return procedure.module.project.origin === "library" && procedure.attributes.get("vb_neverfails") === true;
}

function hasSafeArguments({ procedure, arguments: list }: Call): boolean {
  const ranges = procedure.module.project.origin === "library" && procedure.attributes.get("vb_saferanges");
  if (typeof ranges !== "string") return false;
  return ranges.split(",").every((range) => {
    const [name, lowest, , highest] = range.trim().split(" ");
    const given = list.find(({ parameter }) => parameter.name === name);
    if (!given) return true;
    const [low, high] = rangeOf(given.value);
    return low >= Number(lowest) && high <= Number(highest);
  });
}

/** Whether evaluating it may run the user's code or change anything. Default members in Variants are left aside. */
export function hasEffects(expression: Expression): boolean {
  return someExpression(expression, actsItself);
}

/** Leaves its operands aside, as `failsItself` does. */
export function actsItself(node: Expression): boolean {
  switch (node.kind) {
    case "call":
      return !isPure(node.procedure) && !(neverFails(node.procedure) && node.procedure.role === "get");
    case "variable":
      return node.variable.autoNew === true || node.variable.storage === "control";
    case "late":
    case "callByName":
    case "new":
    case "intrinsic":
    case "guarded":
    case "unconverted":
      return true;
    default:
      return false;
  }
}

/** Whether evaluating it may raise an error that On Error can trap. */
export function canFail(expression: Expression): boolean {
  return someExpression(expression, failsItself);
}

/** Whether nobody could tell if it was evaluated. */
export function isInert(expression: Expression): boolean {
  return !canFail(expression) && !hasEffects(expression);
}

export function failsItself(node: Expression): boolean {
  switch (node.kind) {
    case "literal":
    case "special":
    case "constant":
    case "me":
    case "field":
    case "concatenate":
    case "identity":
    case "conditional":
    case "arrayLiteral":
    case "addressOf":
    case "unconverted":
      return false;
    case "variable":
      if (node.variable.autoNew) return node.type.kind === "object" && node.type.class?.project.origin !== "library";
      return node.object !== undefined && node.object.kind !== "me";
    case "call":
      return (
        !(neverFails(node.procedure) || hasSafeArguments(node)) ||
        (node.object !== undefined && mayBeNothing(node.object))
      );
    case "new":
      return node.class.project.origin !== "library";
    case "convert":
      return conversionFails(node);
    case "copy":
      return node.dereference;
    case "arithmetic":
      if (node.type.kind === "variant" || node.overflow === "raise" || node.operator === "power") return true;
      if (node.operator === "add" || node.operator === "subtract" || node.operator === "multiply") return false;
      return !constantValue(node.right);
    case "unary":
      return node.type.kind === "variant" || node.overflow === "raise";
    case "logical":
      return node.type.kind === "variant";
    case "compare":
      return node.as !== "typed";
    case "typeTest":
      return node.operand.type.kind === "variant";
    case "intrinsic":
      return ["raise", "popReturn", "enumerate"].includes(node.name);
    case "element":
      return !isWithinBounds(node);
    case "late":
    case "callByName":
    case "like":
    case "arrayBound":
    case "guarded":
      return true;
  }
}

/** Whether the array is of fixed size, and no subscript can lie outside it. */
function isWithinBounds({ array, indices }: ElementUse): boolean {
  const holder = array.kind === "variable" ? array.variable : array.kind === "field" ? array.field : undefined;
  if (holder?.bounds?.length !== indices.length || holder.autoNew) return false;
  return holder.bounds.every(({ lower, upper }, dimension) => {
    const [lowest, highest] = rangeOf(indices[dimension]);
    return lowest >= rangeOf(lower)[1] && highest <= rangeOf(upper)[0];
  });
}

function conversionFails({ type, operand, mode }: Convert): boolean {
  const from = operand.type;
  if (mode === "lossless" || type.kind === "variant") return false;
  if (from.kind === "object") return type.kind !== "object" || type.class !== undefined;
  if (type.kind === "string") return !isScalar(from);
  if (type.kind === "boolean") return !isNumeric(from);
  if (from.kind === "boolean") return !isPlainNumber(type);
  return !(type.kind === "double" && (isNumeric(from) || from.kind === "date"));
}

export function mayBeNothing(object: Expression): boolean {
  switch (object.kind) {
    case "me":
    case "new":
      return false;
    case "variable":
      return !object.variable.autoNew && object.variable.storage !== "control";
    case "call":
      return !isSingleton(object.procedure) && !(object.object?.type.kind === "object" && object.object.type.element);
    default:
      return true;
  }
}

/** `As New` of a class whose creation shows no effect needs no waiting, if the variable never changes. */
export function isCreatedAtOnce(variable: Variable): boolean {
  const { autoNew, storage, usage } = variable;
  const created = classOf(variable.type);
  if (!autoNew || !created || storage === "field" || usage.written || usage.referenced || variable.counted)
    return false;
  if (created.project.origin === "library") return true;
  return (
    storage === "local" &&
    created.moduleKind === "class" &&
    created.project.origin === "source" &&
    !created.initialize &&
    !created.terminate
  );
}

/** A library's global object, such as `Err` or `App`. */
export function isSingleton(procedure: Procedure): boolean {
  const { module, property, returnType } = procedure;
  return (
    module.project.origin === "library" &&
    module.moduleKind === "standard" &&
    procedure.role === "get" &&
    procedure.parameters.length === 0 &&
    returnType.kind === "object" &&
    !property?.let &&
    !property?.set
  );
}

/** Whether the statement's own work may fail, leaving aside the statements within it. */
export function statementCanFail(statement: Statement): boolean {
  switch (statement.kind) {
    case "redim":
    case "erase":
    case "raiseEvent":
    case "callSubroutine":
      return true;
    case "print":
      return (
        statement.channel !== "object" ||
        canFail(statement.target) ||
        statement.items.some((item) => canFail(item) || !isPrintable(item))
      );
    case "forEach":
      return true;
    case "assign":
      return mayRefuseValue(statement.target) || canFail(statement.target) || canFail(statement.value);
    default:
      return expressionsOf(statement).some(canFail);
  }
}

/** An array may be of fixed size, and a ByRef Variant may stand for a variable of any type. */
function mayRefuseValue(target: Place): boolean {
  return (
    target.type.kind === "array" ||
    (target.kind === "variable" && target.type.kind === "variant" && target.variable.usage.aliased)
  );
}

function isPrintable(item: Expression): boolean {
  return item.kind === "intrinsic" || (item.kind === "convert" && isScalar(item.operand.type));
}
