/**
 * The typed view of the tree. A node spans `start` to `end` in the text; the tokens and trivia between its children
 * are reached through the tree's navigation, which is what makes the tree lossless.
 */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface NodeOf<Kind extends string> extends Span {
  readonly kind: Kind;
}

export type TypeSuffix = "%" | "&" | "!" | "#" | "@" | "$" | "^";

export interface NameSyntax extends NodeOf<"Name"> {
  /** As written, without brackets or suffix. */
  readonly text: string;
  readonly suffix: TypeSuffix | undefined;
  readonly bracketed: boolean;
}

// Expressions

export type ExpressionSyntax =
  | NameSyntax
  | NumberSyntax
  | StringSyntax
  | DateSyntax
  | KeywordValueSyntax
  | ParenthesizedSyntax
  | UnarySyntax
  | BinarySyntax
  | MemberSyntax
  | IndexSyntax
  | NewSyntax
  | TypeOfSyntax
  | AddressOfSyntax
  | MissingExpressionSyntax;

export interface NumberSyntax extends NodeOf<"Number"> {
  /** As written, with any `&H` and suffix. */
  readonly text: string;
}

export interface StringSyntax extends NodeOf<"String"> {
  /** Without the quotes, and with doubled quotes undone. */
  readonly value: string;
}

export interface DateSyntax extends NodeOf<"Date"> {
  /** What stands between the `#` signs. */
  readonly text: string;
}

export interface KeywordValueSyntax extends NodeOf<"KeywordValue"> {
  readonly keyword: "True" | "False" | "Nothing" | "Empty" | "Null" | "Me";
}

export interface ParenthesizedSyntax extends NodeOf<"Parenthesized"> {
  readonly inner: ExpressionSyntax;
}

export interface UnarySyntax extends NodeOf<"Unary"> {
  readonly operator: "-" | "+" | "Not";
  readonly operand: ExpressionSyntax;
}

export type ComparisonOperatorSyntax = "=" | "<>" | "<" | "<=" | ">" | ">=";

// prettier-ignore
export type BinaryOperatorSyntax =
  | "^" | "*" | "/" | "\\" | "Mod" | "+" | "-" | "&"
  | ComparisonOperatorSyntax | "Like" | "Is"
  | "And" | "Or" | "Xor" | "Eqv" | "Imp";

export interface BinarySyntax extends NodeOf<"Binary"> {
  readonly operator: BinaryOperatorSyntax;
  readonly left: ExpressionSyntax;
  readonly right: ExpressionSyntax;
}

/** `a.b` or `a!b`; inside `With` there may be no target. */
export interface MemberSyntax extends NodeOf<"Member"> {
  readonly target: ExpressionSyntax | undefined;
  readonly name: NameSyntax;
  readonly bang: boolean;
}

/** `a(...)`: a call or an array element, which only binding can tell apart. */
export interface IndexSyntax extends NodeOf<"Index"> {
  readonly target: ExpressionSyntax;
  readonly arguments: readonly ArgumentSyntax[];
}

/** A `#` before a file number, as in `Input(1, #2)`, is skipped. */
export interface ArgumentSyntax extends NodeOf<"Argument"> {
  readonly name: NameSyntax | undefined;
  readonly byVal: boolean;
  /** Absent where the argument is left out between commas. */
  readonly value: ExpressionSyntax | undefined;
}

export interface NewSyntax extends NodeOf<"New"> {
  readonly type: TypeNameSyntax;
}

export interface TypeOfSyntax extends NodeOf<"TypeOf"> {
  readonly operand: ExpressionSyntax;
  readonly type: TypeNameSyntax;
}

export interface AddressOfSyntax extends NodeOf<"AddressOf"> {
  readonly procedure: ExpressionSyntax;
}

/** Stands where a block's header has a syntax error, so that the block's body is still parsed. */
export type MissingExpressionSyntax = NodeOf<"MissingExpression">;

// Parts of declarations

/** `Long`, `Any` or `ADODB.Recordset`. */
export interface TypeNameSyntax extends NodeOf<"TypeName"> {
  readonly parts: readonly NameSyntax[];
}

export interface AsClauseSyntax extends NodeOf<"AsClause"> {
  readonly isNew: boolean;
  readonly type: TypeNameSyntax;
  /** The `10` of `String * 10`. */
  readonly length: ExpressionSyntax | undefined;
  /** A function's `As Long()`. */
  readonly isArray: boolean;
}

export interface BoundSyntax extends NodeOf<"Bound"> {
  readonly lower: ExpressionSyntax | undefined;
  readonly upper: ExpressionSyntax;
}

