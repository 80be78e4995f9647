import { use } from "../model/build.js";
import type { EventDeclaration, Module, Parameter, Procedure, Program, Variable } from "../model/declarations.js";
import { isPure } from "../model/effects.js";
import type { Argument, CallByName, Expression, LateAccess, LateArgument } from "../model/expressions.js";
import { fieldsOf, forwardersOf, handlersOf, sourceModules, sourceProcedures } from "../model/members.js";
import { placeOf, rootOf } from "../model/places.js";
import type { Statement } from "../model/statements.js";
import { isAggregate, isScalar, type Type } from "../model/types.js";
import { expressionsOf, forEachOperand, isFiller, walkStatements } from "../model/walk.js";
import { LateCandidates } from "./late-candidates.js";
import { Outline } from "./outline.js";

/** A node of the call graph: a procedure, an event, or all that a late-bound name may stand for. */
export interface Routine {
  readonly callers: Set<Routine>;
  /** The variables and record fields that it assigns itself, except its locals. */
  readonly writes: Set<Variable>;
}

/** A place that is given to a ByRef parameter. */
export interface Binding {
  readonly caller: Procedure;
  readonly callee: Routine;
  readonly parameter: Parameter;
  readonly place: Expression;
  /** See `holderOf`. */
  readonly holder: Variable | undefined;
  /** The other bindings of the same call, and this one. */
  readonly siblings: readonly Binding[];
  readonly late?: LateArgument;
}

/** A copy that is made for a parameter, and may turn out to be needless. */
export interface CopiedArgument {
  readonly argument: Argument;
  readonly callee: Routine;
  readonly siblings: readonly Binding[];
}

/** These run the event loop, so any handler may run before they return. */
const reentrant = /^(DoEvents|MsgBox|InputBox|Show|Load|Unload|PopupMenu)$/;

function addFields(type: Type, writes: Set<Variable>): void {
  if (type.kind === "array") addFields(type.element, writes);
  if (type.kind !== "record") return;
  for (const field of fieldsOf(type.record)) {
    if (writes.has(field)) continue;
    writes.add(field);
    addFields(field.type, writes);
  }
}

/** The class that a node may create an instance of, by New or As New. */
export function createdBy(node: Expression): Module | undefined {
  if (node.kind === "new") return node.class;
  const place = node.kind === "element" ? node.array : node;
  const variable = place.kind === "variable" ? place.variable : place.kind === "field" ? place.field : undefined;
  return variable?.autoNew && node.type.kind === "object" ? node.type.class : undefined;
}

/** Who reads, writes, passes and calls what, as far as each statement shows it by itself. */
export class Uses {
  /** Of the user's procedures and of the forwarders. */
  readonly outlines = new Map<Procedure, Outline>();
  readonly bindings: Binding[] = [];
  readonly copies: CopiedArgument[] = [];
  readonly lateArguments: LateArgument[] = [];
  /** Parameters that must agree: of an event or an interface's member, and of a forwarder. */
  readonly agreements: [declared: Parameter, forwarded: Parameter][] = [];
  /** The classes and forms that New or As New makes instances of. */
  readonly created = new Set<Module>();
  /** Stands for every Class_Terminate. Its callers are the routines that may let go of an object. */
  readonly release: Routine = { callers: new Set(), writes: new Set() };
  readonly #routines = new Map<unknown, Routine>([["a release", this.release]]);
  readonly #aliases = new Map<Variable, Expression>();
  readonly #candidates: LateCandidates;
  readonly #eventLoop = this.routine("the event loop");

