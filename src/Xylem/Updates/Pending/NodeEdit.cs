using Xylem.Model;

namespace Xylem.Updates;

/// <summary>All that one pending update list does to one node.</summary>
internal sealed class NodeEdit(Node target, SourcePosition position)
{
    private List<Node>?[]? insertions;
    private Dictionary<string, string>? prefixes;

    public Node Target { get; } = target;

    /// <summary>Where the last of its updates is written.</summary>
    public SourcePosition Position { get; set; } = position;

    public bool IsDeleted { get; private set; }

    public Node[]? Replacement { get; private set; }

    public string? Value { get; private set; }

    public QName? Name { get; private set; }

    /// <summary>True for an element whose attributes may come to share a name.</summary>
    public bool HasNewAttributeNames { get; set; }

    /// <summary>The bindings that the new names on an element imply.</summary>
    public IEnumerable<KeyValuePair<string, string>>? Bindings => prefixes;

    public bool IsRemoved => IsDeleted || Replacement is not null;

    public List<Node>? Inserted(PrimitiveKind place) => insertions?[(int)place];

    /// <summary>Takes in a primitive, or raises the error of its conflict with an earlier one.</summary>
    public void Add(in UpdatePrimitive primitive)
    {
        Position = primitive.Position;
        switch (primitive.Kind)
        {
            case PrimitiveKind.Delete:
                IsDeleted = true;
                break;
            case PrimitiveKind.ReplaceNode:
                Replacement = Replacement is null
                    ? (Node[])primitive.Operand!
                    : throw Conflict(ErrorCode.XUDY0016, "is replaced twice");
                break;
            case PrimitiveKind.ReplaceValue:
                Value = Value is null
                    ? (string)primitive.Operand!
                    : throw Conflict(ErrorCode.XUDY0017, "has its value replaced twice");
                break;
            case PrimitiveKind.Rename:
                Name = Name is null
                    ? (QName)primitive.Operand!
                    : throw Conflict(ErrorCode.XUDY0015, "is renamed twice");
                break;
            default:
                insertions ??= new List<Node>?[(int)PrimitiveKind.InsertAttributes + 1];
                (insertions[(int)primitive.Kind] ??= []).AddRange((Node[])primitive.Operand!);
                break;
        }
    }

    public void Bind(QName name)
    {
        if (name.NamespaceUri.Length == 0)
            return;

        prefixes ??= [];
        if (!prefixes.TryAdd(name.Prefix, name.NamespaceUri) && prefixes[name.Prefix] != name.NamespaceUri)
        {
            throw Conflict(
                ErrorCode.XUDY0024,
                $"would bind the prefix \"{name.Prefix}\" to both {prefixes[name.Prefix]} and {name.NamespaceUri}");
        }
    }

    public XylemException Conflict(ErrorCode code, string what) => code.Error($"{Target} {what}", Position);
}
