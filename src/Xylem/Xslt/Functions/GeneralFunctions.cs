using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Those of XSLT's functions that belong to no instruction or declaration.</summary>
internal static class GeneralFunctions
{
    private static readonly (string Name, int Arity)[] Findable =
    [
        ("document", 1), ("document", 2), ("system-property", 1), ("available-system-properties", 0),
        ("function-available", 1), ("function-available", 2), ("element-available", 1), ("type-available", 1),
        ("stream-available", 1), ("copy-of", 1), ("snapshot", 1), ("key", 3), ("unparsed-entity-uri", 2),
        ("unparsed-entity-public-id", 2),
    ];

    public static CallTarget? Find(FunctionSite site, int arity) =>
        site.Name.NamespaceUri == Namespaces.Functions
            ? Standard(site, arity)
            : CommonExtensions.Find(site, arity) ?? MissingExtension(site, arity);

    private static CallTarget? Standard(FunctionSite site, int arity) => (site.Name.LocalName, arity) switch
    {
        ("function-available", 1 or 2) when site.Scope.Package.IsStatic =>
            (site with { Name = new QName(Namespaces.Functions, "static-function-available") }).Supported(arity),
        ("document", 1 or 2) or ("system-property" or "type-available" or "stream-available", 1)
            or ("function-available", 1 or 2) or ("available-system-properties", 0) => site.Supported(arity),
        ("element-available", 1) => site.Supported(arity, () => Constant.Of(site.Element.Scope.Find("")!)),
        ("copy-of", 0 or 1) => OfItems(site, arity, "copy-of-items"),
        ("snapshot", 0 or 1) => OfItems(site, arity, "snapshot"),
        ("unparsed-entity-uri" or "unparsed-entity-public-id", 1) =>
            site.Supported(arity, () => site.Inner.Focus.OrEmpty(site.Inner.Focus.Item(site.At))),
        ("unparsed-entity-uri" or "unparsed-entity-public-id", 2) when site.Supported(arity) is { } target =>
            target with { Signature = new([SequenceType.String, ItemType.AnyNode.One], target.Signature.Result) },
        ("function-lookup", 2) => Lookup(site),
        _ => null,
    };

    // The library's own lookup knows nothing of XSLT, so those of its functions that need no instruction come first.
    private static CallTarget Lookup(FunctionSite site)
    {
        var lookup = FunctionLibrary.Find(site.Name, 2)!;
        return site.Target([.. lookup.Signature.Parameters], lookup.Signature.Result, arguments =>
            Lowering.Share(arguments[0], name => Lowering.Share(arguments[1], arity => Findable.Aggregate(
                (Plan)new BuiltInCall(lookup, [name, arity, .. site.Inner.Focus.Parts(site.At)], site.Environment),
                (others, each) => Alternative(site, name, arity, each.Name, each.Arity, others)))));
    }

    private static Plan Alternative(FunctionSite site, Plan name, Plan arity, string localName, int count, Plan others)
    {
        var wanted = new QName(Namespaces.Functions, localName, "fn");
        var test = new And([
            new SameValue(name, Xsl.Name(wanted), Collation.Codepoint),
            new SameValue(arity, Constant.Of(count), Collation.Codepoint)]);
        return site.Inner.Host!.FindFunction(wanted, count, site.Inner, site.At) is { } target
            ? new If(test, target.Reference(), others)
            : others;
    }

    private static CallTarget OfItems(FunctionSite site, int arity, string function) => site.Target(
        arity == 0 ? [] : [SequenceType.Any],
        arity == 0 ? ItemType.Any.One : SequenceType.Any,
        arguments => site.Scope.Package.Part(AccumulatorDeclarations.Create).Carry(
            arity == 0 ? site.Inner.Focus.Item(site.At) : arguments[0], items => Xsl.Call(function, site.At, items)));

    // XSLT 1.0 lets a stylesheet call what is not there, behind a test with function-available.
    private static CallTarget? MissingExtension(FunctionSite site, int arity) =>
        site.Element.IsBackwardsCompatible && !AvailabilityFunctions.IsBuiltIn(site.Name, arity, site.Environment)
            ? site.Target(
                [.. Enumerable.Repeat(SequenceType.Any, arity)],
                SequenceType.Any,
                _ => new Fail(ErrorCode.XTDE1425, $"there is no extension function {site.Name.Lexical}#{arity}"))
            : null;
}
