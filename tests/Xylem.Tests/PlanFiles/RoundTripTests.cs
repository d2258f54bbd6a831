using System.Text;
using System.Xml;
using System.Xml.Linq;
using CsCheck;
using Xylem.Binding;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.PlanFiles;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Tests.Optimizer;
using static Xylem.Tests.PlanFiles.PlanHost;

namespace Xylem.Tests.PlanFiles;

public sealed class RoundTripTests
{
    [Theory]
    [InlineData("-0e0, xs:float('-0'), xs:double('NaN'), xs:float('INF'), 4.9e-324, xs:float('1.1')")]
    [InlineData("-9223372036854775808, 99999999999999999999999, xs:unsignedLong('18446744073709551615')")]
    [InlineData("1.0, 1 div 3, 0.000000000000000000000000000000000001, 123456789012345678901234567890.5")]
    [InlineData("'', ' a ', xs:untypedAtomic('&#10;&#13;'), xs:normalizedString(' a  b '), xs:NCName('n')")]
    [InlineData("QName('urn:{a}', 'p:b'), QName('', 'b'), namespace-uri-from-QName(QName(' %zz ', 'b'))")]
    [InlineData("xs:dateTime('-12345-01-01T00:00:00.123456789-14:00'), xs:dateTimeStamp('2020-01-01T24:00:00Z')")]
    [InlineData("xs:duration('P0M'), xs:yearMonthDuration('P0M'), xs:dayTimeDuration('-PT0.000000001S')")]
    [InlineData("xs:hexBinary(''), xs:base64Binary('AQID'), false()")]
    [InlineData("s:size(1), s:code('007'), s:price(1), s:label(' x '), s:kind('s:gif')")]
    public void A_constant_keeps_its_value_and_its_type(string expression)
    {
        var value = new Executable(Compile(expression)).Evaluate(Running);

        var loaded = Reload(value);

        Assert.Equal(value.ToArray().Select(Show), loaded.ToArray().Select(Show));

        static string Show(Item item) =>
            $"{item.Type} {item.StringValue} {(item.Reference is Boxed<QName> name ? name.Value.NamespaceUri : "")}";
    }

    [Fact]
    public void Any_string_is_kept()
    {
        string[] hard = ["\\", "u{", "5C}", "\r\n", " ", "\t", "\0", "\u0085", "\uD834", "\uDD1E", "&", "\"", "]]>"];
        var pieces = Gen.OneOf(
            Gen.Char[char.MinValue, char.MaxValue].Select(unit => unit.ToString()),
            Gen.Int[0, hard.Length - 1].Select(index => hard[index]));
        Seeded.Sample(pieces.Array[0, 8], 500, parts =>
        {
            var text = string.Concat(parts);
            Assert.Equal(text, Reload(Item.String(text)).Single.AsString);
        });
    }

    [Fact]
    public void Any_floating_point_number_is_kept() => Seeded.Sample(Gen.Long, 500, bits =>
    {
        var numbers = Sequence.Of(
            Item.Double(BitConverter.Int64BitsToDouble(bits)), Item.Float(BitConverter.Int32BitsToSingle((int)bits)));
        var loaded = Reload(numbers);
        Assert.Equal((numbers[0].AsDouble, numbers[1].AsDouble), (loaded[0].AsDouble, loaded[1].AsDouble));
    });

    [Fact]
    public void A_range_stays_lazy()
    {
        var loaded = Reload(Sequence.Range(-5, long.MaxValue));

        Assert.Equal((true, -5, long.MaxValue), (loaded.IsRange, loaded.First.Bits, loaded.Count));
    }