  constructor(program: Program) {
    this.#candidates = new LateCandidates(program);
    const modules = sourceModules(program);
    for (const procedure of [...sourceProcedures(program), ...modules.flatMap(forwardersOf)]) {
      const outline = new Outline(procedure);
      this.outlines.set(procedure, outline);
      let current: Statement;
      const visit = (node: Expression): void => {
        forEachOperand(node, visit);
        outline.addNode(node, current);
        this.#expression(node, procedure);
      };
      walkStatements(procedure.body, (statement) => this.#statement((current = statement), outline, visit));
    }
    for (const module of modules) this.#linkForwarders(module);
    this.release.callers.add(this.#eventLoop);
  }

  routine(owner: unknown): Routine {
    let routine = this.#routines.get(owner);
    if (!routine) this.#routines.set(owner, (routine = { callers: new Set(), writes: new Set() }));
    return routine;
  }

  get routines(): Iterable<Routine> {
    return this.#routines.values();
  }

  /** The variable that holds a place, seen through the temporaries of With blocks. */
  holderOf(place: Expression): Variable | undefined {
    const root = rootOf(place);
    const aliased = root?.alias && this.#aliases.get(root);
    return aliased ? this.holderOf(aliased) : root;
  }

  /** Notes that a place is assigned (`whole`) or changed within. Says whether that is news. */
  change(place: Expression, whole: boolean, procedure: Procedure): boolean {
    const holder = this.holderOf(place);
    const { writes } = this.routine(procedure);
    if (place.kind === "field") writes.add(place.field);
    if (whole) addFields(place.type, writes);
    if (!isScalar(place.type)) this.#releases(procedure);
    if (!holder) return false;
    if (holder.storage !== "local" && holder.storage !== "result" && holder.storage !== "temporary") writes.add(holder);
    const aspect =
      whole && place.kind === "variable" && place.variable === holder && !isAggregate(holder.type)
        ? "written"
        : "mutated";
    if (aspect === "written" && holder.module !== procedure.module) holder.usage.writtenElsewhere = true;
    const isNews = !holder.usage[aspect];
    holder.usage[aspect] = true;
    return isNews;
  }

  #statement(statement: Statement, outline: Outline, visit: (node: Expression) => void): void {
    if (isFiller(statement)) return;
    const { procedure } = outline;
    outline.addStatement(statement);
    if (statement.kind === "assign") {
      const { target, value } = statement;
      if (target.kind === "variable" && target.variable.alias) this.#aliases.set(target.variable, value);
      else this.change(target, true, procedure);
      forEachOperand(target, visit);
      outline.addNode(target, statement);
      return visit(value);
    }
    if (statement.kind === "redim" || statement.kind === "erase")
      addFields(statement.target.type, this.routine(procedure).writes);
    if (statement.kind === "redim") this.change(statement.target, true, procedure);
    if (statement.kind === "redim" || statement.kind === "erase") this.change(statement.target, false, procedure);
    if (statement.kind === "raiseEvent") this.#call(procedure, this.routine(statement.event), statement.arguments);
    expressionsOf(statement).forEach(visit);
  }

  #expression(node: Expression, procedure: Procedure): void {
    const { kind } = node;
    if (kind === "variable") node.variable.usage.read = true;
    const created = node.type.kind === "object" && createdBy(node);
    if (created) {
      if (kind !== "variable" || node.variable.storage !== "defaultInstance") this.created.add(created);
      if (created.initialize) this.#calls(procedure, created.initialize);
      this.#releases(procedure);
    }
    if (kind === "late" || kind === "callByName") this.#late(node, procedure);
    if (kind !== "call" || isPure(node.procedure)) return;
    this.#call(procedure, this.routine(node.procedure), node.arguments);
    if (node.procedure.module.project.origin === "source") return;
    if (node.object && node.procedure.role !== "get") this.#releases(procedure);
    if (reentrant.test(node.procedure.name)) this.#eventLoop.callers.add(this.routine(node.procedure));
    // Changing a control raises its events.
    const source = node.object?.kind === "call" ? node.object.object : node.object;
    if (source?.kind === "variable" && node.procedure.role !== "get") {
      for (const { forwarder } of source.variable.handlers ?? [])
        this.routine(forwarder).callers.add(this.routine(procedure));
    }
  }

  #releases(procedure: Procedure): void {
    this.release.callers.add(this.routine(procedure));
  }

  #calls(caller: unknown, callee: unknown): void {
    this.routine(callee).callers.add(this.routine(caller));
  }

  #call(caller: Procedure, callee: Routine, list: readonly Argument[]): void {
    callee.callers.add(this.routine(caller));
    const siblings: Binding[] = [];
    for (const argument of list) {
      const { parameter, value, passing } = argument;
      if (passing !== "value" && passing !== "address")
        siblings.push(this.#bind(caller, callee, parameter, placeOf(value), siblings));
      else if (placeOf(value).kind === "copy") this.copies.push({ argument, callee, siblings });
    }
  }

  #bind(
    caller: Procedure,
    callee: Routine,
    parameter: Parameter,
    place: Expression,
    siblings: readonly Binding[] = [],
    late?: LateArgument,
  ): Binding {
    const binding = { caller, callee, parameter, place, holder: this.holderOf(place), siblings, late };
    this.bindings.push(binding);
    return binding;
  }

  #late(node: LateAccess | CallByName, caller: Procedure): void {
    if (
      node.kind === "late" &&
      (node.access === "let" || node.access === "set") &&
      node.object.type.kind === "variant"
    ) {
      this.change(node.object, false, caller);
    }
    this.#releases(caller);
    const candidates = this.#candidates.of(node);
    const isNew = !this.#routines.has(candidates);
    const callee = this.routine(candidates);
    callee.callers.add(this.routine(caller));
    if (isNew) for (const candidate of candidates) this.#calls(candidates, candidate);
    node.arguments.forEach((late, index) => {
      if (late.passing !== "variable" || !late.value) return;
      this.lateArguments.push(late);
      for (const parameter of this.#candidates.byRefParameters(candidates, late.name ?? index)) {
        this.#bind(caller, callee, parameter, placeOf(late.value), [], late);
      }
    });
  }

  #linkForwarders(module: Module): void {
    const link = (declared: Procedure | EventDeclaration, forwarder: Procedure): void => {
      this.#calls(declared, forwarder);
      const offset = forwarder.parameters.length - declared.parameters.length;
      declared.parameters.forEach((parameter, index) => {
        const forwarded = forwarder.parameters[index + offset];
        this.agreements.push([parameter, forwarded]);
        if (parameter.byRef) this.#bind(forwarder, this.routine(forwarder), forwarded, use(parameter));
      });
    };
    for (const { event, forwarder } of handlersOf(module)) {
      link(event, forwarder);
      if (event.module.project.origin !== "source") this.routine(forwarder).callers.add(this.#eventLoop);
    }
    for (const { declared, forwarder } of module.implementations.flatMap((each) => each.members)) {
      if (declared.kind === "procedure") link(declared, forwarder);
    }
  }
}
