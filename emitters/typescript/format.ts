import { availableParallelism } from "node:os";
import type { OutputFile } from "../../src/emit/emitter.js";
import { localEngine, workerEngine, type Engine } from "./format-engines.js";
import { Excerpt } from "./format-excerpt.js";

type TextFile = OutputFile & { readonly content: string };

/** A worker has to load and warm up Prettier anew, which pays only for about this many characters. */
const charactersPerWorker = 1_000_000;
const mostWorkers = 6;

/** Formats converted code and stubs with Prettier. A file that does not parse is left for the compiler to explain. */
export async function formatFiles(
  files: readonly OutputFile[],
  onProgress?: (done: number) => void,
): Promise<OutputFile[]> {
  // The largest are taken first, so that the workers finish together.
  const queue = files.filter(needsFormatting).sort((first, second) => first.content.length - second.content.length);
  if (queue.length === 0) return [...files];
  const total = queue.reduce((size, file) => size + file.content.length, 0);
  const workers = Math.min(availableParallelism(), mostWorkers, queue.length, Math.floor(total / charactersPerWorker));
  const { followLines } = await import("./format-lines.js");
  const engines = workers > 1 ? Array.from({ length: workers }, workerEngine) : [localEngine()];
  const results = new Map<OutputFile, OutputFile>();
  let done = 0;

  const drain = async (engine: Engine): Promise<void> => {
    for (let file = queue.pop(); file; file = queue.pop()) {
      const content = (await formatText(engine, file.content)) ?? file.content;
      const origin = file.origin && { ...file.origin, lines: followLines(file.content, content, file.origin.lines) };
      results.set(file, { ...file, content, origin });
      done += file.content.length;
      onProgress?.(done / total);
    }
  };
  try {
    await Promise.all(engines.map(drain));
  } finally {
    await Promise.all(engines.map((engine) => engine.close()));
  }
  return files.map((file) => results.get(file) ?? file);
}

async function formatText(engine: Engine, draft: string): Promise<string | undefined> {
  const excerpt = new Excerpt(draft);
  if (excerpt.text === "") return draft;
  const formatted = await engine.format(excerpt.text);
  return (formatted && excerpt.restore(formatted)) || engine.format(draft);
}

function needsFormatting(file: OutputFile): file is TextFile {
  return file.role !== "support" && file.path.endsWith(".ts") && typeof file.content === "string";
}
