import { randomInt } from "node:crypto";
import { writeFileSync } from "node:fs";
import { win32 } from "node:path";
import type { Ref } from "../core/ref.js";
import { isSystemError } from "../files/file-errors.js";
import { beforeNul, findHostPath, hostPath, isFolder } from "../files/paths.js";
import { returnText } from "../memory/access.js";
import { ansiBytes } from "../memory/ansi.js";
import { computerName, temporaryPath, userName } from "../system/environment.js";
import { dllFailure } from "./last-error.js";

const maximumPath = 260;

/** On success `size` counts the NUL too, unlike GetComputerName's. */
export function getUserName(buffer: Ref<string>, size: Ref<number>): number {
  const room = size.value;
  size.value = ansiBytes(userName()).length + 1;
  if (room < size.value) return dllFailure(122);
  returnText(buffer, room, userName());
  return 1;
}

export function getComputerName(buffer: Ref<string>, size: Ref<number>): number {
  const name = computerName();
  if (size.value <= name.length) {
    size.value = name.length + 1;
    return dllFailure(111);
  }
  size.value = returnText(buffer, size.value, name);
  return 1;
}

export function getCurrentProcessId(): number {
  return process.pid;
}

export function getTempPath(size: number, buffer: Ref<string>): number {
  const path = win32.join(temporaryPath(), "\\");
  const needed = ansiBytes(path).length + 1;
  return size < needed ? needed : returnText(buffer, size, path);
}

/** With `unique` 0, picks a number that is free and creates the file. */
export function getTempFileName(folder: string, prefix: string, unique: number, fileName: Ref<string>): number {
  if (!isFolder(findHostPath(folder))) return dllFailure(267);
  const first = unique & 0xffff || randomInt(1, 0x10000);
  for (let tried = 0; tried < 0xffff; tried++) {
    const number = ((first + tried - 1) % 0xffff) + 1;
    const name = `${beforeNul(prefix).slice(0, 3)}${number.toString(16).toUpperCase()}.tmp`;
    const path = beforeNul(folder).replace(/\\?$/, "\\") + name;
    try {
      if ((unique & 0xffff) === 0) writeFileSync(hostPath(path), "", { flag: "wx" });
    } catch (error) {
      if (!isSystemError(error)) throw error;
      if (error.code === "EEXIST") continue;
      return dllFailure(5);
    }
    returnText(fileName, maximumPath, path);
    return number;
  }
  return dllFailure(80);
}

/** Rounds half away from zero; gives -1 for overflow and for a zero denominator. */
export function mulDiv(number: number, numerator: number, denominator: number): number {
  if (denominator === 0) return -1;
  const divisor = BigInt(Math.abs(denominator));
  const size = Number((BigInt(Math.abs(number)) * BigInt(Math.abs(numerator)) + divisor / 2n) / divisor);
  return size > 0x7fffffff ? -1 : (size * Math.sign(number * numerator * denominator)) | 0;
}
