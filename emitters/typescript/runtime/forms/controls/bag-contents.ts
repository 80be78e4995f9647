import { listOf } from "../../core/array-storage.js";
import { VbArray } from "../../core/array.js";
import { cDec, toText } from "../../core/conversions.js";
import { raise, unsupported } from "../../core/errors.js";
import { VbObject } from "../../core/object.js";
import { subtypeOf, typeNameOf } from "../../core/subtype.js";
import { Types } from "../../core/types.js";
import { Empty, Null, Subtype } from "../../core/values.js";
import type { Variant } from "../../core/variant.js";
import { scalarCodec } from "../../memory/scalars.js";
import { type FontFace, fontFace, StdFont } from "../graphics/font.js";
import { encodeBitmap } from "../pictures/bitmap.js";
import { pictureContent, pictureFromBytes, StdPicture } from "../pictures/picture.js";

// VB6's layout of a bag's bytes is not documented. This one is a signature, then JSON: a list of entries.

const signature = "PropertyBag1";

type Entry = readonly [name: string, kind: number | "bytes" | "font" | "picture", data: string];

function encode(value: Variant): [Entry[1], string] {
  if (value instanceof StdFont) return ["font", JSON.stringify(value[fontFace])];
  if (value instanceof StdPicture) {
    const content = value[pictureContent];
    return ["picture", content ? (content.file ?? encodeBitmap(content.raster())).toString("base64") : ""];
  }
  if (value instanceof VbObject) unsupported(`PropertyBag.Contents with a ${typeNameOf(value)} in the bag`);
  if (value instanceof VbArray && value.elementType.varType === Subtype.byte)
    return ["bytes", Buffer.from([...value] as number[]).toString("base64")];
  const subtype = subtypeOf(value);
  if (subtype === Subtype.string || subtype === Subtype.decimal) return [subtype, toText(value)];
  if (value === null || value === Empty || value === Null) return [subtype, ""];
  const codec = scalarCodec(subtype) ?? unsupported(`PropertyBag.Contents with a ${typeNameOf(value)} in the bag`);
  const bytes = Buffer.alloc(codec.size);
  codec.write(bytes, 0, codec.type.fromVariant(value));
  return [subtype, bytes.toString("base64")];
}

function decode(kind: Entry[1], data: string): Variant {
  if (kind === Subtype.string) return data;
  if (kind === Subtype.decimal) return cDec(data);
  if (kind === "font") return new StdFont(JSON.parse(data) as FontFace);
  const bytes = Buffer.from(data, "base64");
  if (kind === "bytes") return listOf(Types.byte, bytes);
  if (kind === "picture") return bytes.length > 0 ? pictureFromBytes(bytes) : new StdPicture();
  const codec = scalarCodec(kind);
  if (codec) return codec.type.toVariant(codec.read(bytes, 0));
  return kind === Subtype.object ? null : kind === Subtype.null ? Null : Empty;
}

export function contentsOf(values: ReadonlyMap<string, Variant>): Variant {
  const entries = [...values].map(([name, value]): Entry => [name, ...encode(value)]);
  const bytes = Buffer.from(signature + JSON.stringify(entries));
  // Programs keep these bytes in a String, which holds them in pairs.
  return listOf(Types.byte, Buffer.concat([bytes, Buffer.alloc(bytes.length % 2, " ")]));
}

export function valuesIn(contents: Variant): Map<string, Variant> {
  if (!(contents instanceof VbArray) || contents.elementType.varType !== Subtype.byte) raise(5);
  const text = Buffer.from([...contents] as number[]).toString();
  if (text === "") return new Map();
  if (!text.startsWith(signature)) unsupported("PropertyBag.Contents that a converted program did not write");
  try {
    // A buffer may be longer than what was put in it.
    const entries = JSON.parse(text.slice(signature.length).replace(/\0+$/, "")) as Entry[];
    return new Map(entries.map(([name, kind, data]) => [name, decode(kind, data)]));
  } catch {
    raise(5);
  }
}
