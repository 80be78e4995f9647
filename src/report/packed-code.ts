import { promisify } from "node:util";
import { constants, deflate } from "node:zlib";
import type { Assessment } from "./assessment.js";
import { groupBy } from "../source/lists.js";
import { sum } from "./collections.js";
import type { CodeHead, PageData } from "./page-data.js";

export interface PackedCode extends Pick<PageData, "files"> {
  /** One for each group of `files`. */
  readonly packed: readonly Buffer[];
}

interface Group {
  readonly files: string[];
  readonly heads: CodeHead[];
  readonly texts: string[];
  length: number;
}

/** In characters. Each handing over to another thread costs time, so small files go together. */
const groupLength = 250_000;

/** Enough to keep another thread packing while this one prepares the next group. */
const groupsAtOnce = 3;

/** Deflates each VB file with its outputs, for the HTML report. */
export async function packCode(assessment: Assessment): Promise<PackedCode> {
  const groups = groupsOf(assessment);
  const queue = groups.entries();
  const packed: Buffer[] = [];
  const drain = async (): Promise<void> => {
    let room = Buffer.alloc(0);
    for (const [index, { heads, texts }] of queue) {
      const parts = [`${JSON.stringify(heads)}\n`, ...texts];
      const most = 3 * sum(parts, (text) => text.length);
      if (room.length < most) room = Buffer.allocUnsafeSlow(2 * most);
      const length = parts.reduce((offset, text) => offset + room.write(text, offset), 0);
      const options = { level: 1, flush: constants.Z_FINISH, chunkSize: Math.max(length >> 1, 1024) };
      packed[index] = await promisify(deflate)(room.subarray(0, length), options);
    }
  };
  await Promise.all(Array.from({ length: groupsAtOnce }, drain));
  return { files: groups.map(({ files }) => files), packed };
}

function groupsOf({ sources, outputs = [] }: Assessment): Group[] {
  const outputsOf = groupBy(outputs, (file) => file.origin?.file);
  const groups: Group[] = [];
  for (const [file, { text }] of sources) {
    if ((groups.at(-1)?.length ?? Infinity) >= groupLength) groups.push({ files: [], heads: [], texts: [], length: 0 });
    const group = groups.at(-1)!;
    const head: CodeHead = { start: group.length, sourceLength: text.length, outputs: [] };
    group.files.push(file);
    group.heads.push(head);
    group.texts.push(text);
    group.length += text.length;
    for (const { path, content, origin } of outputsOf.get(file) ?? []) {
      if (typeof content !== "string" || !origin) continue;
      head.outputs.push({ path, length: content.length, lines: origin.lines });
      group.texts.push(content);
      group.length += content.length;
    }
  }
  return groups;
}
