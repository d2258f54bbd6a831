using Xylem.Model;

namespace Xylem;

/// <summary>
/// A function as an item. One that a query gave shares the state of that execution, so only one thread at a time may
/// call it.
/// </summary>
public sealed class XdmFunction : XdmItem
{
    internal XdmFunction(Item function)
        : base(function)
    {
    }

    /// <summary>The name, or null for an anonymous function.</summary>
    public QName? Name => Value.AsFunction.Name;

    /// <summary>The number of parameters.</summary>
    public int Arity => Value.AsFunction.Arity;

    /// <summary>Makes a function of no parameters, whose signature follows from the delegate.</summary>
    public static XdmFunction From<TResult>(Func<TResult> function) =>
        Of(function, [], typeof(TResult), _ => function());

    /// <summary>Makes a function of one parameter, whose signature follows from the delegate.</summary>
    public static XdmFunction From<T1, TResult>(Func<T1, TResult> function) =>
        Of(function, [typeof(T1)], typeof(TResult), a => function((T1)a[0]!));

    /// <summary>Makes a function of two parameters, whose signature follows from the delegate.</summary>
    public static XdmFunction From<T1, T2, TResult>(Func<T1, T2, TResult> function) =>
        Of(function, [typeof(T1), typeof(T2)], typeof(TResult), a => function((T1)a[0]!, (T2)a[1]!));

    /// <summary>Makes a function of three parameters, whose signature follows from the delegate.</summary>
    public static XdmFunction From<T1, T2, T3, TResult>(Func<T1, T2, T3, TResult> function) =>
        Of(
            function,
            [typeof(T1), typeof(T2), typeof(T3)],
            typeof(TResult),
            a => function((T1)a[0]!, (T2)a[1]!, (T3)a[2]!));

    /// <summary>Makes a function of four parameters, whose signature follows from the delegate.</summary>
    public static XdmFunction From<T1, T2, T3, T4, TResult>(Func<T1, T2, T3, T4, TResult> function) =>
        Of(
            function,
            [typeof(T1), typeof(T2), typeof(T3), typeof(T4)],
            typeof(TResult),
            a => function((T1)a[0]!, (T2)a[1]!, (T3)a[2]!, (T4)a[3]!));

    /// <summary>Makes a function of five parameters, whose signature follows from the delegate.</summary>
    public static XdmFunction From<T1, T2, T3, T4, T5, TResult>(Func<T1, T2, T3, T4, T5, TResult> function) =>
        Of(
            function,
            [typeof(T1), typeof(T2), typeof(T3), typeof(T4), typeof(T5)],
            typeof(TResult),
            a => function((T1)a[0]!, (T2)a[1]!, (T3)a[2]!, (T4)a[3]!, (T5)a[4]!));

    /// <summary>Makes a function of six parameters, whose signature follows from the delegate.</summary>
    public static XdmFunction From<T1, T2, T3, T4, T5, T6, TResult>(Func<T1, T2, T3, T4, T5, T6, TResult> function) =>
        Of(
            function,
            [typeof(T1), typeof(T2), typeof(T3), typeof(T4), typeof(T5), typeof(T6)],
            typeof(TResult),
            a => function((T1)a[0]!, (T2)a[1]!, (T3)a[2]!, (T4)a[3]!, (T5)a[4]!, (T6)a[5]!));

    /// <summary>Makes a function of any number of parameters, which take any values.</summary>
    public static XdmFunction From(int arity, Func<IReadOnlyList<XdmSequence>, object?> function)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(arity);
        Type[] parameters = [.. Enumerable.Repeat(typeof(XdmSequence), arity)];
        return Of(function, parameters, typeof(object), a => function([.. a.Cast<XdmSequence>()]));
    }

    /// <summary>Calls the function. Each argument is converted as by <see cref="XdmSequence.From"/>.</summary>
    public XdmSequence Invoke(params ReadOnlySpan<object?> arguments)
    {
        if (arguments.Length != Arity)
            throw ErrorCode.XPTY0004.Error($"{Describe.Item(Value)} is called with {arguments.Length} arguments");

        var converter = new XdmValues(new DomTrees());
        var types = Value.AsFunction.Signature.Parameters;
        var values = new Sequence[Arity];
        for (var i = 0; i < values.Length; i++)
            values[i] = XdmValues.Narrow(converter.Convert(arguments[i]), types[i]);
        return new XdmSequence(Value.AsFunction.Invoke(values));
    }

    private static XdmFunction Of(Delegate function, Type[] parameters, Type result, Func<object?[], object?> call)
    {
        ArgumentNullException.ThrowIfNull(function);
        return new(new DelegateFunction(function, parameters, result, call));
    }
}
