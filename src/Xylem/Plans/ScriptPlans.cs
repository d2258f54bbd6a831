using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Plans;

/// <summary>
/// A part of a script that has side effects, or orders them. These nodes form the top of a routine's plan, and no
/// rewrite knows them. The ordinary plans below them are each evaluated whole, and see nothing change meanwhile.
/// </summary>
internal abstract record ScriptPlan : Plan
{
    public static bool IsIn(QueryPlan query) => PlanChildren.Contains(query, plan => plan is ScriptPlan);
}

/// <summary>The body of a sequential query, which first computes the global variables that are used.</summary>
internal sealed record Script(ImmutableArray<GlobalVariable> Globals, Plan Body) : ScriptPlan
{
    protected override SequenceType Infer() => Body.Type;
}

/// <summary>The body of a sequential function or query: what an <see cref="Exit"/> leaves.</summary>
internal sealed record Procedure(ImmutableArray<VariableReference> Parameters, Plan Body) : ScriptPlan
{
    protected override SequenceType Infer() => SequenceType.Any;
}

/// <summary>Evaluates each operand in turn. The value is that of the last.</summary>
internal sealed record Statements(ImmutableArray<Plan> Operands) : ScriptPlan
{
    protected override SequenceType Infer() => Operands[^1].Type;
}

/// <summary>A <see cref="Let"/> whose value is computed once, just here, and whose variable may be assigned.</summary>
/// <param name="Variable">The variable.</param>
/// <param name="Value">Its first value.</param>
/// <param name="Body">Its scope.</param>
/// <param name="IsDeclared">True if the script gives the variable's type, which updates must then leave true.</param>
internal sealed record ScriptLet(Variable Variable, Plan Value, Plan Body, bool IsDeclared = false) : ScriptPlan
{
    protected override SequenceType Infer() => Body.Type;
}

internal sealed record ScriptIf(Plan Condition, Plan Then, Plan Else) : ScriptPlan
{
    protected override SequenceType Infer() => Then.Type.Union(Else.Type);
}

/// <summary>A <see cref="For"/> that computes its whole input first, and then the body for every item.</summary>
internal sealed record ScriptFor(Focus Focus, Plan Input, Plan Body) : ScriptPlan
{
    protected override SequenceType Infer() => Body.Type.ItemType.ZeroOrMore;
}

internal sealed record WhileLoop(Plan Condition, Plan Body) : ScriptPlan
{
    protected override SequenceType Infer() => SequenceType.Empty;
}

/// <summary>Gives a local variable a value of its type.</summary>
internal sealed record Assignment(VariableReference Target, Plan Value) : ScriptPlan
{
    protected override SequenceType Infer() => SequenceType.Empty;
}

internal sealed record GlobalAssignment(GlobalVariable Target, Plan Value) : ScriptPlan
{
    protected override SequenceType Infer() => SequenceType.Empty;
}

internal sealed record Exit(Plan Value) : ScriptPlan
{
    protected override SequenceType Infer() => SequenceType.Never;
}

/// <summary>Keeps an ordinary plan, such as an update or a call, from being moved, dropped or looked into.</summary>
internal sealed record Effect(Plan Operand) : ScriptPlan
{
    protected override SequenceType Infer() => Operand.Type;
}

/// <summary>What a block variable without an initializer holds at first.</summary>
internal sealed record Unassigned() : Plan
{
    protected override SequenceType Infer() => SequenceType.Any;
}

/// <summary>Reads a variable that may still be <see cref="Unassigned"/>, which is an error.</summary>
internal sealed record AssignedValue(Plan Input, QName Name, SequenceType DeclaredType) : Plan
{
    protected override SequenceType Infer() => DeclaredType;
}
