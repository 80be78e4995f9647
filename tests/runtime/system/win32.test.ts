import { spawnSync } from "node:child_process";
import { describe, expect, test, vi } from "vitest";
import { contentOf, errorOf, holding, makeFile, onHost, useScratchDrive } from "./scratch.js";
import { listOf } from "../../../emitters/typescript/runtime/core/array-storage.js";
import { Currency } from "../../../emitters/typescript/runtime/core/currency.js";
import { Err } from "../../../emitters/typescript/runtime/core/err-object.js";
import { ref } from "../../../emitters/typescript/runtime/core/ref.js";
import { Types } from "../../../emitters/typescript/runtime/core/types.js";
import { Null } from "../../../emitters/typescript/runtime/core/values.js";
import { element } from "../../../emitters/typescript/runtime/core/variable.js";
import type { Variant } from "../../../emitters/typescript/runtime/core/variant.js";
import { fileLen } from "../../../emitters/typescript/runtime/files/file-operations.js";
import { writeMemory } from "../../../emitters/typescript/runtime/memory/access.js";
import { computerName, temporaryPath } from "../../../emitters/typescript/runtime/system/environment.js";
import { queryPerformanceFrequency, systemTimeBytes } from "../../../emitters/typescript/runtime/win32/clock.js";
import {
  getComputerName,
  getTempFileName,
  getTempPath,
  mulDiv,
} from "../../../emitters/typescript/runtime/win32/machine.js";
import {
  getPrivateProfileInt,
  getPrivateProfileSection,
  getPrivateProfileString,
  writePrivateProfileSection,
  writePrivateProfileString,
} from "../../../emitters/typescript/runtime/win32/profile.js";
import {
  getTimeZoneInformation,
  systemTimeToTzSpecificLocalTime,
  tzSpecificLocalTimeToSystemTime,
} from "../../../emitters/typescript/runtime/win32/time-zone.js";

useScratchDrive();

