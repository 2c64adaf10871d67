using System.Text.RegularExpressions;
using Calcbook.Kernel.Syntax;

namespace Calcbook.Documents.Data;

/// <summary>Reads a header such as "Load case" or "M_Ed [kNm]".</summary>
internal static partial class HeaderText
{
    /// <summary>Square brackets always hold a unit. Round ones that hold something else are part of the label.</summary>
    public static (string Label, string? Unit) Split(string text)
    {
        var open = text switch
        {
            [.., ']'] => text.LastIndexOf('['),
            [.., ')'] => OpeningBracket(text),
            _ => -1,
        };
        return open >= 0 && (text[open] == '[' || UnitText.Read(text[open..]) is not null) ? (text[..open].Trim(), text[open..]) : (text, null);
    }

    public static Name? NameOf(string label) =>
        Name.Parse(label) ?? Name.Parse(NotInNames().Replace(label.Replace('’', '\'').Replace('′', '\''), "_").Trim('_'));

    private static int OpeningBracket(string text)
    {
        var depth = 0;
        for (var i = text.Length - 1; i >= 0; i--)
        {
            depth += text[i] switch { ')' => 1, '(' => -1, _ => 0 };
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    [GeneratedRegex(@"[^\p{L}\p{Mn}0-9₀-₉']+")]
    private static partial Regex NotInNames();
}
