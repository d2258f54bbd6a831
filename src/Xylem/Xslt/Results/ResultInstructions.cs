using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Compiles xsl:result-document, and the declarations about results and source documents.</summary>
internal static class ResultInstructions
{
    /// <summary>Declares the output definitions, the character maps and the stripping of white space.</summary>
    public static void Declare(PackageCompiler package)
    {
        OutputDefinitions.Of(package);
        var preparation = SourcePreparation.Of(package);
        if (!package.IsLibrary)
            return;

        var preparations = package.Program.Preparations;
        package.Contexts.Package = $"library {preparations.Count}";
        preparations.Add(package.Contexts.Package, preparation.Function);
        if (GlobalContextItem.IsRequired(package))
            throw package.Source.Root.Error(ErrorCode.XTTE0590, "a library package has no global context item");
    }

    /// <summary>Gives null for another instruction.</summary>
    public static Plan? Compile(XslElement element, XslScope scope)
    {
        if (element.Kind != "result-document")
            return null;

        scope.Package.Program.HasResultDocuments = true;
        var href = element["href"] is { } attribute ? scope.Template(attribute) : Constant.Of("");
        return scope.WithContext(
            Xsl.Call("result-context", element.Position, scope.Context(), href), inner => Write(element, inner));
    }

    private static ResultDocument Write(XslElement element, XslScope scope)
    {
        var validation = Validation.Of(element, scope);
        var built = new Variable(null, ItemType.Any.One);
        return new ResultDocument(
            scope.Context(),
            Format(element, scope),
            scope.Content(element),
            built,
            validation.IsAssessed ? validation.Apply(new VariableReference(built)) : null,
            StripsTypes: validation.Mode == "strip",
            MayBeCaught: scope.Package.Part(package => new Catching(package.Source)).IsPossible)
        {
            Position = element.Position,
        };
    }

    private static ResultFormat Format(XslElement element, XslScope scope)
    {
        var definitions = OutputDefinitions.Of(scope.Package);
        var settings = OutputDefinitions.Settings(element).ToList();
        var blank = OutputDefinition.Blank();
        foreach (var attribute in settings.Where(each => !each.Value.Contains('{')))
            OutputDefinitions.Apply(blank, attribute);

        return new ResultFormat(
            [.. definitions.All],
            scope.OptionalTemplate(element["format"]),
            [.. settings.Select(each => new FormatSetting(each.Name.LocalName, scope.Template(each)))],
            element["use-character-maps"] is { } maps ? definitions.Characters.Expand(maps) : null,
            scope.OptionalTemplate(element["parameter-document"]),
            element.Scope,
            element.BaseUri);
    }

    private sealed class Catching(Package package)
    {
        public bool IsPossible { get; } =
            package.Declarations.Any(each => each.Element.DescendantsAndSelf().Any(inner => inner.Kind == "try"));
    }
}
