using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Plans;

internal sealed record Constant(Sequence Value) : Plan
{
    public static readonly Constant Empty = new(Sequence.Empty);

    public static Constant Of(bool value) => new(Item.Boolean(value));

    public static Constant Of(long value) => new(Item.Integer(value));

    public static Constant Of(string value) => new(Item.String(value));

    protected override SequenceType Infer()
    {
        ItemType type = ItemType.None;
        foreach (var item in Value.IsRange ? Value.First : Value)
            type = type.Union(item.Kind.IsAtomic ? new AtomicItemType(item.Type) : ItemType.Any);
        return new(type, Value.IsEmpty ? Occurrence.Zero : Value.IsMany ? Occurrence.OneOrMore : Occurrence.One);
    }
}

/// <summary>Raises an error if it is evaluated.</summary>
internal sealed record Fail(ErrorCode Code, string Message) : Plan
{
    protected override SequenceType Infer() => SequenceType.Never;
}

internal sealed record VariableReference(Variable Variable) : Plan
{
    protected override SequenceType Infer() => Variable.Type;
}

internal sealed record GlobalReference(GlobalVariable Variable) : Plan
{
    protected override SequenceType Infer() => Variable.Type;
}

/// <summary>The comma operator.</summary>
internal sealed record SequenceOf(ImmutableArray<Plan> Operands) : Plan
{
    protected override SequenceType Infer()
    {
        var type = SequenceType.Empty;
        foreach (var operand in Operands)
            type = new(type.ItemType.Union(operand.Type.ItemType), type.Occurrence.Plus(operand.Type.Occurrence));
        return type;
    }
}

/// <summary><c>First to Last</c>, each an xs:integer?.</summary>
internal sealed record IntegerRange(Plan First, Plan Last) : Plan
{
    protected override SequenceType Infer() => ItemType.Integer.ZeroOrMore;
}

/// <summary>Chooses by the effective boolean value of the condition.</summary>
internal sealed record If(Plan Condition, Plan Then, Plan Else) : Plan
{
    protected override SequenceType Infer() => Then.Type.Union(Else.Type);
}

/// <param name="Variable">The variable.</param>
/// <param name="Value">Its value.</param>
/// <param name="Body">Its scope.</param>
/// <param name="IsLazy">Computes the value on first use, so that a hoisted one raises no new error.</param>
internal sealed record Let(Variable Variable, Plan Value, Plan Body, bool IsLazy = false) : Plan
{
    protected override SequenceType Infer() => Body.Type;
}

/// <summary>Evaluates the body for each item: a for clause, <c>!</c>, and <c>/</c> before it is sorted.</summary>
internal sealed record For(Focus Focus, Plan Input, Plan Body) : Plan
{
    protected override SequenceType Infer() =>
        new(Body.Type.ItemType, Input.Type.Occurrence.Times(Body.Type.Occurrence));
}

/// <summary><c>Input[Predicate]</c>. A number in the predicate is compared with the position.</summary>
internal sealed record Filter(Focus Focus, Plan Input, Plan Predicate) : Plan
{
    /// <summary>True unless the predicate's type rules out a number.</summary>
    public bool MayBePositional => Predicate.Type.ItemType switch
    {
        AtomicItemType { Type: AtomicType atomic } => atomic.Kind.IsNumeric || atomic.Kind == ItemKind.AnyAtomic,
        NodeTest => false,
        _ => true,
    };

    protected override SequenceType Infer() => Input.Type with { Occurrence = Input.Type.Occurrence | Occurrence.Zero };
}

/// <summary>The item at a position, which is a numeric? that does not depend on the input's items.</summary>
internal sealed record ItemAt(Plan Input, Plan Index) : Plan
{
    protected override SequenceType Infer() => Input.Type.ItemType.ZeroOrOne;
}

internal sealed record LastItem(Plan Input) : Plan
{
    protected override SequenceType Infer() => OneUnlessEmpty(Input.Type.ItemType, Input);
}

internal sealed record Count(Plan Input) : Plan
{
    protected override SequenceType Infer() => SequenceType.Integer;
}

internal sealed record TryCatch(Plan Body, ImmutableArray<CatchClause> Catches) : Plan
{
    protected override SequenceType Infer() =>
        Catches.Aggregate(Body.Type, (type, clause) => type.Union(clause.Body.Type));
}

/// <param name="Codes">The codes that it catches, as tests of an element's name.</param>
/// <param name="Details">$err:code, description, value, module, line-number, column-number and additional.</param>
/// <param name="Body">The handler.</param>
internal sealed record CatchClause(ImmutableArray<KindTest> Codes, ImmutableArray<Variable> Details, Plan Body)
    : PlanNode;
