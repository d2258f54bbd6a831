using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// An error on its way up through compiled functions, which return it in place of a value. Throwing it through the
/// millions of frames of an endless recursion would take a minute.
/// </summary>
internal sealed class Unwinding(XylemException error)
{
    private readonly XylemException error = error;

    /// <summary>Has the interpreter make a call that the present stack has no room for.</summary>
    public static Sequence CallOnFreshStack(CallOperator call, Frame frame)
    {
        try
        {
            return call.Evaluate(frame);
        }
        catch (XylemException error)
        {
            return new Item(new Unwinding(error), 0);
        }
    }

    public static XylemException ErrorOf(Unwinding unwinding) => unwinding.error;
}
