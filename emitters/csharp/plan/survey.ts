import type {
  Enumeration,
  Handler,
  Module,
  Parameter,
  Procedure,
  Program,
  RecordType,
  Variable,
} from "../../../src/model/declarations.js";
import type { Argument, Expression } from "../../../src/model/expressions.js";
import { fieldsOf, forwardersOf, handlersOf, membersOfKind, sourceModules } from "../../../src/model/members.js";
import { placeOf } from "../../../src/model/places.js";
import type { Statement } from "../../../src/model/statements.js";
import { classOf, isScalar, sameType, type Type } from "../../../src/model/types.js";
import { isFiller, walkBody, walkStatements } from "../../../src/model/walk.js";
import { findTextBuffers } from "./buffers.js";

/** What must be known of the whole program before any declaration can be printed. */
export class Survey {
  /** Classes that another one implements. */
  readonly interfaces = new Set<Module>();
  /** Property Gets that some statement calls for their effect, as happens to the members of unknown libraries. */
  readonly commands = new Set<Procedure>();
  /** Private types that are seen from outside their module. */
  readonly exposed = new Set<RecordType | Enumeration>();
  /** Some Class_Terminate must run on time. */
  readonly countsReferences: boolean;
  /** Strings that the Mid statement must change in place. */
  readonly textBuffers: ReadonlySet<Variable>;
  readonly #called = new Set<Procedure>();
  readonly #instantiated = new Set<Module>();
  /** A forwarder's or handler's parameter, and the one of the event or interface that it must agree with. */
  readonly #declared = new Map<Parameter, Parameter>();
  /** Parameters that some call gives a variable, with the places that it gives. */
  readonly #given = new Map<Parameter, Expression[]>();
  readonly #loose = new Set<Parameter>();

  constructor(program: Program) {
    const modules = sourceModules(program);
    this.countsReferences = modules.some((module) => module.counted);
    this.textBuffers = findTextBuffers(modules);
    for (const module of modules) this.#noteDeclarations(module);
    const forwarders = new Set(modules.flatMap(forwardersOf));
    // Handlers that must keep their own signature: other code calls them, or lambdas may capture their parameters.
    const settled = new Set<Procedure>();
    for (const procedure of [...modules.flatMap((each) => membersOfKind(each, "procedure")), ...forwarders]) {
      walkStatements(procedure.body, (statement) => {
        this.#noteStatement(statement);
        if (statement.kind === "guard" || statement.kind === "subroutine") settled.add(procedure);
      });
      walkBody(procedure.body, (node) => {
        if (node.kind === "guarded") settled.add(procedure);
        if (node.kind === "new") this.#instantiated.add(node.class);
        if (node.kind !== "call") return;
        this.#called.add(node.procedure);
        if (!forwarders.has(procedure)) settled.add(node.procedure);
        this.#noteArguments(node.arguments);
      });
    }
    for (const handler of modules.flatMap(handlersOf)) if (!settled.has(handler.procedure)) this.#followEvent(handler);
    for (let known = -1; known !== this.#loose.size;) {
      known = this.#loose.size;
      for (const [parameter, places] of this.#given) {
        if (parameter.type.kind === "variant" && places.some((place) => this.#isNoPlainVariant(place)))
          this.#loose.add(parameter);
      }
    }
  }

  declaredAs(parameter: Parameter): Parameter {
    return this.#declared.get(parameter) ?? parameter;
  }

  /** Whether a ByRef Variant may stand for a variable of another type, which `ref` cannot. */
  isLoose(parameter: Parameter): boolean {
    return this.#loose.has(this.declaredAs(parameter));
  }

  isGivenVariable(parameter: Parameter): boolean {
    return this.#given.has(parameter);
  }

  /** Whether all calls are in sight and none gives a variable, so that nobody would see what is written to it. */
  isOnlyGivenValues(parameter: Parameter): boolean {
    const { procedure, type } = parameter;
    if (!procedure || procedure.foreign || !this.#called.has(procedure) || this.#given.has(parameter)) return false;
    const { moduleKind, project } = procedure.module;
    if (project.origin !== "source") return project.origin === "unknown";
    // The temporary owns what is stored in it.
    if (this.countsReferences && (type.kind === "object" || type.kind === "variant")) return false;
    // Modules without a project file are a library for code that we do not see.
    return procedure.visibility !== "public" || (moduleKind === "standard" && /\.vbp$/i.test(project.settings!.path));
  }

  /** Whether an implemented class is nothing but its interface. */
  isPureInterface(module: Module): boolean {
    return (
      this.interfaces.has(module) &&
      !this.#instantiated.has(module) &&
      !module.defaultInstance &&
      !module.base &&
      module.implementations.length === 0 &&
      module.members.every((member) => {
        if (member.kind === "variable") return member.visibility === "public" && !member.handlers;
        if (member.kind !== "procedure") return member.kind !== "event";
        const isEmpty = member.body.every((each) => isFiller(each) || each.kind === "return");
        return member.visibility === "public" && member.tally.statements === 0 && isEmpty && !member.foreign;
      })
    );
  }

  #isNoPlainVariant(place: Expression): boolean {
    if (place.type.kind !== "variant") return true;
    return (
      place.kind === "variable" && place.variable.storage === "parameter" && this.isLoose(place.variable as Parameter)
    );
  }

  #noteStatement(statement: Statement): void {
    if (statement.kind === "raiseEvent") this.#noteArguments(statement.arguments);
    if (statement.kind === "evaluate" && statement.expression.kind === "call")
      this.commands.add(statement.expression.procedure);
  }

  #noteArguments(list: readonly Argument[]): void {
    for (const { parameter, value, passing } of list) {
      if (passing !== "variable" || !parameter.usage.aliased || parameter.module.project.origin === "library") continue;
      if (!this.#given.has(parameter)) this.#given.set(parameter, []);
      this.#given.get(parameter)!.push(placeOf(value));
    }
  }

  #expose(type: Type): void {
    if (type.kind === "array") this.#expose(type.element);
    if (type.kind === "record") this.exposed.add(type.record);
    if (type.kind === "long" && type.enumeration) this.exposed.add(type.enumeration);
  }

