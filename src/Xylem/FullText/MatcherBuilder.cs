using System.Diagnostics;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Syntax;

namespace Xylem.FullText;

/// <summary>Makes the matcher of a selection from the values of the expressions in it.</summary>
internal sealed class MatcherBuilder
{
    /// <summary>Matchers call each other without a stack check, so they may be only this deep.</summary>
    public const int MostLevels = 200;

    private const double MostWeight = 1000;

    private readonly Execution execution;
    private readonly Dictionary<Plan, int> slots = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<FtOptions, QueryReader> readers = new(ReferenceEqualityComparer.Instance);
    private Sequence[] values = [];
    private int queryPosition;

    public MatcherBuilder(Execution execution, List<Plan> operands)
    {
        this.execution = execution;
        for (var i = 0; i < operands.Count; i++)
            slots[operands[i]] = i;
    }

    public static XylemException TooDeep() =>
        ErrorCode.XPDY0130.Error($"the full-text selection is nested more than {MostLevels} levels deep");

    public Matcher Build(FtSelection selection, Sequence[] operands)
    {
        (values, queryPosition) = (operands, 0);
        return Build(selection, 0);
    }

    private Matcher Build(FtSelection selection, int depth) => depth++ > MostLevels ? throw TooDeep() : selection switch
    {
        FtWords { Occurs: null } words => Words(words),
        FtWords words => new TimesMatcher(Words(words), BoundsOf(words.Occurs)),
        FtJunction junction => Join(junction.Connective, [.. junction.Operands.Select(part => Build(part, depth))]),
        FtNot not => new NotMatcher(Build(not.Operand, depth)),
        FtWeight weighted => new WeightMatcher(Build(weighted.Operand, depth), WeightOf(weighted.Weight)),
        FtFilter filter => Filter(filter, Build(filter.Operand, depth)),
        _ => throw new UnreachableException(),
    };

    private static Matcher Join(FtConnective connective, Matcher[] operands) => (connective, operands) switch
    {
        (_, [var only]) => only,
        (FtConnective.Or, _) or (_, []) => new OrMatcher(operands),
        (FtConnective.And, _) => new AndMatcher(operands),
        _ => new MildNotMatcher(operands[0], new OrMatcher(operands[1..])),
    };

    private Matcher Filter(FtFilter filter, Matcher operand) => filter.Kind switch
    {
        FtFilterKind.Ordered => new OrderFilter(operand),
        FtFilterKind.Window => new WindowFilter(operand, filter.Unit, BoundsOf(filter.Range).Most),
        FtFilterKind.Distance => new DistanceFilter(operand, filter.Unit, BoundsOf(filter.Range)),
        FtFilterKind.Same => new SameScopeFilter(operand, filter.Unit),
        FtFilterKind.Different => new DifferentScopeFilter(operand, filter.Unit),
        _ => new ContentFilter(operand, filter.Kind),
    };

    private Matcher Words(FtWords words)
    {
        if (!readers.TryGetValue(words.Options, out var reader))
            readers.Add(words.Options, reader = new QueryReader(words.Options, execution));

        var strings = values[slots[words.Value]].ToArray().Select(item => reader.Tokenize(item.StringValue));
        var phrases = words.Mode switch
        {
            FtAnyAll.Any or FtAnyAll.All => strings,
            FtAnyAll.Phrase => [[.. strings.SelectMany(tokens => tokens)]],
            _ => strings.SelectMany(tokens => tokens).Select(token => new[] { token }),
        };
        var connective = words.Mode is FtAnyAll.All or FtAnyAll.AllWords ? FtConnective.And : FtConnective.Or;
        return Join(connective, [.. phrases.Select(phrase => Phrase(phrase, reader))]);
    }

    private Matcher Phrase(QueryToken[] phrase, QueryReader reader)
    {
        execution.ThrowIfCancelled();
        var position = ++queryPosition;
        return Join(FtConnective.Or, [.. reader.Expand(phrase).Select(terms => new PhraseMatcher(terms, position))]);
    }

    private Bounds BoundsOf(FtRange? range)
    {
        var least = EndOf(range?.Least) ?? -Bounds.Endless;
        return new(least, range?.IsExact == true ? least : EndOf(range?.Most) ?? Bounds.Endless);
    }

    private long? EndOf(Plan? end) =>
        end is null ? null : Math.Clamp(values[slots[end]].First.AsSaturatedLong, -Bounds.Endless, Bounds.Endless);

    private double WeightOf(Plan weight)
    {
        var value = values[slots[weight]].First;
        return Math.Abs(value.AsDouble) <= MostWeight
            ? value.AsDouble
            : throw ErrorCode.FTDY0016.Error($"a weight must be from -1000 to 1000, and not {value.StringValue}");
    }
}