/** One variable, or one field of a `Type`. */
export interface DeclaratorSyntax extends NodeOf<"Declarator"> {
  readonly withEvents: boolean;
  readonly name: NameSyntax;
  /** Empty for a dynamic array; absent for what is not an array. */
  readonly bounds: readonly BoundSyntax[] | undefined;
  readonly as: AsClauseSyntax | undefined;
}

export interface ConstantSyntax extends NodeOf<"Constant"> {
  readonly name: NameSyntax;
  readonly as: AsClauseSyntax | undefined;
  readonly value: ExpressionSyntax;
}

export interface ParameterSyntax extends NodeOf<"Parameter"> {
  readonly optional: boolean;
  readonly passing: "ByVal" | "ByRef" | undefined;
  readonly paramArray: boolean;
  readonly name: NameSyntax;
  readonly isArray: boolean;
  readonly as: AsClauseSyntax | undefined;
  readonly defaultValue: ExpressionSyntax | undefined;
}

/** `Global` reads as `Public`; `Dim` gives none. */
export type VisibilitySyntax = "Public" | "Private" | "Friend" | undefined;

// What may stand in any list of declarations, fields or statements

export type FillerSyntax = CommentSyntax | BlankLineSyntax | DirectiveSyntax | InactiveSyntax | ErrorSyntax;

export interface CommentSyntax extends NodeOf<"Comment"> {
  /** What follows `'` or `Rem`. A continued comment has "\n" between its lines, without the ` _`. */
  readonly text: string;
  /** Code stands before it on its line. After a block's header, it is the first item of the block's body. */
  readonly trailing: boolean;
}

export type BlankLineSyntax = NodeOf<"BlankLine">;

/** A line of `#If`, `#ElseIf`, `#Else`, `#End If` or `#Const`. */
export type DirectiveSyntax = NodeOf<"Directive">;

/** The lines that an `#If` leaves out. They are not parsed. */
export type InactiveSyntax = NodeOf<"Inactive">;

/** Text that did not parse, up to the next statement. */
export interface ErrorSyntax extends NodeOf<"Error"> {
  /** What is wrong. An empty Error that opens a procedure's body says why the procedure's structure is a guess. */
  readonly message: string;
}

// Declarations

export type DeclarationSyntax =
  | FillerSyntax
  | AttributeSyntax
  | OptionSyntax
  | DefTypeSyntax
  | ImplementsSyntax
  | VariablesSyntax
  | ConstantsSyntax
  | TypeSyntax
  | EnumSyntax
  | DeclareSyntax
  | EventSyntax
  | ProcedureSyntax;

/** `Attribute Item.VB_UserMemId = 0` */
export interface AttributeSyntax extends NodeOf<"Attribute"> {
  readonly path: readonly NameSyntax[];
  readonly values: readonly ExpressionSyntax[];
}

export interface OptionSyntax extends NodeOf<"Option"> {
  // prettier-ignore
  readonly option:
    | "Explicit" | "Base 0" | "Base 1" | "Compare Binary" | "Compare Text" | "Compare Database" | "Private Module";
}

export interface DefTypeSyntax extends NodeOf<"DefType"> {
  /** The type's full name, such as `Integer` for `DefInt`. */
  readonly typeName: string;
  /** Every letter that the ranges cover, in lower case. */
  readonly letters: string;
}

export interface ImplementsSyntax extends NodeOf<"Implements"> {
  readonly type: TypeNameSyntax;
}

export interface VariablesSyntax extends NodeOf<"Variables"> {
  readonly visibility: VisibilitySyntax;
  readonly isStatic: boolean;
  readonly declarators: readonly DeclaratorSyntax[];
}

export interface ConstantsSyntax extends NodeOf<"Constants"> {
  readonly visibility: VisibilitySyntax;
  readonly constants: readonly ConstantSyntax[];
}

export interface TypeSyntax extends NodeOf<"Type"> {
  readonly visibility: VisibilitySyntax;
  readonly name: NameSyntax;
  readonly members: readonly (DeclaratorSyntax | FillerSyntax)[];
}

export interface EnumMemberSyntax extends NodeOf<"EnumMember"> {
  readonly name: NameSyntax;
  readonly value: ExpressionSyntax | undefined;
}

export interface EnumSyntax extends NodeOf<"Enum"> {
  readonly visibility: VisibilitySyntax;
  readonly name: NameSyntax;
  readonly members: readonly (EnumMemberSyntax | FillerSyntax)[];
}

