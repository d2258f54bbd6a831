using Xylem.Model;

namespace Xylem.Schema;

/// <summary>
/// Validation Root Valid (ID/IDREF): IDs are unique, and references name them. It holds only for a whole document;
/// within an element, only xml:id must be unique.
/// </summary>
internal sealed class IdTable(bool isWholeDocument)
{
    private readonly HashSet<string> ids = [];
    private readonly List<(Node Node, string Id)> references = [];

    public void Add(Node node, Sequence value)
    {
        if (!isWholeDocument && !node.Name!.Is(Namespaces.Xml, "id"))
            return;

        foreach (var item in value)
        {
            if (SimpleValue.IsOf(item, BuiltInTypes.IdRef))
                references.Add((node, item.AsString));
            else if (SimpleValue.IsOf(item, BuiltInTypes.Id) && !ids.Add(item.AsString))
                throw ValidationErrors.Invalid(node, "cvc-id.2", $"the ID {Errors.Quote(item.AsString)} is used twice");
        }
    }

    public void CheckReferences()
    {
        foreach (var (node, id) in references)
        {
            if (!ids.Contains(id))
                throw ValidationErrors.Invalid(node, "cvc-id.1", $"no element has the ID {Errors.Quote(id)}");
        }
    }
}
