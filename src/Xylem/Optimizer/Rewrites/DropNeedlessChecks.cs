using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>E treat as T</c> → <c>E</c> once the type of E is known to fit; likewise conversions and atomization.
/// </summary>
internal sealed class DropNeedlessChecks : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context) => plan switch
    {
        Check check when check.Input.Type.IsSubtypeOf(check.Required) => check.Input,
        Conversion { Required.ItemType: not FunctionType } conversion
            when conversion.Input.Type.IsSubtypeOf(conversion.Required) => conversion.Input,
        Atomize { Input.Type.ItemType: AtomicItemType } atomize => atomize.Input,
        SequenceOf { Operands: [var only] } => only,
        _ => null,
    };
}
