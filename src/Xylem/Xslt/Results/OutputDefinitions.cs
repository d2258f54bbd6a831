using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;

namespace Xylem.Xslt;

/// <summary>The xsl:output declarations of a package, merged by name.</summary>
internal sealed class OutputDefinitions
{
    private readonly ParseOptions parsing;

    private OutputDefinitions(PackageCompiler package)
    {
        parsing = package.Settings.Parsing;
        Characters = new CharacterMaps(package.Source);
        All = [.. package.Source.OfKind("output").GroupBy(each => each.Element["name"]?.AsQName, Merge)];
        if (!All.Exists(definition => definition.Name is null))
            All.Add(OutputDefinition.Blank());
    }

    public CharacterMaps Characters { get; }

    public List<OutputDefinition> All { get; }

    public OutputDefinition Unnamed => All.Find(definition => definition.Name is null)!;

    public static OutputDefinitions Of(PackageCompiler package) => package.Part(each => new OutputDefinitions(each));

    /// <summary>The attributes of xsl:output or xsl:result-document that have one value each.</summary>
    public static IEnumerable<XslAttribute> Settings(XslElement element) => element.Attributes.Where(attribute =>
        attribute.Name is { NamespaceUri: "", LocalName: not "use-character-maps" and var name }
        && (name != "version" || element.Kind == "output")
        && (name == "build-tree" || OutputDefinition.ParameterOf(name) is not null));

    /// <summary>Applies an attribute whose value is known when compiling.</summary>
    public static OutputDefinition Apply(OutputDefinition definition, XslAttribute attribute)
    {
        var (name, scope) = (attribute.Name.LocalName, attribute.Owner.Scope);
        if (name is "cdata-section-elements" or "suppress-indentation")
            Array.ForEach(attribute.Tokens, token => attribute.ResolveName(token));
        try
        {
            var isMethod = name == "method" && attribute.Owner.Kind == "output";
            return definition.With(name, attribute.Value, scope, isMethod ? ErrorCode.XTSE1570 : ErrorCode.XTSE0020);
        }
        catch (XylemException error) when (error.Locate(attribute.Position))
        {
            throw;
        }
    }

    /// <summary>Applies a parameter document. One that cannot be found is ignored.</summary>
    public static OutputDefinition ApplyDocument(OutputDefinition definition, string uri, ParseOptions parsing)
    {
        Node document;
        try
        {
            using var input = parsing.Access.Open(uri, ErrorCode.FODC0002, parsing.Cancellation);
            document = DocumentParser.Parse(input, uri, parsing with { Failure = ErrorCode.SEPM0017 });
        }
        catch (XylemException error) when (error.Is(ErrorCode.FODC0002))
        {
            return definition;
        }

        return definition.With(ParameterDocument.Read(document.Children.First(node => node.Kind == NodeKind.Element)));
    }

    private OutputDefinition Merge(QName? name, IEnumerable<Declaration> declarations)
    {
        var definition = OutputDefinition.Blank(name);
        foreach (var (element, _, _) in declarations)
        {
            definition = Settings(element).Aggregate(definition, Apply);
            if (element["use-character-maps"] is { } maps)
                definition = definition.WithCharacters(Characters.Expand(maps));
            if (element["parameter-document"] is { } href)
                definition = ApplyDocument(definition, Uris.Resolve(href.Token, element.BaseUri), parsing);
        }

        CheckConflicts(declarations);
        return definition;
    }

    private static void CheckConflicts(IEnumerable<Declaration> declarations)
    {
        var blank = OutputDefinition.Blank();
        var stated = declarations
            .SelectMany(each => Settings(each.Element), (each, attribute) => (each.Precedence, Attribute: attribute))
            .Where(each => each.Attribute.Name.LocalName is not ("cdata-section-elements" or "suppress-indentation"));
        foreach (var rivals in stated.GroupBy(each => each.Attribute.Name.LocalName))
        {
            var (precedence, last) = rivals.Last();
            if (rivals.Any(each => each.Precedence == precedence && Apply(blank, each.Attribute) != Apply(blank, last)))
                throw last.Error(ErrorCode.XTSE1560, $"two xsl:output declarations disagree about {rivals.Key}");
        }
    }
}
