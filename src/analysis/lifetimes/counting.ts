import type { Module, Procedure, Program, Variable } from "../../model/declarations.js";
import type { Argument, Expression } from "../../model/expressions.js";
import { fieldsOf, membersOfKind, sourceModules, sourceProcedures } from "../../model/members.js";
import { rootOf } from "../../model/places.js";
import type { Statement } from "../../model/statements.js";
import { isAggregate } from "../../model/types.js";
import { mayAct } from "../outline.js";
import { createdBy, type Routine, type Uses } from "../uses.js";
import type { Held, Holder } from "./graph.js";
import { ValueFlow } from "./value-flow.js";

/** The variables that last as long as a module or its instance. */
export function lastingVariablesOf(module: Module): Variable[] {
  const statics = membersOfKind(module, "procedure").flatMap(({ locals }) =>
    locals.filter((each) => each.storage === "static"),
  );
  return [...membersOfKind(module, "variable").filter((each) => each.storage === "module"), ...statics];
}

/** Whether a variable dies with its call, and nobody else sees what is stored in it. */
export function isCallsOwn(variable: Variable): boolean {
  if (variable.storage === "parameter") return !variable.usage.aliased && !isAggregate(variable.type);
  return ["local", "result", "temporary"].includes(variable.storage) && !variable.alias;
}

/** Which values count their references, and during which calls one may come to its end. */
export class Counting {
  readonly flow: ValueFlow;
  readonly #counted: Set<Held>;
  readonly #answers = new Map<Holder, boolean>();
  readonly #defaultGetters = new Map<Holder, Procedure[]>();
  readonly #active = new Set<Routine>();
  /** For a public variable of an interface, the property procedures that stand for it. */
  readonly #accessors = new Map<Procedure | Variable, Procedure[]>();

  constructor(
    program: Program,
    private readonly uses: Uses,
    terminating: readonly Module[],
  ) {
    this.flow = new ValueFlow(program, uses.outlines.values());
    this.#counted = new Set(terminating);
    this.#addOwners(program);
    const implemented = sourceModules(program).flatMap((module) =>
      module.implementations.flatMap((each) => each.members),
    );
    for (const { declared, forwarder } of implemented)
      this.#accessors.set(declared, [...(this.#accessors.get(declared) ?? []), forwarder]);
    for (const procedure of sourceProcedures(program)) this.#findActivity(procedure);
    for (const routine of this.#active) for (const caller of routine.callers) this.#active.add(caller);
  }

  /** What holds a counted value must be counted too, or it could never let go of it. */
  #addOwners(program: Program): void {
    const { holders } = this.flow;
    const parts = new Map<Held, (Holder | undefined)[]>(holders.containers.map((each) => [each, [each.contents]]));
    for (const module of sourceModules(program)) {
      if (module.moduleKind === "class")
        parts.set(
          module,
          lastingVariablesOf(module).map((each) => holders.of(each)),
        );
      for (const record of membersOfKind(module, "recordType"))
        parts.set(
          record,
          fieldsOf(record).map((each) => holders.of(each)),
        );
    }
    for (let known = 0; known < this.#counted.size; this.#answers.clear()) {
      known = this.#counted.size;
      for (const [owner, list] of parts) if (list.some((holder) => this.holds(holder))) this.#counted.add(owner);
    }
  }

  #findActivity(procedure: Procedure): void {
    const routine = this.uses.routine(procedure);
    const { actors, openValues, transfers } = this.uses.outlines.get(procedure)!;
    const calls = (callee: Procedure): void => void this.uses.routine(callee).callers.add(routine);
    for (const node of actors) {
      if (this.#actsItself(node)) this.#active.add(routine);
      for (const callee of this.#calleesOf(node)) calls(callee);
    }
    for (const node of openValues)
      if (node.type.kind === "variant") this.#defaultGettersIn(this.flow.of(node)).forEach(calls);
    for (const statement of transfers) {
      if (this.#replacesShared(statement)) this.#active.add(routine);
      if (statement.kind !== "forEach") continue;
      for (const held of this.flow.groups.get(statement.group)!.held)
        if (held.kind === "module" && held.enumerator) calls(held.enumerator);
    }
  }

  /** Almost any use of a Variant calls the default member of an object in it. */
  #defaultGettersIn(holder: Holder | undefined): readonly Procedure[] {
    if (!holder) return [];
    let getters = this.#defaultGetters.get(holder);
    if (!getters) this.#defaultGetters.set(holder, (getters = [...holder.held].flatMap(defaultGetterOf)));
    return getters;
  }

  #actsItself(node: Expression): boolean {
    const created = createdBy(node);
    if (created) return this.#counted.has(created);
    const site = this.flow.sites.get(node);
    return site !== undefined && [...site.changed].some((holder) => this.holds(holder));
  }

