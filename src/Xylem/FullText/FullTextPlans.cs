using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Syntax;

namespace Xylem.FullText;

/// <summary>Whether a selection holds for an item of the input; or, if it is scored, how well it does.</summary>
internal sealed record ContainsText(Plan Input, FtSelection Selection, Plan? Ignored, bool IsScored = false)
    : Plan, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) => new ContainsTextOperator(this, builder);

    protected override SequenceType Infer() => IsScored ? ItemType.Double.One : SequenceType.Boolean;
}

internal abstract record FtSelection : PlanNode;

internal sealed record FtWords(Plan Value, FtAnyAll Mode, FtOptions Options, FtRange? Occurs) : FtSelection;

internal sealed record FtJunction(FtConnective Connective, ImmutableArray<FtSelection> Operands) : FtSelection;

internal sealed record FtNot(FtSelection Operand) : FtSelection;

internal sealed record FtWeight(FtSelection Operand, Plan Weight) : FtSelection;

/// <summary>A positional filter. The size of a window is the upper end of its range.</summary>
internal sealed record FtFilter(FtSelection Operand, FtFilterKind Kind, FtUnit Unit, FtRange? Range) : FtSelection;

/// <summary>A range, whose open ends are null. An exact one has only its lower end.</summary>
internal sealed record FtRange(Plan? Least, Plan? Most, bool IsExact = false) : PlanNode;

/// <summary>The match options of some words. They hold their lists, so that a saved plan reads no file.</summary>
internal sealed record FtOptions(
    FtCase Case,
    bool IsDiacriticsSensitive,
    bool HasWildcards,
    bool IsStemmed,
    string Language,
    Sequence StopWords,
    ImmutableArray<FtThesaurus> Thesauri) : PlanNode;

/// <summary>The relations of a thesaurus that apply, as strings in pairs: a term, and one that it leads to.</summary>
internal sealed record FtThesaurus(Sequence Relations, long LeastLevel, long MostLevel) : PlanNode;
