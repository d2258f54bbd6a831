using System.Text.RegularExpressions;

namespace Xylem.Generators;

/// <summary>A function signature in the specification's notation, with its types as C# expressions.</summary>
internal sealed class Signature
{
    private readonly Queue<string> tokens;

    public Signature(string text)
    {
        tokens = new(Regex.Matches(text, @"\$?[\w:-]+|\S").Cast<Match>().Select(match => match.Value));
        var name = tokens.Dequeue().Split(':');
        (Prefix, LocalName) = (name[0], name[1]);
        Parameters = List(() =>
        {
            tokens.Dequeue();
            return TypeDeclaration();
        });
        Result = TypeDeclaration();
        if (tokens.Count > 0)
            throw new FormatException($"unexpected {tokens.Peek()}");
    }

    public string Prefix { get; }

    public string LocalName { get; }

    public List<string> Parameters { get; }

    public string Result { get; }

    public static string NamespaceOf(string prefix) => prefix switch
    {
        "fn" => "Namespaces.Functions",
        "math" => "Namespaces.Math",
        "map" => "Namespaces.Map",
        "array" => "Namespaces.Array",
        "xsl" => "Namespaces.XsltSupport",
        _ => throw new FormatException($"unknown prefix {prefix}"),
    };

    private string TypeDeclaration()
    {
        Expect("as");
        return SequenceType();
    }

    private string SequenceType()
    {
        if (Accept("none"))
            return "SequenceType.Never";
        if (Accept("empty-sequence"))
            return Parenthesized(() => "SequenceType.Empty");

        var item = ItemType();
        var occurrence = Accept("?") ? "ZeroOrOne" : Accept("*") ? "ZeroOrMore" : Accept("+") ? "OneOrMore" : "One";
        return $"new SequenceType({item}, Occurrence.{occurrence})";
    }

    private string ItemType()
    {
        if (tokens.Peek() == "(")
            return Parenthesized(ItemType);

        var keyword = tokens.Dequeue();
        if (keyword.StartsWith("xs:", StringComparison.Ordinal))
            return $"new AtomicItemType((SimpleType)BuiltInTypes.Find(\"{keyword.Substring(3)}\")!)";
        if (keyword == "function" && tokens.ElementAt(1) != "*")
            return $"new FunctionType([{string.Join(", ", List(SequenceType))}], {TypeDeclaration()})";
        return Parenthesized(() => Test(keyword, Accept("*") || tokens.Peek() == ")"));
    }

    private string Test(string keyword, bool isAny) => (keyword, isAny) switch
    {
        ("item", true) => "ItemType.Any",
        ("node", true) => "ItemType.AnyNode",
        ("function", true) => "ItemType.AnyFunction",
        ("map", true) => "MapType.AnyMap",
        ("map", false) => $"new MapType({ItemType()}{Expect(",")} {SequenceType()})",
        ("array", true) => "ArrayType.AnyArray",
        ("array", false) => $"new ArrayType({SequenceType()})",
        ("document-node", true) => "new KindTest(NodeKind.Document)",
        ("document-node", false) => $"new DocumentTest({ItemType()})",
        ("element", true) => "new KindTest(NodeKind.Element)",
        ("element", false) when tokens.Dequeue().Split(':') is var name =>
            $"new KindTest(NodeKind.Element, {NamespaceOf(name[0])}, \"{name[1]}\")",
        _ => throw new FormatException($"unknown type {keyword}"),
    };

    private List<string> List(Func<string> element) => Parenthesized(() =>
    {
        var elements = new List<string>();
        while (elements.Count == 0 ? tokens.Peek() != ")" : Accept(","))
            elements.Add(element());
        return elements;
    });

    private T Parenthesized<T>(Func<T> content)
    {
        Expect("(");
        var result = content();
        Expect(")");
        return result;
    }

    private bool Accept(string token) => tokens.Count > 0 && tokens.Peek() == token && tokens.Dequeue() == token;

    private string Expect(string token) => Accept(token) ? token : throw new FormatException($"expected {token}");
}
