namespace Xylem.PlanFiles;

/// <summary>The values that many nodes share, each under a readable id and after all those that it refers to.</summary>
internal sealed class DefinitionTable
{
    private const int LongestLabel = 80;

    private readonly Dictionary<object, string> byIdentity = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, string> byContent = [];
    private readonly Dictionary<string, int> labelUses = [];

    public PlanElement Element { get; } = new("definitions");

    public string? Find(object value) => byIdentity.GetValueOrDefault(value);

    /// <summary>Defines a value that any other with the same element can stand for.</summary>
    public string Share(object value, string label, PlanElement definition)
    {
        using var printed = new StringWriter();
        ElementPrinter.Print(definition, PlanFile.Namespace, printed);
        var content = printed.ToString();
        return byContent.TryGetValue(content, out var id)
            ? byIdentity[value] = id
            : byContent[content] = Add(value, label, definition);
    }

    /// <summary>Defines a value that is distinct from all others, however like them it is.</summary>
    public string Add(object value, string label, PlanElement definition)
    {
        // The tilde is kept for the number that makes an id unique.
        label = (label.Length > LongestLabel ? $"{label[..LongestLabel]}..." : label).Replace('~', '-');
        var uses = labelUses[label] = labelUses.GetValueOrDefault(label) + 1;
        var id = uses == 1 ? label : $"{label}~{uses}";
        definition.Attributes.Insert(0, ("id", id));
        Element.Children.Add(definition);
        return byIdentity[value] = id;
    }
}
