namespace VbRuntime;

// As conditions under Option Compare Binary. Beside Null every one is false, even !=.
public readonly partial struct Variant
{
    public static bool operator ==(Variant left, Variant right) => Compare(left, right) == 0;

    public static bool operator !=(Variant left, Variant right) => Differs(Compare(left, right));

    public static bool operator <(Variant left, Variant right) => Compare(left, right) < 0;

    public static bool operator <=(Variant left, Variant right) => Compare(left, right) <= 0;

    public static bool operator >(Variant left, Variant right) => Compare(left, right) > 0;

    public static bool operator >=(Variant left, Variant right) => Compare(left, right) >= 0;

    // Beside a declared number, a String is read as a number.
    public static bool operator ==(Variant left, int right) => CompareNumber(left, right) == 0;

    public static bool operator !=(Variant left, int right) => Differs(CompareNumber(left, right));

    public static bool operator <(Variant left, int right) => CompareNumber(left, right) < 0;

    public static bool operator <=(Variant left, int right) => CompareNumber(left, right) <= 0;

    public static bool operator >(Variant left, int right) => CompareNumber(left, right) > 0;

    public static bool operator >=(Variant left, int right) => CompareNumber(left, right) >= 0;

    public static bool operator ==(int left, Variant right) => CompareNumber(left, right) == 0;

    public static bool operator !=(int left, Variant right) => Differs(CompareNumber(left, right));

    public static bool operator <(int left, Variant right) => CompareNumber(left, right) < 0;

    public static bool operator <=(int left, Variant right) => CompareNumber(left, right) <= 0;

    public static bool operator >(int left, Variant right) => CompareNumber(left, right) > 0;

    public static bool operator >=(int left, Variant right) => CompareNumber(left, right) >= 0;

    // Beside a declared String, a number is compared as text.
    public static bool operator ==(Variant left, string right) => CompareString(left, right) == 0;

    public static bool operator !=(Variant left, string right) => Differs(CompareString(left, right));

    public static bool operator <(Variant left, string right) => CompareString(left, right) < 0;

    public static bool operator <=(Variant left, string right) => CompareString(left, right) <= 0;

    public static bool operator >(Variant left, string right) => CompareString(left, right) > 0;

    public static bool operator >=(Variant left, string right) => CompareString(left, right) >= 0;

    public static bool operator ==(string left, Variant right) => CompareString(left, right) == 0;

    public static bool operator !=(string left, Variant right) => Differs(CompareString(left, right));

    public static bool operator <(string left, Variant right) => CompareString(left, right) < 0;

    public static bool operator <=(string left, Variant right) => CompareString(left, right) <= 0;

    public static bool operator >(string left, Variant right) => CompareString(left, right) > 0;

    public static bool operator >=(string left, Variant right) => CompareString(left, right) >= 0;

    /// <summary>A comparison as a value: a Boolean, or Null. The operator is spelled as in VB.</summary>
    public static Variant Comparison(double order, string @operator)
    {
        if (double.IsNaN(order))
            return Null;
        return @operator.Contains(
            order == 0 ? '='
            : order < 0 ? '<'
            : '>'
        );
    }

    public static Variant Like(Variant text, Variant pattern, bool textCompare = false)
    {
        (text, pattern) = (NotError(text), NotError(pattern));
        if (text.Kind == Subtype.Null || pattern.Kind == Subtype.Null)
            return Null;
        return Vb.Like(CStr(text), CStr(pattern), textCompare);
    }
}
