// The views that are plain lists: modules, the inventory and unused procedures.
import { groupBy } from "../../source/lists.js";
import { sum } from "../collections.js";
import type { InventoryItem, ModuleReport } from "../report.js";
import { count, formatNumber, supportNames } from "../wording.js";
import { html, type Child } from "./dom.js";
import { report, route } from "./page.js";
import { convertsColumn, filtered, hint, placeLink, searchBox, searchTest, table } from "./parts.js";

export function modulesView(): Child {
  const blockersByFile = groupBy(
    report.findings.filter((each) => each.severity === "blocker"),
    (each) => each.file,
  );
  const blockers = ({ file, id }: ModuleReport): number =>
    blockersByFile.get(file)?.filter(({ program }) => !program || id.startsWith(`${program}/`)).length ?? 0;
  return filtered(searchBox("Search modules"), () => {
    const matches = searchTest();
    return table(
      report.modules.filter((each) => matches(each.id, each.file, each.kind, each.encoding)),
      [
        {
          title: "Module",
          value: (row) => row.id,
          cell: (row) => [placeLink(row.file, undefined, row.id), hint(row.file)],
        },
        { title: "Kind", value: (row) => row.kind },
        { title: "Encoding", value: (row) => row.encoding },
        { title: "Lines", value: (row) => row.lines },
        { title: "Procedures", value: (row) => row.procedures },
        { title: "Complexity", value: (row) => row.complexity },
        {
          title: "Blockers",
          value: blockers,
          cell: (row) =>
            blockers(row) > 0 &&
            html(
              "a",
              { href: route("findings", { file: row.file, severity: "blocker" }) },
              formatNumber(blockers(row)),
            ),
        },
        convertsColumn,
        { title: "Step", value: (row) => row.step },
      ],
    );
  });
}

const inventoryHeadings = {
  library: "Libraries",
  control: "Controls",
  declare: "DLL functions (Declare)",
  reference: "References",
};

export function inventoryView(): Child {
  return filtered(searchBox("Search libraries, controls and DLLs"), () => {
    const matches = searchTest();
    const items = report.inventory.filter((item) => matches(item.name, ...item.members.map((member) => member.name)));
    if (items.length === 0) return hint("Nothing matches.");
    return Object.entries(inventoryHeadings).map(([kind, heading]) => {
      const ofKind = items.filter((item) => item.kind === kind);
      return (
        ofKind.length > 0 &&
        html("section", {}, html("h2", {}, heading), html("div", { class: "card list" }, ofKind.map(inventoryItem)))
      );
    });
  });
}

function inventoryItem({ kind, name, support, uses, members }: InventoryItem): Child {
  const missing = members.filter((member) => !member.supported).length;
  const size = count(
    members.length,
    { library: "member", control: "kind", declare: "function", reference: "reference" }[kind],
  );
  return html(
    "details",
    {},
    html(
      "summary",
      {},
      html("span", { class: "name" }, html("b", {}, name)),
      html("span", { class: "hint" }, `${count(uses, "use")} of ${size}${missing > 0 ? `, ${missing} missing` : ""}`),
      html("span", { class: `badge ${support}` }, supportNames[support]),
    ),
    html(
      "p",
      { class: "chips" },
      members.map((member) =>
        html(
          "span",
          member.supported ? {} : { class: "missing", title: "Not implemented" },
          member.name,
          html("small", {}, ` ${member.count}`),
        ),
      ),
    ),
  );
}

export function unusedView(): Child {
  const unused = report.unusedProcedures;
  if (unused.length === 0) return hint("Every procedure can be reached.");
  return [
    hint(
      `Nothing in the program reaches ${count(unused.length, "procedure")}, with ${count(
        sum(unused, (each) => each.statements),
        "statement",
      )}. Deleting them first saves work, unless other projects or other conditional constants need them.`,
    ),
    filtered(searchBox("Search procedures"), () => {
      const matches = searchTest();
      return table(
        unused.filter((each) => matches(each.name, each.file)),
        [
          { title: "Procedure", value: (row) => row.name },
          { title: "Place", value: (row) => row.file, cell: (row) => placeLink(row.file, row.line) },
          { title: "Statements", value: (row) => row.statements },
        ],
      );
    }),
  ];
}
