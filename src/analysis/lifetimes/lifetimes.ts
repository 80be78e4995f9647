import { assign, initialValue, intrinsic, use } from "../../model/build.js";
import type { Module, Program, Variable } from "../../model/declarations.js";
import type { Argument, Expression, Invocation, LateArgument } from "../../model/expressions.js";
import { sourceModules, sourceProcedures } from "../../model/members.js";
import { placeOf } from "../../model/places.js";
import type { Statement } from "../../model/statements.js";
import { isInvocation, someExpression } from "../../model/walk.js";
import { rewrite } from "../flow/edit.js";
import type { Outline } from "../outline.js";
import type { Uses } from "../uses.js";
import { Counting, isCallsOwn, lastingVariablesOf } from "./counting.js";
import { escapingAssignment, markEscapes, reportUncounted } from "./escapes.js";
import { hasVisibleEffect } from "./visible-effects.js";

/**
 * Decides which classes and variables count references, so that Class_Terminate runs when the last one goes. It runs
 * before control flow is structured, and `addScope` after. Gives nothing where no Class_Terminate could be noticed.
 */
export function analyseLifetimes(program: Program, uses: Uses): Counting | undefined {
  const modules = sourceModules(program);
  const terminating = modules.filter(
    ({ moduleKind, terminate }) => moduleKind === "class" && terminate && hasVisibleEffect(terminate),
  );
  const counting = terminating.length > 0 ? new Counting(program, uses, terminating) : undefined;
  if (counting) {
    for (const module of modules) markModule(module, counting);
    for (const procedure of sourceProcedures(program)) markProcedure(program, uses.outlines.get(procedure)!, counting);
  }
  reportUncounted(program, uses, counting);
  return counting;
}

function markModule(module: Module, counting: Counting): void {
  if (counting.countsInstances(module)) module.counted = true;
  for (const variable of [...lastingVariablesOf(module), ...(module.defaultInstance ? [module.defaultInstance] : [])]) {
    // An instance that has ended must stop listening, whatever the source is.
    if (counting.mayHold(variable) || (module.counted && variable.handlers?.length)) variable.counted = true;
  }
}

function markProcedure(program: Program, outline: Outline, counting: Counting): void {
  const { procedure } = outline;
  markEscapes(program, outline, counting);
  const blockEnds = new Map<Statement, Variable[]>();
  if (counting.isActive(procedure)) {
    markLocals(outline, counting);
    for (const node of outline.actors) if (isInvocation(node)) holdEarlyArguments(node, counting);
    for (const variable of procedure.locals) {
      const { counted, heldThrough } = variable;
      if (counted && heldThrough) blockEnds.set(heldThrough, [variable, ...(blockEnds.get(heldThrough) ?? [])]);
    }
  }
  const kept = new Map<Statement, Statement>();
  for (const statement of outline.transfers) {
    const keeping = statement.kind === "assign" && escapingAssignment(program, procedure, statement, counting);
    if (keeping) kept.set(statement, keeping);
  }
  if (kept.size === 0 && blockEnds.size === 0) return;
  procedure.body = rewrite(procedure.body, (statement) => {
    if (!kept.has(statement) && !blockEnds.has(statement)) return undefined;
    const clearing = blockEnds.get(statement)?.map((each) => assign(use(each), initialValue(each.type)!, statement));
    return [kept.get(statement) ?? statement, ...(clearing ?? [])];
  });
}

function markLocals({ procedure, transfers }: Outline, counting: Counting): void {
  const items = new Set<Variable>();
  for (const statement of transfers) {
    if (statement.kind !== "forEach") continue;
    items.add(statement.item);
    if (counting.holds(counting.flow.groups.get(statement.group))) statement.holdsGroup = true;
  }
  const changing = procedure.parameters.filter(({ usage }) => usage.written || usage.referenced);
  for (const variable of [...procedure.locals, ...changing])
    if (isCallsOwn(variable) && !items.has(variable) && counting.mayHold(variable)) variable.counted = true;
}

/** In `Swap current, TakeNext()`, the second argument may drop the first before the callee can hold it. */
function holdEarlyArguments(node: Invocation, counting: Counting): void {
  const list: readonly (Argument | LateArgument)[] = node.arguments;
  const last = list.findLastIndex(({ value }) => value && someExpression(value, (each) => mayDrop(each, counting)));
  if (last < 0) return;
  const held = (value: Expression): Expression => {
    const source = placeOf(value);
    const isSafe =
      source.kind === "me" ||
      (source.kind === "variable" && isCallsOwn(source.variable) && !source.variable.usage.referenced) ||
      counting.leavesTemporary(source);
    return isSafe || !counting.isCounted(value) ? value : intrinsic("temporary", value.type, value);
  };
  for (const argument of list.slice(0, last)) {
    const isAlias =
      "parameter" in argument
        ? argument.passing !== "value" && (argument.parameter.usage.aliased || argument.parameter.type.kind === "any")
        : argument.passing !== "value";
    if (argument.value && !isAlias) argument.value = held(argument.value);
  }
  if (node.object && node.object.type.kind === "object") node.object = held(node.object);
}

function mayDrop(node: Expression, counting: Counting): boolean {
  return isInvocation(node) && counting.acts(node);
}
