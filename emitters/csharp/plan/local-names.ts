import type { Local } from "../../../src/emit/locals.js";
import { camelCase, NameScope, pascalCase } from "../../../src/emit/names.js";
import type { EventDeclaration, Parameter, Procedure, Project } from "../../../src/model/declarations.js";
import type { Subroutine } from "../../../src/model/statements.js";
import { walkStatements } from "../../../src/model/walk.js";
import type { Imports } from "./imports.js";
import { isReserved, type Naming } from "./naming.js";
import { accessorsBeside, hasConstantDefault, formOf, indicesOf, isOmittable, isSetter, passingOf } from "./shapes.js";
import type { Survey } from "./survey.js";

export function labelName(name: string): string {
  return pascalCase(/^\d/.test(name) ? `line${name}` : name);
}

interface Plans {
  readonly naming: Naming;
  readonly survey: Survey;
  importsOf(project: Project): Imports;
}

/** The names within one procedure. None hides a member or a type, so those need no care where they are printed. */
export class LocalNames {
  readonly #scope: NameScope;
  readonly #names = new Map<Local | Subroutine | string, string>();
  /** Parameters that the body sees under another name, since they arrive in another type. */
  readonly #arriving = new Map<Parameter, string>();

  /** `declared` is what gives the signature its form: for a forwarder, the interface's member. */
  constructor(
    plans: Plans,
    routine: Procedure | EventDeclaration,
    declared = routine.kind === "procedure" ? routine : undefined,
    isAccessor = declared !== undefined && formOf(plans.survey, declared) !== "method",
  ) {
    const { naming, survey } = plans;
    const { module, parameters } = routine;
    const [members, types] = [naming.members(module), naming.typesIn(module.project)];
    const imports = plans.importsOf(module.project);
    const isTaken = (name: string): boolean =>
      members.has(name) || types.has(name) || imports.has(name) || naming.namespaces.has(name);
    this.#scope = new NameScope((name) => isReserved(name) || isTaken(name) || (isAccessor && name === "field"));
    const isValue = (parameter: Parameter): boolean =>
      isAccessor && routine.kind === "procedure" && isSetter(routine) && parameter === parameters.at(-1);
    if (isAccessor) this.#scope.taken.add("value");
    // An indexer's accessors share their parameters.
    const shared = isAccessor && declared ? indicesOf(accessorsBeside(survey, declared)[0]) : parameters;
    parameters.forEach((parameter, index) => {
      this.#names.set(parameter, isValue(parameter) ? "value" : this.#claimVariable(shared[index].name));
    });
    if (routine.kind === "event") return;
    this.#nameLocals(routine);
    for (const parameter of parameters) {
      const isNullable = isOmittable(survey, parameters, parameter) && !hasConstantDefault(parameter);
      if (!isNullable && passingOf(survey, parameter) !== "aliasedList") continue;
      this.#arriving.set(parameter, this.of(parameter));
      this.#names.set(parameter, this.claim(`${this.of(parameter)}${isNullable ? "Value" : "List"}`));
    }
  }

  of(local: Local | Subroutine): string {
    return this.#names.get(local)!;
  }

  /** The name in the signature. */
  ofParameter(parameter: Parameter): string {
    return this.#arriving.get(parameter) ?? this.of(parameter);
  }

  has(name: string): boolean {
    return this.#scope.taken.has(name);
  }

  /** A fresh name. */
  claim(name: string): string {
    return this.#scope.claim(name);
  }

  /** A name of the emitter's own, which is the same each time. */
  helper(name: string): string {
    if (!this.#names.has(name)) this.#names.set(name, this.claim(name));
    return this.#names.get(name)!;
  }

  #claimVariable(written: string): string {
    const name = camelCase(written);
    return this.#scope.claim(name, `${name}Value`);
  }

  #nameLocals({ locals, body }: Procedure): void {
    for (const local of locals) if (local.storage === "local") this.#names.set(local, this.#claimVariable(local.name));
    walkStatements(body, (statement) => {
      if (statement.kind === "subroutine") {
        const name = labelName(statement.subroutine.name);
        this.#names.set(statement.subroutine, this.#scope.claim(name, `${name}Routine`));
      } else if (statement.kind === "declare" && statement.declared.kind === "constant") {
        if (!this.#names.has(statement.declared))
          this.#names.set(statement.declared, this.#claimVariable(statement.declared.name));
      }
    });
    for (const local of locals) {
      if (local.storage === "result") this.#names.set(local, this.#scope.claim("result", "returned"));
      if (local.storage !== "temporary") continue;
      const name = camelCase(local.name);
      this.#names.set(local, this.claim(isReserved(name) ? `${name}Value` : name));
    }
  }
}