export interface DeclareSyntax extends NodeOf<"Declare"> {
  readonly visibility: VisibilitySyntax;
  readonly ptrSafe: boolean;
  readonly procedureKind: "Sub" | "Function";
  readonly name: NameSyntax;
  readonly library: string;
  readonly alias: string | undefined;
  readonly parameters: readonly ParameterSyntax[];
  readonly as: AsClauseSyntax | undefined;
}

export interface EventSyntax extends NodeOf<"Event"> {
  readonly name: NameSyntax;
  readonly parameters: readonly ParameterSyntax[];
}

export interface ProcedureSyntax extends NodeOf<"Procedure"> {
  readonly visibility: VisibilitySyntax;
  readonly isStatic: boolean;
  readonly procedureKind: "Sub" | "Function" | "Get" | "Let" | "Set";
  readonly name: NameSyntax;
  readonly parameters: readonly ParameterSyntax[];
  readonly as: AsClauseSyntax | undefined;
  /** The header has a syntax error after the name, so the parameters may be incomplete. */
  readonly brokenHeader: boolean;
  readonly body: readonly StatementSyntax[];
  /** With `deferBodies`, where `body` was left empty: parses it, and reports its syntax errors. */
  readonly readBody?: (report: (offset: number, message: string) => void) => readonly StatementSyntax[];
}

// Statements

export type StatementSyntax =
  | FillerSyntax
  | AttributeSyntax
  | VariablesSyntax
  | ConstantsSyntax
  | LabelSyntax
  | AssignmentSyntax
  | CallSyntax
  | IfSyntax
  | SelectSyntax
  | ForSyntax
  | ForEachSyntax
  | LoopSyntax
  | WithSyntax
  | ExitSyntax
  | GoToSyntax
  | OnGoToSyntax
  | OnErrorSyntax
  | ResumeSyntax
  | KeywordStatementSyntax
  | ReDimSyntax
  | EraseSyntax
  | RaiseEventSyntax
  | PrintSyntax
  | GraphicsSyntax
  | OpenSyntax
  | FileStatementSyntax;

/** A name or a line number. One that stands before `Else`, `Case`, `Next` or `End ...` ends the body above it. */
export interface LabelSyntax extends NodeOf<"Label"> {
  readonly name: string;
}

/** `Mid(s, 1) = x` and `Date = x` are plain assignments here. */
export interface AssignmentSyntax extends NodeOf<"Assignment"> {
  readonly mode: "Let" | "Set" | "LSet" | "RSet";
  readonly target: ExpressionSyntax;
  readonly value: ExpressionSyntax;
}

/** `F a, b` and `Call F(a, b)` give the same callee and arguments; in `F (a)` the argument is Parenthesized. */
export interface CallSyntax extends NodeOf<"Call"> {
  readonly callee: ExpressionSyntax;
  readonly arguments: readonly ArgumentSyntax[];
}

export interface BranchSyntax extends NodeOf<"Branch"> {
  /** Absent for `Else`. */
  readonly condition: ExpressionSyntax | undefined;
  readonly body: readonly StatementSyntax[];
}

/** Block and single-line forms alike. `Then 100` holds a GoTo. */
export interface IfSyntax extends NodeOf<"If"> {
  readonly singleLine: boolean;
  readonly branches: readonly BranchSyntax[];
}

/** `1`, `1 To 5` or `Is > 5`. */
export interface CaseTestSyntax extends NodeOf<"CaseTest"> {
  readonly operator: ComparisonOperatorSyntax;
  readonly value: ExpressionSyntax;
  readonly upper: ExpressionSyntax | undefined;
}

export interface CaseSyntax extends NodeOf<"Case"> {
  /** Empty for `Case Else`. */
  readonly tests: readonly CaseTestSyntax[];
  readonly body: readonly StatementSyntax[];
}

export interface SelectSyntax extends NodeOf<"Select"> {
  readonly subject: ExpressionSyntax;
  /** Comments and labels before the first `Case`. */
  readonly leading: readonly StatementSyntax[];
  readonly cases: readonly CaseSyntax[];
}

export interface ForSyntax extends NodeOf<"For"> {
  readonly counter: ExpressionSyntax;
  readonly from: ExpressionSyntax;
  readonly to: ExpressionSyntax;
  readonly step: ExpressionSyntax | undefined;
  readonly body: readonly StatementSyntax[];
}

export interface ForEachSyntax extends NodeOf<"ForEach"> {
  readonly element: ExpressionSyntax;
  readonly group: ExpressionSyntax;
  readonly body: readonly StatementSyntax[];
}

/** `Do ... Loop` in its five forms, and `While ... Wend`. */
export interface LoopSyntax extends NodeOf<"Loop"> {
  readonly keyword: "Do" | "While";
  readonly condition: ExpressionSyntax | undefined;
  readonly until: boolean;
  readonly testAtEnd: boolean;
  readonly body: readonly StatementSyntax[];
}

