using Calcbook.Kernel.Text;
using Calcbook.Kernel.Units;

namespace Calcbook.Kernel.Syntax;

/// <summary>Parses a formula by recursive descent, from the loosest operator to the tightest.</summary>
internal sealed class ExpressionParser(TokenStream tokens)
{
    private static readonly Recent<Literal> Numbers = new();

    private int nesting;

    private enum Level
    {
        Or,
        And,
        Sum,
        Product,
    }

    /// <summary>Parses text that holds one formula and nothing else.</summary>
    public static Expr ParseWhole(SourceSpan text)
    {
        var read = Lexer.Read(text);
        if (read.Count == 0)
        {
            throw new SyntaxException(text, "the value is missing", "give a value, such as 900 mm");
        }

        var stream = new TokenStream(read);
        var expr = new ExpressionParser(stream).Parse();
        return stream.AtEnd ? expr : throw TypingSlips.Explain(stream);
    }

    public Expr Parse() => ParseChain(Level.Or);

    private static Operator? OperatorOf(Token token, Level level) => token.Kind != TokenKind.Sign ? null : (level, token.Text) switch
    {
        (Level.Or, "or") => Operator.Or,
        (Level.And, "and") => Operator.And,
        (Level.Sum, "+") => Operator.Add,
        (Level.Sum, "-") => Operator.Subtract,
        (Level.Product, "*") => Operator.Multiply,
        (Level.Product, "/") => Operator.Divide,
        _ => null,
    };

    private static Relation? RelationOf(Token token) => token.Kind != TokenKind.Sign ? null : token.Text switch
    {
        "<" => Relation.Less,
        "<=" => Relation.LessOrEqual,
        ">" => Relation.Greater,
        ">=" => Relation.GreaterOrEqual,
        "==" => Relation.Equal,
        "!=" => Relation.NotEqual,
        _ => null,
    };

    private static NumberExpr NumberOf(Token token)
    {
        var unit = token.Unit?.Unit ?? Unit.None;
        var (numeral, value) = Numbers.Find(token.Span.Characters) ?? Numbers.Keep(token.Span.Text, new Literal(token.Numeral, unit.OfTyped(token.Numeral.Value)));
        return new NumberExpr(token.Span, numeral, unit, value);
    }

    // Spans come from tokens and not from operands, so that they take in the brackets around an operand.
    private SourceSpan From(Token first) => first.Span.To(tokens.Previous.Span);

    private Expr ParseChain(Level level)
    {
        Expr ParseOperand() => level switch
        {
            Level.Or => ParseChain(Level.And),
            Level.And => ParseNot(),
            Level.Sum => ParseChain(Level.Product),
            _ => ParseSigned(),
        };

        var first = tokens.Current;
        var left = ParseOperand();
        while (OperatorOf(tokens.Current, level) is { } found)
        {
            var sign = tokens.Next();
            var right = ParseOperand();
            left = new BinaryExpr(From(first), left, found, sign.Span, right);
        }

        return left;
    }

    private Expr Nested(Func<ExpressionParser, Expr> parse)
    {
        if (++nesting > Limits.Nesting)
        {
            throw tokens.Error($"this formula is nested more than {Limits.Nesting} deep", "give a part of it a name on a line of its own");
        }

        var parsed = parse(this);
        nesting--;
        return parsed;
    }

    private Expr ParseNot()
    {
        var first = tokens.Current;
        if (!tokens.Take("not"))
        {
            return ParseComparison();
        }

        var operand = Nested(parser => parser.ParseNot());
        return new NotExpr(From(first), operand);
    }

    private Expr ParseComparison()
    {
        var first = tokens.Current;
        var left = ParseChain(Level.Sum);
        if (RelationOf(tokens.Current) is null)
        {
            return left;
        }

        List<Expr> sides = [left];
        List<Relation> relations = [];
        List<SourceSpan> signs = [];
        while (RelationOf(tokens.Current) is { } relation)
        {
            relations.Add(relation);
            signs.Add(tokens.Next().Span);
            sides.Add(ParseChain(Level.Sum));
        }

        return new ComparisonExpr(From(first), sides, relations, signs);
    }