    [Fact]
    public void A_loaded_plan_is_saved_as_the_same_text()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var file = Save(new QueryGenerator(seed).Query(), new CompileSettings { Optimizes = seed % 2 == 0 });
            Assert.Equal(file, Save(Load(file)));
        }
    }

    [Fact]
    public void A_schema_is_embedded_even_if_only_a_cast_uses_it()
    {
        var plan = Load(Save("declare variable $n external := 6; $n cast as s:size"));

        Assert.Equal("FORG0001", Assert.Throws<XylemException>(() => Run(plan)).Code.LocalName);
    }

    [Theory]
    [InlineData("declare variable $n external := 0;\r\n'𝄞', 1 idiv $n", "query.xq:2:8")]
    [InlineData("import module namespace m = 'urn:m'; m:fail(0) + 1", "module.xq:2:45")]
    public void An_error_keeps_its_place(string query, string place)
    {
        var module = new SourceText(
            "module namespace m = 'urn:m';\ndeclare function m:fail($n) { m:fail#1 ! (1 idiv $n) };", "module.xq");
        var plan = Compile(query, Compiling with { ModuleResolver = (_, _) => [new ModuleSource(module, null)] });

        Assert.Equal(place, Assert.Throws<XylemException>(() => Run(plan)).Location?.ToString());
        Assert.Equal(place, Assert.Throws<XylemException>(() => Run(Load(Save(plan)))).Location?.ToString());
    }

    [Fact]
    public void A_deep_plan_needs_no_deep_stack_and_no_more_than_linear_space()
    {
        Plan body = Constant.Of(true);
        for (var i = 0; i < 30_001; i++)
            body = new Not(body);

        var file = Save(Compile("()") with { Body = body });

        Assert.Equal("false", Run(Load(file)));
        Assert.InRange(file.Length, 0, 30_001 * 250);
    }

    [Theory]
    [InlineData("utf-16", "\r\n")]
    [InlineData("iso-8859-1", "\r")]
    [InlineData("us-ascii", "\n")]
    public void A_plan_survives_what_XML_tools_do(string encoding, string lineEnd)
    {
        var root = XElement.Parse(Stored("version-1.xml"));
        root.AddFirst(new XComment("reviewed"));
        foreach (var element in root.DescendantsAndSelf())
            element.ReplaceAttributes(element.Attributes().Reverse().ToList());
        var layout = new XmlWriterSettings
        {
            Encoding = Encoding.GetEncoding(encoding),
            Indent = true,
            IndentChars = "\t",
            NewLineChars = lineEnd,
        };
        using var file = new MemoryStream();
        using (var writer = XmlWriter.Create(file, layout))
            root.Save(writer);
        file.Position = 0;

        Assert.Equal(Stored("version-1.txt").TrimEnd('\n'), Run(PlanFile.Read(file, null, Loading)));
    }

    [Fact]
    public void A_collation_that_the_host_lacks_is_named()
    {
        var error = Assert.Throws<XylemException>(() => Load(Stored("version-1.xml"), new CompileSettings()));

        Assert.Equal("FOCH0002", error.Code.LocalName);
        Assert.Contains(CaselessUri, error.Message);
        Assert.True(error.Location?.Line > 1);
    }

    [Fact]
    public void Modules_are_loaded_under_the_policy_of_the_host_that_loads_the_plan()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var module = Path.Combine(folder.FullName, "m.xq");
            File.WriteAllText(module, "module namespace m = 'urn:m'; declare variable $m:v := 7;");
            var query = $"load-xquery-module('urn:m', map {{ 'location-hints': '{new Uri(module).AbsoluteUri}' }})";
            var sandbox = Loading with { Access = new ResourceAccess { AllowsFiles = false } };

            Assert.Equal("7", Run(Load(Save($"{query}?variables?*", sandbox))));
            var denied = Assert.Throws<XylemException>(() => Run(Load(Save(query), sandbox)));
            Assert.Equal("FOQM0002", denied.Code.LocalName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Sequence Reload(Sequence value)
    {
        var plan = Compile("()", Loading) with { Body = new Constant(value) };
        using var file = new MemoryStream(Encoding.UTF8.GetBytes(Save(plan)));
        return ((Constant)PlanFile.Read(file, null, Loading).Body).Value;
    }
}
