import type { ControlLayout, Module, Procedure, Program, Variable } from "../model/declarations.js";
import { sourceModules } from "../model/members.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { groupBy } from "../source/lists.js";
import { mostUsedFirst, sum } from "./collections.js";
import type { InventoryItem } from "./report.js";
import type { Survey } from "./survey.js";
import { compareText } from "./wording.js";

/** So many uses of one member of a library, a DLL or a family of controls. */
export interface InventoryUse {
  readonly kind: InventoryItem["kind"];
  readonly owner: string;
  readonly name: string;
  readonly count: number;
  readonly supported: boolean;
}

/** The diagnostics that tell of one use of something missing, with its owner as their subject. */
const kindOfGap: Readonly<Record<string, InventoryItem["kind"] | undefined>> = {
  "unknown-library": "library",
  "office-object": "library",
  "unsupported-member": "library",
  "unmapped-declare": "declare",
};

/** What is missing is counted from the diagnostics, since a statement that was not converted is not in the model. */
export function takeInventory(program: Program, survey: Survey, diagnostics: readonly Diagnostic[]): InventoryItem[] {
  const modules = sourceModules(program);
  const gaps = diagnostics.flatMap(({ code, subject: owner, detail: name }) => {
    const kind = kindOfGap[code];
    return kind && owner && name ? { kind, owner, name, count: 1, supported: false } : [];
  });
  const references = program.projects.flatMap((project) => project.settings?.unknownReferences ?? []);
  return summariseUses([
    ...gaps,
    ...[...survey.libraryUses].map(([member, count]) => ({ ...describeMember(member), count, supported: true })),
    ...modules.flatMap(({ layout }) => layout?.children.flatMap(controlsIn) ?? []),
    ...references.map((name) => ({
      kind: "reference" as const,
      owner: "Without declarations",
      name,
      count: 1,
      supported: false,
    })),
  ]);
}

export function summariseUses(uses: readonly InventoryUse[]): InventoryItem[] {
  const items = [...groupBy(uses, (use) => `${use.kind} ${use.owner.toLowerCase()}`).values()].map((ofOwner) => {
    const members = [...groupBy(ofOwner, (use) => use.name.toLowerCase()).values()].map((same) => ({
      name: same[0].name,
      count: sum(same, (use) => use.count),
      supported: same.every((use) => use.supported),
    }));
    const supported = members.filter((member) => member.supported).length;
    return {
      kind: ofOwner[0].kind,
      name: ofOwner[0].owner,
      support: supported === members.length ? "full" : supported > 0 ? "partial" : "none",
      uses: sum(members, (member) => member.count),
      members: members.sort(mostUsedFirst),
    } satisfies InventoryItem;
  });
  return items.sort((first, second) => second.uses - first.uses || compareText(first.name, second.name));
}

function describeMember({
  module,
  name: declared,
}: Procedure | Variable): Pick<InventoryUse, "kind" | "owner" | "name"> {
  const name = declared.replace(/(_Typed|\$)$/, "");
  // The portable forms of Windows functions are declared as a library with a module for each DLL.
  if (module.project.name === "Win32") return { kind: "declare", owner: module.name, name };
  const qualified = module.moduleKind === "standard" ? name : `${module.name}.${name}`;
  return { kind: "library", owner: module.project.name, name: qualified };
}

function controlsIn({ class: type, children }: ControlLayout): InventoryUse[] {
  const use: InventoryUse = {
    kind: "control",
    owner: type.project.name,
    name: type.name,
    count: 1,
    supported: isKnown(type),
  };
  return [use, ...children.flatMap(controlsIn)];
}

export function isKnown(module: Module): boolean {
  return module.project.origin !== "unknown";
}
