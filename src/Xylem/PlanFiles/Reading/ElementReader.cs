using System.Collections.Immutable;

namespace Xylem.PlanFiles;

/// <summary>Takes the fields of one element, its children in order, and notices any that are left over.</summary>
internal sealed class ElementReader(PlanElement element)
{
    private readonly List<string> taken = [PlanElement.PartAttribute];
    private int next;

    public PlanElement Element => element;

    public string Name => element.Name;

    /// <summary>Tells whether a field is there, as an attribute or as the next child.</summary>
    public bool Has(string field) => element[field] is not null || IsNext(field);

    public StoredValue Attribute(string name) =>
        Optional(name) ?? throw Damaged($"<{Name}> lacks the attribute {name}");

    public StoredValue? Optional(string name)
    {
        taken.Add(name);
        return element[name] is { } text ? new StoredValue(element, name, text) : null;
    }

    public ElementReader Part(string part) =>
        IsNext(part) ? new ElementReader(element.Children[next++]) : throw Damaged($"<{Name}> lacks its {part}");

    public StoredValue Entry(string part) => Part(part).Read("entry", entry => entry.Attribute("value"));

    /// <summary>Reads as long as the next child belongs to a field; each call must take that child.</summary>
    public ImmutableArray<T> List<T>(string part, Func<T> readOne)
    {
        var entries = ImmutableArray.CreateBuilder<T>();
        while (IsNext(part))
            entries.Add(readOne());
        return entries.DrainToImmutable();
    }

    /// <summary>Reads the whole of an element that can have only one name.</summary>
    public T Read<T>(string expected, Func<ElementReader, T> read)
    {
        var value = Name == expected ? read(this) : throw Damaged($"<{Name}> stands where <{expected}> belongs");
        Finish();
        return value;
    }

    /// <summary>Refuses what has not been read, since to pass over it could change the result.</summary>
    public void Finish()
    {
        if (next < element.Children.Count)
            throw PlanErrors.Newer($"<{element.Children[next].Name}> is not known in <{Name}>", element.Children[next]);
        foreach (var (name, _) in element.Attributes)
        {
            if (!taken.Contains(name))
                throw PlanErrors.Newer($"the attribute {name} of <{Name}> is not known", element);
        }
    }

    public XylemException Unknown() => PlanErrors.Newer($"the element <{Name}> is not known", element);

    public XylemException Damaged(string cause) => PlanErrors.Damaged(cause, element.Location);

    private bool IsNext(string part) =>
        next < element.Children.Count && element.Children[next][PlanElement.PartAttribute] == part;
}
