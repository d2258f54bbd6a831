using System.Text.RegularExpressions;

namespace Xylem.Tests.Api;

/// <summary>
/// Each C# example of the documentation is the text of a test, and its output is what that test asserts.
/// </summary>
public sealed partial class DocumentationTests
{
    [GeneratedRegex(@"```csharp\n(?<code>.*?)```(\s*```text\n(?<output>.*?)\n```)?", RegexOptions.Singleline)]
    private static partial Regex Example { get; }

    [GeneratedRegex(@"^using [\w.]+;$")]
    private static partial Regex UsingDirective { get; }

    [Fact]
    public void Every_example_is_a_test()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Xylem.slnx")))
            root = root.Parent ?? throw new DirectoryNotFoundException("the tests are not run inside the repository");

        var sources = root.GetDirectories("tests")[0].GetFiles("*.cs", SearchOption.AllDirectories);
        var tests = string.Concat(sources.Select(file => Lines(File.ReadAllText(file.FullName))));
        var examples = root.GetFiles("README.md").Concat(root.GetDirectories("docs")[0].GetFiles("*.md"))
            .SelectMany(page => Example.Matches(File.ReadAllText(page.FullName)), (page, match) => (page.Name, match))
            .ToList();

        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            var (code, output) = (Lines(example.match.Groups["code"].Value), example.match.Groups["output"]);
            var start = output.Success ? $"AssertPrints(\"{Escape(output.Value)}\", () =>\n{{" : "";
            Assert.True(tests.Contains(start + code), $"No test has this example of {example.Name}: {start}{code}");
        });
    }

    private static string Escape(string text) => text.Replace("\"", "\\\"").Replace("\n", "\\n");

    private static string Lines(string text) => string.Concat(text
        .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .Where(line => !UsingDirective.IsMatch(line))
        .Select(line => $"\n{line}"));
}
