import { encode, type SourceMapLine } from "@jridgewell/sourcemap-codec";
import type { LineMap, OutputFile } from "../../src/emit/emitter.js";
import { borrowBytes } from "../../src/source/bytes.js";
import type { SourceFile } from "../../src/source/source-file.js";
import { hashForLinker, linkerSource } from "./source-map-linker.js";

const linkerPath = "source-maps/link.mjs";

/** Run after `tsc`, which ignores the maps of its input, this makes the maps in dist/ lead on to the VB lines. */
export const linkSourceMapsCommand = `node ${linkerPath}`;

/** A map for each converted file, and the script that chains them to the compiler's. */
export function sourceMapFiles(files: readonly OutputFile[], sources: ReadonlyMap<string, SourceFile>): OutputFile[] {
  const maps = files.flatMap(({ path, content, origin, role }): OutputFile[] => {
    if (!origin || role !== "code" || typeof content !== "string") return [];
    const map = {
      ...mapOf(origin),
      file: `${"../".repeat(path.split("/").length)}${path}`,
      sourcesContent: [sources.get(origin.file)?.text ?? null],
      x_vbport_hash: hashForLinker(content),
    };
    // As bytes, which the garbage collector does not copy.
    return [
      { path: `source-maps/${path}.map`, content: Buffer.from(borrowBytes(JSON.stringify(map))), role: "support" },
    ];
  });
  return [...maps, { path: linkerPath, content: linkerSource, role: "support" }];
}

/** A file's text with its map in a last comment, for compilers that follow the maps of their input, as esbuild does. */
export function withInlineSourceMap(content: string, origin: LineMap | undefined): string {
  if (!origin) return content;
  const map = Buffer.from(JSON.stringify({ ...mapOf(origin), sourcesContent: [""] })).toString("base64");
  return `${content}\n//# sourceMappingURL=data:application/json;base64,${map}\n`;
}

/** By VB line. */
const segments: SourceMapLine[] = [];

/** The output holds no path to the input, so VB files go by a scheme of their own. */
function mapOf({ file, lines }: LineMap): object {
  const mappings = encode(lines.map((line) => (line > 0 ? (segments[line] ??= [[0, 0, line - 1, 0]]) : [])));
  return { version: 3, sources: [`vb:${file}`], names: [], mappings };
}
