import { assign, evaluate, initialValue, intrinsic, use } from "../../model/build.js";
import type { Module, Procedure, Program, Variable } from "../../model/declarations.js";
import type { Expression } from "../../model/expressions.js";
import { forwardersOf } from "../../model/members.js";
import { placeOf } from "../../model/places.js";
import type { Assign, Positioned, Statement } from "../../model/statements.js";
import { types } from "../../model/types.js";
import {
  calleesOf,
  forEachOperand,
  isFiller,
  mentions,
  replaceBodies,
  someExpression,
  someOwnExpression,
  someStatement,
} from "../../model/walk.js";
import { trimmed } from "../../source/lists.js";
import { lastEffective, rewrite } from "../flow/edit.js";
import type { Counting } from "./counting.js";
import { reportLifetime } from "./escapes.js";

/**
 * Gives a procedure that may drop references a scope, and sweeps after what can leave a temporary:
 *
 *     scope: borrows the parameters and Me; owns the counted locals
 *     log.Write Describe(New Entry)         the statement, then `sweep`
 *     If Take().IsReady Then                `swept(condition)`
 *     Set Take = entry                      `return leaveScope(entry)`
 */
export function addScope(program: Program, procedure: Procedure, counting: Counting): void {
  if (!counting.isActive(procedure)) return;
  const sweeper = new Sweeper(counting);
  const held = counting.loopsOverCounted(procedure) ? holdCursors(program, procedure, counting) : procedure.body;
  const body = sweeper.list(held);
  // Closing the scope sweeps as well.
  const last = lastEffective(body);
  procedure.body = sweeper.added.has(body[last]) ? body.toSpliced(last, 1) : body;

  const isUsed = (variable: Variable): boolean =>
    variable.storage !== "result" || someStatement(body, (statement) => mentions(statement, variable));
  const locals = procedure.locals.filter((each) => each.counted && each.storage !== "static" && isUsed(each));
  const owned = [
    ...["temporary", "local", "result"].flatMap((storage) => locals.filter((each) => each.storage === storage)),
    ...procedure.parameters.filter((each) => each.counted),
  ];
  const needsHolding = !actsOnlyAtEnd(procedure, counting);
  const borrowed = procedure.parameters.filter((parameter) => {
    const { usage, counted } = parameter;
    if (counted || !counting.mayHold(parameter)) return false;
    return usage.aliased || (needsHolding && (usage.read || usage.mutated));
  });
  const holdsMe = needsHolding && !!procedure.module.counted && !isCalledOnlyOnHeld(procedure);
  if (!sweeper.isNeeded && owned.length === 0 && borrowed.length === 0 && !holdsMe) return;
  procedure.scope = { owned, borrowed, holdsMe };
  if (!counting.mayHold(procedure)) return;
  procedure.body = rewrite(procedure.body, (statement) => {
    if (statement.kind !== "return" || !statement.value || !counting.isCounted(statement.value)) return undefined;
    return [{ ...statement, value: intrinsic("leaveScope", statement.value.type, statement.value) }];
  });
}

const forwardedTo = new WeakMap<Module, ReadonlySet<Procedure>>();

/** A private procedure's Me is held by its caller, unless an event or an interface leads to it. */
function isCalledOnlyOnHeld(procedure: Procedure): boolean {
  const { module, visibility } = procedure;
  if (visibility !== "private") return false;
  if (!forwardedTo.has(module)) forwardedTo.set(module, new Set(forwardersOf(module).flatMap(calleesOf)));
  return !forwardedTo.get(module)!.has(procedure);
}

/** Whether all that it does is one store, as in a Property Set, after which neither Me nor a parameter is used. */
function actsOnlyAtEnd({ body }: Procedure, counting: Counting): boolean {
  const [only, ...others] = body.filter((statement) => !isFiller(statement));
  return others.length === 0 && only?.kind === "assign" && !someOwnExpression(only, (node) => counting.acts(node));
}

/** Where structuring has put a For Each's beginning in a temporary, that temporary holds the group. */
function holdCursors(program: Program, { body, module }: Procedure, counting: Counting): Statement[] {
  const cursors = new Set<Variable>();
  const held = rewrite(body, (statement) => {
    if (statement.kind !== "assign" || statement.target.kind !== "variable") return undefined;
    const { target, value } = statement;
    if (value.kind !== "intrinsic" || value.name !== "enumerate") return undefined;
    if (!counting.holds(counting.flow.groups.get(value.arguments[0]))) return undefined;
    target.variable.counted = true;
    cursors.add(target.variable);
    if (!someStatement(body, (each) => each.kind === "forEach" && mentions(each, target.variable)))
      reportLifetime(program, module, statement, "What this loop goes through is held until the procedure ends.");
    return [{ ...statement, value: { ...value, name: "enumerateHeld" } }];
  });
  if (cursors.size === 0) return held;
  return rewrite(held, (statement) => {
    if (statement.kind !== "forEach" || statement.group.kind !== "variable") return undefined;
    const { variable } = statement.group;
    if (!cursors.has(variable)) return undefined;
    // The loop takes the cursor over, so that every way out of it releases the group.
    const clear = assign(use(variable), initialValue(types.variant)!, statement);
    return [{ ...statement, body: [clear, ...statement.body], exhausted: [...statement.exhausted, { ...clear }] }];
  });
}

