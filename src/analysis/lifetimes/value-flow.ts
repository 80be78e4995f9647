import type { EventDeclaration, Module, Procedure, Program, Variable } from "../../model/declarations.js";
import type { Argument, Call, CallByName, Expression, LateAccess, LateArgument } from "../../model/expressions.js";
import { handlersOf, membersOfKind, sourceModules } from "../../model/members.js";
import type { Statement } from "../../model/statements.js";
import { classOf } from "../../model/types.js";
import { lateName } from "../late-candidates.js";
import type { Outline } from "../outline.js";
import { Dispatcher, writesBack, type Site } from "./dispatch.js";
import { Holder, outside } from "./graph.js";
import { Holders, isContainerClass, isOpen } from "./holders.js";

/** These give back one of their arguments. */
const choosers = /^(IIf|Choose|Switch)$/;

/** Whether the code behind a procedure is not the user's, and may keep what it is given. */
export function mayKeepArguments({ foreign, module }: Procedure): boolean {
  const { origin } = module.project;
  if (origin !== "library") return origin === "unknown" || !!foreign;
  return module.moduleKind !== "standard" && module.project.name !== "VBA" && !isContainerClass(module);
}

/** A call of the user's own code, which is by far the most common, and needs no holder of its own. */
function isPlainCall(node: Expression): node is Call & { readonly isPlain?: true } {
  return node.kind === "call" && node.procedure.module.project.origin === "source" && !node.procedure.foreign;
}

/**
 * What each variable and expression may hold, whatever the order of statements. A variable of a class holds what its
 * type allows; only Variants, Objects, Collections and Dictionaries are followed.
 */
export class ValueFlow {
  readonly holders: Holders;
  readonly sites = new Map<Expression, Site>();
  /** For the group of a For Each, all that the loop goes through. */
  readonly groups = new Map<Expression, Holder>();
  readonly #dispatcher: Dispatcher;
  readonly #results = new Map<Expression, Holder | undefined>();

