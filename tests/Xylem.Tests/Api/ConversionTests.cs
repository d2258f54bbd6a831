using System.Numerics;
using System.Xml;
using System.Xml.Linq;

namespace Xylem.Tests.Api;

public sealed class ConversionTests : ApiTest
{
    [Fact]
    public void Numbers_make_the_round_trip()
    {
        RoundTrip(sbyte.MinValue, "integer -128");
        RoundTrip(byte.MaxValue, "integer 255");
        RoundTrip(short.MinValue, "integer -32768");
        RoundTrip(ushort.MaxValue, "integer 65535");
        RoundTrip(int.MinValue, "integer -2147483648");
        RoundTrip(uint.MaxValue, "integer 4294967295");
        RoundTrip(long.MinValue, "integer -9223372036854775808");
        RoundTrip(ulong.MaxValue, "integer 18446744073709551615");
        RoundTrip(Int128.MinValue, "integer -170141183460469231731687303715884105728");
        RoundTrip(UInt128.One, "integer 1");
        RoundTrip(BigInteger.Pow(10, 40), $"integer 1{new string('0', 40)}");
        RoundTrip(decimal.MinValue, "decimal -79228162514264337593543950335");
        RoundTrip(1e-28m, "decimal 0.0000000000000000000000000001");
        RoundTrip(-1.50m, "decimal -1.5");
        RoundTrip(0.1, "double 0.1");
        RoundTrip(double.NaN, "double NaN");
        RoundTrip(0.1f, "float 0.1");
        RoundTrip((Half)0.5, "float 0.5");
        RoundTrip<int?>(3, "integer 3");
    }

    [Fact]
    public void Other_atomic_values_make_the_round_trip()
    {
        var time = new DateTime(2020, 1, 2, 3, 4, 5).AddTicks(1);
        RoundTrip("<a>&\U0001F333", "string <a>&\U0001F333");
        RoundTrip(true, "boolean true");
        RoundTrip(new Uri("a/b c", UriKind.Relative), "anyURI a/b c");
        RoundTrip(time, "dateTime 2020-01-02T03:04:05.0000001");
        RoundTrip(DateTime.UnixEpoch, "dateTime 1970-01-01T00:00:00Z");
        RoundTrip(DateTime.MinValue, "dateTime 0001-01-01T00:00:00");
        RoundTrip(new DateTimeOffset(time, TimeSpan.FromHours(2)), "dateTime 2020-01-02T03:04:05.0000001+02:00");
        RoundTrip(DateOnly.MaxValue, "date 9999-12-31");
        RoundTrip(new TimeOnly(23, 59), "time 23:59:00");
        RoundTrip(TimeSpan.FromSeconds(-1.5), "dayTimeDuration -PT1.5S");
        RoundTrip(TimeSpan.MinValue, "dayTimeDuration -P10675199DT2H48M5.4775808S");
        RoundTrip(new byte[] { 1, 2, 3 }, "base64Binary AQID");
        RoundTrip(new QName("urn:a", "b", "p"), "QName p:b");
        RoundTrip(XName.Get("b", "urn:a"), "QName b");
        RoundTrip(new XmlQualifiedName("b", "urn:a"), "QName b");
        RoundTrip(Guid.AllBitsSet, "string ffffffff-ffff-ffff-ffff-ffffffffffff");
    }

    [Fact]
    public void A_conversion_that_loses_nothing_is_made()
    {
        Assert.Equal(12, Execute("<a> 12 </a>").As<int>());
        Assert.Equal(9007199254740993, Execute("<a b='9007199254740993'/>/@b").As<long>());
        Assert.Equal(2, Execute("2e0").As<int>());
        Assert.Equal(0.1m, Execute("0.1e0").As<decimal>());
        Assert.Equal(1.0 / 3, Execute("1 div 3").As<double>());
        Assert.Equal(0.1f, Execute("0.1e0").As<float>());
        Assert.Equal(new DateTime(2020, 1, 2), Execute("<a>2020-01-02</a>").As<DateTime>());
        Assert.Equal(DateTimeKind.Utc, Execute("xs:dateTime('1970-01-01T02:00:00+02:00')").As<DateTime>().Kind);
        Assert.Equal(DateTime.UnixEpoch, Execute("xs:dateTime('1970-01-01T02:00:00+02:00')").As<DateTime>());
        Assert.Equal([0xAB], Execute("xs:hexBinary('AB')").As<byte[]>());
        Assert.Null(Execute("()").As<int?>());
        Assert.Null(Execute("()").As<string?>());
    }

    [Fact]
    public void A_conversion_that_would_lose_something_is_an_error()
    {
        Refused<int>("2147483648", "FOAR0002");
        Refused<uint>("-1", "FOAR0002");
        Refused<ulong>("18446744073709551616", "FOAR0002");
        Refused<int>("1.5", "FORG0001");
        Refused<long>("xs:double('NaN')", "FOAR0002");
        Refused<decimal>("1e30", "FOAR0002");
        Refused<decimal>("0.00000000000000000000000000001", "FORG0001");
        Refused<double>("9007199254740993", "FORG0001");
        Refused<float>("1e300", "FOAR0002");
        Refused<float>("0.123456789012e0", "FORG0001");
        Refused<DateTime>("xs:dateTime('10000-01-01T00:00:00')", "FODT0001");
        Refused<DateTime>("xs:dateTime('2020-01-01T00:00:00.000000001')", "FORG0001");
        Refused<DateTimeOffset>("xs:dateTime('2020-01-01T00:00:00')", "FORG0001");
        Refused<DateTimeOffset>("xs:dateTime('0001-01-01T00:00:00+01:00')", "FODT0001");
        Refused<DateOnly>("xs:date('2020-01-01Z')", "FORG0001");
        Refused<TimeSpan>("xs:yearMonthDuration('P1M')", "FORG0001");
        Refused<TimeSpan>("xs:dayTimeDuration('P99999999D')", "FODT0002");
        Refused<Dictionary<string, int>>("map { 1: 1, '1': 2 }", "XQDY0137");
    }

