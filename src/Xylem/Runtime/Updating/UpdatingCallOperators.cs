using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class UpdatingCallOperator(Operator function, Operator[] arguments) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var item = function.First(frame);
        if (item.AsFunction.Arity is var arity && arity != arguments.Length)
            throw Error(ErrorCode.XPTY0004, $"{Describe.Item(item)} takes {arity} arguments, not {arguments.Length}");

        var values = Array.ConvertAll(arguments, argument => argument.Evaluate(frame));
        var state = frame.Execution.Updates;
        try
        {
            state.IsInvoking = item.AsFunction.Signature.IsUpdating;
            return item.AsFunction.Invoke(values);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
        finally
        {
            state.IsInvoking = false;
        }
    }
}

/// <summary>The check is in the function, so that every caller meets it and other calls pay nothing.</summary>
internal sealed class UpdatingBodyOperator(Operator body) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var state = frame.Execution.Updates;
        if (!state.IsInvoking)
            throw ErrorCode.XUDY0038.Error("an updating function item can be called only with \"invoke updating\"");

        state.IsInvoking = false;
        return body.Evaluate(frame);
    }
}
