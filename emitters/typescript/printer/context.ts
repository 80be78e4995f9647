import type { Local, Placement } from "../../../src/emit/locals.js";
import { camelCase, constantCase, NameScope } from "../../../src/emit/names.js";
import type { Constant, Parameter, Procedure, Variable } from "../../../src/model/declarations.js";
import type { Expression } from "../../../src/model/expressions.js";
import { Mentions, mentionsIn } from "../../../src/model/mentions.js";
import type { JumpTarget, Statement, Subroutine } from "../../../src/model/statements.js";
import type { Code } from "./code.js";
import type { File, Output } from "./file.js";
import type { Narrowing } from "./narrowing.js";
import { isReserved } from "./naming.js";

/** Where an expression or statement is printed. Its functions let this folder's files call each other without cycles. */
export interface Context {
  readonly file: File;
  readonly output: Output;
  readonly locals: LocalNames;
  readonly narrowing: Narrowing;
  /** What `Me` is called. */
  readonly self: string;
  /** The code runs while its module loads, when other modules of an import cycle may not have. */
  readonly loading: boolean;
  readonly procedure: Procedure | undefined;
  readonly placement: Placement | undefined;
  /** Locals that TypeScript knows are never null. */
  readonly neverNull: Set<Variable>;
  /** The enclosing statements that `break` and `continue` could mean, innermost last. */
  readonly enclosing: (JumpTarget | "switch")[];
  readonly labels: Map<JumpTarget, string>;
  /** The same context, for code that may not count on any constant being there yet. */
  whileLoading(): Context;
  print(expression: Expression): Code;
  statements(list: readonly Statement[]): void;
}

export type Helper = "error" | "trap" | "returns" | "value" | "scope";

function namedByConstants(procedure: Procedure): Iterable<Variable | Constant | Procedure> {
  const mentions = new Mentions(procedure.module);
  for (const each of mentionsIn(procedure).definitions)
    if ("expression" in each) mentions.addExpression(each.expression);
  return mentions.members;
}

/** The names within one procedure. */
export class LocalNames {
  readonly #scope: NameScope;
  readonly #names = new Map<Local | Subroutine | Helper, string>();
  /** A parameter that must be boxed or wrapped arrives under another name. */
  readonly incoming = new Map<Parameter, string>();

  constructor(
    output: Output,
    procedure?: Procedure,
    avoided: readonly string[] = [],
    parameters: readonly Parameter[] = [],
  ) {
    const outer = new Set(avoided);
    this.#scope = new NameScope((name) => isReserved(name) || outer.has(name));
    if (procedure) this.#nameAll(output, procedure, outer);
    for (const parameter of parameters)
      this.#names.set(parameter, this.#scope.claim(camelCase(parameter.name), `${camelCase(parameter.name)}Value`));
    this.#names.set("error", this.#scope.claim("error", "thrown"));
    this.#names.set("value", this.#scope.claim("value", "newValue"));
    if (procedure?.flow.trap) this.#names.set("trap", this.#scope.claim("trap"));
    if (procedure?.scope) this.#names.set("scope", this.#scope.claim("scope", "lifetimes"));
    if (procedure?.flow.returnStack) this.#names.set("returns", this.#scope.claim("returns"));
  }

  get all(): Iterable<string> {
    return this.#scope.taken;
  }

  of(local: Local | Subroutine | Helper): string {
    return this.#names.get(local)!;
  }

  #nameAll(output: Output, procedure: Procedure, outer: Set<string>): void {
    const { members, definitions } = mentionsIn(procedure);
    // A local must not hide what the procedure uses of its own file.
    const isStandard = procedure.module.moduleKind === "standard";
    for (const member of definitions.length > 0 ? [...members, ...namedByConstants(procedure)] : members) {
      if (member.kind === "constant") outer.add(output.naming.of(member.enumeration ?? member));
      else if (isStandard) outer.add(output.naming.of(member));
    }
    for (const parameter of procedure.parameters) this.#name(parameter, "Value");
    for (const local of procedure.locals) if (local.storage === "local") this.#name(local, "Value");
    for (const each of definitions) {
      if ("expression" in each) this.#name(each, "Value", constantCase(each.name, camelCase));
      else this.#name(each, "Routine", camelCase(each.name.replace(/^\d/, "line$&")));
    }
    for (const local of procedure.locals) {
      if (local.storage === "result") this.#names.set(local, this.#scope.claim("result", "returned"));
      else if (local.storage === "temporary") this.#name(local, isReserved(camelCase(local.name)) ? "Value" : "");
    }
    for (const parameter of procedure.parameters) {
      const isWrapped =
        parameter.paramArray || parameter.counted || (parameter.usage.referenced && !parameter.usage.aliased);
      if (isWrapped)
        this.incoming.set(
          parameter,
          this.#scope.claim(`${this.of(parameter)}${parameter.paramArray ? "Given" : "Value"}`),
        );
    }
  }

  /** The suffix is for when the name is taken. */
  #name(local: Local | Subroutine, suffix: string, name = camelCase(local.name)): void {
    if (this.#names.has(local)) return;
    this.#names.set(local, this.#scope.claim(name, name + suffix));
  }
}
