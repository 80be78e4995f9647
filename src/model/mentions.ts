import type { Constant, Module, Procedure, Variable } from "./declarations.js";
import type { Expression } from "./expressions.js";
import type { Statement, Subroutine } from "./statements.js";
import type { Type } from "./types.js";
import { walkExpression, walkOwnExpressions, walkStatements } from "./walk.js";

/** What some code names, each thing once and in the order of first mention. */
export class Mentions {
  /** The other modules, of libraries too, whose declarations it names. */
  readonly modules = new Set<Module>();
  /** What it names of its own module, but for locals. */
  readonly members = new Set<Variable | Constant | Procedure>();
  /** The local functions and constants that it defines. */
  readonly definitions: (Subroutine | Constant)[] = [];
  /** The statements whose own expressions hold a constant String. */
  readonly withText: Statement[] = [];
  #statement: Statement | undefined;

  constructor(private readonly home: Module) {}

  addModule(module: Module | undefined): void {
    if (module && module !== this.home) this.modules.add(module);
  }

  addType(type: Type): void {
    const { kind } = type;
    if (kind === "array") this.addType(type.element);
    else if (kind === "record") this.addModule(type.record.module);
    else if (kind === "long") this.addModule(type.enumeration?.module);
    else if (kind === "object") {
      this.addModule(type.class);
      this.addModule(type.element);
    }
  }

  addExpression(expression: Expression): void {
    walkExpression(expression, this.#addNode);
  }

  addVariable({ type, bounds }: Variable): void {
    this.addType(type);
    if (!bounds) return;
    for (const { lower, upper } of bounds) {
      this.addExpression(lower);
      this.addExpression(upper);
    }
  }

  addProcedure({ parameters, locals, body }: Procedure): void {
    for (const parameter of parameters) this.addVariable(parameter);
    for (const local of locals) this.addVariable(local);
    for (const { defaultValue } of parameters) if (defaultValue) this.addExpression(defaultValue);
    walkStatements(body, (statement) => {
      this.#statement = statement;
      walkOwnExpressions(statement, this.#addNode);
      const { kind } = statement;
      if (kind === "subroutine") this.definitions.push(statement.subroutine);
      if (kind === "declare" && statement.declared.kind === "constant") this.definitions.push(statement.declared);
    });
    this.#statement = undefined;
  }

  readonly #addNode = (node: Expression): void => {
    const { kind } = node;
    this.addType(node.type);
    if (kind === "variable") {
      if (!lastsOneCall(node.variable)) this.#addSymbol(node.variable);
    } else if (kind === "constant") {
      if (!node.constant.procedure) this.#addSymbol(node.constant);
      if (typeof node.constant.value?.value === "string") this.#addText();
    } else if (kind === "call" || kind === "addressOf") this.#addSymbol(node.procedure);
    else if (kind === "literal" && typeof node.value === "string") this.#addText();
    else if (kind === "typeTest") this.addType(node.tested);
  };

  #addSymbol(symbol: Variable | Constant | Procedure): void {
    if (symbol.module === this.home) this.members.add(symbol);
    else this.modules.add(symbol.module);
  }

  #addText(): void {
    if (this.#statement && this.#statement !== this.withText.at(-1)) this.withText.push(this.#statement);
  }
}

function lastsOneCall({ storage }: Variable): boolean {
  return storage === "local" || storage === "parameter" || storage === "result" || storage === "temporary";
}

export interface ProcedureMentions {
  readonly modules: readonly Module[];
  readonly members: readonly (Variable | Constant | Procedure)[];
  readonly definitions: readonly (Subroutine | Constant)[];
  readonly withText: readonly Statement[];
}

const known = new WeakMap<Procedure, ProcedureMentions>();

/** The answer is kept, so the procedure must have been analysed. */
export function mentionsIn(procedure: Procedure): ProcedureMentions {
  let found = known.get(procedure);
  if (found) return found;
  const mentions = new Mentions(procedure.module);
  mentions.addProcedure(procedure);
  const { modules, members, definitions, withText } = mentions;
  found = { modules: [...modules], members: [...members], definitions, withText: withText.slice() };
  known.set(procedure, found);
  return found;
}
