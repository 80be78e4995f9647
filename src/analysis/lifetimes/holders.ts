import type { Module, Procedure, Program, RecordType, Variable } from "../../model/declarations.js";
import { ancestry, sourceModules } from "../../model/members.js";
import { classOf, type Type } from "../../model/types.js";
import { mayReferToObjects } from "../outline.js";
import { Graph, Holder, outside, type Container, type Held } from "./graph.js";

export function isContainerClass(module: Module | undefined): boolean {
  return module?.project.origin === "library" && (module.name === "Collection" || module.name === "Dictionary");
}

export function elementTypeOf(type: Type): Type {
  return type.kind === "array" ? type.element : type;
}

/** Whether only the flow of values can tell what a variable of the type holds. */
export function isOpen(declared: Type): boolean {
  const type = elementTypeOf(declared);
  return type.kind === "variant" || (type.kind === "object" && (!type.class || isContainerClass(type.class)));
}

/** The holder of each variable, result and closed type. */
export class Holders extends Graph {
  readonly containers: Container[] = [];
  readonly #holders = new Map<Variable | Procedure | Module | RecordType, Holder>();
  /** For a class or interface, the user's classes whose instances fit it. */
  readonly #fitting = new Map<Module, Module[]>();

  constructor(program: Program) {
    super();
    for (const module of sourceModules(program)) {
      for (const type of [...ancestry(module), ...module.implementations.map((each) => each.interface)])
        this.#fitting.set(type, [...(this.#fitting.get(type) ?? []), module]);
    }
  }

  newContainer(): Container {
    const container: Container = { kind: "container", contents: new Holder() };
    this.containers.push(container);
    return container;
  }

  /** For a type that is not open. */
  ofType(declared: Type): Holder | undefined {
    const type = elementTypeOf(declared);
    const key = type.kind === "record" ? type.record : classOf(type);
    if (!key) return undefined;
    let holder = this.#holders.get(key);
    if (!holder) {
      this.#holders.set(key, (holder = new Holder(() => false)));
      for (const held of key.kind === "module" ? (this.#fitting.get(key) ?? []) : [key]) holder.held.add(held);
      if (key.kind === "module" && key.project.origin !== "source") holder.held.add(outside);
    }
    return holder;
  }

  /** For a procedure, its result. */
  of(symbol: Variable | Procedure): Holder | undefined {
    const type = symbol.kind === "variable" ? symbol.type : symbol.returnType;
    if (!mayReferToObjects(type)) return undefined;
    return isOpen(type) ? (this.#holders.get(symbol) ?? this.#open(symbol, type)) : this.ofType(type);
  }

  #open(symbol: Variable | Procedure, type: Type): Holder {
    const declared = classOf(elementTypeOf(type));
    const fits = (held: Held): boolean =>
      held.kind === "module" ? !!this.#fitting.get(declared!)?.includes(held) : held.kind !== "recordType";
    const holder = new Holder(declared && fits);
    this.#holders.set(symbol, holder);
    if (symbol.module.project.origin !== "source" || (symbol.kind === "procedure" && symbol.foreign))
      this.add(holder, outside);
    if (symbol.kind === "variable" && symbol.autoNew) this.add(holder, this.newContainer());
    return holder;
  }
}