  #agree(forwarder: Procedure, declared: readonly Parameter[]): void {
    const offset = forwarder.parameters.length - declared.length;
    declared.forEach((parameter, index) => this.#declared.set(forwarder.parameters[offset + index], parameter));
  }

  /** A handler that does not write its ByRef parameters takes them by `ref` all the same, and needs no forwarder. */
  #followEvent({ procedure, forwarder }: Handler): void {
    if (procedure.visibility !== "private") return;
    forwarder.parameters.forEach((given, index) => {
      const [own, declared] = [procedure.parameters[index], this.declaredAs(given)];
      const isPlain = own.byRef && !own.optional && !own.usage.aliased && isScalar(own.type);
      if (isPlain && declared.usage.aliased && sameType(own.type, declared.type)) this.#declared.set(own, declared);
    });
  }

  #noteDeclarations(module: Module): void {
    for (const { forwarder, event } of handlersOf(module)) this.#agree(forwarder, event.parameters);
    for (const { interface: implemented, members } of module.implementations) {
      if (implemented.project.origin === "source") this.interfaces.add(implemented);
      for (const { declared, forwarder } of members)
        if (declared.kind === "procedure") this.#agree(forwarder, declared.parameters);
    }
    for (const member of module.members) {
      if (member.kind === "comment" || member.kind === "blank" || member.kind === "enumeration") continue;
      const variables =
        member.kind === "recordType"
          ? fieldsOf(member)
          : member.kind === "procedure"
            ? member.locals
            : member.kind === "variable"
              ? [member]
              : [];
      for (const { type, autoNew, storage } of variables) {
        const created = classOf(type.kind === "array" ? type.element : type);
        if (created && (autoNew || storage === "control")) this.#instantiated.add(created);
      }
      if (member.kind === "recordType") for (const field of variables) this.#expose(field.type);
      else if (member.visibility === "private") continue;
      else if (member.kind === "variable" || member.kind === "constant") this.#expose(member.type);
      else for (const { type } of member.parameters) this.#expose(type);
      if (member.kind === "procedure") this.#expose(member.returnType);
    }
  }
}
