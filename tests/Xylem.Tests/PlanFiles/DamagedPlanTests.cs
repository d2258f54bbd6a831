using System.Text;
using System.Xml.Linq;
using Xylem.PlanFiles;
using static Xylem.Tests.PlanFiles.PlanHost;

namespace Xylem.Tests.PlanFiles;

public sealed class DamagedPlanTests
{
    private const string Query = """
        declare function local:f($k) { if ($k) then local:f($k - 1) else upper-case("é") };
        for $x in 1 to 2 let $y := $x + 1 return map { $x: local:f($y) }?*
        """;

    private static readonly string File = Save(Query, Loading with { Optimizes = false });

    [Theory]
    [InlineData("", "XYPL0001")]
    [InlineData("1 + 1", "XYPL0001")]
    [InlineData("<plan version='1'/>", "XYPL0001")]
    [InlineData("<plan xmlns='urn:xylem:plan' version='2'>of <another/> kind</plan>", "XYPL0002")]
    [InlineData("<plan xmlns='urn:xylem:plan' version='one'/>", "XYPL0003")]
    [InlineData("<plan xmlns='urn:xylem:plan' version='1'/>", "XYPL0003")]
    [InlineData("<plan xmlns='urn:xylem:plan' version='1'><query-plan>", "XYPL0003")]
    public void Each_kind_of_bad_file_has_its_error(string file, string code)
    {
        var error = Assert.Throws<XylemException>(() => Load(file));

        Assert.Equal((code, "urn:example:plan.xml"), (error.Code.LocalName, error.Location?.File));
    }

    [Theory]
    [InlineData("value=\"é\"", "value=\"e\"")]
    [InlineData("value=\"é\"", "value=\"é \"")]
    [InlineData("type=\"xs:integer\"", "type=\"xs:string\"")]
    [InlineData("<definitions>", "<definitions>text")]
    [InlineData("<definitions>", "<definitions xmlns='urn:other'>")]
    public void An_edit_breaks_the_checksum(string before, string after) =>
        Assert.Contains("checksum", Assert.Throws<XylemException>(() => Load(File.Replace(before, after))).Message);

    [Theory]
    [InlineData("built-in-call", "has 0 arguments, and needs 1")]
    [InlineData("declared-call", "has 0 arguments, and needs 1")]
    [InlineData("map-constructor", "has 0 values, and needs 1")]
    [InlineData("if", "<if> lacks its else")]
    public void A_missing_operand_is_found(string name, string message) =>
        AssertRefused(root => First(root, name).Elements().Last().Remove(), "XYPL0003", message);

    [Theory]
    [InlineData("x", "k")]
    [InlineData("x", "y")]
    public void A_variable_out_of_scope_is_found(string used, string instead) => AssertRefused(
        root => All(root, "variable-reference").Attributes("variable").First(Named(used)).Value =
            All(root, "variable").Attributes("id").First(Named(instead)).Value,
        "XYPL0003",
        "is not in scope");

    [Fact]
    public void A_function_without_a_body_is_found() =>
        AssertRefused(root => First(root, "function-declaration").Remove(), "XYPL0003", "has 0 declarations");

    [Fact]
    public void What_a_later_release_has_added_is_not_passed_over()
    {
        AssertRefused(root => First(root, "if").Name = root.Name.Namespace + "unless", "XYPL0002", "<unless>");
        AssertRefused(root => First(root, "if").SetAttributeValue("is-eager", "true"), "XYPL0002", "is-eager");
        AssertRefused(root => First(root, "built-in-function").SetAttributeValue("arity", 9), "XYPL0002", "#9");
    }

    [Fact]
    public void A_mutated_file_gives_the_same_result_or_an_error()
    {
        var (random, original, refused) = (new Random(4), Encoding.UTF8.GetBytes(File), 0);
        for (var round = 0; round < 1000; round++)
        {
            var (at, length) = (random.Next(original.Length - 40), random.Next(40));
            byte[] mutated = (round % 3) switch
            {
                0 => [.. original[..at], (byte)random.Next(256), .. original[(at + 1)..]],
                1 => [.. original[..at], .. original[(at + length)..]],
                _ => [.. original[..(at + length)], .. original[at..]],
            };
            using var file = new MemoryStream(mutated);
            refused += Refuses(() => Assert.Equal("É\nÉ", Run(PlanFile.Read(file, null, Loading))));
        }

        Assert.InRange(refused, 800, 999);
    }

    [Fact]
    public void A_file_with_a_fitting_checksum_and_any_structure_is_read_or_refused()
    {
        var (random, stored, refused) = (new Random(5), Stored("version-1.xml"), 0);
        for (var round = 0; round < 50; round++)
        {
            var file = Resealed(stored, root => Mutate([.. root.Descendants()], random));
            refused += Refuses(() => Load(file));
        }

        Assert.InRange(refused, 25, 49);
    }

    [Theory]
    [InlineData("<?xml version='1.0'?>\n<!-- saved -->\n<plan version='1' xmlns='urn:xylem:plan'>", true)]
    [InlineData("<p:plan xmlns:p=\"urn:xylem:plan\">", true)]
    [InlineData("<plan>{1 + 1}</plan>", false)]
    [InlineData("doc('a.xml')/Q{urn:xylem:plan}plan", false)]
    public void A_plan_is_told_from_a_query(string text, bool isPlan) => Assert.Equal(isPlan, PlanFile.IsPlan(text));

    private static void Mutate(XElement[] elements, Random random)
    {
        var (target, other) = (elements[random.Next(elements.Length)], elements[random.Next(elements.Length)]);
        var attribute = random.GetItems([.. target.Attributes().DefaultIfEmpty(new XAttribute("a", ""))], 1)[0];
        Action[] changes =
        [
            target.Remove,
            () => target.Name = other.Name,
            () => target.AddAfterSelf(new XElement(target)),
            () => attribute.Value = other.LastAttribute?.Value ?? "",
            () => target.SetAttributeValue(attribute.Name, null),
        ];
        changes[random.Next(changes.Length)]();
    }

    private static int Refuses(Action load)
    {
        try
        {
            load();
            return 0;
        }
        catch (XylemException error)
        {
            Assert.NotNull(error.Location);
            return 1;
        }
    }

    private static void AssertRefused(Action<XElement> change, string code, string message)
    {
        var error = Assert.Throws<XylemException>(() => Load(Resealed(File, change)));

        Assert.Contains(message, error.Message);
        Assert.Equal(code, error.Code.LocalName);
        Assert.True(error.Location?.Line > 0);
    }

    private static Func<XAttribute, bool> Named(string name) =>
        id => id.Value.StartsWith($"{name}#", StringComparison.Ordinal);

    private static IEnumerable<XElement> All(XElement root, string name) =>
        root.Descendants(root.Name.Namespace + name);

    private static XElement First(XElement root, string name) => All(root, name).First();
}
