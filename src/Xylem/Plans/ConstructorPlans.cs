using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Plans;

/// <summary>The construction mode and the copy-namespaces mode.</summary>
[Flags]
internal enum ConstructionModes
{
    None = 0,
    PreserveTypes = 1,
    PreserveNamespaces = 2,
    InheritNamespaces = 4,
    Default = PreserveTypes | PreserveNamespaces | InheritNamespaces,

    /// <summary>
    /// The rules of XSLT for content: its error codes, and a later attribute replaces an earlier one.
    /// </summary>
    Xslt = 8,
}

/// <param name="Name">One xs:QName that is a valid name for the node.</param>
/// <param name="Scope">
/// The bindings of the namespace declaration attributes on it and on the constructors around it.
/// </param>
/// <param name="Content">Its attributes, then its content. No space parts atomic values of different entries.</param>
/// <param name="Modes">The modes of its module.</param>
/// <param name="BaseUri">The static base URI.</param>
/// <param name="IsNestedDirectly">True for a direct constructor that is written in another without braces.</param>
internal sealed record ElementConstructor(
    Plan Name,
    NamespaceScope Scope,
    ImmutableArray<Plan> Content,
    ConstructionModes Modes,
    string? BaseUri,
    bool IsNestedDirectly = false) : Plan
{
    protected override SequenceType Infer() => new KindTest(NodeKind.Element).One;
}

internal sealed record DocumentConstructor(Plan Content, ConstructionModes Modes, string? BaseUri) : Plan
{
    protected override SequenceType Infer() => new KindTest(NodeKind.Document).One;
}

/// <summary>Constructs a node that has no children, and applies the rules of its kind to the value.</summary>
/// <param name="Kind">An attribute, text, comment, processing instruction or namespace.</param>
/// <param name="Name">One xs:QName that is a valid name for the node; for a namespace, empty or its prefix.</param>
/// <param name="Value">Atomic values, which are joined by spaces. With none, no text node is made.</param>
internal sealed record LeafConstructor(NodeKind Kind, Plan? Name, Plan Value) : Plan
{
    protected override SequenceType Infer() =>
        Kind == NodeKind.Text ? OneUnlessEmpty(new KindTest(Kind), Value) : new KindTest(Kind).One;
}

/// <summary>Turns atomic values into the name of a computed constructor, and raises the errors of its kind.</summary>
internal sealed record NodeName(NodeKind Kind, Plan Input, NamespaceScope Scope) : Plan
{
    protected override SequenceType Infer() =>
        new(new AtomicItemType(BuiltInTypes.QName), Kind == NodeKind.Namespace ? Occurrence.ZeroOrOne : Occurrence.One);
}
