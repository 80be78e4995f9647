import type { Module } from "./declarations.js";
import { fieldsOf, forwardersOf } from "./members.js";
import { Mentions, mentionsIn } from "./mentions.js";

const known = new WeakMap<Module, ReadonlySet<Module>>();

/** The other modules, of libraries too, whose declarations a module names. The model must have been analysed. */
export function dependenciesOf(module: Module): ReadonlySet<Module> {
  if (!known.has(module)) known.set(module, findDependencies(module));
  return known.get(module)!;
}

function findDependencies(module: Module): Set<Module> {
  const found = new Mentions(module);
  for (const member of [...module.members, ...forwardersOf(module)]) {
    if (member.kind === "variable") found.addVariable(member);
    if (member.kind === "constant") found.addExpression(member.expression);
    if (member.kind === "recordType") for (const field of fieldsOf(member)) found.addVariable(field);
    if (member.kind === "event") for (const parameter of member.parameters) found.addVariable(parameter);
    if (member.kind === "procedure") for (const used of mentionsIn(member).modules) found.addModule(used);
  }
  for (const implementation of module.implementations) found.addModule(implementation.interface);
  found.addModule(module.base);
  return found.modules;
}
