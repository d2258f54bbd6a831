using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Plans;

/// <summary>A whole program: a main module with all that it imports.</summary>
/// <param name="Globals">All global variables. The first is the initial context item.</param>
/// <param name="Functions">All declared functions.</param>
/// <param name="Body">The query body.</param>
/// <param name="Serialization">What the output declarations say.</param>
internal sealed record QueryPlan(
    ImmutableArray<GlobalDeclaration> Globals,
    ImmutableArray<FunctionDeclaration> Functions,
    Plan Body,
    SerializationParameters Serialization) : PlanNode;

/// <summary>A global variable.</summary>
/// <param name="name">
/// Its name, or null for the initial context item and for a variable that the engine made up.
/// </param>
/// <param name="type">A type that its value has.</param>
internal sealed class GlobalVariable(QName? name, SequenceType type)
{
    public QName? Name { get; } = name;

    public SequenceType Type { get; } = type;
}

/// <summary>Gives a global variable its value, which is computed on first use.</summary>
internal sealed record GlobalDeclaration(GlobalVariable Variable, Plan Value) : PlanNode;

/// <summary>A function that a query or its host declares.</summary>
internal sealed class DeclaredFunction(QName name, FunctionType signature)
{
    public QName Name { get; } = name;

    public FunctionType Signature { get; } = signature;
}

/// <summary>Gives a function its body. Callers convert the arguments, and the body converts the result.</summary>
internal sealed record FunctionDeclaration(DeclaredFunction Function, ImmutableArray<Variable> Parameters, Plan Body)
    : PlanNode;

/// <summary>The value that the host gives a variable, which is not checked here.</summary>
/// <param name="Name">The variable, or null for the initial context item.</param>
/// <param name="DeclaredType">Lets a host that has only text cast it.</param>
/// <param name="Default">The value if the host gives none.</param>
internal sealed record ExternalValue(QName? Name, SequenceType DeclaredType, Plan Default) : Plan
{
    /// <summary>True for a <c>**</c> sequence, which can be read once and may never end.</summary>
    public bool IsEndless { get; init; }

    protected override SequenceType Infer() => SequenceType.Any;
}

/// <summary>Calls the host's implementation of a function, whose result is not checked here.</summary>
internal sealed record ExternalCall(DeclaredFunction Function, ImmutableArray<Plan> Arguments) : Plan
{
    protected override SequenceType Infer() => SequenceType.Any;
}
