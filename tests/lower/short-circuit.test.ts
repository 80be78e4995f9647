import { expect, test } from "vitest";
import { modelOf, procedureOf } from "../model.js";
import { form, main } from "../vb.js";

const controls = ["First", "Second"].map((name) => `Begin VB.TextBox ${name}\nEnd`).join("\n");

test.each([
  ['First.Text = "" Or Second.Text = ""', true],
  ['Trim$(First) = "" Or Len(Second) > 3', true],
  ['text = "" Or InStr(text, "a") > 0', true],
  ['text = "" Or Left$(text, 2) = "ab"', true],
  // The second reading may be the one that loads the form.
  ['text = "" Or Second.Text = ""', false],
  ['First.Text = "" Or Other.Second.Text = ""', false],
  ['Closes(First.Text) Or Second.Text = ""', false],
  ['First.Text = "" Or Second.Text > 3', false],
  ['First.Text = "" Or Second.SelText = ""', false],
  ['text = "" Or Left$(text, count) = "ab"', false],
  ['text = "" Or Mid$(text, 0, 1) = "a"', false],
])("in %s, the right side may be skipped: %s", async (condition, expected) => {
  const code = `Sub Check(text As String, count As Long)\nIf ${condition} Then Beep\nEnd Sub
Function Closes(ByVal text As String) As Boolean\nUnload Me\nEnd Function`;
  const program = await modelOf({ ...main(""), ...form("Entry", controls, code), ...form("Other", controls) });
  expect(procedureOf(program, "Check").body[0].condition).toMatchObject({ kind: "logical", shortCircuit: expected });
});
