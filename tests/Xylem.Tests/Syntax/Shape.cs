using Xylem.Syntax;

namespace Xylem.Tests.Syntax;

/// <summary>Writes a syntax tree on one line without its positions, so that a test can state or compare it.</summary>
internal static class Shape
{
    public static ExpressionSyntax Body(string query, ParserOptions options = null) =>
        Assert.IsType<MainModuleSyntax>(Parser.ParseModule(new SourceText(query), options)).Body;

    public static string OfQuery(string query) => Of(Body(query));

    public static string OfXPath(string xpath) => Of(Parser.ParseXPath(new SourceText(xpath)));

    /// <summary>Parentheses are left out, since the nesting of the result shows how operands are grouped.</summary>
    public static string Of(object node) => node switch
    {
        null => "-",
        string or Name or Enum or bool or int => node.ToString(),
        ParenthesizedSyntax parenthesized => Of(parenthesized.Operand),
        NumericLiteralSyntax number => number.Text,
        StringLiteralSyntax literal => $"'{literal.Value}'",
        UriSyntax uri => $"<{uri.Value}>",
        VariableReferenceSyntax variable => $"${variable.Name}",
        VariableSyntax { Type: null } variable => $"${variable.Name}",
        NameTestSyntax test => Of(test.Name),
        AtomicTypeSyntax type => Of(type.Name),
        SequenceTypeSyntax { Occurrence: OccurrenceSyntax.ExactlyOne } type => Of(type.ItemType),
        AxisStepSyntax { Axis: AxisSyntax.Child, Predicates: [] } step => Of(step.Test),
        IEnumerable<object> items => $"[{string.Join(' ', items.Select(Of))}]",
        _ => OfRecord(node),
    };

    private static string OfRecord(object node)
    {
        var type = node.GetType();
        var parts = type.GetConstructors().Single().GetParameters()
            .Where(parameter => parameter.ParameterType != typeof(SourcePosition))
            .Select(parameter => Of(type.GetProperty(parameter.Name).GetValue(node)));
        return $"{type.Name[..^"Syntax".Length]}({string.Join(' ', parts)})";
    }
}
