using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>fn:function-lookup, which makes the plan of a named function reference when the query runs.</summary>
internal static class FunctionLookup
{
    private const int LargestArity = 1 << 16;

    [Function(
        "fn:function-lookup($name as xs:QName, $arity as xs:integer) as function(*)?",
        Focus = FocusArgument.Whole,
        Traits = FunctionTraits.HasEffects)]
    public static Item Find(
        QName name, long arity, Item item, Item position, Item size, StaticEnvironment environment, Execution execution)
    {
        var reference = arity is < 0 or > LargestArity ? null
            : Declared(name, (int)arity, environment)
                ?? BuiltIn(name, (int)arity, [item, position, size], environment)
                ?? Concat(name, (int)arity)
                ?? (arity == 1 ? Constructor(name, environment) : null);
        if (reference is null)
            return Item.Absent;

        var routine = execution.Linker.Link(reference);
        return routine.Call(new Frame(routine.NewSlots(), execution)).Single;
    }

    private static InlineFunction? Declared(QName name, int arity, StaticEnvironment environment) =>
        environment.Functions.FirstOrDefault(f => f.Name == name && f.Signature.Parameters.Length == arity)
            is { } function
            ? Reference(function.Name, function.Signature, arguments => new DeclaredCall(function, arguments))
            : null;

    private static InlineFunction? BuiltIn(QName name, int arity, Item[] focus, StaticEnvironment environment) =>
        name.NamespaceUri != Namespaces.XsltSupport && FunctionLibrary.Find(name, arity) is { } function
        && (!function.Signature.IsUpdating || environment.Features.HasFlag(LanguageFeatures.Updates))
            ? Reference(function.Name, function.Signature, arguments =>
                new BuiltInCall(function, [.. arguments, .. FocusArguments(function, focus, environment)], environment))
            : null;

    private static InlineFunction? Concat(QName name, int arity) =>
        arity >= 2 && name.Is(Namespaces.Functions, "concat")
        ? Reference(
            new QName(name.NamespaceUri, name.LocalName, "fn"),
            new FunctionType([.. Enumerable.Repeat(ItemType.AnyAtomic.ZeroOrOne, arity)], SequenceType.String),
            arguments => new Concatenation(arguments))
        : null;

    private static InlineFunction? Constructor(QName name, StaticEnvironment environment)
    {
        if ((BuiltInTypes.Find(name) ?? environment.Schemas?.FindType(name)) is not SimpleType type
            || type == BuiltInTypes.AnySimpleType || type == BuiltInTypes.AnyAtomic || type == BuiltInTypes.Notation)
        {
            return null;
        }

        var result = type switch
        {
            ListType { ItemType: AtomicType member } => new AtomicItemType(member).ZeroOrMore,
            AtomicType or UnionType { IsPure: true } => new AtomicItemType(type).ZeroOrOne,
            _ => ItemType.AnyAtomic.ZeroOrMore,
        };
        var signature = new FunctionType([ItemType.AnyAtomic.ZeroOrOne], result);
        return Reference(type.Name!, signature, arguments => new Cast(arguments[0], type, environment.Namespaces));
    }

    private static Plan[] FocusArguments(BuiltInFunction function, Item[] focus, StaticEnvironment environment)
    {
        return function.Focus switch
        {
            FocusArgument.None => [],
            FocusArgument.Whole => [.. focus.Select(part => new Constant(part))],
            _ when focus[0].IsAbsent => [new Fail(ErrorCode.XPDY0002, $"{function.Name}() needs a context item")],
            FocusArgument.Item => [Conversion.Of(new Constant(focus[0]), function.FocusType!, "the context item")],
            FocusArgument.StringValue => [new BuiltInCall(StringFunction(), [new Constant(focus[0])], environment)],
            _ => [new Constant(focus[function.Focus == FocusArgument.Position ? 1 : 2])],
        };

        static FunctionDefinition StringFunction() =>
            FunctionLibrary.Find(new QName(Namespaces.Functions, "string"), 1)!;
    }

    private static InlineFunction Reference(QName name, FunctionType signature, Func<ImmutableArray<Plan>, Plan> call)
    {
        var parameters = ImmutableArray.CreateRange(signature.Parameters, type => new Variable(null, type));
        var body = call([.. parameters.Select(parameter => new VariableReference(parameter))]);
        return new(name, signature, parameters, signature.IsUpdating ? new UpdatingBody(body) : body);
    }
}
