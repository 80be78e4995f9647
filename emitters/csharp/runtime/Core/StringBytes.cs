using System.Runtime.InteropServices;

namespace VbRuntime;

/// <summary>
/// A VB string is a run of bytes and may end in half a character: <c>StrConv("abc", vbFromUnicode)</c> has three bytes.
/// A .NET string cannot, so such a byte is held as two noncharacters and a lone surrogate that carries it. Joining
/// strings may move it to the middle, where it still counts as one byte.
/// </summary>
internal static class StringBytes
{
    private const string OddByteMark = "\uFDD0\uFDEF";
    private const char OddByteBase = '\uDC00';

    /// <summary>A long text is remembered, so that a loop over its bytes searches it only once.</summary>
    private static string lastWhole = "";

    /// <summary>The bytes that VB holds for a String.</summary>
    public static ReadOnlySpan<byte> Of(string text)
    {
        if (ReferenceEquals(text, lastWhole) || !text.Contains(OddByteMark))
        {
            if (text.Length > 64)
                lastWhole = text;
            return MemoryMarshal.AsBytes(text.AsSpan());
        }
        var bytes = new List<byte>(text.Length * 2);
        for (var rest = text.AsSpan(); !rest.IsEmpty; )
        {
            var isOdd = rest.StartsWith(OddByteMark) && rest is [_, _, >= OddByteBase and <= '\uDCFF', ..];
            bytes.AddRange(isOdd ? [(byte)rest[2]] : MemoryMarshal.AsBytes(rest[..1]));
            rest = rest[(isOdd ? 3 : 1)..];
        }
        return bytes.ToArray();
    }

    /// <summary>Without the half character that it may end in.</summary>
    public static string WholeCharacters(string text) =>
        text.Length >= 3 && text.AsSpan(text.Length - 3).StartsWith(OddByteMark) ? text[..^3] : text;

    /// <summary>The String that consists of these bytes.</summary>
    public static string ToText(ReadOnlySpan<byte> bytes)
    {
        var whole = new string(MemoryMarshal.Cast<byte, char>(bytes));
        return bytes.Length % 2 == 0 ? whole : whole + OddByteMark + (char)(OddByteBase + bytes[^1]);
    }
}

public static partial class Vb
{
    /// <summary>Windows sees a string only up to its first NUL.</summary>
    internal static string BeforeNul(string text) => text.IndexOf('\0') is >= 0 and var end ? text[..end] : text;
}
