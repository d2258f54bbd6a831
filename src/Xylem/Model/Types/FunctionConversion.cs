namespace Xylem.Model;

/// <summary>The function conversion rules, applied to a value at run time.</summary>
internal static class FunctionConversion
{
    /// <summary>Converts a value to a type. One that needs no change is not copied.</summary>
    /// <param name="value">The value.</param>
    /// <param name="required">The type.</param>
    /// <param name="role">What the value is, as the subject of an error message.</param>
    public static Sequence Apply(Sequence value, SequenceType required, string role)
    {
        if (required.ItemType is FunctionType function)
            return CoerceFunctions(value, function, required, role);
        if (required.Matches(value))
            return value;

        // Although its item type is atomic, empty-sequence() does not atomize.
        return required.ItemType is AtomicItemType atomic && required.Occurrence != Occurrence.Zero
            ? ConvertAtomics(Atomizer.Atomize(value), atomic, required, role)
            : throw Mismatch(value, required, role);
    }

    /// <summary>The error for a value that does not match a type, naming its length or the wrong item.</summary>
    public static XylemException Mismatch(
        Sequence value, SequenceType required, string role, ErrorCode code = ErrorCode.XPTY0004) =>
        code.Error($"{role} must be {required}, but {DescribeFault(value, required)}");

    private static string DescribeFault(Sequence value, SequenceType required)
    {
        if (value.IsMany && required.Occurrence.AllowsMany)
        {
            // The items of a range all have one type.
            var candidates = value.IsRange ? 1 : value.Count;
            for (long index = 0; index < candidates; index++)
            {
                if (!required.ItemType.Matches(value[index]))
                    return $"its item {index + 1} is {Describe.Item(value[index])}";
            }
        }

        return $"it is {Describe.Sequence(value)}";
    }

    private static void CheckLength(Sequence value, SequenceType required, string role)
    {
        var length = value.IsEmpty ? Occurrence.Zero : value.IsMany ? Occurrence.Many : Occurrence.One;
        if (!length.IsWithin(required.Occurrence))
            throw Mismatch(value, required, role);
    }

    private static Sequence ConvertAtomics(Sequence value, AtomicItemType target, SequenceType required, string role)
    {
        if (required.Matches(value))
            return value;

        CheckLength(value, required, role);
        var first = ConvertAtomic(value.First, target, role);
        if (first.IsAbsent)
            throw Mismatch(value, required, role);
        if (!value.IsMany)
            return first;

        var items = value.ToArray();
        items[0] = first;
        for (var i = 1; i < items.Length; i++)
        {
            var converted = ConvertAtomic(items[i], target, role);
            items[i] = converted.IsPresent ? converted : throw Mismatch(Sequence.Of(items), required, role);
        }

        return Sequence.Of(items);
    }

    // Absent if no rule makes the item match.
    private static Item ConvertAtomic(Item item, AtomicItemType target, string role)
    {
        if (target.Matches(item))
            return item;

        var (kind, type) = (item.Kind, target.Type);
        return kind == ItemKind.UntypedAtomic ? CastUntyped(item, type, role)
            : type == BuiltInTypes.Double && kind.IsNumeric ? Item.Double(Numbers.ToDouble(item))
            : type == BuiltInTypes.Float && kind is ItemKind.Integer or ItemKind.Decimal
                ? Item.Float(Numbers.ToFloat(item))
            : type == BuiltInTypes.String && kind == ItemKind.AnyUri ? Item.String(item.AsString)
            : Item.Absent;
    }

    private static Item CastUntyped(Item item, SimpleType type, string role) =>
        type == BuiltInTypes.String ? Item.String(item.AsString)
        : IsNamespaceSensitive(type)
            ? throw ErrorCode.XPTY0117.Error(
                $"{role} must be {type}, and {Describe.Item(item)} has no namespaces with which to become one")
        : Casting.Cast(item, type).Single;

    private static bool IsNamespaceSensitive(SimpleType type) =>
        type is AtomicType { Kind: ItemKind.QName or ItemKind.Notation }
        || (type is UnionType union && union.Members.Any(IsNamespaceSensitive));

    private static Sequence CoerceFunctions(Sequence value, FunctionType target, SequenceType required, string role)
    {
        CheckLength(value, required, role);
        if (!value.IsMany)
            return value.IsEmpty ? value : Coerce(value.Single, target, required, role);
        if (value.IsRange)
            throw Mismatch(value, required, role);

        Item[]? changed = null;
        for (var i = 0; i < value.Count; i++)
        {
            var function = Coerce(value[i], target, required, role);
            if (function != value[i].Reference)
                (changed ??= value.ToArray())[i] = function;
        }

        return changed is null ? value : Sequence.Of(changed);
    }

    private static FunctionItem Coerce(Item item, FunctionType target, SequenceType required, string role) =>
        item.Kind.IsFunction && item.AsFunction.Arity == target.Parameters.Length
            ? CoercedFunction.Of(item.AsFunction, target, role)
            : throw Mismatch(item, required, role);
}
