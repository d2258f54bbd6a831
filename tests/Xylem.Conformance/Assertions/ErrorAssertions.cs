namespace Xylem.Conformance.Assertions;

/// <param name="Code">A local name in the <c>err</c> namespace, <c>Q{uri}local</c>, or <c>*</c> for any.</param>
internal sealed record RaisesError(string Code) : Assertion
{
    public override Verdict Check(Outcome outcome, Expressions expressions) =>
        new(outcome.Error is { } error && Matches(error));

    public bool Matches(XylemException error) =>
        Code == "*" || Code == error.Code.Expanded || error.Code.Is(Namespaces.Errors, Code);
}

/// <summary>A wrong parameter may be found before the query runs, so an error of the query counts too.</summary>
internal sealed record RaisesSerializationError(string Code) : Assertion
{
    public override Verdict Check(Outcome outcome, Expressions expressions)
    {
        var expected = new RaisesError(Code);
        if (outcome.Error is not null)
            return expected.Check(outcome, expressions);

        try
        {
            return new Verdict(false, $"serialized as {outcome.Serialize()}");
        }
        catch (XylemException error)
        {
            return new Verdict(expected.Matches(error), Outcome.Describe(error));
        }
    }
}
