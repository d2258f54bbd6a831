using Xylem.Model;

namespace Xylem.Syntax;

/// <summary>Names, variables and name tests. No white space or comment may stand inside a name.</summary>
internal sealed class NameParser(Grammar grammar) : GrammarPart(grammar)
{
    public bool AtName => Scanner.Word.Length > 0;

    public string ParseNCName(string what) =>
        AtName ? Scanner.ReadRaw(Scanner.Word.Length) : throw Scanner.Expected(what);

    public Name ParseEQName(string what)
    {
        var start = Scanner.Position;
        return Scanner.At("Q{") ? ParseLocalName(Grammar.Literals.ParseBracedUri(), start) : ParseRawQName(what);
    }

    /// <summary>Parses a lexical QName that starts exactly here.</summary>
    public Name ParseRawQName(string what)
    {
        var start = Scanner.Here;
        var first = ParseRawNCName(what);
        return TakeColonBeforeName()
            ? new Name(first, ParseRawNCName(what), null, start)
            : new Name("", first, null, start);
    }

    public string ParseRawNCName(string what) =>
        XmlChars.NCNameLength(Scanner.Rest) is > 0 and var length
            ? Scanner.ReadRaw(length)
            : throw Scanner.ExpectedRaw(what);

    /// <summary>Parses <c>$name</c>.</summary>
    public Name ParseVariableName()
    {
        var start = Scanner.Position;
        return Scanner.Take("$")
            ? ParseEQName("a variable name") with { Position = start }
            : throw Scanner.Expected("a variable such as \"$name\"");
    }

    public Name? TryParseVariableName() => Scanner.At("$") ? ParseVariableName() : null;

    /// <summary>Parses a name or a wildcard.</summary>
    public NodeTestSyntax ParseNameTest(string what)
    {
        var start = Scanner.Position;
        if (Scanner.Take("*"))
            return new WildcardSyntax(null, null, TakeColonBeforeName() ? ParseRawNCName(what) : null, start);
        if (Scanner.At("Q{"))
        {
            var uri = Grammar.Literals.ParseBracedUri();
            return Scanner.TakeRaw("*")
                ? new WildcardSyntax(null, uri, null, start)
                : new NameTestSyntax(ParseLocalName(uri, start));
        }

        var name = ParseRawQName(what);
        return name.IsNCName && Scanner.TakeRaw(":*")
            ? new WildcardSyntax(name.LocalName, null, null, start)
            : new NameTestSyntax(name);
    }

    private Name ParseLocalName(string uri, SourcePosition start) =>
        new("", ParseRawNCName("a local name after the URI"), uri, start);

    private bool TakeColonBeforeName() =>
        Scanner.PeekRaw() == ':' && XmlChars.NCNameLength(Scanner.Rest[1..]) > 0 && Scanner.TakeRaw(":");
}
