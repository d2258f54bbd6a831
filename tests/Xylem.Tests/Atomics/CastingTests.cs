using CsCheck;
using Xylem.Model;

namespace Xylem.Tests.Atomics;

public class CastingTests
{
    [Theory]
    [InlineData("integer", " +007 ", "7")]
    [InlineData("decimal", "-.50", "-0.5")]
    [InlineData("decimal", "1234567890123456789012.3400", "1234567890123456789012.34")]
    [InlineData("double", "1.E2", "100")]
    [InlineData("unsignedLong", "18446744073709551615", "18446744073709551615")]
    [InlineData("duration", "-P14MT36H0.50S", "-P1Y2M1DT12H0.5S")]
    [InlineData("time", "24:00:00-00:00", "00:00:00Z")]
    [InlineData("gMonthDay", "--02-29+14:00", "--02-29+14:00")]
    [InlineData("hexBinary", "0aFf", "0AFF")]
    [InlineData("base64Binary", "YW Jj\nZA = =", "YWJjZA==")]
    [InlineData("token", " a \t b ", "a b")]
    public void Text_is_read_and_written_canonically(string type, string text, string canonical)
    {
        var value = Values.Parse(text, Find(type));
        Assert.Equal(canonical, value.StringValue);
        Assert.Same(Find(type), value.Type);
    }

    [Theory]
    [InlineData("integer", "1.0")]
    [InlineData("integer", "١")]
    [InlineData("decimal", "1e1")]
    [InlineData("double", "Infinity")]
    [InlineData("double", "1e")]
    [InlineData("byte", "128")]
    [InlineData("date", "1900-02-29")]
    [InlineData("date", "0000-01-01")]
    [InlineData("dateTimeStamp", "2000-01-01T00:00:00")]
    [InlineData("duration", "P1YT")]
    [InlineData("dayTimeDuration", "P1M")]
    [InlineData("base64Binary", "YR==")]
    [InlineData("language", "en-")]
    [InlineData("anyURI", "a%2")]
    [InlineData("NMTOKENS", " ")]
    public void Invalid_text_is_refused(string type, string text)
    {
        Assert.False(Casting.TryCast(Item.String(text), Find(type), null, out _));
        Assert.Equal("FORG0001", Assert.Throws<XylemException>(() => Values.Parse(text, Find(type))).Code.LocalName);
    }

    [Fact]
    public void Any_text_is_refused_or_has_a_canonical_form_of_the_same_value()
    {
        var pieces = Gen.OneOf(
            "-", "--", "1", "02", "12", "2000", "99999999999999999999", ".", "e", ":00", "Z", "=",
            "P", "T", "D", "S", "Y");
        Values.ForAll(pieces.Array[0, 5].Select(parts => string.Concat(parts)), text =>
        {
            for (var kind = ItemKind.UntypedAtomic; kind < ItemKind.Notation; kind++)
            {
                var type = BuiltInTypes.Of(kind);
                if (Casting.TryCast(Item.String(text), type, null, out var value))
                    Assert.True(SameKey.AreSame(value.Single, Values.Parse(value.Single.StringValue, type)));
            }
        }, count: 10_000);
    }

    [Fact]
    public void The_facets_of_every_base_type_apply()
    {
        var brief = new AtomicType(null, BuiltInTypes.Byte, ItemKind.Integer) { Facets = new TwoCharacters() };
        var derived = new AtomicType(new QName("derived"), brief, ItemKind.Integer);
        var union = new UnionType(null, BuiltInTypes.AnySimpleType, [derived, BuiltInTypes.Double]);
        var list = new ListType(null, BuiltInTypes.AnySimpleType, union);

        var types = Casting.Cast(Item.Untyped(" 12 100 "), list).ToArray().Select(item => item.Type);
        Assert.Equal([derived, BuiltInTypes.Double], types);
    }

    private static SimpleType Find(string name) => (SimpleType)BuiltInTypes.Find(name)!;

    private sealed class TwoCharacters : Facets
    {
        public override string? FindViolation(string lexical, Sequence value) => lexical.Length > 2 ? "too long" : null;
    }
}
