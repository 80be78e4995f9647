import { groupBy } from "../../source/lists.js";
import type { ModuleReport } from "../report.js";
import { abridge, count, share } from "../wording.js";
import { html, replace, svg, type Child } from "./dom.js";
import { parameter, report } from "./page.js";
import { choice, filtered, hint, placeLink } from "./parts.js";

const box = { width: 142, height: 26, across: 150, down: 34 };
const perRow = 7;
const margin = 76;
const stepGap = 30;
/** With more arrows than this, only those of the chosen module are drawn. */
const mostArrows = 80;

interface Point {
  readonly x: number;
  readonly y: number;
}

export function dependenciesView(): Child {
  const { portfolio, modules } = report;
  const draw = (): Child => {
    const program = parameter("program") || portfolio?.[0].name;
    return picture(program ? modules.filter((each) => each.id.startsWith(`${program}/`)) : modules);
  };
  return [
    hint(
      "A suggested order of work, from the top: a module uses only those of earlier steps. Modules in a dashed frame use each other, and those that use the fewest come first. Red marks blockers.",
    ),
    portfolio
      ? filtered(
          choice(
            "program",
            "Program",
            portfolio.map(({ name }) => [name, name]),
          ),
          draw,
        )
      : draw(),
  ];
}

function layOut(modules: readonly ModuleReport[]): { places: Map<string, Point>; frames: Child[]; height: number } {
  const places = new Map<string, Point>();
  const frames: Child[] = [];
  const sorted = modules.toSorted(
    (first, second) => first.step - second.step || first.dependsOn.length - second.dependsOn.length,
  );
  let y = 12;
  for (const [step, inStep] of groupBy(sorted, (each) => each.step)) {
    frames.push(svg("text", { class: "step", x: 4, y: y + 18 }, `Step ${step}`));
    for (const [cycle, group] of groupBy(inStep, (each) => each.cycle)) {
      const columns = Math.min(group.length, perRow);
      const x = margin + ((perRow - columns) * box.across) / 2;
      const height = Math.ceil(group.length / perRow) * box.down;
      group.forEach(({ id }, index) =>
        places.set(id, { x: x + (index % perRow) * box.across, y: y + Math.floor(index / perRow) * box.down }),
      );
      if (cycle)
        frames.push(
          svg("rect", {
            class: "cycle",
            x: x - 6,
            y: y - 6,
            width: columns * box.across + 4,
            height: height + 4,
            rx: 8,
          }),
        );
      y += height + 10;
    }
    y += stepGap;
  }
  return { places, frames, height: y - stepGap / 2 };
}

function picture(modules: readonly ModuleReport[]): Child {
  const { places, frames, height } = layOut(modules);
  const links = modules.flatMap(({ id, dependsOn }) => dependsOn.map((needed) => [id, needed]));
  const arrows = svg("g", { class: "arrows" });
  const caption = html(
    "div",
    { class: "card selection", role: "status" },
    "Choose a module to see what it uses and what uses it.",
  );
  const drawArrows = (shown: readonly string[][]): void =>
    replace(arrows, shown.length <= mostArrows && shown.map(([from, to]) => arrow(places.get(from)!, places.get(to)!)));

  const choose = (chosen: ModuleReport): void => {
    const users = modules.filter((each) => each.dependsOn.includes(chosen.id));
    drawArrows(links.filter((link) => link.includes(chosen.id)));
    modules.forEach((each, index) => {
      const relation =
        each === chosen
          ? "chosen"
          : chosen.dependsOn.includes(each.id)
            ? "used"
            : users.includes(each)
              ? "user"
              : "other";
      nodes[index].dataset.relation = relation;
    });
    replace(
      caption,
      placeLink(chosen.file, undefined, chosen.name),
      `: ${count(chosen.lines, "line")}, ${share(chosen.statementsConverted, chosen.statements)} converts. `,
      relatives(
        "note",
        "uses",
        modules.filter((each) => chosen.dependsOn.includes(each.id)),
      ),
      relatives("review", "used by", users),
    );
  };
  const nodes = modules.map((module) => {
    const node = moduleBox(module, places.get(module.id)!);
    node.addEventListener("focus", () => choose(module));
    return node;
  });

  drawArrows(links);
  const head = svg(
    "marker",
    { id: "head", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 7, markerHeight: 7, orient: "auto" },
    svg("path", { d: "M0 0L8 4L0 8z" }),
  );
  return [
    caption,
    html(
      "div",
      { class: "card" },
      svg(
        "svg",
        { class: "graph", viewBox: `0 0 ${margin + perRow * box.across + 4} ${height}` },
        head,
        frames,
        arrows,
        nodes,
      ),
    ),
  ];
}

function relatives(tone: string, relation: string, modules: readonly ModuleReport[]): Child {
  const names = abridge(
    modules.map((each) => each.name),
    7,
  );
  return html("div", {}, html("span", { class: `badge ${tone}` }, relation), html("small", {}, names || "none"));
}

function moduleBox({ name, procedures, proceduresClean }: ModuleReport, { x, y }: Point): SVGElement {
  return svg(
    "g",
    {
      class: proceduresClean < procedures ? "module blocked" : "module",
      transform: `translate(${x} ${y})`,
      tabindex: 0,
    },
    svg("title", {}, name),
    svg("rect", { width: box.width, height: box.height, rx: 5 }),
    svg("circle", { cx: 10, cy: box.height / 2, r: 3.5 }),
    svg("text", { x: 19, y: 17 }, name.length > 18 ? `${name.slice(0, 17)}…` : name),
  );
}

/** From a module to one that it uses. Within a row it bends below. */
function arrow(from: Point, to: Point): Child {
  const [fromSide, toSide] = from.y === to.y ? [1, 1] : from.y > to.y ? [-1, 1] : [1, -1];
  const end = ({ x, y }: Point, side: number, reach: number): string =>
    `${x + box.width / 2} ${y + box.height / 2 + side * (box.height / 2 + reach)}`;
  const d = `M${end(from, fromSide, 0)}C${end(from, fromSide, 26)} ${end(to, toSide, 26)} ${end(to, toSide, 0)}`;
  return svg("path", { d, "marker-end": "url(#head)" });
}
