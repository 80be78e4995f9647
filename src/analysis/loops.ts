import { constantValue } from "../model/build.js";
import type { Procedure, Variable } from "../model/declarations.js";
import { canFail, hasEffects, isPure } from "../model/effects.js";
import type { Compare, Expression } from "../model/expressions.js";
import { breaksOutOf } from "../model/paths.js";
import { assignedVariable, placeOf, rootOf } from "../model/places.js";
import type { For, ForEach, Statement } from "../model/statements.js";
import { isWhole } from "../model/types.js";
import {
  bodiesOf,
  expressionsOf,
  isInvocation,
  mentions,
  someExpression,
  someOwnExpression,
  someStatement,
  walkStatements,
} from "../model/walk.js";
import { at, rewrite } from "./flow/edit.js";

/** Takes out of loops what VB's rules need in general, but this loop does not. */
export function tidyLoops(procedure: Procedure): void {
  let hasForEach = false;
  const inlined = new Set<Variable>();
  walkStatements(procedure.body, (statement) => {
    if (statement.kind === "for") {
      const { start } = statement;
      inlineLimit(statement, procedure);
      for (const each of start) if (!statement.start.includes(each)) inlined.add(assignedVariable(each)!);
    }
    if (statement.kind === "forEach") tidyForEach(statement, procedure);
    hasForEach ||= statement.kind === "forEach";
  });
  if (inlined.size > 0) forget(inlined, procedure);
  if (!hasForEach) return;
  procedure.body = rewrite(procedure.body, (statement) =>
    statement.kind === "forEach" ? skipExhaustion(statement) : undefined,
  );
}

/** Temporaries that are gone must not take a name. A copy of their loop may still use them. */
function forget(temporaries: Set<Variable>, { body, locals }: Procedure): void {
  walkStatements(body, (statement) => {
    const variable = assignedVariable(statement);
    if (variable?.storage === "temporary") temporaries.delete(variable);
  });
  locals.splice(0, locals.length, ...locals.filter((local) => !temporaries.has(local)));
}

/** Leaving a For Each early keeps its variable, so the `break` must go past what clears it. */
function skipExhaustion(loop: ForEach): Statement[] | undefined {
  if (loop.exhausted.length === 0 || !breaksOutOf(loop.body, loop.target)) return undefined;
  const target = { name: loop.target.name ?? "search" };
  loop.body = rewrite(loop.body, (statement) =>
    statement.kind === "break" && statement.target === loop.target ? [{ ...statement, target }] : undefined,
  );
  return [{ kind: "block", ...at(loop), target, body: [loop] }];
}

/** Whether a variable is a local that is seen only inside the loops that it drives. */
function isLoopOnly(variable: Variable | undefined, body: readonly Statement[]): boolean {
  if (variable?.storage !== "local") return false;
  return body.every((statement) => {
    const driven =
      statement.kind === "for"
        ? assignedVariable(statement.advance)
        : statement.kind === "forEach"
          ? (assignedVariable(statement.exhausted[0]) ?? assignedVariable(statement.body[0]) ?? statement.item)
          : undefined;
    if (statement.kind === "forEach" && (driven === variable || statement.item === variable))
      return !mentions(statement, variable);
    if (statement.kind === "for" && driven === variable && statement.start.length > 0) return true;
    return !mentions(statement, variable) && bodiesOf(statement).every((inner) => isLoopOnly(variable, inner));
  });
}

/** VB evaluates the limit and the step once; where one cannot change, the header may as well hold it. */
function inlineLimit(loop: For, procedure: Procedure): void {
  const { condition } = loop;
  if (condition.kind !== "compare") return;
  // The step is evaluated after the limit, so it must go first.
  inlineStep(loop);
  const limit = takeSetting(loop, condition.right, (value, index) => {
    const later = loop.start.slice(index + 1).flatMap(expressionsOf);
    if (later.some(hasEffects)) return false;
    if (!canFail(value)) return true;
    return !later.some(canFail) && (index > 0 || isLoopOnly(assignedVariable(loop.advance), procedure.body));
  });
  if (limit) loop.condition = withoutLast({ ...condition, right: limit });
}

function inlineStep(loop: For): void {
  const { advance } = loop;
  if (advance.kind !== "assign" || advance.value.kind !== "arithmetic") return;
  const step = takeSetting(loop, advance.value.right, (value) => !canFail(value));
  if (step) loop.advance = { ...advance, value: { ...advance.value, right: step } };
}

