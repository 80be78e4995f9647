import type { CodeData, CodeHead, PageData } from "../page-data.js";

export const page = JSON.parse(document.getElementById("data")!.textContent) as PageData;
export const { report } = page;

const packed = document.getElementById("code")!.textContent.split("\n");
const packedFiles = new Map(page.files.flatMap((group, line) => group.map((file, index) => [file, { line, index }])));

export function hasCode(file: string): boolean {
  return packedFiles.has(file);
}

export async function unpackCode(file: string): Promise<CodeData> {
  const { line, index } = packedFiles.get(file)!;
  const bytes = Uint8Array.from(atob(packed[line]), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const text = await new Response(stream).text();
  let offset = text.indexOf("\n") + 1;
  const { start, sourceLength, outputs } = (JSON.parse(text.slice(0, offset)) as CodeHead[])[index];
  offset += start;
  const take = (length: number): string => text.slice(offset, (offset += length));
  return {
    source: take(sourceLength),
    outputs: outputs.map(({ path, length, lines }) => ({ path, text: take(length), lines })),
  };
}

/** The state of a view lives in the address, so that Back works and a link can be passed on. */
export function route(view: string, parameters: Readonly<Record<string, string | number | undefined>> = {}): string {
  const given = Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return `#${view}${given.length > 0 ? `?${new URLSearchParams(given).toString()}` : ""}`;
}

export function currentRoute(): { view: string; parameters: URLSearchParams } {
  const [view, query] = location.hash.slice(1).split("?");
  return { view: view || "overview", parameters: new URLSearchParams(query) };
}

export function parameter(name: string): string {
  return currentRoute().parameters.get(name) ?? "";
}

export function setParameter(name: string, value: string): void {
  const { view, parameters } = currentRoute();
  history.replaceState(null, "", route(view, { ...Object.fromEntries(parameters), [name]: value }));
}
