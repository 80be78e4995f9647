import { homedir, hostname, tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { cInt } from "../core/conversions.js";
import { letValue } from "../core/default-value.js";
import { raise } from "../core/errors.js";
import type { Variant } from "../core/variant.js";
import { windowsPathOf } from "../files/path-mappings.js";

/** The command line after the program's name. */
export function command(): string {
  return process.argv
    .slice(2)
    .map((argument) => (argument === "" || /\s/.test(argument) ? `"${argument}"` : argument))
    .join(" ");
}

/** A variable by its name in any letter case, or the whole `NAME=value` entry at a position counted from 1. */
export function environ(expression: Variant): string {
  const key = letValue(expression);
  if (typeof key === "string") {
    if (key === "") raise(5);
    const name = key.toUpperCase();
    const value = process.env[key] ?? Object.entries(process.env).find(([other]) => other.toUpperCase() === name)?.[1];
    const standIn = standIns.get(name);
    if (typeof value !== "string") return standIn?.() ?? "";
    return standIn !== undefined && value.startsWith("/") ? windowsPathOf(value) : value;
  }
  const position = cInt(key);
  if (position < 1 || position > 255) raise(5);
  return Object.entries(process.env)[position - 1]?.join("=") ?? "";
}

/** Variables that every Windows session has, and whose meaning other systems share. */
const standIns = new Map<string, () => string>([
  ["TEMP", temporaryPath],
  ["TMP", temporaryPath],
  ["USERPROFILE", () => windowsPathOf(homedir())],
  ["APPDATA", () => windowsPathOf(configurationFolder())],
  ["LOCALAPPDATA", () => windowsPathOf(configurationFolder())],
  ["SYSTEMDRIVE", () => "C:"],
  ["SYSTEMROOT", () => "C:\\Windows"],
  ["WINDIR", () => "C:\\Windows"],
  ["PROGRAMFILES", () => "C:\\Program Files"],
  ["USERNAME", userName],
  ["COMPUTERNAME", computerName],
]);

/** As a Windows path. */
export function temporaryPath(): string {
  return windowsPathOf(tmpdir());
}

/** As a path of the host. */
export function configurationFolder(): string {
  if (process.platform === "win32") return process.env.APPDATA ?? join(homedir(), "AppData", "Roaming");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support");
  return process.env.XDG_CONFIG_HOME || join(homedir(), ".config");
}

export function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a user id that has no account.
    return process.env.USER ?? "";
  }
}

/** The NetBIOS form: upper case, at most 15 characters. */
export function computerName(): string {
  return hostname().split(".")[0].toUpperCase().slice(0, 15);
}