/** Takes a temporary out of a loop's start and gives its value, if that stays the same and `mayMove`. */
function takeSetting(
  loop: For,
  temporary: Expression,
  mayMove: (value: Expression, index: number) => boolean,
): Expression | undefined {
  if (temporary.kind !== "variable" || temporary.variable.storage !== "temporary") return undefined;
  const { start } = loop;
  const index = start.findIndex((statement) => assignedVariable(statement) === temporary.variable);
  const setting = start[index];
  if (setting?.kind !== "assign") return undefined;
  // A Variant counter's first value depends on the subtypes of the limit and the step.
  if (start.some((statement) => statement !== setting && mentions(statement, temporary.variable))) return undefined;
  const repeated = [...loop.body, loop.advance];
  if (someExpression(setting.value, (node) => !isInvariant(node, repeated)) || !mayMove(setting.value, index))
    return undefined;
  loop.start = start.toSpliced(index, 1);
  return setting.value;
}

/** `i <= count - 1` is `i < count`, where the subtraction needs no check. */
function withoutLast(condition: Compare): Compare {
  const { operator, left, right } = condition;
  const limit = right.kind === "convert" && right.mode === "lossless" ? right.operand : right;
  const isOneLess =
    limit.kind === "arithmetic" &&
    limit.operator === "subtract" &&
    limit.overflow === "impossible" &&
    constantValue(limit.right) === 1;
  return operator === "<=" && isOneLess && isWhole(left.type) && isWhole(limit.type)
    ? { ...condition, operator: "<", right: limit.left }
    : condition;
}

function isInvariant(node: Expression, body: readonly Statement[]): boolean {
  switch (node.kind) {
    case "literal":
    case "constant":
    case "me":
    case "field":
      return true;
    case "arrayBound":
      return true;
    case "arithmetic":
    case "convert":
      return node.type.kind !== "variant" && (node.kind === "arithmetic" || node.mode === "lossless");
    case "call":
      return node.procedure.name === "Len_Typed" && isPure(node.procedure);
    case "variable":
      return !node.variable.autoNew && !someStatement(body, (statement) => mayChange(statement, node.variable));
    default:
      return false;
  }
}

function mayChange(statement: Statement, variable: Variable): boolean {
  const { usage, storage } = variable;
  const isOwn =
    storage === "local" ||
    (storage === "parameter" &&
      !usage.aliased &&
      variable.type.kind !== "array" &&
      variable.type.kind !== "record" &&
      variable.type.kind !== "variant");
  if (statement.kind === "callSubroutine" || (statement.kind === "guard" && typeof statement.policy === "object"))
    return true;
  if (statement.kind === "raiseEvent" && (!isOwn || mentions(statement, variable))) return true;
  if (statement.kind === "assign" || statement.kind === "redim" || statement.kind === "erase") {
    const root = rootOf(statement.target);
    // Storing a simple element leaves an array's bounds as they are.
    const keepsBounds =
      statement.kind === "assign" && statement.target.kind === "element" && statement.target.type.kind !== "record";
    const mayBeSame =
      root === variable ||
      root?.alias ||
      (!isOwn &&
        root?.storage !== "local" &&
        root?.storage !== "temporary" &&
        root?.storage !== "result" &&
        (storage === "parameter" || root?.storage === "parameter"));
    // Releasing an object may run its Class_Terminate.
    if ((mayBeSame && !keepsBounds) || (root?.counted && !isOwn)) return true;
  }
  return someOwnExpression(statement, (node) => {
    if (!isInvocation(node)) return node.kind === "new" && !isOwn;
    if (node.kind === "call" && isPure(node.procedure)) return false;
    const passesIt = node.arguments.some(
      ({ value, passing }) =>
        value && passing !== "value" && placeOf(value).kind !== "element" && rootOf(value) === variable,
    );
    return (passesIt && (usage.referenced || usage.mutated)) || !isOwn;
  });
}

function tidyForEach(loop: ForEach, procedure: Procedure): void {
  const [first] = loop.body;
  const variable = assignedVariable(first);
  if (!variable || first.kind !== "assign" || variable !== assignedVariable(loop.exhausted[0])) return;
  const isOnlyHere = !variable.counted && isLoopOnly(variable, procedure.body);
  if (isOnlyHere) loop.exhausted = [];
  if (first.value.kind !== "copy" || variable.usage.mutated) return;
  const isPlain =
    isOnlyHere &&
    !variable.usage.referenced &&
    !someStatement(loop.body.slice(1), (statement) => assignedVariable(statement) === variable);
  if (isPlain) loop.item = variable;
  loop.body = [...(isPlain ? [] : [{ ...first, value: first.value.operand }]), ...loop.body.slice(1)];
}