class Sweeper {
  readonly added = new Set<Statement>();
  /** Some temporary must not be left to the caller. */
  isNeeded = false;
  readonly #leavesTemporary = (node: Expression): boolean => this.counting.leavesTemporary(node);

  constructor(private readonly counting: Counting) {}

  list(body: Statement[]): Statement[] {
    const swept: Statement[] = [];
    let pending: Statement | undefined;
    for (const original of body) {
      // A comment stays on the line of its statement.
      if (pending && !(original.kind === "comment" && original.trailing)) swept.push(this.#sweep(pending));
      if (original.kind !== "comment" || !original.trailing) pending = undefined;
      if (isFiller(original)) {
        swept.push(original);
        continue;
      }
      const [statement, leaves] = this.#statement(original);
      swept.push(statement);
      if (leaves) pending = statement;
    }
    if (pending) swept.push(this.#sweep(pending));
    return swept.length === body.length && swept.every((each, index) => each === body[index]) ? body : trimmed(swept);
  }

  /** Gives the statement, and whether a sweep must follow it. */
  #statement(statement: Statement): [Statement, boolean] {
    if (statement.kind === "assign" || statement.kind === "evaluate") return [statement, this.#leaves(statement)];
    const leavesWithin = (body: readonly Statement[]): boolean => someStatement(body, (each) => this.#leaves(each));
    if (statement.kind === "guard") {
      const leaves = leavesWithin(statement.body);
      statement.onLeave = this.list(statement.onLeave);
      if (leaves && statement.onLeave.length > 0) statement.onLeave.unshift(this.#sweep(statement));
      return [statement, leaves];
    }
    replaceBodies(statement, (inner) => this.list(inner));
    switch (statement.kind) {
      case "if":
      case "loop":
        if (statement.condition) statement.condition = this.#swept(statement.condition);
        return [statement, false];
      case "for":
        statement.start = statement.start.map((each) => (each.kind === "assign" ? this.#sweptValue(each) : each));
        statement.condition = this.#swept(statement.condition);
        return [statement, false];
      case "forEach": {
        // A jump may go past the sweep that follows the loop.
        const leaves = this.#leaves(statement);
        if (leaves && statement.holdsGroup) statement.body.unshift(this.#sweep(statement));
        return [statement, leaves];
      }
      case "switch":
        return [{ ...statement, subject: this.#swept(statement.subject) }, false];
      case "try":
        if (leavesWithin(statement.body)) statement.handler.unshift(this.#sweep(statement.handler[0] ?? statement));
        return [statement, false];
      case "dispatch":
        if (statement.steps.some((step) => leavesWithin(step.body))) statement.handler?.unshift(this.#sweep(statement));
        return [statement, false];
      case "return":
        this.isNeeded ||= !!statement.value && this.#leavesBesidesResult(statement.value);
        return [statement, false];
      default:
        return [statement, this.#leaves(statement)];
    }
  }

  #leaves(statement: Statement): boolean {
    if (statement.kind === "raiseEvent" && this.counting.hasLooseAlias(statement.event.parameters, statement.arguments))
      return true;
    return someOwnExpression(statement, this.#leavesTemporary);
  }

  #leavesIn(expression: Expression): boolean {
    return someExpression(expression, this.#leavesTemporary);
  }

  /** A new object that is returned at once is the caller's temporary as it is. */
  #leavesBesidesResult(value: Expression): boolean {
    if (!this.counting.isCounted(value)) return this.#leavesIn(value);
    let leaves = false;
    forEachOperand(placeOf(value), (operand) => (leaves ||= this.#leavesIn(operand)));
    return leaves;
  }

  #sweep(position: Positioned): Statement {
    const sweep = evaluate(intrinsic("sweep"), position);
    this.isNeeded = true;
    this.added.add(sweep);
    return sweep;
  }

  #swept(value: Expression): Expression {
    if (!this.#leavesIn(value)) return value;
    this.isNeeded = true;
    return intrinsic("swept", value.type, value);
  }

  #sweptValue(statement: Assign): Assign {
    return { ...statement, value: this.#swept(statement.value) };
  }
}
