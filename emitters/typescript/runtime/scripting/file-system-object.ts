import { randomInt } from "node:crypto";
import { raise, unsupported } from "../core/errors.js";
import { isDriveAvailable } from "../files/directory.js";
import { findHostPath, fullPath, isFolder } from "../files/paths.js";
import { environ, temporaryPath } from "../system/environment.js";
import { readStandardText, writeStandardStream } from "../system/standard-streams.js";
import { type Drive, driveRoot, Drives, existingEntryPath, Folder, makeFolder, ScriptingFile } from "./entries.js";
import { PathTextFunctions } from "./path-text.js";
import { createTextStream, openTextStream, TextStream } from "./text-stream.js";
import { copyEntries, deleteEntries, isEntryOfKind, moveEntries } from "./tree-operations.js";

export class FileSystemObject extends PathTextFunctions {
  get drives(): Drives {
    return new Drives();
  }

  fileExists(fileSpec: string): boolean {
    return !/[\\/]$/.test(fileSpec) && isEntryOfKind(findHostPath(fileSpec), "file");
  }

  folderExists(folderSpec: string): boolean {
    return folderSpec !== "" && isFolder(findHostPath(folderSpec));
  }

  driveExists(driveSpec: string): boolean {
    const root = driveRoot(driveSpec);
    return root !== undefined && isDriveAvailable(root);
  }

  getAbsolutePathName(path: string): string {
    return fullPath(path);
  }

  getFile(filePath: string): ScriptingFile {
    return new ScriptingFile(existingEntryPath(filePath, "file"));
  }

  getFolder(folderPath: string): Folder {
    return new Folder(existingEntryPath(folderPath, "folder"));
  }

  getDrive(driveSpec: string): Drive {
    return this.drives.item(driveSpec);
  }

  /** 0 is the Windows folder, 1 its System32, 2 the folder for temporary files. */
  getSpecialFolder(specialFolder: number): Folder {
    if (specialFolder === 2) return new Folder(temporaryPath());
    if (specialFolder !== 0 && specialFolder !== 1) raise(5);
    const windows = environ("SystemRoot");
    return new Folder(fullPath(specialFolder === 0 ? windows : `${windows}\\System32`));
  }

  getTempName(): string {
    return `rad${randomInt(0x10000, 0x100000).toString(16).toUpperCase()}.tmp`;
  }

  createFolder(path: string): Folder {
    return makeFolder(path);
  }

  createTextFile(fileName: string, overwrite = true, unicode = false): TextStream {
    return createTextStream(fileName, overwrite, unicode);
  }

  openTextFile(fileName: string, ioMode = 1, create = false, format = 0): TextStream {
    return openTextStream(fileName, ioMode, create, format);
  }

  /** 0 is standard input, 1 standard output, 2 standard error. */
  getStandardStream(standardStreamType: number, unicode = false): TextStream {
    if (unicode) unsupported("a standard stream in UTF-16");
    if (standardStreamType === 0) return new TextStream(readStandardText);
    if (standardStreamType !== 1 && standardStreamType !== 2) raise(5);
    return new TextStream({ write: (text) => writeStandardStream(standardStreamType, text), flush: () => undefined });
  }

  copyFile(source: string, destination: string, overWriteFiles = true): void {
    copyEntries(source, destination, "file", overWriteFiles);
  }

  copyFolder(source: string, destination: string, overWriteFiles = true): void {
    copyEntries(source, destination, "folder", overWriteFiles);
  }

  moveFile(source: string, destination: string): void {
    moveEntries(source, destination, "file");
  }

  moveFolder(source: string, destination: string): void {
    moveEntries(source, destination, "folder");
  }

  deleteFile(fileSpec: string, force = false): void {
    deleteEntries(fileSpec, "file", force);
  }

  deleteFolder(folderSpec: string, force = false): void {
    deleteEntries(folderSpec, "folder", force);
  }
}
