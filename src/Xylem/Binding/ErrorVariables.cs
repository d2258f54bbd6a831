using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Binding;

/// <summary>The variables that a catch clause binds, in the order of <see cref="CatchClause.Details"/>.</summary>
internal static class ErrorVariables
{
    public static ImmutableArray<Variable> Create() =>
    [
        Create("code", new AtomicItemType(BuiltInTypes.QName).One),
        Create("description", ItemType.String.ZeroOrOne),
        Create("value", SequenceType.Any),
        Create("module", ItemType.String.ZeroOrOne),
        Create("line-number", ItemType.Integer.ZeroOrOne),
        Create("column-number", ItemType.Integer.ZeroOrOne),
        Create("additional", SequenceType.Any),
    ];

    private static Variable Create(string name, SequenceType type) =>
        new(new QName(Namespaces.Errors, name, "err"), type);
}
