using System.Text.RegularExpressions;

namespace Xylem.Model;

/// <summary>A pattern that .NET matches. It is written out in the simplest form that serves each use.</summary>
internal sealed class RegexPattern(string source, PatternFlags flags, PatternTree tree) : Pattern(source, flags, tree)
{
    private readonly PatternTree tree = tree;
    private readonly TieredRegex?[] forms = new TieredRegex?[8];

    // .NET looks for a literal only near the start of a pattern, and is slow to give up on a short input.
    private readonly char? required = RequiredCharacter(tree.Root, depth: 8);

    public override bool IsMatch(string input, CancellationToken cancellation = default) =>
        MayMatch(input)
        && Run(new(input, "", cancellation), captures: false, static (regex, job) => regex.IsMatch(job.Input));

    public override string Replace(string input, string replacement, CancellationToken cancellation = default)
    {
        var job = new MatchJob(input, ParseReplacement(replacement).Substitution, cancellation);
        return MayMatch(input)
            ? Run(job, captures: true, static (regex, job) => regex.Replace(job.Input, job.Substitution))
            : input;
    }

    public override Sequence Split(string input, CancellationToken cancellation = default) =>
        Run(new(input, "", cancellation), captures: true, Split);

    public override List<CapturedRange[]> FindAll(string input, CancellationToken cancellation = default) =>
        Run(new(input, "", cancellation), captures: true, FindAll);

    // The last literal that every match has, since the first is the one that .NET may look for itself.
    private static char? RequiredCharacter(PatternNode node, int depth) => depth-- == 0 ? null : node switch
    {
        LiteralCharacter { CodePoint: <= char.MaxValue } literal => (char)literal.CodePoint,
        CapturingGroup group => RequiredCharacter(group.Body, depth),
        Repetition { Min: > 0 } repetition => RequiredCharacter(repetition.Atom, depth),
        Branch branch => RequiredCharacter(branch.Pieces, depth),
        _ => null,
    };

    private static char? RequiredCharacter(IReadOnlyList<PatternNode> pieces, int depth)
    {
        char? found = null;
        for (var i = pieces.Count - 1; i >= 0 && found is null; i--)
            found = RequiredCharacter(pieces[i], depth);
        return found;
    }

    private bool MayMatch(string input) => required is not { } character || input.Contains(character);

    private static Sequence Split(Regex regex, MatchJob job)
    {
        var tokens = new SequenceBuilder();
        foreach (var token in regex.EnumerateSplits(job.Input))
        {
            job.Cancellation.ThrowIfCancellationRequested();
            tokens.Add(Item.String(CodePoints.Slice(job.Input, token.Start.Value, token.End.Value)));
        }

        return tokens.Build();
    }

    private List<CapturedRange[]> FindAll(Regex regex, MatchJob job)
    {
        var matches = new List<CapturedRange[]>();
        for (var match = regex.Match(job.Input); match.Success; match = match.NextMatch())
        {
            job.Cancellation.ThrowIfCancellationRequested();
            var ranges = new CapturedRange[ParentGroups.Count];
            for (var number = 0; number < ranges.Length; number++)
            {
                var group = match.Groups[number];
                ranges[number] = group.Success ? new(group.Index, group.Index + group.Length) : CapturedRange.Unmatched;
            }

            matches.Add(ranges);
        }

        return matches;
    }

    private TResult Run<TResult>(MatchJob job, bool captures, Func<Regex, MatchJob, TResult> work)
    {
        var hasSurrogates = CodePoints.HasSurrogates(job.Input);
        var isTimed = job.Cancellation.CanBeCanceled;
        var form = forms[(hasSurrogates ? 1 : 0) | (captures ? 2 : 0) | (isTimed ? 4 : 0)]
            ??= new TieredRegex(RegexWriter.Write(tree, hasSurrogates, captures), isTimed);
        try
        {
            return form.Run(job, work);
        }
        catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
        {
            throw ErrorCode.XPDY0130.Error($"the regular expression {Errors.Quote(Source)} needs too much memory");
        }
    }
}
