import { intrinsic } from "../../model/build.js";
import type { Module, Procedure, Program, Variable } from "../../model/declarations.js";
import type { Argument, Expression, LateArgument } from "../../model/expressions.js";
import { handlersOf, membersOfKind, sourceModules } from "../../model/members.js";
import { placeOf, rootOf } from "../../model/places.js";
import type { Assign, Positioned } from "../../model/statements.js";
import { classOf } from "../../model/types.js";
import { isInvocation, walkBody } from "../../model/walk.js";
import type { Outline } from "../outline.js";
import type { Uses } from "../uses.js";
import { lastingVariablesOf, type Counting } from "./counting.js";
import { isExposed, mayKeepArguments } from "./value-flow.js";
import { hasVisibleEffect } from "./visible-effects.js";

export function reportLifetime(program: Program, module: Module, { line, column }: Positioned, message: string): void {
  program.diagnostics.push({ code: "object-lifetime", message, file: module.file!.path, line, column });
}

const keptAlive = "so the object is kept alive and its Class_Terminate never runs.";

/** Marks the arguments that take a counted object out of sight. */
export function markEscapes(
  program: Program,
  { procedure, actors, actorStatements }: Outline,
  counting: Counting,
): void {
  actors.forEach((node, index) => {
    if (!isInvocation(node) || node.arguments.length === 0) return;
    const site = counting.flow.sites.get(node);
    if (!site?.reachesOutside && !(node.kind === "call" && mayKeepArguments(node.procedure))) return;
    const list: readonly (Argument | LateArgument)[] = node.arguments;
    const escaping = list.filter(({ value }) => value && counting.isCounted(value));
    for (const argument of escaping) argument.escapes = true;
    if (escaping.length > 0)
      reportLifetime(
        program,
        procedure.module,
        actorStatements[index],
        `${calleeName(node)} may keep a reference that is not counted, ${keptAlive}`,
      );
  });
}

function calleeName(node: Expression): string {
  if (node.kind === "call") return node.procedure.name;
  return node.kind === "late" && node.name ? node.name : "A late-bound member";
}

/** The assignment with its value kept alive, if its target is one that cannot count. */
export function escapingAssignment(
  program: Program,
  procedure: Procedure,
  statement: Assign,
  counting: Counting,
): Assign | undefined {
  const { target, value } = statement;
  const root = rootOf(target);
  const isLooseRecord = target.kind === "variable" && target.variable.alias && !rootOf(value);
  if ((!isLooseRecord && (!root || root.module.project.origin === "source")) || !counting.isCounted(value))
    return undefined;
  const holder = isLooseRecord ? "The record of this With block" : root!.name;
  reportLifetime(program, procedure.module, statement, `${holder} holds a reference that is not counted, ${keptAlive}`);
  return { ...statement, value: intrinsic("keepAlive", value.type, value) };
}

/** Reports the objects whose end VB6 would show, but which are not counted. `counting` is absent if nothing is. */
export function reportUncounted(program: Program, uses: Uses, counting: Counting | undefined): void {
  const isLibrary = program.projects.every((project) => project.settings?.kind === "library");
  for (const module of sourceModules(program)) {
    const report = (position: Positioned, message: string): void => reportLifetime(program, module, position, message);
    const { name, terminate, moduleKind } = module;
    if (module.counted && isLibrary && isExposed(module) && terminate && hasVisibleEffect(terminate))
      report(terminate, `An instance of ${name} that code outside this project holds never terminates.`);
    if (moduleKind === "standard" || module.counted) continue;
    // A default instance that is never set to Nothing lasts as long as the program in VB6 too.
    const mayEndEarly =
      moduleKind === "userControl" ||
      isExposed(module) ||
      uses.created.has(module) ||
      module.defaultInstance?.usage.written;
    if (!mayEndEarly) continue;
    if (moduleKind === "class") {
      const source = membersOfKind(module, "variable").find(isHeardLate);
      if (source)
        report(
          source,
          `An instance of ${name} still hears the events of ${source.name} after its last reference has gone.`,
        );
      continue;
    }
    const ending = handlersOf(module).find(({ event }) => event.name === "Terminate" && event.module === module.base);
    if (ending && moduleKind !== "userControl" && hasVisibleEffect(ending.procedure))
      report(
        ending.procedure,
        `${ending.procedure.name} runs when the program ends, not when the last reference goes.`,
      );
    const held = lastingVariablesOf(module).filter((each) => counting?.mayHold(each));
    const names = held.map((each) => each.name).join(", ");
    if (held.length > 0)
      report(held[0], `What is left in ${names} is released when the program ends, not with ${name}.`);
  }
}

/** Whether anybody could tell that a listener outlives its last reference. */
function isHeardLate(source: Variable): boolean {
  return !!source.handlers?.some(({ procedure }) => hasVisibleEffect(procedure)) && !isOwnSource(source);
}

/** A source that its listener creates and shows to nobody raises events only while the listener calls it. */
function isOwnSource(source: Variable): boolean {
  const owner = classOf(source.type);
  // Any other may have a timer, or hand itself out.
  if (source.visibility !== "private" || owner?.moduleKind !== "class" || !keepsToItself(owner)) return false;
  return isOnlyQualifier(source.module, (node) => node.kind === "variable" && node.variable === source);
}

/** It hears no events, and uses Me only to reach its own members. */
function keepsToItself(owner: Module): boolean {
  if (owner.project.origin !== "source" || handlersOf(owner).length > 0) return false;
  return isOnlyQualifier(owner, (node) => node.kind === "me");
}

/** Whether a module uses an object only to reach its members, or to replace it by a new one or Nothing. */
function isOnlyQualifier(module: Module, isObject: (node: Expression) => boolean): boolean {
  let otherUses = 0;
  for (const { body } of membersOfKind(module, "procedure")) {
    walkBody(body, (node, statement) => {
      if ("object" in node && node.object && isObject(node.object)) otherUses--;
      if (!isObject(node)) return;
      const isTarget = statement.kind === "assign" && statement.target === node;
      if (!isTarget || !/^(new|special)$/.test(placeOf(statement.value).kind)) otherUses++;
    });
  }
  return otherUses === 0;
}
