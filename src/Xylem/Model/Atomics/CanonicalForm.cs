using System.Globalization;

namespace Xylem.Model;

internal static class CanonicalForm
{
    /// <summary>An atomic value cast to xs:string.</summary>
    public static string Of(Item value) => value.Kind switch
    {
        ItemKind.UntypedAtomic or ItemKind.String or ItemKind.AnyUri => value.AsString,

        // Without a sign the digits need no culture, and naming one would load ICU.
        ItemKind.Integer when value is { IsLong: true, Bits: >= 0 } => ((ulong)value.Bits).ToString(provider: null),
        ItemKind.Integer => value.IsLong
            ? value.Bits.ToString(CultureInfo.InvariantCulture)
            : value.AsBigInteger.ToString(CultureInfo.InvariantCulture),
        ItemKind.Decimal => Decimals.Format(value),
        ItemKind.Float or ItemKind.Double => FloatingPointText.Format(value),
        ItemKind.Boolean => value.AsBoolean ? "true" : "false",
        ItemKind.HexBinary => Convert.ToHexString(value.Unbox<byte[]>()),
        ItemKind.Base64Binary => Convert.ToBase64String(value.Unbox<byte[]>()),
        ItemKind.QName or ItemKind.Notation => value.AsQName.Lexical,
        { IsDuration: true } => DurationText.Format(value.Unbox<Duration>(), value.Kind),
        _ => MomentText.Format(value.Unbox<Moment>(), value.Kind),
    };

    /// <summary>The canonical representation of XML Schema 1.0, which patterns are matched against.</summary>
    public static string InSchema(Item value) => value.Kind switch
    {
        ItemKind.Decimal when Of(value) is var text && !text.Contains('.') => $"{text}.0",
        ItemKind.Float or ItemKind.Double when double.IsFinite(value.AsDouble) => FloatingPointText.Scientific(value),
        _ => Of(value),
    };
}
