namespace Xylem.Conformance.Assertions;

/// <summary>Something that a catalog says of the outcome of a query.</summary>
internal abstract record Assertion
{
    public abstract Verdict Check(Outcome outcome, Expressions expressions);
}

/// <summary>Whether an assertion holds. One that cannot be checked does not, and neither does its negation.</summary>
/// <param name="Truth">Null if the assertion cannot be checked.</param>
/// <param name="Note">What happened, where the outcome alone would not tell a reader.</param>
internal readonly record struct Verdict(bool? Truth, string? Note = null)
{
    public bool Holds => Truth == true;
}

internal sealed record AllOf(IReadOnlyList<Assertion> Parts) : Assertion
{
    public override Verdict Check(Outcome outcome, Expressions expressions) =>
        Parts.Select(part => part.Check(outcome, expressions)).FirstOrDefault(verdict => !verdict.Holds, new(true));
}

internal sealed record AnyOf(IReadOnlyList<Assertion> Parts) : Assertion
{
    public override Verdict Check(Outcome outcome, Expressions expressions)
    {
        var all = new Verdict(false);
        foreach (var verdict in Parts.Select(part => part.Check(outcome, expressions)))
        {
            if (verdict.Holds)
                return verdict;
            all = new Verdict(all.Truth | verdict.Truth, all.Note ?? verdict.Note);
        }

        return all;
    }
}

internal sealed record Negation(Assertion Operand) : Assertion
{
    public override Verdict Check(Outcome outcome, Expressions expressions)
    {
        var verdict = Operand.Check(outcome, expressions);
        return verdict with { Truth = !verdict.Truth };
    }
}

internal sealed record Unknown(string Name) : Assertion
{
    public override Verdict Check(Outcome outcome, Expressions expressions) =>
        new(null, $"the runner cannot check <{Name}>");
}
