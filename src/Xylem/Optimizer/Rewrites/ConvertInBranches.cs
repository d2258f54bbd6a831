using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>convert(if (C) then A else f())</c> → <c>if (C) then convert(A) else convert(f())</c>. The conversion of a call
/// whose declared type fits then goes, which leaves it a tail call.
/// </summary>
internal sealed class ConvertInBranches : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context) => plan switch
    {
        Conversion { Input: var input } conversion =>
            Inside(input, branch => conversion with { Input = branch }, context),
        Atomize { Input: var input } atomize => Inside(input, branch => atomize with { Input = branch }, context),
        _ => null,
    };

    private static Plan? Inside(Plan input, Func<Plan, Plan> convert, Rewriter context) => input switch
    {
        If or Let when !context.Facts(input).CallsDeclaredFunction => null,
        If choice => choice with { Then = convert(choice.Then), Else = convert(choice.Else) },
        Let let => let with { Body = convert(let.Body) },
        _ => null,
    };
}
