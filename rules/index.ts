import { addressOf } from "./address-of.js";
import { callByNameArray } from "./call-by-name-array.js";
import { callByNameUnknown } from "./call-by-name-unknown.js";
import { comLibrary } from "./com-library.js";
import { compileError } from "./compile-error.js";
import { copiedFile } from "./copied-file.js";
import { damagedResource } from "./damaged-resource.js";
import { damagedText } from "./damaged-text.js";
import { databaseServer } from "./database-server.js";
import { dispatchLoop } from "./dispatch-loop.js";
import { forwardedParamArray } from "./forwarded-param-array.js";
import { guessedEncoding } from "./guessed-encoding.js";
import { importedDatabase } from "./imported-database.js";
import { incompleteImport } from "./incomplete-import.js";
import { internalError } from "./internal-error.js";
import { invalidCode } from "./invalid-code.js";
import { lateMemberUnknown } from "./late-member-unknown.js";
import { localeDependent } from "./locale-dependent.js";
import { lostWrite } from "./lost-write.js";
import { missingFile } from "./missing-file.js";
import { missingSet } from "./missing-set.js";
import { nativeCall } from "./native-call.js";
import { notConverted } from "./not-converted.js";
import { objectLifetime } from "./object-lifetime.js";
import { officeObject } from "./office-object.js";
import { outsidePath } from "./outside-path.js";
import { pointer } from "./pointer.js";
import { propertyMismatch } from "./property-mismatch.js";
import { simulatedAddress } from "./simulated-address.js";
import { substitutedFile } from "./substituted-file.js";
import { syntaxError } from "./syntax-error.js";
import { unassignedVariable } from "./unassigned-variable.js";
import { unknownControl } from "./unknown-control.js";
import { unknownLibrary } from "./unknown-library.js";
import { unknownResource } from "./unknown-resource.js";
import { unmappedDeclare } from "./unmapped-declare.js";
import { unreadableDatabase } from "./unreadable-database.js";
import { unresolvedName } from "./unresolved-name.js";
import { unsupportedDesign } from "./unsupported-design.js";
import { unsupportedDesigner } from "./unsupported-designer.js";
import { unsupportedMember } from "./unsupported-member.js";
import { untranslatableSql } from "./untranslatable-sql.js";
import { vbNetSource } from "./vb-net-source.js";
import { writeToCopy } from "./write-to-copy.js";
import type { Rule } from "./rule.js";

export const builtInRules: readonly Rule[] = [
  addressOf,
  callByNameArray,
  callByNameUnknown,
  comLibrary,
  compileError,
  copiedFile,
  damagedResource,
  damagedText,
  databaseServer,
  dispatchLoop,
  forwardedParamArray,
  guessedEncoding,
  importedDatabase,
  incompleteImport,
  internalError,
  invalidCode,
  lateMemberUnknown,
  localeDependent,
  lostWrite,
  missingFile,
  missingSet,
  nativeCall,
  notConverted,
  objectLifetime,
  officeObject,
  outsidePath,
  pointer,
  propertyMismatch,
  simulatedAddress,
  substitutedFile,
  syntaxError,
  unassignedVariable,
  unknownControl,
  unknownLibrary,
  unknownResource,
  unmappedDeclare,
  unreadableDatabase,
  unresolvedName,
  unsupportedDesign,
  unsupportedDesigner,
  unsupportedMember,
  untranslatableSql,
  vbNetSource,
  writeToCopy,
];
