namespace Xylem.Model;

/// <summary>Casts to simple types: atomic ones, whether primitive or derived, unions and lists.</summary>
internal static class Casting
{
    /// <summary>Casts an atomic value to any simple type. Only a list gives other than one item.</summary>
    /// <param name="value">The value.</param>
    /// <param name="target">The type.</param>
    /// <param name="scope">For QNames; null makes the cast of an untyped value to one XPTY0117.</param>
    public static Sequence Cast(Item value, SimpleType target, NamespaceScope? scope = null)
    {
        var result = Attempt(value, target, scope);
        return result.Failed ? throw Error(value, target, result) : result.Value;
    }

    /// <summary>As <see cref="Cast"/>, with no exception thrown or caught.</summary>
    public static bool TryCast(Item value, SimpleType target, NamespaceScope? scope, out Sequence result)
    {
        var attempt = Attempt(value, target, scope);
        result = attempt.Value;
        return !attempt.Failed;
    }

    /// <summary>Casts a string or an untyped value to xs:double.</summary>
    public static double ToDouble(Item text) => NumberParser.TryParseDouble(text, out var value)
        ? value
        : throw Error(text, BuiltInTypes.Double, CastResult.Invalid);

    /// <summary>Gives a value another type of its own kind, and checks nothing.</summary>
    public static Item Annotate(Item value, AtomicType type) => value.Reference switch
    {
        Boxed boxed => new Item(boxed.WithType(type), 0),
        string text => Item.Box(type, text),
        DecimalTag => Item.Box(type, BigDecimal.Of(value)),
        _ => new Item(type.Tag, value.Bits),
    };

    private static XylemException Error(Item value, SimpleType target, CastResult failure) =>
        failure.Code.Error($"{Describe.Item(value)} cannot be cast to {target}: {failure.Reason}");

    private static bool IsText(Item value) => value.Kind is ItemKind.UntypedAtomic or ItemKind.String;

    private static CastResult Attempt(Item value, SimpleType target, NamespaceScope? scope) => target switch
    {
        AtomicType { Kind: not ItemKind.AnyAtomic } atomic => ToAtomic(value, atomic, scope),
        UnionType union => ToUnion(value, union, scope),
        ListType list => ToList(value, list, scope),

        // A node can be annotated with xs:anySimpleType or xs:anyAtomicType, and its value is then untyped.
        _ => Item.Untyped(value.StringValue),
    };

    private static CastResult ToAtomic(Item value, AtomicType target, NamespaceScope? scope)
    {
        if (value.Type == target)
            return value;

        var result = IsText(value)
            ? LexicalCasts.Cast(value, target.Kind, scope)
            : PrimitiveCasts.Cast(value, target.Kind);
        return result.Failed || result.Value.Single.Type == target
            ? result
            : Restrict(value, result.Value.Single, target);
    }

    /// <summary>Gives a value of a primitive type a type derived from that one, if the facets allow it.</summary>
    private static CastResult Restrict(Item source, Item value, AtomicType target)
    {
        if (target.Kind == ItemKind.String)
            value = Item.String(LexicalForm.Normalize(value.AsString, target.Whitespace));
        if (!BuiltInRestrictions.Allow(target, value))
            return CastResult.Invalid;

        return CheckFacets(target.Kind == ItemKind.String ? value : source, Annotate(value, target), target);
    }

    private static CastResult ToUnion(Item value, UnionType target, NamespaceScope? scope)
    {
        if (!IsText(value) && IsInstanceOfMember(value, target))
            return CheckFacets(value, value, target);

        foreach (var member in target.Members)
        {
            if (Attempt(value, member, scope) is { Failed: false } result)
                return CheckFacets(value, result.Value, target);
        }

        if (scope is null && value.Kind == ItemKind.UntypedAtomic && IsNamespaceSensitive(target))
            return LexicalCasts.NoNamespaces;
        return target.Members.IsEmpty || IsText(value) || PermitsCast(value.Kind, target)
            ? CastResult.Invalid
            : CastResult.Forbidden;
    }

    private static bool IsInstanceOfMember(Item value, UnionType union)
    {
        foreach (var member in union.Members)
        {
            if (value.Type.DerivesFrom(member))
                return true;
        }

        return false;
    }

    private static bool IsNamespaceSensitive(SimpleType type) => type is UnionType union
        ? union.Members.Any(IsNamespaceSensitive)
        : type is AtomicType { Kind: ItemKind.QName or ItemKind.Notation };

    private static bool PermitsCast(ItemKind source, SimpleType target) => target is UnionType union
        ? union.Members.Any(member => PermitsCast(source, member))
        : target is AtomicType atomic && PrimitiveCasts.IsPermitted(source, atomic.Kind);

    private static CastResult ToList(Item value, ListType target, NamespaceScope? scope)
    {
        if (!IsText(value))
            return CastResult.Forbidden;

        var items = new SequenceBuilder();
        foreach (var token in XmlChars.Tokens(value.AsString))
        {
            var item = Attempt(Item.String(token), target.ItemType, scope);
            if (item.Failed)
                return item;
            items.Add(item.Value);
        }

        return items.Count == 0 && BuiltInRestrictions.NeedsItems(target)
            ? CastResult.Invalid
            : CheckFacets(value, items.Build(), target);
    }

    /// <summary>Checks the facets of each step by which a user derived the type.</summary>
    private static CastResult CheckFacets(Item source, Sequence value, SimpleType target)
    {
        string? lexical = null;
        for (var type = target; type is { IsBuiltIn: false }; type = type.BaseType as SimpleType)
        {
            if (type.Facets?.FindViolation(lexical ??= Lexical(source, value, target), value) is { } violation)
                return CastResult.Failure(ErrorCode.FORG0001, violation);
        }

        return value;
    }

    private static string Lexical(Item source, Sequence value, SimpleType target)
    {
        if (!IsText(source))
            return CanonicalForm.InSchema(value.Single);

        // A union has no white space facet of its own: that of the member which took the value applies.
        var type = target is UnionType && value.Count == 1 ? value.Single.Type : target;
        return LexicalForm.Normalize(source.AsString, type.Whitespace);
    }
}
