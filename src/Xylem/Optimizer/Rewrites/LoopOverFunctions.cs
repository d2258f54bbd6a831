using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>filter(E, function($x) { P })</c> → <c>E[let $x := . return P]</c>, and <c>for-each</c> → <c>for</c>, which can
/// be joins and need no calls.
/// </summary>
internal sealed class LoopOverFunctions : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context)
    {
        if (plan is not BuiltInCall { Arguments: [var input, Conversion { Input: InlineFunction function }] } call
            || function is not { Parameters: [var parameter], Signature.IsUpdating: false }
            || !(call.Is("filter") || call.Is("for-each")))
        {
            return null;
        }

        // A parameter that nothing uses would go, and with it the error of an item that does not fit.
        var item = new Variable(parameter.Name, input.Type.ItemType.One);
        var required = function.Signature.Parameters[0];
        if (!item.Type.IsSubtypeOf(required) && context.Facts(function.Body).UseOf(parameter) is null)
            return null;

        var argument = Conversion.Of(
            new VariableReference(item) { Position = call.Position }, required, "argument 1 of the function");
        var body = new Let(parameter, argument, function.Body) { Position = function.Body.Position };
        var focus = new Focus(item);
        return call.Is("for-each")
            ? new For(focus, input, body)
            : new Filter(focus, input, Conversion.Of(body, SequenceType.Boolean, "the result of the function"));
    }
}
