using Xylem.Model;

namespace Xylem.Syntax;

/// <summary>Kind tests, which serve both as node tests and as item types.</summary>
internal sealed class KindTestParser(Grammar grammar) : GrammarPart(grammar)
{
    public KindTestSyntax? TryParseKindTest()
    {
        var kind = Scanner.Word;
        var isKind = kind is "node" or "text" or "comment" or "namespace-node" or "processing-instruction"
            or "document-node" or "element" or "attribute" or "schema-element" or "schema-attribute";
        if (!isKind || !Scanner.WordIsBefore("("))
            return null;

        var start = Scanner.SkipWord();
        var open = Scanner.Expect("(");
        var test = ParseArguments(kind, start);
        Scanner.Close(")", open);
        return test;
    }

    private KindTestSyntax ParseArguments(string kind, SourcePosition start) => kind switch
    {
        "node" => new AnyKindTestSyntax(start),
        "text" => new TextTestSyntax(start),
        "comment" => new CommentTestSyntax(start),
        "namespace-node" => new NamespaceNodeTestSyntax(start),
        "processing-instruction" => new ProcessingInstructionTestSyntax(TryParseTarget(), start),
        "document-node" => new DocumentTestSyntax(TryParseDocumentElement(), start),
        "element" => ParseElementTest(start),
        "attribute" => new AttributeTestSyntax(TryParseNodeName(), TryParseTypeName(), start),
        "schema-element" => new SchemaElementTestSyntax(Grammar.Names.ParseEQName("an element name"), start),
        _ => new SchemaAttributeTestSyntax(Grammar.Names.ParseEQName("an attribute name"), start),
    };

    private ElementTestSyntax ParseElementTest(SourcePosition start)
    {
        var name = TryParseNodeName();
        var type = TryParseTypeName();
        return new ElementTestSyntax(name, type, type is not null && Scanner.Take("?"), start);
    }

    private Name? TryParseNodeName() =>
        Scanner.At(")") || Scanner.Take("*") ? null : Grammar.Names.ParseEQName("a name, \"*\" or \")\"");

    private Name? TryParseTypeName() => Scanner.Take(",") ? Grammar.Types.ParseTypeName() : null;

    private KindTestSyntax? TryParseDocumentElement()
    {
        if (Scanner.At(")"))
            return null;

        var test = Scanner.Word is "element" or "schema-element" ? TryParseKindTest() : null;
        return test ?? throw Scanner.Expected("an element test or \")\"");
    }

    private string? TryParseTarget()
    {
        if (Scanner.At(")"))
            return null;
        if (!Grammar.Literals.AtString)
            return Grammar.Names.ParseNCName("a name, a string or \")\"");

        var literal = Grammar.Literals.ParseString();
        var target = XmlChars.Trim(literal.Value);
        return XmlChars.IsNCName(target)
            ? target
            : throw ErrorCode.XPTY0004.Error(
                $"{Errors.Quote(target)} cannot be the target of a processing instruction", literal.Position);
    }
}
