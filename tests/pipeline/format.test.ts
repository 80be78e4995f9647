import { expect, test } from "vitest";
import { formatFiles } from "../../emitters/typescript/format.js";
import type { Emitter, OutputFile } from "../../src/emit/emitter.js";
import { FormatCache, formatCachePath } from "../../src/pipeline/format-cache.js";
import { scratch, writeFiles } from "../scratch.js";

/** Line n of the draft comes from VB line n + offset. */
function draft(path: string, lines: string[], offset = 100): OutputFile {
  const origin = { file: "A.bas", lines: lines.map((_, index) => index + 1 + offset) };
  return { path, content: `${lines.join("\n")}\n`, role: "code", origin };
}

function originOf({ content, origin }: OutputFile, text: string): number {
  return origin!.lines[
    String(content)
      .split("\n")
      .findIndex((line) => line.includes(text))
  ];
}

const long = Array.from({ length: 12 }, (_, index) => `argumentNumber${index}`).join(", ");
const awkward = [
  "export function f(a: number) { // why",
  "",
  "",
  `  call(${long}, 0XFF, 1.50, 1E+10);`,
  "  const joined = (",
  "    a",
  "  ) + 1;",
  "  const o = { 'key': 'it\\'s' }; if (a) { first(); }",
  "  last(`größe ${a}`)",
  "}",
];

test("line maps follow lines that are split, joined, dropped and respelt", async () => {
  const [file] = await formatFiles([draft("a.ts", awkward)]);
  const texts = ["function f", "argumentNumber11", "0xff", "joined", "key", "first", "last"];
  expect(texts.map((text) => originOf(file, text))).toEqual([101, 104, 104, 105, 108, 108, 109]);
  expect(file.content).toContain("  const joined = a + 1;\n");
});

test("support files, other languages and text that does not parse are left alone", async () => {
  const files = [
    { ...draft("a.ts", ["a  =  1"]), role: "support" as const },
    draft("b.md", ["a  =  1"]),
    draft("c.ts", ["a  = ("]),
  ];
  expect((await formatFiles(files)).map((file) => file.content)).toEqual(files.map((file) => file.content));
});

test("worker threads give what one thread gives", async () => {
  const files = ["a", "b", "c"].map((name) => draft(`${name}.ts`, [...awkward, `// ${name.repeat(700_000)}`]));
  const progress: number[] = [];
  const together = await formatFiles(files, (done) => progress.push(done));
  expect(together).toEqual((await Promise.all(files.map((file) => formatFiles([file])))).flat());
  expect(progress).toEqual([1 / 3, 2 / 3, 1]);
});

test("the cache formats only what changed or was edited, and follows VB lines that shifted", async () => {
  const formatted: string[] = [];
  const emitter: Emitter = {
    apiVersion: 1,
    name: "counting",
    emit: () => [],
    format: (files) => (formatted.push(...files.map((file) => file.path)), formatFiles(files)),
  };
  const out = scratch();
  const cache = new FormatCache(out);
  const first = await cache.format(
    emitter,
    ["a.ts", "b.ts", "c.ts"].map((path) => draft(path, awkward)),
    "",
    () => {},
  );
  writeFiles(out, {
    "a.ts": first[0].content,
    "b.ts": first[1].content,
    "c.ts": "edited",
    [formatCachePath]: cache.text,
  });

  formatted.length = 0;
  const drafts = [draft("a.ts", awkward, 200), draft("b.ts", ["changed( )"]), draft("c.ts", awkward)];
  const second = await new FormatCache(out).format(emitter, drafts, "", () => {});
  expect(formatted).toEqual(["b.ts", "c.ts"]);
  expect(second).toEqual(await formatFiles(drafts));
  expect(originOf(second[0], "last")).toBe(209);
});