export interface WithSyntax extends NodeOf<"With"> {
  readonly subject: ExpressionSyntax;
  readonly body: readonly StatementSyntax[];
}

export interface ExitSyntax extends NodeOf<"Exit"> {
  readonly what: "Sub" | "Function" | "Property" | "For" | "Do";
}

export interface GoToSyntax extends NodeOf<"GoTo"> {
  readonly isGoSub: boolean;
  readonly label: string;
}

export interface OnGoToSyntax extends NodeOf<"OnGoTo"> {
  readonly isGoSub: boolean;
  readonly selector: ExpressionSyntax;
  readonly labels: readonly string[];
}

export interface OnErrorSyntax extends NodeOf<"OnError"> {
  /** A label, "0" or "-1"; absent for `Resume Next`. */
  readonly label: string | undefined;
}

export interface ResumeSyntax extends NodeOf<"Resume"> {
  readonly next: boolean;
  /** Absent for `Resume` and `Resume 0`. */
  readonly label: string | undefined;
}

export interface KeywordStatementSyntax extends NodeOf<"KeywordStatement"> {
  readonly keyword: "End" | "Stop" | "Return";
}

export interface ReDimItemSyntax extends NodeOf<"ReDimItem"> {
  readonly target: ExpressionSyntax;
  readonly bounds: readonly BoundSyntax[];
  readonly as: AsClauseSyntax | undefined;
}

export interface ReDimSyntax extends NodeOf<"ReDim"> {
  readonly preserve: boolean;
  readonly items: readonly ReDimItemSyntax[];
}

export interface EraseSyntax extends NodeOf<"Erase"> {
  readonly targets: readonly ExpressionSyntax[];
}

export interface RaiseEventSyntax extends NodeOf<"RaiseEvent"> {
  readonly name: NameSyntax;
  readonly arguments: readonly ArgumentSyntax[];
}

/** `Spc(n)`, `Tab(n)` and `Tab` are ordinary expressions here. */
export interface PrintItemSyntax extends NodeOf<"PrintItem"> {
  readonly value: ExpressionSyntax | undefined;
  readonly separator: ";" | "," | undefined;
}

/** `Print #1, ...`, `Write #1, ...`, `Debug.Print ...`, `Picture1.Print ...`, `.Print ...` and a bare `Print ...`. */
export interface PrintSyntax extends NodeOf<"Print"> {
  readonly keyword: "Print" | "Write";
  readonly fileNumber: ExpressionSyntax | undefined;
  /** `Print` as a Name or a Member; absent for a file. */
  readonly callee: ExpressionSyntax | undefined;
  readonly items: readonly PrintItemSyntax[];
}

export interface PointSyntax extends NodeOf<"Point"> {
  readonly step: boolean;
  readonly x: ExpressionSyntax;
  readonly y: ExpressionSyntax;
}

/** `Line`, `Circle`, `PSet` and `Scale` with their points. Only `Line` and `Scale` have `to`. */
export interface GraphicsSyntax extends NodeOf<"Graphics"> {
  readonly method: "Line" | "Circle" | "PSet" | "Scale";
  /** The method as a Name or a Member. */
  readonly callee: ExpressionSyntax;
  readonly from: PointSyntax | undefined;
  readonly to: PointSyntax | undefined;
  /** What follows the points, without `B` or `BF`. */
  readonly arguments: readonly ArgumentSyntax[];
  readonly box: "B" | "BF" | undefined;
}

export interface OpenSyntax extends NodeOf<"Open"> {
  readonly path: ExpressionSyntax;
  readonly mode: "Input" | "Output" | "Append" | "Binary" | "Random" | undefined;
  readonly access: "Read" | "Write" | "Read Write" | undefined;
  readonly lock: "Shared" | "Lock Read" | "Lock Write" | "Lock Read Write" | undefined;
  readonly fileNumber: ExpressionSyntax;
  readonly recordLength: ExpressionSyntax | undefined;
}

/**
 * Operands in the order written, an omitted one having no value: `Get #1, , x` has three, `Name a As b` two, and
 * `Lock #1, 2 To 5` three (`Lock #1, To 5` omits the second).
 */
export interface FileStatementSyntax extends NodeOf<"FileStatement"> {
  readonly keyword: "Close" | "Input" | "Line Input" | "Get" | "Put" | "Seek" | "Lock" | "Unlock" | "Width" | "Name";
  readonly operands: readonly ArgumentSyntax[];
}