    [Fact]
    public void A_value_of_another_type_is_an_error()
    {
        Refused<int>("()", "XPTY0004");
        Refused<int>("1, 2", "XPTY0004");
        Refused<int>("true()", "XPTY0004");
        Refused<int>("'one'", "FORG0001");
        Refused<bool>("1", "XPTY0004");
        Refused<string>("[1]", "XPTY0004");
        Refused<XdmNode>("1", "XPTY0004");
        Refused<Guid>("'x'", "FORG0001");
        Assert.Equal("XPTY0004", CodeOf(() => Execute("()").Single<string>()));
        Assert.Throws<NotSupportedException>(() => Execute("1").As<Random>());
        Assert.Throws<ArgumentException>(() => XdmSequence.From(new Random()));
    }

    [Theory]
    [InlineData(0x0)]
    [InlineData(0x1B)]
    [InlineData(0xD800)]
    [InlineData(0xFFFF)]
    public void A_character_that_xml_forbids_never_gets_in(int code)
    {
        var text = $"a{(char)code}b";
        Statics.DeclareFunction("text-of-host", () => text);
        Dynamics.TextResolver = _ => text;

        Assert.Equal("FOCH0001", CodeOf(() => Dynamics.Bind("v", new Dictionary<string, string> { ["k"] = text })));
        Assert.Equal("FOCH0001", ErrorOf("<a>{text-of-host()}</a>"));
        Assert.Equal("FOUT1190", ErrorOf("unparsed-text('urn:t')"));
        Assert.Equal("FOCH0001", CodeOf(() => Engine.LoadDocument(new XElement("a", text))));
        Assert.Equal("FODC0002", CodeOf(() => Engine.LoadDocument(new XElement("a", text).CreateReader())));
    }

    [Fact]
    public void Collections_become_sequences_maps_and_arrays()
    {
        List<object> cycle = [];
        cycle.Add(cycle);

        Assert.Equal("1\n[2,[3]]", XdmSequence.From(new object[] { 1, new object[] { 2, new[] { 3 } } }).ToString());
        Assert.Equal("[1,null]", new XdmArray(new int?[] { 1, null }).ToString());
        Assert.Equal("2 3", Run(".(1)", XdmItem.From(new Dictionary<int, int[]> { [1] = [2, 3] })));
        Assert.Equal("-1", XdmSequence.From(new sbyte[] { -1 }).ToString());
        Assert.Throws<ArgumentException>(() => XdmSequence.From(new int?[] { 1, null }));
        Assert.Throws<ArgumentException>(() => XdmSequence.From(cycle));
    }

    [Fact]
    public void Sequences_maps_and_arrays_become_collections()
    {
        Assert.Equal([1, 2], Execute("1, 2").As<int[]>());
        Assert.Equal([1, null], Execute("[1, ()]").As<List<int?>>());
        Assert.Equal(["a"], Execute("'a'").As<IEnumerable<string>>());
        Assert.Equal([[1], [2, 3]], Execute("[[1], [2, 3]]").Single<int[][]>());
        Assert.Equal(1.5m, Execute("map { 'a': 1.5 }").As<IReadOnlyDictionary<string, decimal>>()["a"]);
        Assert.Equal([2, 3], Execute("map { 1: [2, 3] }").As<XdmMap>().ToDictionary<int, List<int>>()[1]);
        Assert.Equal(
            new Dictionary<string, object> { ["a"] = new List<object?> { 1L, "b", null, 0.5m } },
            Execute("map { 'a': [1, 'b', (), 0.5] }").As<object>());
        Assert.IsType<XdmAtomicValue>(Execute("xs:date('2020-01-01Z')").As<object>());
    }

    [Fact]
    public void Maps_and_arrays_can_be_looked_into()
    {
        var map = Execute("map { 'a': [1, (2, 3)] }").As<XdmMap>();
        var array = map["a"].As<XdmArray>();

        Assert.Equal((1, true, false), (map.Count, map.ContainsKey("a"), map.ContainsKey(1)));
        Assert.Equal(XdmItem.From("a"), Assert.Single(map.Keys));
        Assert.Empty(map["b"]);
        Assert.Equal([2, 3], array[1].As<int[]>());
        Assert.Equal([1, 2], array.Members.Select(member => member.Count()));
        Assert.Throws<ArgumentOutOfRangeException>(() => array[2]);
    }

    private void RoundTrip<T>(T value, string expected)
    {
        var item = Assert.IsType<XdmAtomicValue>(XdmItem.From(value!));
        Assert.Equal(expected, $"{item.TypeName.LocalName} {item.StringValue}");
        Assert.Equal(value, item.As<T>());

        Statics.DeclareFunction("same", (T argument) => argument);
        Assert.Equal(value, Execute("same(.)", item).Single<T>());
    }

    private void Refused<T>(string query, string code) => Assert.Equal(code, CodeOf(() => Execute(query).As<T>()));
}
