using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class DiagnosticFunctions
{
    [Function("fn:error() as none", Traits = FunctionTraits.HasEffects)]
    [Function("fn:error($code as xs:QName?) as none", Traits = FunctionTraits.HasEffects)]
    [Function("fn:error($code as xs:QName?, $description as xs:string) as none", Traits = FunctionTraits.HasEffects)]
    [Function(
        "fn:error($code as xs:QName?, $description as xs:string, $error-object as item()*) as none",
        Traits = FunctionTraits.HasEffects)]
    public static Sequence Error(
        QName? code = null, string description = "fn:error was called", Sequence errorObject = default) =>
        throw new XylemException(code ?? ErrorCode.FOER0000.Name(), description) { ErrorObject = errorObject };

    [Function(
        "fn:trace($value as item()*) as item()*",
        Traits = FunctionTraits.HasEffects | FunctionTraits.SelectsItems)]
    [Function(
        "fn:trace($value as item()*, $label as xs:string) as item()*",
        Traits = FunctionTraits.HasEffects | FunctionTraits.SelectsItems)]
    public static Sequence Trace(Execution execution, Sequence value, string? label = null)
    {
        execution.Settings.Trace?.Invoke(label, value);
        return value;
    }
}
