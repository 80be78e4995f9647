import { expect, test } from "vitest";
import { localEngine } from "../../emitters/typescript/format-engines.js";
import { Excerpt } from "../../emitters/typescript/format-excerpt.js";
import { formatFiles } from "../../emitters/typescript/format.js";
import { caseNames, convertProgram, inputOf } from "../cases/harness.js";

const text = (...lines) => `${lines.join("\n")}\n`;
const long = `call(${Array.from({ length: 12 }, (_, index) => `argumentNumber${index}`).join(", ")});`;

async function expectAsPrettier(content) {
  const [file] = await formatFiles([{ path: "a.ts", content, role: "code" }]);
  expect(file.content).toBe(await localEngine().format(content));
}

test("an excerpt holds only the doubtful lines and the blocks around them", () => {
  const draft = text(
    "// About.",
    "let a = 1;",
    "",
    "function f(): void {",
    "  if (a) {",
    "    g();",
    "  }",
    `  ${long}`,
    "  // End.",
    "}",
  );
  expect(new Excerpt(draft).text).toBe(text("$0;", "", "function f(): void {", "  $1;", `  ${long}`, "  //$2;", "}"));
  expect(new Excerpt(text("let a = 1; // It's fine.")).text).toBe("");
});

test.each([
  [
    "comments that end clauses",
    ["switch (a) {", "  case 1:", "    f();", "    // One.", "  default:", "    g();", "    // Two.", "}"],
  ],
  ["a block that is indented anew", [`attempt(${"a".repeat(115)}, () => {`, "  f();", "}, trap);"]],
  ["text that looks like a placeholder", ["//$0;", "f(a % b + c);", "// $1;", 'g("$2;");']],
  ["an entry whose text looks like a statement", ["const a = {", '  b: "c; // d",', "  e: 1, // f; // g", "};"]],
  ["an empty block", ["function f(): void {", "}"]],
])("an excerpt gives what Prettier gives for %s", (_, lines) => expectAsPrettier(text(...lines)));

test("excerpts give what Prettier gives for every behaviour case", { timeout: 120_000 }, async () => {
  let files = 0;
  for (const name of caseNames) {
    const { outputs } = await convertProgram(inputOf(name), {});
    for (const { content, role } of outputs) {
      if (role !== "code" || typeof content !== "string") continue;
      await expectAsPrettier(content);
      files++;
    }
  }
  expect(files).toBeGreaterThan(caseNames.length);
});
