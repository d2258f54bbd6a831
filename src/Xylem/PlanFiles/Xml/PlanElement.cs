namespace Xylem.PlanFiles;

/// <summary>
/// An element of a plan file. All data is in attributes, so white space between elements means nothing.
/// </summary>
internal sealed class PlanElement(string name)
{
    /// <summary>The attribute that tells which field of its parent an element belongs to.</summary>
    public const string PartAttribute = "part";

    public string Name { get; } = name;

    public List<(string Name, string Value)> Attributes { get; } = [];

    public List<PlanElement> Children { get; } = [];

    /// <summary>Where it is in the file that it was read from.</summary>
    public SourceLocation? Location { get; init; }

    public string? this[string attribute]
    {
        get
        {
            foreach (var (key, value) in Attributes)
            {
                if (key == attribute)
                    return value;
            }

            return null;
        }
    }

    /// <summary>Adds an attribute, unless the value is null.</summary>
    public PlanElement Set(string attribute, string? value)
    {
        if (value is not null)
            Attributes.Add((attribute, value));
        return this;
    }

    public void AddPart(string part, PlanElement child)
    {
        child.Attributes.Insert(0, (PartAttribute, part));
        Children.Add(child);
    }

    /// <summary>Adds to a list of values that would each be an attribute if they stood alone.</summary>
    public void AddEntry(string part, string value) => AddPart(part, new PlanElement("entry").Set("value", value));

    /// <summary>The start and the end of this element and of each below it, in document order, at any depth.</summary>
    public IEnumerable<(PlanElement Element, bool IsEnd)> Walk()
    {
        var pending = new Stack<(PlanElement Element, bool IsEnd)>([(this, false)]);
        while (pending.TryPop(out var next))
        {
            yield return next;
            if (next.IsEnd)
                continue;

            pending.Push((next.Element, true));
            for (var i = next.Element.Children.Count - 1; i >= 0; i--)
                pending.Push((next.Element.Children[i], false));
        }
    }
}
