using Xylem.Model;
using Xylem.Plans;
using Xylem.Serialization;

namespace Xylem.Xslt;

internal enum TreeChoice { ByMethod, Tree, Raw }

/// <summary>An output definition, or what an xsl:result-document makes of one.</summary>
/// <param name="Name">Null for the unnamed one.</param>
/// <param name="Parameters">Those that are stated.</param>
/// <param name="BuildTree">What build-tree says.</param>
internal sealed record OutputDefinition(QName? Name, SerializationParameters Parameters, TreeChoice BuildTree)
    : PlanNode
{
    public static OutputDefinition Blank(QName? name = null) => new(name, SerializationParameters.None, default);

    public bool BuildsTree => BuildTree == TreeChoice.Tree
        || (BuildTree == TreeChoice.ByMethod && Parameters.Method is not ("json" or "adaptive"));

    public string? ItemSeparator => Parameters[Parameter.ItemSeparator];

    /// <summary>The parameter that an attribute sets, or null.</summary>
    public static Parameter? ParameterOf(string attribute) =>
        ParameterNames.Find(attribute == "output-version" ? "version" : attribute);

    /// <summary>Applies an attribute. A list of names is added to, and any other value is replaced.</summary>
    public OutputDefinition With(string attribute, string value, NamespaceScope scope, ErrorCode invalid)
    {
        if (attribute == "build-tree")
        {
            return Building(XslAttribute.BooleanOf(value)
                ?? throw invalid.Error($"build-tree must be yes or no, not {Errors.Quote(value)}"));
        }

        var parameter = ParameterOf(attribute)!.Value;
        return this with
        {
            Parameters = (parameter, value) switch
            {
                (Parameter.ItemSeparator, "#absent") or (Parameter.DoctypePublic or Parameter.DoctypeSystem, "") =>
                    Parameters.Without(parameter),
                (Parameter.CdataSectionElements or Parameter.SuppressIndentation, _) =>
                    Parameters.With(parameter, $"{Parameters[parameter]} {value}", scope, invalid),
                _ => Parameters.With(parameter, value, scope, invalid),
            },
        };
    }

    public OutputDefinition Building(bool tree) => this with { BuildTree = tree ? TreeChoice.Tree : TreeChoice.Raw };

    /// <summary>Applies a parameter document, whose lists of names and character map are added.</summary>
    public OutputDefinition With(SerializationParameters document) => document.Pairs.Aggregate(
        this,
        (definition, pair) => pair.Name == "use-character-maps"
            ? definition.WithCharacters(pair.Value)
            : definition.With(pair.Name, pair.Value, NamespaceScope.Empty, ErrorCode.SEPM0017));

    /// <summary>Adds a character map, whose entries win over those that it has.</summary>
    public OutputDefinition WithCharacters(string map) => this with
    {
        Parameters = Parameters.With(
            Parameter.UseCharacterMaps, CharacterMaps.Merge([Parameters[Parameter.UseCharacterMaps] ?? "", map])),
    };
}
