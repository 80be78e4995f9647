namespace VbRuntime;

// A compare of 0 is binary. 1 ignores case, and so does any higher number, which is a locale's ID.
// InStr and StrComp refuse 2, vbDatabaseCompare; the functions that VB6 added take it as 1.
public static partial class Vb
{
    private const int DatabaseCompare = 2;
    private static (string Text, string Folded) lastFolded = ("", "");

    public static int InStr(int start = 1, string? string1 = null, string? string2 = null, int compare = 0)
    {
        if (string.IsNullOrEmpty(string1))
            return 0;
        if (string.IsNullOrEmpty(string2))
            return start;
        if (start < 1 || compare == DatabaseCompare)
            throw new VbError(5);
        var from = Math.Min(start - 1, string1.Length);
        return Folded(string1, compare).IndexOf(Folded(string2, compare), from, StringComparison.Ordinal) + 1;
    }

    /// <summary>The match must end at or before the start; -1 is the end of the text.</summary>
    public static int InStrRev(string stringCheck, string stringMatch, int start = -1, int compare = 0)
    {
        if (start is 0 or < -1)
            throw new VbError(5);
        var end = start == -1 ? stringCheck.Length : start;
        if (end > stringCheck.Length || stringMatch.Length > end)
            return 0;
        return stringMatch == ""
            ? end
            : Folded(stringCheck, compare).AsSpan(0, end).LastIndexOf(Folded(stringMatch, compare)) + 1;
    }

    public static short StrComp(string string1, string string2, int compare = 0) =>
        compare is < 0 or DatabaseCompare
            ? throw new VbError(5)
            : (short)CompareStrings(string1, string2, compare != 0);

    /// <summary>What comes before the start is left out of the result.</summary>
    public static string Replace(
        string expression,
        string find,
        string replace,
        int start = 1,
        int count = -1,
        int compare = 0
    )
    {
        var text = count < -1 ? throw new VbError(5) : Mid(expression, start);
        return count == -1 && compare == 0 && find != ""
            ? text.Replace(find, replace)
            : string.Join(replace, PiecesOf(text, find, count, compare));
    }

    public static VbArray<string> Split(string expression, string delimiter = " ", int limit = -1, int compare = 0)
    {
        if (limit < -1)
            throw new VbError(5);
        expression = StringBytes.WholeCharacters(expression);
        var isEmpty = limit == 0 || (expression == "" && delimiter != "");
        return new(0, isEmpty ? [] : PiecesOf(expression, delimiter, limit - 1, compare));
    }

    public static string Join(Variant sourceArray, string delimiter = " ") =>
        string.Join(delimiter, TextsOf(sourceArray, 5));

    public static VbArray<string> Filter(Variant sourceArray, string match, bool include = true, int compare = 0)
    {
        var sought = Folded(match, compare);
        return [.. TextsOf(sourceArray, 13).Where(text => Folded(text, compare).Contains(sought) == include)];
    }

    public static Variant InStrVariant(int start = 1, Variant? string1 = null, Variant? string2 = null, int compare = 0)
    {
        var (text, sought) = (string1.GetValueOrDefault(), string2.GetValueOrDefault());
        return GivesNull(ref text) || GivesNull(ref sought)
            ? Variant.Null
            : InStr(start, CStr(text), CStr(sought), compare);
    }

    public static Variant StrCompVariant(Variant string1, Variant string2, int compare = 0) =>
        GivesNull(ref string1) || GivesNull(ref string2)
            ? Variant.Null
            : StrComp(CStr(string1), CStr(string2), compare);

    /// <summary>Text as a search sees it. Its positions are those of the original.</summary>
    private static string Folded(string text, int compare)
    {
        if (compare == 0)
            return text;
        if (compare < 0)
            throw new VbError(5);
        if (text.Length < 256)
            return LCase(text);
        // A loop that searches one long text again and again must not fold it each time.
        if (text != lastFolded.Text)
            lastFolded = (text, LCase(text));
        return lastFolded.Folded;
    }

    /// <summary>The text between so many delimiters, or between all of them when the count is negative.</summary>
    private static string[] PiecesOf(string text, string delimiter, int cuts, int compare)
    {
        if (delimiter == "")
            return [text];
        if (cuts < 0 && compare == 0)
            return text.Split(delimiter);
        var (searched, sought) = (Folded(text, compare), Folded(delimiter, compare));
        var pieces = new List<string>();
        var from = 0;
        while (pieces.Count != cuts && searched.IndexOf(sought, from, StringComparison.Ordinal) is >= 0 and var found)
        {
            pieces.Add(text[from..found]);
            from = found + sought.Length;
        }
        return [.. pieces, text[from..]];
    }

    /// <summary>The elements of a list of Strings or Variants. Any other array raises the error.</summary>
    private static IEnumerable<string> TextsOf(Variant source, int errorNumber) =>
        AnyArray(source) switch
        {
            VbArray<string> { Rank: <= 1 } texts => texts,
            VbArray<Variant> { Rank: <= 1 } values => values.Select(ToText),
            _ => throw new VbError(errorNumber),
        };
}