    private Expr ParseSigned()
    {
        var first = tokens.Current;
        if (tokens.Take("+"))
        {
            return Nested(parser => parser.ParseSigned());
        }

        if (!tokens.Take("-"))
        {
            return ParsePower();
        }

        // The minus of -40 °C belongs to the number: a temperature cannot be negated.
        var isNumber = tokens.Current.Kind == TokenKind.Number;
        var operand = Nested(parser => parser.ParseSigned());
        return isNumber && operand is NumberExpr number
            ? new NumberExpr(From(first), number.Numeral.Negated(), number.Unit)
            : new NegateExpr(From(first), operand);
    }

    private Expr ParsePower()
    {
        var first = tokens.Current;
        var operand = ParsePrimary();
        while (first.Kind != TokenKind.Number && tokens.Current.Is("[") && tokens.Current.Span.Start == tokens.Previous.Span.End)
        {
            var indices = ParseItems(tokens.Next(), "]", takesAnyNumber: false);
            operand = indices.Count > 0 ? new IndexExpr(From(first), operand, indices) : throw new SyntaxException(From(first), "the index is missing", "write v[1] for the first item");
        }

        var sign = tokens.Current;
        if (sign.Kind != TokenKind.Superscript && !sign.Is("^"))
        {
            return operand;
        }

        if (first.Unit is not null)
        {
            throw TypingSlips.PowerAfterUnit(first, sign);
        }

        tokens.Next();
        var power = sign.Kind == TokenKind.Superscript ? new NumberExpr(sign.Span, sign.Numeral, Unit.None) : Nested(parser => parser.ParseSigned());
        return new BinaryExpr(From(first), operand, Operator.Power, sign.Span, power);
    }

    private Expr ParsePrimary()
    {
        var first = tokens.Current;
        if (first.Kind is not (TokenKind.Number or TokenKind.Text or TokenKind.Word) && !first.Opens)
        {
            throw TypingSlips.MissingOperand(tokens);
        }

        tokens.Next();
        switch (first)
        {
            case { Kind: TokenKind.Number }:
                return NumberOf(first);
            case { Kind: TokenKind.Text }:
                return new TextExpr(first.Span, first.Text);
            case { Text: "true" or "false" }:
                return new BooleanExpr(first.Span, first.Text == "true");
            case { Text: "(" }:
                var inner = Nested(parser => parser.Parse());
                Close(first, ")");
                return inner;
            case { Text: "[" }:
                var items = ParseItems(first, "]", takesAnyNumber: false);
                return items.Count > 0 ? new ListExpr(From(first), items) : throw new SyntaxException(From(first), "this list is empty", "write its items, as in [1 m, 2 m]");
            default:
                var name = first.Name;
                if (!tokens.Current.Is("("))
                {
                    return name;
                }

                var arguments = ParseItems(tokens.Next(), ")", takesAnyNumber: first.Text is "min" or "max");
                return new CallExpr(From(first), name, arguments);
        }
    }

    private List<Expr> ParseItems(Token open, string close, bool takesAnyNumber)
    {
        List<Expr> items = [];
        List<Comma> commas = [];
        while (!tokens.Current.Is(close) && !tokens.AtEnd)
        {
            items.Add(close == ")" ? Nested(parser => parser.ParseArgument()) : Nested(parser => parser.Parse()));
            if (!tokens.Current.Is(","))
            {
                break;
            }

            commas.Add(new Comma(tokens.Previous, tokens.Next(), tokens.Current));
        }

        Close(open, close);
        TypingSlips.RefuseDecimalCommas(commas, takesAnyNumber);
        return items;
    }

    private Expr ParseArgument()
    {
        var first = tokens.Current;
        if (first.Kind != TokenKind.Word || !tokens.Peek(1).Is("="))
        {
            return Parse();
        }

        tokens.Next();
        tokens.Next();
        var value = Parse();
        return new NamedArgument(From(first), first.Name, value);
    }

    private void Close(Token open, string close)
    {
        if (!tokens.Take(close))
        {
            throw tokens.AtEnd || tokens.Current.Closes || tokens.Current.Is("->")
                ? new SyntaxException(open.Span, $"this '{open.Text}' is never closed", $"add the missing '{close}'")
                : TypingSlips.Explain(tokens);
        }
    }

    private sealed record Literal(Numeral Numeral, Quantity Value);
}
