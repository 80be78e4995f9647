import type { Declaration } from "../../../src/emit/members.js";
import { declarationsOf } from "../../../src/emit/queries.js";
import type { Module, Program, Project } from "../../../src/model/declarations.js";
import { isNested, type Naming } from "./naming.js";
import type { Survey } from "./survey.js";

/**
 * What `using static` may bring into a project's files, so that a standard module's members are named as in VB.
 * Those directives stand within the namespace, and so outrank .NET's and the runtime's, with which they form no overloads.
 */
export class Imports {
  /** No module for a name that several have. */
  readonly #owners = new Map<string, Module | undefined>();

  constructor(
    program: Program,
    survey: Survey,
    private readonly naming: Naming,
    project: Project,
  ) {
    if (project.origin !== "source") return;
    const isSeen = (symbol: Declaration): boolean => {
      if (symbol.kind === "recordType" || symbol.kind === "enumeration")
        return isNested(symbol) && survey.exposed.has(symbol);
      return (
        symbol.visibility !== "private" || (program.entry?.kind === "procedure" && program.entry.procedure === symbol)
      );
    };
    const owners = [project, ...program.libraries.filter(({ origin }) => origin === "unknown")];
    for (const module of owners.flatMap(({ modules }) => modules)) {
      if (module.moduleKind !== "standard") continue;
      for (const name of new Set(
        declarationsOf(module)
          .filter(isSeen)
          .map((symbol) => naming.of(symbol)),
      ))
        this.#owners.set(name, this.#owners.has(name) ? undefined : module);
    }
  }

  has(name: string): boolean {
    return this.#owners.has(name);
  }

  /** A member keeps its module's name if it is ambiguous, or if the VB code gave it that somewhere. */
  offers(symbol: Declaration): boolean {
    const { module } = symbol;
    const written = (symbol.kind === "procedure" && symbol.property) || symbol;
    return this.#owners.get(this.naming.of(symbol)) === module && !module.qualifiedMembers.has(written);
  }
}