describe("INI files", () => {
  const sample = '; top\r\n[Main]\r\n Name = "Ann B" \r\n;Old=1\r\nCount=12 items\r\n\r\n[Other]\r\nx=y=z\r\n';

  function read(section: Variant, key: Variant, size = 20) {
    const buffer = ref("#".repeat(size));
    return [getPrivateProfileString(section, key, "none  ", buffer, size, "A.ini"), buffer.value.replace(/#+$/, "")];
  }

  test("values, defaults and lists, cut to the buffer", () => {
    makeFile("a.ini", sample);
    expect(read("MAIN", "name")).toEqual([5, "Ann B\0"]);
    expect(read("Main", "Name", 3)).toEqual([2, "An\0"]);
    expect(read("Main", ";Old")).toEqual([4, "none\0"]);
    expect(read("Other", "x")).toEqual([3, "y=z\0"]);
    expect(read("Main", Null)).toEqual([11, "Name\0Count\0\0"]);
    expect(read(Null, Null, 9)).toEqual([7, "Main\0Ot\0\0"]);
    expect(["Count", "Name", "None"].map((key) => getPrivateProfileInt("Main", key, 7, "a.ini"))).toEqual([12, 0, 7]);
    const buffer = ref(" ".repeat(8));
    expect([getPrivateProfileSection("Other", buffer, 8, "a.ini"), buffer.value]).toEqual([6, "x=y=z\0\0 "]);
  });

  test("writing leaves the other lines alone", () => {
    makeFile("a.ini", sample);
    writePrivateProfileString("main", "COUNT", "13", "a.ini");
    writePrivateProfileString("Main", "New", "é", "a.ini");
    writePrivateProfileString("Main", "Name", Null, "a.ini");
    writePrivateProfileString("Other", Null, Null, "a.ini");
    expect(writePrivateProfileSection("Last", "a=1\0b=2\0", "a.ini")).toBe(1);
    expect(contentOf("a.ini")).toBe("; top\r\n[Main]\r\n;Old=1\r\nCount=13\r\nNew=é\r\n\r\n[Last]\r\na=1\r\nb=2\r\n");
    expect(writePrivateProfileString("a", "b", "c", "none\\a.ini")).toBe(0);
  });

  test.skipIf(process.platform === "win32")("a write to an unmapped drive is not lost in silence", () => {
    expect(errorOf(() => writePrivateProfileString("a", "b", "c", "Q:\\a.ini"))).toBe(76);
  });

  test("a change by someone else is seen at once", () => {
    for (const digit of [1, 2]) {
      makeFile("a.ini", `[s]\nk=${digit}`);
      expect(getPrivateProfileInt("s", "k", 0, "a.ini")).toBe(digit);
    }
  });
});

describe("time zones", () => {
  const words = (...values: number[]) => element(listOf(Types.integer, values), 0);
  const blank = (count: number) => words(...Array(count).fill(0));

  test("TIME_ZONE_INFORMATION holds yearly rules", () => {
    vi.stubEnv("TZ", "Europe/Berlin");
    const information = blank(86);
    expect([1, 2]).toContain(getTimeZoneInformation(information));
    const all = [...information.array];
    expect([all[0], all[84]]).toEqual([-60, -60]);
    expect(all.slice(34, 39)).toEqual([0, 10, 0, 5, 3]);
    expect(all.slice(76, 81)).toEqual([0, 3, 0, 5, 2]);
  });

  test.each(["UTC", "Asia/Kolkata", "America/New_York", "Australia/Sydney"])("%s agrees with JavaScript", (name) => {
    vi.stubEnv("TZ", name);
    const information = blank(86);
    getTimeZoneInformation(information);
    const [utc, local, back] = [blank(8), blank(8), blank(8)];
    for (let day = 0; day < 365; day += 3) {
      const moment = new Date(Date.UTC(2021, 0, 1 + day, 12));
      writeMemory(utc, systemTimeBytes(moment.getTime()));
      systemTimeToTzSpecificLocalTime(information, utc, local);
      tzSpecificLocalTimeToSystemTime(null, local, back);
      expect([...local.array].slice(3, 6)).toEqual([moment.getDate(), moment.getHours(), moment.getMinutes()]);
      expect([...back.array]).toEqual([...utc.array]);
    }
  });

  test("an impossible date fails", () => {
    expect(systemTimeToTzSpecificLocalTime(null, words(2021, 2, 0, 30, 0, 0, 0, 0), blank(8))).toBe(0);
    expect(Err.lastDllError).toBe(87);
  });
});

test("the performance counter fits a Currency", () => {
  const frequency = holding(Types.currency);
  queryPerformanceFrequency(frequency);
  expect(frequency.value).toEqual(Currency.parse("1000"));
});

test("MulDiv rounds half away from zero", () => {
  const most = 0x7fffffff;
  expect([mulDiv(5, 1, 2), mulDiv(-5, 1, 2), mulDiv(most, most, most), mulDiv(most, 2, 1), mulDiv(1, 1, 0)]).toEqual([
    3,
    -3,
    most,
    -1,
    -1,
  ]);
});

test("names and temporary files come back as from Windows", () => {
  const [buffer, size] = [ref("#".repeat(300)), ref(0)];
  expect([getComputerName(buffer, size), size.value]).toEqual([0, computerName().length + 1]);
  expect([getComputerName(buffer, size), buffer.value.indexOf("\0"), buffer.value.length]).toEqual([
    1,
    size.value,
    300,
  ]);
  expect(buffer.value.slice(0, getTempPath(300, buffer))).toHaveLength(temporaryPath().length + 1);
  getTempFileName("C:\\", "prefix", 0, buffer);
  expect(buffer.value).toMatch(/^C:\\pre[\dA-F]{1,4}\.tmp\0/);
  expect(fileLen(buffer.value)).toBe(0);
});

test.skipIf(process.platform === "win32")(
  "a program can poll, read and write its standard streams",
  () => {
    const from = (path: string) =>
      JSON.stringify(new URL(`../../../emitters/typescript/runtime/${path}.ts`, import.meta.url));
    makeFile(
      "echo.mts",
      `import * as api from ${from("win32/standard-handles")};
     import { ansiBuffer } from ${from("memory/access")};
     const [text, count, unused] = [{ value: "    " }, { value: 0 }, { value: 0 }];
     while (api.peekNamedPipe(api.getStdHandle(-10), null, 0, unused, count, unused)) {
       if (count.value === 0) continue;
       api.readFile(api.getStdHandle(-10), ansiBuffer(text), 4, count, 0);
       api.writeFile(api.getStdHandle(-11), ansiBuffer(text), count.value, count, 0);
     }`,
    );
    const run = spawnSync(process.execPath, ["--import", "tsx", onHost("echo.mts")], {
      input: "go on\r\n",
      timeout: 50_000,
    });
    expect([String(run.stdout), String(run.stderr)]).toEqual(["go on\r\n", ""]);
  },
  60_000,
);
