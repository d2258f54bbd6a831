namespace Xylem.Model;

/// <summary>Function coercion: a function under another signature, to which it converts arguments and result.</summary>
internal sealed class CoercedFunction : FunctionItem
{
    private readonly FunctionItem function;
    private readonly string role;

    private CoercedFunction(FunctionItem function, FunctionType signature, string role)
    {
        this.function = function;
        this.role = role;
        Signature = signature;
        Name = function.Name;
    }

    public override QName? Name { get; }

    public override FunctionType Signature { get; }

    public override Sequence[] HeldValues => [function];

    public override FunctionItem Holding(Sequence[] values) =>
        new CoercedFunction(values[0].Single.AsFunction, Signature, role);

    private string ArgumentRole => field ??= $"an argument passed to {role}";

    private string ResultRole => field ??= $"the result of {role}";

    /// <summary>Coerces a function of the right arity, unless it has the signature already.</summary>
    public static FunctionItem Of(FunctionItem function, FunctionType signature, string role) =>
        function.Kind != ItemKind.Function ? new CoercedFunction(function, signature, role)
        : function.Signature.IsUpdating ? throw ErrorCode.XPTY0004.Error($"{role} cannot be an updating function")
        : AreSame(function.Signature, signature) ? function
        : new CoercedFunction(function, signature, role);

    public override Sequence Invoke(params ReadOnlySpan<Sequence> arguments)
    {
        if (function is CoercedFunction && StackGuard.IsLow)
            return InvokeOnFreshStack(arguments.ToArray());

        var result = NeedConversion(arguments) ? InvokeConverted(arguments) : function.Invoke(arguments);
        return Conforms(result, Signature.Result)
            ? result
            : FunctionConversion.Apply(result, Signature.Result, ResultRole);
    }

    private static bool AreSame(FunctionType left, FunctionType right) =>
        ReferenceEquals(left, right) || (left.IsSubtypeOf(right) && right.IsSubtypeOf(left));

    // A function that matches a function type is coerced all the same.
    private static bool Conforms(Sequence value, SequenceType type) =>
        type.ItemType is not FunctionType && type.Matches(value);

    private bool NeedConversion(ReadOnlySpan<Sequence> arguments)
    {
        for (var i = 0; i < arguments.Length; i++)
        {
            if (!Conforms(arguments[i], Signature.Parameters[i]))
                return true;
        }

        return false;
    }

    private Sequence InvokeConverted(ReadOnlySpan<Sequence> arguments)
    {
        var converted = new Sequence[arguments.Length];
        for (var i = 0; i < converted.Length; i++)
            converted[i] = FunctionConversion.Apply(arguments[i], Signature.Parameters[i], ArgumentRole);
        return function.Invoke(converted);
    }

    private Sequence InvokeOnFreshStack(Sequence[] arguments) => StackGuard.Continue(arguments, all => Invoke(all));
}
