using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>The nodes that pass one case of a pattern, with the function that gives their key values.</summary>
internal sealed record KeyRulePlan(PatternCase Pattern, DeclaredFunction Specifier) : PlanNode;

/// <param name="Name">The key.</param>
/// <param name="Rules">Those of all its declarations.</param>
/// <param name="Collation">Compares strings.</param>
/// <param name="IsComposite">True if all the values of a node are one key value.</param>
/// <param name="ComparesStrings">True if values are cast to strings, as in XSLT 1.0.</param>
internal sealed record KeyPlan(
    QName Name, ImmutableArray<KeyRulePlan> Rules, Collation Collation, bool IsComposite, bool ComparesStrings)
    : PlanNode;

/// <summary>Gives the keys of a package as a <see cref="NamedParts{T}"/>, for a global variable.</summary>
internal sealed record KeyTablePlan(ImmutableArray<KeyPlan> Keys) : Plan, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) => new ConstantOperator(new NamedParts<KeyDefinition>(
        Keys.ToDictionary(key => key.Name, key => Link(key, builder))).AsItem());

    protected override SequenceType Infer() => ItemType.Any.One;

    private static KeyDefinition Link(KeyPlan key, OperatorBuilder builder) => new(
        key, [.. key.Rules.Select(rule => new KeyRule(rule.Pattern.Link(builder), builder.RoutineOf(rule.Specifier)))]);
}

internal sealed record KeyRule(PatternTest Pattern, Routine Specifier);

/// <summary>A key that can be run. All executions share it.</summary>
internal sealed class KeyDefinition(KeyPlan plan, KeyRule[] rules)
{
    public KeyPlan Plan => plan;

    public KeyRule[] Rules => rules;
}
