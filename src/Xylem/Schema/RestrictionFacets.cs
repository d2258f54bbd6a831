using System.Collections.Immutable;
using System.Xml.Schema;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>The facets of one restriction, checked on Xylem's own values.</summary>
internal sealed class RestrictionFacets : Facets
{
    private const int MostValuesShown = 8;

    private readonly SimpleType baseType;
    private readonly List<Check> checks = [];

    public RestrictionFacets(SimpleType baseType, ImmutableArray<WrittenFacet> written)
    {
        this.baseType = baseType;
        AddPatterns([.. written.Where(entry => entry.Facet is XmlSchemaPatternFacet)]);
        AddEnumeration([.. written.Where(entry => entry.Facet is XmlSchemaEnumerationFacet)]);
        foreach (var entry in written)
        {
            if (entry.Facet is XmlSchemaWhiteSpaceFacet)
                Whitespace = Enum.Parse<WhitespaceFacet>(entry.Facet.Value!, ignoreCase: true);
            else if (entry.Facet is XmlSchemaNumericFacet)
                checks.Add(Limit(entry));
            else if (entry.Facet is not (XmlSchemaPatternFacet or XmlSchemaEnumerationFacet))
                checks.Add(Bound(entry));
        }
    }

    /// <summary>The whiteSpace facet, if this restriction has one.</summary>
    public WhitespaceFacet? Whitespace { get; }

    public override string? FindViolation(string lexical, Sequence value)
    {
        foreach (var check in checks)
        {
            if (!check.Holds(lexical, value))
                return $"it breaks the facet {check.Description}";
        }

        return null;
    }

    // The patterns of one restriction are alternatives.
    private void AddPatterns(WrittenFacet[] written)
    {
        var patterns = Array.ConvertAll(written, entry => Interpret(entry, Pattern.ForFacet));
        if (patterns.Length > 0)
            checks.Add(new($"pattern {List(written)}", (text, _) => patterns.Any(pattern => pattern.IsMatch(text))));
    }

    private void AddEnumeration(WrittenFacet[] written)
    {
        // Nothing can be cast to xs:NOTATION itself.
        var type = baseType == BuiltInTypes.Notation ? new AtomicType(null, baseType, ItemKind.Notation) : baseType;
        var values = written.Select(entry => ValueOf(entry, type)).ToHashSet(SchemaValues.Equality);
        if (values.Count > 0)
            checks.Add(new($"enumeration {List(written)}", (_, value) => values.Contains(value)));
    }

    private Check Limit(WrittenFacet entry)
    {
        var limit = ValueOf(entry, BuiltInTypes.NonNegativeInteger).Single.AsSaturatedLong;

        // A QName has no length, and meets every facet on it.
        return entry.Facet switch
        {
            XmlSchemaLengthFacet => new($"length {limit}", (_, value) => (Length(value) ?? limit) == limit),
            XmlSchemaMinLengthFacet => new($"minLength {limit}", (_, value) => (Length(value) ?? limit) >= limit),
            XmlSchemaMaxLengthFacet => new($"maxLength {limit}", (_, value) => (Length(value) ?? limit) <= limit),
            XmlSchemaTotalDigitsFacet => new($"totalDigits {limit}", (_, value) => TotalDigits(value) <= limit),
            _ => new($"fractionDigits {limit}", (_, value) => FractionDigits(value) <= limit),
        };
    }

    private Check Bound(WrittenFacet entry)
    {
        if (baseType is not AtomicType { Kind: var kind } || !(kind.IsNumeric || kind.IsDuration || kind.IsDateOrTime))
            throw ErrorCode.XQST0012.Error($"{baseType} has no order, and so no bounds", entry.Facet.Location);

        // An exclusive bound may repeat that of the base type, of which it is then no value.
        var builtIn = baseType;
        while (!builtIn.IsBuiltIn)
            builtIn = (SimpleType)builtIn.BaseType!;
        var bound = ValueOf(entry, builtIn).Single;
        var (name, least, most) = entry.Facet switch
        {
            XmlSchemaMinInclusiveFacet => ("minInclusive", 0, 1),
            XmlSchemaMinExclusiveFacet => ("minExclusive", 1, 1),
            XmlSchemaMaxInclusiveFacet => ("maxInclusive", -1, 0),
            _ => ("maxExclusive", -1, -1),
        };
        return new(
            $"{name} {bound.StringValue}",
            (_, value) => SchemaValues.Compare(value.Single, bound) is { } order && order >= least && order <= most);
    }

    private long? Length(Sequence value) => baseType switch
    {
        AtomicType { Kind: ItemKind.QName or ItemKind.Notation } => null,
        AtomicType { Kind: ItemKind.HexBinary } => value.Single.StringValue.Length / 2,
        AtomicType { Kind: ItemKind.Base64Binary } => value.Single.StringValue.TrimEnd('=').Length * 3L / 4,
        AtomicType => value.Single.StringValue.Count(c => !char.IsLowSurrogate(c)),
        _ => value.Count,
    };

    private static int TotalDigits(Sequence value) =>
        value.Single.StringValue.TrimStart('-', '0').Count(char.IsAsciiDigit);

    private static int FractionDigits(Sequence value) =>
        value.Single.StringValue.Split('.') is [_, var fraction] ? fraction.Length : 0;

    private static Sequence ValueOf(WrittenFacet entry, SimpleType type) =>
        Interpret(entry, text => SchemaValues.Parse(text, type, entry.Scope));

    private static T Interpret<T>(WrittenFacet entry, Func<string, T> read)
    {
        try
        {
            return read(entry.Facet.Value ?? throw ErrorCode.XQST0012.Error("it has no value"));
        }
        catch (XylemException error)
        {
            throw ErrorCode.XQST0012.Error($"the facet is not valid: {error.Message}", entry.Facet.Location);
        }
    }

    private static string List(WrittenFacet[] written) =>
        string.Join(", ", written.Take(MostValuesShown).Select(entry => Errors.Quote(entry.Facet.Value)))
        + (written.Length > MostValuesShown ? ", ..." : "");

    private sealed record Check(string Description, Func<string, Sequence, bool> Holds);
}
