using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// A built-in function with the means to run it. The function library generates one for each signature.
/// </summary>
internal sealed class FunctionDefinition(QName name, FunctionType signature, Func<CallSite, Operator> create)
    : BuiltInFunction(name, signature)
{
    public Operator CreateCall(CallSite site) => create(site);
}

/// <summary>One call of a built-in function, with operators that give its converted arguments.</summary>
internal sealed record CallSite(Operator[] Arguments, StaticEnvironment Environment, SourcePosition Position);
