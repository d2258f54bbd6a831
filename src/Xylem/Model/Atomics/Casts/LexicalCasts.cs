using System.Buffers;
using System.Buffers.Text;

namespace Xylem.Model;

/// <summary>Casts from strings and untyped values to the primitive types.</summary>
internal static class LexicalCasts
{
    public static CastResult NoNamespaces =>
        CastResult.Failure(ErrorCode.XPTY0117, "an untyped value does not become a QName unless it is cast explicitly");

    public static CastResult Cast(Item text, ItemKind target, NamespaceScope? scope) => target switch
    {
        ItemKind.UntypedAtomic => Item.Untyped(text.AsString),
        ItemKind.String => Item.String(text.AsString),
        ItemKind.AnyUri => ParseUri(XmlChars.Collapse(text.AsString)),
        ItemKind.QName or ItemKind.Notation => ParseQName(text, target, scope),
        _ => Parse(LexicalForm.Of(text, stackalloc byte[LexicalForm.UsualLength]), target),
    };

    private static CastResult Parse(ReadOnlySpan<byte> text, ItemKind target) => target switch
    {
        ItemKind.Integer => NumberParser.ParseInteger(text),
        ItemKind.Decimal => NumberParser.ParseDecimal(text),
        ItemKind.Float or ItemKind.Double => ParseFloatingPoint(text, target == ItemKind.Float),
        ItemKind.Boolean => ParseBoolean(text),
        ItemKind.HexBinary => ParseHex(text),
        ItemKind.Base64Binary => ParseBase64(text),
        { IsDuration: true } => DurationText.Parse(text, target),
        _ => MomentText.Parse(text, target),
    };

    private static CastResult ParseFloatingPoint(ReadOnlySpan<byte> text, bool isFloat) =>
        !NumberParser.TryParseFloatingPoint(text, isFloat, out var value) ? CastResult.Invalid
        : isFloat ? Item.Float((float)value)
        : Item.Double(value);

    private static CastResult ParseBoolean(ReadOnlySpan<byte> text) =>
        text.SequenceEqual("true"u8) || text.SequenceEqual("1"u8) ? Item.Boolean(true)
        : text.SequenceEqual("false"u8) || text.SequenceEqual("0"u8) ? Item.Boolean(false)
        : CastResult.Invalid;

    private static CastResult ParseHex(ReadOnlySpan<byte> text)
    {
        var octets = new byte[text.Length / 2];
        return text.Length % 2 == 0 && Convert.FromHexString(text, octets, out _, out _) == OperationStatus.Done
            ? Item.Box(BuiltInTypes.HexBinary, octets)
            : CastResult.Invalid;
    }

    private static CastResult ParseBase64(ReadOnlySpan<byte> text)
    {
        var buffer = new byte[text.Length];
        var length = 0;
        foreach (var c in text)
        {
            if (!XmlChars.IsWhitespace(c))
                buffer[length++] = c;
        }

        // The bits that padding leaves unused must be zero.
        var encoded = buffer.AsSpan(0, length);
        var isPaddedWell = encoded switch
        {
            [.., var last, (byte)'=', (byte)'='] => "AQgw"u8.Contains(last),
            [.., var last, (byte)'='] => "AEIMQUYcgkosw048"u8.Contains(last),
            _ => true,
        };
        return isPaddedWell && Base64.DecodeFromUtf8InPlace(encoded, out var count) == OperationStatus.Done
            ? Item.Box(BuiltInTypes.Base64Binary, buffer[..count])
            : CastResult.Invalid;
    }

    /// <summary>Refuses only what escaping cannot make into a URI: an empty scheme, or a broken escape.</summary>
    private static CastResult ParseUri(string text)
    {
        for (var i = text.IndexOf('%'); i >= 0; i = text.IndexOf('%', i + 1))
        {
            if (i + 2 >= text.Length || !char.IsAsciiHexDigit(text[i + 1]) || !char.IsAsciiHexDigit(text[i + 2]))
                return CastResult.Invalid;
        }

        return text.StartsWith(':') ? CastResult.Invalid : Item.AnyUri(text);
    }

    private static CastResult ParseQName(Item text, ItemKind target, NamespaceScope? scope)
    {
        if (scope is null && text.Kind == ItemKind.UntypedAtomic)
            return NoNamespaces;
        if (!XmlChars.TrySplitQName(XmlChars.Trim(text.AsString), out var prefix, out var localName))
            return CastResult.Invalid;

        return (scope ?? NamespaceScope.Empty).Find(prefix) is { } uri
            ? Item.Box(BuiltInTypes.Of(target), new QName(uri, localName, prefix))
            : CastResult.Failure(ErrorCode.FONS0004, "its prefix is not bound to a namespace");
    }
}
