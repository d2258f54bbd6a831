namespace Xylem.Syntax;

/// <summary>Turns the text of a query into a syntax tree, or throws an error that says where it is wrong.</summary>
internal static class Parser
{
    /// <summary>Parses an XQuery main module or library module.</summary>
    public static ModuleSyntax ParseModule(SourceText source, ParserOptions? options = null) =>
        new ModuleParser(new Grammar(source, Dialect.XQuery, options)).ParseModule();

    public static ExpressionSyntax ParseXPath(SourceText source, ParserOptions? options = null)
    {
        var grammar = new Grammar(source, Dialect.XPath, options);
        return grammar.Expressions.ParseToEnd();
    }

    /// <summary>Parses a sequence type that stands alone, such as <c>xs:string*</c>.</summary>
    public static SequenceTypeSyntax ParseSequenceType(string text, ParserOptions? options = null) =>
        ParseSequenceType(new SourceText(text), options);

    public static SequenceTypeSyntax ParseSequenceType(SourceText text, ParserOptions? options = null)
    {
        var grammar = new Grammar(text, Dialect.XQuery, options);
        var type = grammar.Types.ParseSequenceType();
        return grammar.Scanner.AtEnd ? type : throw grammar.Scanner.Expected("the end of the type");
    }
}
