import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseText } from "../../src/syntax/parse.js";

/** The declarations with every body read, and the errors in the order of the text. */
function read(text, deferBodies) {
  const { tree, diagnostics } = parseText(text, { deferBodies });
  const errors = [...diagnostics];
  const report = (offset, message) => errors.push({ code: "syntax-error", message, ...tree.file.locate(offset) });
  const deferred = tree.declarations.map((each) => each.readBody !== undefined);
  const declarations = tree.declarations.map(({ readBody, ...rest }) =>
    readBody ? { ...rest, body: readBody(report) } : rest,
  );
  errors.sort((first, second) => first.line - second.line || first.column - second.column);
  return { isDeferred: deferred.includes(true), result: { declarations, errors } };
}

describe("deferred bodies", () => {
  it.each([
    ["a trailing comment on the header", "Sub A()   ' why\n\n  x = 1\nEnd Sub ' done\n", true],
    [
      "labels and blocks",
      "Sub A()\n10 If x Then y Else 20\nL: For i = 1 To 2: For j = 1 To 2\nNext j, i\nEnd Sub\n",
      true,
    ],
    ["an early exit", "Function A()\n  Exit Function\nEnd Function", true],
    ["a statement that does not parse", "Sub A()\n  x = = 1\n  y = 2\nEnd Sub\n", true],
    ["an unclosed block", "Sub A()\n If x Then\nEnd Sub\n", true],
    ["a body on the header's line", "Sub A(): Done: x = 1: End Sub\n", false],
    ["a directive", "#Const B = 1\nSub A()\n#If B Then\n x\n#End If\nEnd Sub\n", false],
    ["an attribute", "Function Item()\nAttribute Item.VB_UserMemId = 0\n  Item = 1\nEnd Function\n", false],
    ["no end", "Sub A()\n x = 1\n", false],
  ])("reads the same with %s", (_, text, isDeferred) => {
    expect(read(text, true)).toEqual({ isDeferred, result: read(text, false).result });
  });

  it("reads the same whatever the lines", () => {
    // prettier-ignore
    const piece = fc.constantFrom(
      "\n", "\n", "\n", "\nEnd Sub\n", "\nSub B()\n", "End Function", "Exit Sub", "Exit", "Property Get C()", "Private",
      "If x Then", "Else", "End If", "For i = 1 To 2", "Next i, j", "Select Case x", "Case 1", "With a", "Do", "x = (1",
      "a.Sub", ":", "_\n", "10", "' note", "#If 0 Then", "#End If", "Attribute", '"',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
        const text = `Sub A()\n${pieces.join(" ")}\nEnd Sub\nDim z\n`;
        expect(read(text, true).result).toEqual(read(text, false).result);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
