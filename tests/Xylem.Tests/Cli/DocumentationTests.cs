using System.Text.RegularExpressions;

namespace Xylem.Tests.Cli;

/// <summary>Each command in a console block of the documentation prints what the block shows after it.</summary>
public sealed partial class DocumentationTests
{
    public static TheoryData<string, string, string> Examples
    {
        get
        {
            TheoryData<string, string, string> examples = [];
            var root = Shell.RepositoryRoot;
            string[] pages = [.. Directory.GetFiles(root, "README.md"), .. Directory.GetFiles($"{root}/docs", "*.md")];
            foreach (var page in pages)
            {
                foreach (var (command, output) in ExamplesIn(File.ReadAllText(page)))
                    examples.Add(Path.GetFileName(page), command, output);
            }

            return examples;
        }
    }

    [GeneratedRegex(@"^```console\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block { get; }

    [GeneratedRegex(@"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Example { get; }

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_prints_what_it_shows(string page, string command, string output)
    {
        var printed = Shell.Run($"exec 2>&1\n{command}", Shell.RepositoryRoot).Output;

        // A page cannot show that the last line has no end.
        Assert.True(output.TrimEnd('\n') == printed.TrimEnd('\n'), $"{page}: {command} prints\n{printed}");
    }

    [Fact]
    public void Examples_are_found_in_console_blocks_only() => Assert.Equal(
        [("a", "1\n2\n"), ("b \\\n  c", "")],
        ExamplesIn("```sh\n$ no\n```\n\n```console\n$ a\n1\n2\n$ b \\\n  c\n```\n"));

    private static IEnumerable<(string Command, string Output)> ExamplesIn(string page) => Block.Matches(page)
        .SelectMany(block => Example.Matches(block.Groups[1].Value))
        .Select(example => (example.Groups[1].Value, example.Groups[2].Value));
}
