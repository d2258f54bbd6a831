using System.Xml.Linq;
using Xylem.PlanFiles;

namespace Xylem.Tests.PlanFiles;

/// <summary>The plans in <c>Stored</c> stand for those that users have saved. They are never written again.</summary>
public sealed class StoredPlanTests
{
    private const string Advice = "Saved plans must go on working: see \"Changing the format\" in docs/plans.md.";

    private static readonly string[] DefinitionsAndValues =
    [
        "variable", "entry", "atomic", "range", "no-namespaces", "namespace", "global-variable", "declared-function",
        "built-in-function", "collation", "schemas", "schema", "schema-type", "serialization", "parameter",
        "host-modules",
    ];

    public static TheoryData<string> Names => [.. Files.Select(file => Path.GetFileNameWithoutExtension(file))];

    private static string[] Files => Directory.GetFiles(PlanHost.StoredFolder, "*.xml");

    private static IEnumerable<string[]> Records =>
        RecordCodec.Vocabulary().Select(line => line.Split(' ')).Where(words => words is not [_, "=", ..]);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_stored_plan_gives_its_result(string name) => Assert.Equal(
        PlanHost.Stored($"{name}.txt").TrimEnd('\n'), PlanHost.Run(PlanHost.Load(PlanHost.Stored($"{name}.xml"))));

    [Fact]
    public void The_query_of_the_stored_plan_gives_the_same_result() => Assert.Equal(
        PlanHost.Stored("version-1.txt").TrimEnd('\n'),
        PlanHost.Run(PlanHost.Compile(PlanHost.Stored("version-1.xq"))));

    [Fact]
    public void The_stored_plans_use_every_element()
    {
        var used = Files.SelectMany(file => XElement.Load(file).Descendants()).Select(tag => tag.Name.LocalName);

        var unused = Records.Select(words => words[0])
            .Where(name => !IsOnlyForStylesheets(name))
            .Concat(DefinitionsAndValues)
            .Except(used)
            .ToList();

        Assert.True(unused.Count == 0, $"No stored plan has {string.Join(", ", unused)}. {Advice}");
    }

    [Fact]
    public void The_vocabulary_is_as_pinned()
    {
        var pinned = PlanHost.Stored("vocabulary.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var actual = RecordCodec.Vocabulary();

        var changes = string.Concat(pinned.Except(actual).Select(line => $"- {line}\n"))
            + string.Concat(actual.Except(pinned).Select(line => $"+ {line}\n"));

        Assert.True(changes.Length == 0, changes + Advice);
    }

    [Fact]
    public void No_record_takes_a_name_that_the_format_reserves()
    {
        var fields = Records.SelectMany(words => words[1..]).Select(field => field.Split(':')[0]);

        Assert.Empty(fields.Intersect(["part", "at", "in", "id"]));
        Assert.Empty(Records.Select(words => words[0]).Intersect(DefinitionsAndValues));
    }

    // The plan of a stylesheet is explained, but never saved.
    private static bool IsOnlyForStylesheets(string element) =>
        typeof(XylemEngine).Assembly.GetType($"Xylem.Xslt.{element.Replace("-", "")}", false, ignoreCase: true) != null;
}