  constructor(program: Program, outlines: Iterable<Outline>) {
    const holders = (this.holders = new Holders(program));
    this.#dispatcher = new Dispatcher(holders);
    for (const { procedure, actors, transfers } of outlines) {
      if (procedure.result) holders.flow(holders.of(procedure.result), holders.of(procedure));
      for (const node of actors) {
        if (isPlainCall(node)) this.#pass(node.arguments);
        else this.of(node);
      }
      for (const statement of transfers) this.#statement(statement, procedure);
    }
    for (const module of sourceModules(program)) this.#link(module);
    holders.watch(this.#dispatcher.escaped, (held) => {
      if (held.kind === "container") holders.add(held.contents, outside);
    });
    holders.solve();
  }

  of(node: Expression): Holder | undefined {
    switch (node.kind) {
      case "variable":
        return this.holders.of(node.variable);
      case "field":
        return this.holders.of(node.field);
      case "element":
        return this.of(node.array);
      case "me":
        return this.holders.ofType(node.type);
      case "convert":
        return isOpen(node.type) ? this.of(node.operand) : this.holders.ofType(node.type);
      case "copy":
        return this.of(node.operand);
      case "intrinsic":
        return node.name === "temporary" || node.name === "keepAlive" ? this.of(node.arguments[0]) : undefined;
      case "new":
      case "call":
      case "late":
      case "callByName":
      case "conditional":
      case "arrayLiteral":
        if (isPlainCall(node)) return this.holders.of(node.procedure);
        if (!this.#results.has(node)) this.#results.set(node, this.#evaluate(node));
        return this.#results.get(node);
      default:
        return undefined;
    }
  }

  #evaluate(node: Expression): Holder | undefined {
    switch (node.kind) {
      case "new": {
        if (!isContainerClass(node.class)) return this.holders.ofType(node.type);
        const created = new Holder();
        this.holders.add(created, this.holders.newContainer());
        return created;
      }
      case "call":
        return this.#call(node);
      case "late":
      case "callByName":
        return this.#late(node);
      case "conditional":
        return this.#union([node.whenTrue, node.whenFalse]);
      default:
        return node.kind === "arrayLiteral" ? this.#union(node.items) : undefined;
    }
  }

  #union(values: readonly Expression[]): Holder {
    const union = new Holder();
    for (const value of values) this.holders.flow(this.of(value), union);
    return union;
  }

  /** The holder that gets what is stored in a place. An element of the array in a Variant counts as the Variant. */
  #place(node: Expression): Holder | undefined {
    if (node.kind === "convert") return this.#place(node.operand);
    const isElement = node.kind === "late" && node.name === undefined && node.object.type.kind === "variant";
    return isElement ? this.#place(node.object) : this.of(node);
  }

  #statement(statement: Statement, procedure: Procedure): void {
    const { holders } = this;
    if (statement.kind === "assign") holders.flow(this.of(statement.value), this.#place(statement.target));
    if (statement.kind === "return" && statement.value) holders.flow(this.of(statement.value), holders.of(procedure));
    if (statement.kind === "raiseEvent") this.#pass(statement.arguments);
    if (statement.kind === "redim" && statement.elementType && !isOpen(statement.elementType))
      holders.flow(holders.ofType(statement.elementType), this.#place(statement.target));
    if (statement.kind !== "forEach") return;
    const { group } = statement;
    const item = holders.of(statement.item);
    if (group.type.kind !== "object") holders.flow(this.of(group), item);
    this.groups.set(group, this.#dispatcher.enumerate(this.of(group), item));
  }

  #pass(list: readonly Argument[]): void {
    for (const { parameter, value, passing } of list) {
      const holder = this.holders.of(parameter);
      if (!holder) continue;
      this.holders.flow(this.of(value), holder);
      if (passing === "variable" && writesBack(parameter)) this.holders.flow(holder, this.#place(value));
    }
  }

  #call(node: Call): Holder | undefined {
    const { holders } = this;
    const { procedure, object, type } = node;
    if (object && isContainerClass(classOf(object.type))) {
      const assigns = procedure.role === "let" || procedure.role === "set";
      const { result } = this.#site(node, assigns, object, procedure.name.toLowerCase());
      return isOpen(type) ? result : undefined;
    }
    if (mayKeepArguments(procedure)) {
      for (const { parameter, value, passing } of node.arguments) {
        holders.flow(this.of(value), this.#dispatcher.escaped);
        if (passing === "variable" && parameter.byRef) holders.add(this.#place(value), outside);
      }
    } else if (choosers.test(procedure.name)) {
      return this.#union(node.arguments.map((argument) => argument.value));
    } else if (type.kind === "variant") {
      return undefined;
    }
    return holders.of(procedure);
  }

  #late(node: LateAccess | CallByName): Holder {
    const { holders } = this;
    const name = lateName(node);
    const assigns = node.kind === "late" && (node.access === "let" || node.access === "set");
    const site = this.#site(node, assigns, node.object, name);
    // CallByName may turn out to read or to assign.
    if (node.kind === "callByName" && node.arguments.length > 0)
      this.#dispatcher.follow({ ...site, assigns: true }, this.of(node.object), name);
    if (name === "" && node.object.type.kind === "variant") {
      holders.flow(this.of(node.object), site.result);
      if (assigns) {
        holders.flow(site.operands.at(-1)?.value, this.#place(node.object));
        site.changed.add(this.#place(node.object));
      }
    }
    return site.result;
  }

  #site(node: Call | LateAccess | CallByName, assigns: boolean, object: Expression, name: string | undefined): Site {
    const list: readonly (Argument | LateArgument)[] = node.arguments;
    const operands = list.map((argument) => ({
      name: "name" in argument ? argument.name : undefined,
      value: argument.value && this.of(argument.value),
      variable: argument.value && argument.passing === "variable" ? this.#place(argument.value) : undefined,
    }));
    const site: Site = {
      assigns,
      operands,
      result: new Holder(),
      callees: new Set(),
      changed: new Set(),
      reachesOutside: false,
    };
    this.sites.set(node, site);
    this.#dispatcher.follow(site, this.of(object), name);
    return site;
  }

  #link(module: Module): void {
    const { holders } = this;
    const link = (declared: Procedure | EventDeclaration | Variable, forwarder: Procedure): void => {
      const given = declared.kind === "variable" ? (forwarder.role === "get" ? [] : [declared]) : declared.parameters;
      const offset = forwarder.parameters.length - given.length;
      given.forEach((parameter, index) => {
        const forwarded = forwarder.parameters[index + offset];
        holders.flow(holders.of(parameter), holders.of(forwarded));
        if (writesBack(forwarded)) holders.flow(holders.of(forwarded), holders.of(parameter));
      });
      if (declared.kind !== "event") holders.flow(holders.of(forwarder), holders.of(declared));
    };
    for (const { event, forwarder } of handlersOf(module)) link(event, forwarder);
    for (const { declared, forwarder } of module.implementations.flatMap((each) => each.members))
      link(declared, forwarder);
    if (module.base) holders.add(this.#dispatcher.escaped, module);
    if (!isExposed(module)) return;
    for (const procedure of membersOfKind(module, "procedure").filter((each) => each.visibility === "public"))
      for (const parameter of procedure.parameters) holders.add(holders.of(parameter), outside);
  }
}

/** Whether code that is not converted with it may use a class. */
export function isExposed(module: Module): boolean {
  return module.project.settings?.kind === "library" && module.attributes.get("vb_exposed") === true;
}