  #calleesOf(node: Expression): Iterable<Procedure> {
    const initialize = createdBy(node)?.initialize;
    if (initialize) return [initialize];
    const site = this.flow.sites.get(node);
    if (site) return site.callees;
    if (node.kind === "call") return [node.procedure];
    if (node.kind !== "variable" || !node.object) return [];
    return this.#accessors.get(node.variable) ?? [];
  }

  #replacesShared(statement: Statement): boolean {
    if (statement.kind !== "assign" && statement.kind !== "redim" && statement.kind !== "erase") return false;
    const { target } = statement;
    if (target.kind === "variable" && target.variable.alias) return false;
    const root = rootOf(target);
    // ReDim and Erase reach the caller's array through a Variant parameter that is no alias.
    const isOwn = root && isCallsOwn(root) && (root.storage !== "parameter" || statement.kind === "assign");
    return !isOwn && this.isCounted(target);
  }

  countsInstances(module: Module): boolean {
    return this.#counted.has(module);
  }

  holds(holder: Holder | undefined): boolean {
    if (!holder) return false;
    let answer = this.#answers.get(holder);
    if (answer === undefined)
      this.#answers.set(holder, (answer = [...holder.held].some((held) => this.#counted.has(held))));
    return answer;
  }

  mayHold(symbol: Variable | Procedure): boolean {
    return this.holds(this.flow.holders.of(symbol));
  }

  isCounted(value: Expression): boolean {
    return this.holds(this.flow.of(value));
  }

  /** Whether a call may create a counted object or drop a reference. In any other, nothing needs to be counted. */
  isActive(procedure: Procedure): boolean {
    return this.#active.has(this.uses.routine(procedure));
  }

  /** Whether a For Each of the procedure goes through anything counted. */
  loopsOverCounted(procedure: Procedure): boolean {
    const { transfers } = this.uses.outlines.get(procedure)!;
    return transfers.some((each) => each.kind === "forEach" && this.holds(this.flow.groups.get(each.group)));
  }

  /** Whether a node itself may create a counted object or drop a reference. */
  acts(node: Expression): boolean {
    if (!mayAct(node)) return false;
    if (this.#actsItself(node)) return true;
    for (const callee of this.#calleesOf(node)) if (this.isActive(callee)) return true;
    return false;
  }

  /** Whether a node itself may leave a reference that the end of its statement releases. */
  leavesTemporary(node: Expression): boolean {
    if (node.kind === "intrinsic") return node.name === "temporary" || node.name === "enumerateHeld";
    if (!mayAct(node)) return false;
    const created = createdBy(node);
    // A variable takes over what it creates.
    if (created) return node.kind !== "variable" && this.#counted.has(created);
    const list = node.kind === "call" ? node.arguments : [];
    for (const callee of this.#calleesOf(node))
      if ((this.mayHold(callee) || this.hasLooseAlias(callee.parameters, list)) && this.isActive(callee)) return true;
    return false;
  }

  /** Whether a ByRef parameter gets no variable, so that what is stored in it comes back as a temporary. */
  hasLooseAlias(parameters: readonly Variable[], list: readonly Argument[]): boolean {
    return parameters.some((parameter) => {
      if (!parameter.usage.aliased || !this.mayHold(parameter)) return false;
      const given = list.filter((argument) => argument.parameter === parameter);
      return given.length === 0 || given.some((argument) => argument.passing !== "variable");
    });
  }
}

function defaultGetterOf(held: Held): Procedure[] {
  const member = held.kind === "module" ? held.defaultMember : undefined;
  const getter = member?.kind === "property" ? member.get : member?.kind === "procedure" ? member : undefined;
  return getter?.parameters.every((each) => each.optional || each.paramArray) ? [getter] : [];
}
