using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.PlanFiles;

/// <summary>Parses a plan file into elements. It reads no other resource.</summary>
internal sealed class ElementParser(string? file) : NodeSink
{
    private static readonly ParseOptions Options = new()
    {
        Access = new ResourceAccess { AllowsFiles = false, AllowsEnvironment = false },
        KeepsLocations = true,
        DepthLimit = int.MaxValue,
    };

    private readonly Stack<PlanElement> open = [];
    private PlanElement? root;
    private (int Line, int Column) place;

    private SourceLocation Here => new(file, place.Line, place.Column);

    public static PlanElement Parse(Stream input, string? uri) => Parse(XmlSource.Of(input, uri, Options.Failure));

    public static PlanElement Parse(string text, string? name) =>
        Parse(XmlSource.Of(text, name) with { IsString = false });

    public override void Locate(int line, int column) => place = (line, column);

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        if (root is null && !name.Is(PlanFile.Namespace, "plan"))
            throw PlanErrors.NoPlan($"its root element is {name}, and not plan in {PlanFile.Namespace}", Here);

        var isForeign = name.NamespaceUri != PlanFile.Namespace;
        var element = new PlanElement(isForeign ? name.Expanded : name.LocalName) { Location = Here };
        if (open.TryPeek(out var parent))
            parent.Children.Add(element);
        root ??= element;
        open.Push(element);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        open.Peek().Set(name.Lexical, AttributeText.Read(value));

    public override void EndElement() => open.Pop();

    // Text has no meaning in this version, but a later one must be recognised as such, so it is left to the checksum.
    public override void Text(ReadOnlySpan<byte> text)
    {
        if (text.ContainsAnyExcept(" \t\r\n"u8))
            open.Peek().Children.Add(new PlanElement("text()") { Location = Here });
    }

    public override void StartDocument()
    {
    }

    public override void EndDocument()
    {
    }

    public override void Comment(ReadOnlySpan<byte> text)
    {
    }

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text)
    {
    }

    private static PlanElement Parse(XmlSource source)
    {
        var parser = new ElementParser(source.File);
        try
        {
            new XmlParser(source, Options, parser).ParseToEnd();
            return parser.root!;
        }
        catch (XylemException error) when (error.Is(Options.Failure) && error.InnerException is not IOException)
        {
            var place = error.Location ?? source.WholeFile;
            throw parser.root is null
                ? PlanErrors.NoPlan(error.Message, place)
                : PlanErrors.Damaged(error.Message, place);
        }
    }
}
