using Calcbook.Kernel.Diagnostics;
using Calcbook.Kernel.Text;

namespace Calcbook.Kernel.Syntax;

/// <summary>Stops the parsing of one statement.</summary>
internal sealed class SyntaxException(SourceSpan span, string message, string? hint) : Exception(message)
{
    public Diagnostic Diagnostic { get; } = new(Severity.Error, span, message, hint);
}

/// <summary>The tokens of one statement, followed by an end-of-line token that repeats for ever.</summary>
internal sealed class TokenStream(List<Token> tokens)
{
    private readonly Token end = new(TokenKind.EndOfLine, tokens[^1].Span with { Start = tokens[^1].Span.End }, "");
    private int position;

    public Token Current { get; private set; } = tokens[0];

    public Token Previous => tokens[Math.Max(position - 1, 0)];

    public bool AtEnd => position >= tokens.Count;

    public Token Peek(int ahead) => position + ahead < tokens.Count ? tokens[position + ahead] : end;

    public Token Next()
    {
        var taken = Current;
        position = Math.Min(position + 1, tokens.Count);
        Current = Peek(0);
        return taken;
    }

    public bool Take(string sign) => Advance(Current.Is(sign));

    public bool TakeWord(string word) => Advance(Current.IsWord(word));

    /// <summary>An error at the current token. An unreadable token speaks for itself.</summary>
    public SyntaxException Error(string message, string? hint) => Current.Kind == TokenKind.Invalid
        ? new SyntaxException(Current.Span, Current.Text, Current.Hint)
        : new SyntaxException(Current.Span, message, hint);

    private bool Advance(bool found)
    {
        if (found)
        {
            Next();
        }

        return found;
    }
}
