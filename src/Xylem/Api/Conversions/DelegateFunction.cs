using System.Collections;
using System.Collections.Immutable;
using System.Reflection;
using Xylem.Model;

namespace Xylem;

/// <summary>A host's delegate as a function item.</summary>
internal sealed class DelegateFunction : FunctionItem
{
    private readonly ClrType[] parameters;
    private readonly Func<object?[], object?> call;

    public DelegateFunction(Delegate function, Type[] parameterTypes, Type resultType, Func<object?[], object?> call)
    {
        this.call = call;
        parameters = Array.ConvertAll(parameterTypes, ClrTypes.Of);
        var types = ImmutableArray.CreateBuilder<SequenceType>();
        for (var i = 0; i < parameters.Length; i++)
        {
            var type = parameters[i].XdmType;
            var mayBeNull = type.Occurrence == Occurrence.One && !parameterTypes[i].IsValueType
                && IsNullable(function.Method, ^(parameters.Length - i));
            types.Add(mayBeNull ? type.ItemType.ZeroOrOne : type);
        }

        Signature = new FunctionType(types.ToImmutable(), ResultOf(resultType));
    }

    public override FunctionType Signature { get; }

    public override Sequence Invoke(params ReadOnlySpan<Sequence> arguments) => Invoke(null, arguments);

    /// <summary>Calls the delegate under the name that errors give it.</summary>
    public Sequence Invoke(QName? name, ReadOnlySpan<Sequence> arguments)
    {
        var values = new object?[arguments.Length];
        DomTrees? trees = null;
        for (var i = 0; i < values.Length; i++)
        {
            var type = Signature.Parameters[i];
            var argument = type.Matches(arguments[i])
                ? arguments[i]
                : FunctionConversion.Apply(arguments[i], type, $"argument {i + 1} of {Subject(name)}");
            values[i] = parameters[i].Read(argument, isMember: false);
            if (DomTrees.HasOrigins(argument))
                (trees ??= new DomTrees()).Remember(argument);
        }

        try
        {
            return new XdmValues(trees).Convert(call(values));
        }
        catch (Exception error) when (HostCode.IsFault(error))
        {
            throw HostCode.Wrap(error, ErrorCode.FOER0000, Subject(name));
        }
    }

    private static string Subject(QName? name) => name is null ? "a function of the host" : $"{name}()";

    // Counted from the end, since a delegate for an extension method has one parameter less than the method.
    private static bool IsNullable(MethodInfo method, Index index) =>
        method.DeclaringType is not null && method.GetParameters() is var declared && index.Value <= declared.Length
        && new NullabilityInfoContext().Create(declared[index]).WriteState == NullabilityState.Nullable;

    // More collections can be returned than can be made, and any reference may be null.
    private static SequenceType ResultOf(Type type)
    {
        var known = ClrTypes.Find(type);
        if (known is null && typeof(IEnumerable).IsAssignableFrom(type))
            return SequenceType.Any;

        var result = (known ?? ClrTypes.Of(type)).XdmType;
        return type.IsValueType ? result : result with { Occurrence = result.Occurrence | Occurrence.Zero };
    }
}
