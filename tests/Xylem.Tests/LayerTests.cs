using System.Text.RegularExpressions;

namespace Xylem.Tests;

/// <summary>Each top folder of the engine is a namespace and a layer, and uses only the layers below it.</summary>
public sealed partial class LayerTests
{
    private static readonly string[] Layers =
    [
        "Primitives", "Model", "Parsing", "Serialization", "Schema", "Updates", "Syntax", "Plans", "Runtime",
        "Functions", "FullText", "Wsdl", "Binding", "Optimizer", "Streaming", "PlanFiles", "Emit", "Xslt", "Api",
    ];

    private static readonly Lazy<List<SourceFile>> Engine = new(() => Read(Path.Combine("src", "Xylem")));

    [GeneratedRegex(@"^\s*namespace\s+([\w.]+)", RegexOptions.Multiline)]
    private static partial Regex NamespaceDeclaration { get; }

    [GeneratedRegex("""//.*|/\*(?s:.*?)\*/|"{3}(?s:.*?)"{3}|@"(?:[^"]|"")*"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'""")]
    private static partial Regex CommentOrLiteral { get; }

    [GeneratedRegex(@"^(?:public|internal)\s[\w ]*?\b(?:class|struct|interface|enum|record) (?!class |struct )(\w+)",
        RegexOptions.Multiline)]
    private static partial Regex TypeDeclaration { get; }

    [Fact]
    public void No_line_is_longer_than_120_columns() => AssertNone(
        from file in Read("src").Concat(Read("tests"))
        from line in file.Text.Split('\n').Index()
        where line.Item.Length > 120
        select $"{file.Path}:{line.Index + 1}");

    [Fact]
    public void The_engine_keeps_to_its_layers()
    {
        Assert.Contains(Engine.Value, file => file.Folder == "Model");
        AssertNone(Violations(Engine.Value));
    }

    [Theory]
    [InlineData("Helpers/A.cs", "namespace Xylem.Helpers;", "is in no layer")]
    [InlineData("A.cs", "namespace Xylem;", "is in no layer")]
    [InlineData("Model/Trees/A.cs", "namespace Xylem.Model.Trees;", "must declare the namespace Xylem.Model")]
    [InlineData("Api/A.cs", "namespace Xylem.Api;", "must declare the namespace Xylem")]
    [InlineData("Model/A.cs", "using Xylem.Runtime;\nnamespace Xylem.Model;", "uses Runtime")]
    [InlineData("Model/A.cs", "namespace Xylem.Model;\nclass A : Runtime.Operator;", "uses Runtime")]
    [InlineData("Plans/A.cs", "global using Xylem.Model;\nnamespace Xylem.Plans;", "has a global using")]
    [InlineData("Model/A.cs", "namespace Xylem.Model;\nclass A(Facade facade);", "uses Api")]
    public void A_breach_is_found(string path, string text, string message)
    {
        SourceFile[] files =
        [
            new(path, text),
            new("Runtime/Operator.cs", "using Xylem.Model;\nnamespace Xylem.Runtime;\ninternal class Operator;"),
            new("Api/Facade.cs", "namespace Xylem;\npublic sealed class Facade;"),
        ];

        Assert.Equal($"{path} {message}", Assert.Single(Violations(files)));
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        var text = string.Join('\n', faults);
        Assert.True(text.Length == 0, text);
    }

    private static IEnumerable<string> Violations(IReadOnlyList<SourceFile> files)
    {
        var uses = Layers.ToDictionary(layer => layer, layer => UseOf(layer, files));
        return files.SelectMany(file => Violations(file, uses).Select(fault => $"{file.Path} {fault}"));
    }

    private static IEnumerable<string> Violations(SourceFile file, Dictionary<string, Regex> uses)
    {
        if (!Layers.Contains(file.Folder))
        {
            yield return "is in no layer";
            yield break;
        }

        var expected = file.Folder is "Primitives" or "Api" ? "Xylem" : $"Xylem.{file.Folder}";
        if (NamespaceDeclaration.Matches(file.Code) is not [var only] || only.Groups[1].Value != expected)
            yield return $"must declare the namespace {expected}";
        if (file.Code.Contains("global using "))
            yield return "has a global using";
        foreach (var above in Layers.SkipWhile(layer => layer != file.Folder).Skip(1))
        {
            if (uses[above].IsMatch(file.Code))
                yield return $"uses {above}";
        }
    }

    // Inside Xylem, a layer can be named without a using, and the types of Api need no qualifier at all.
    private static Regex UseOf(string layer, IEnumerable<SourceFile> files)
    {
        var types = files.Where(file => file.Folder == layer)
            .SelectMany(file => TypeDeclaration.Matches(file.Code).Select(match => match.Groups[1].Value))
            .DefaultIfEmpty("(?!)");
        var anyType = $@"(?:{string.Join('|', types)})\b";
        var qualifier = layer == "Api" ? "" : $@"{layer}\.";
        return new Regex($@"\bXylem\.{layer}\b|(?<![\w.]){qualifier}{anyType}");
    }

    private static List<SourceFile> Read(string folder)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Xylem.slnx")))
            root = root.Parent ?? throw new DirectoryNotFoundException("the tests are not run inside the repository");

        var start = Path.Combine(root.FullName, folder);
        return
        [
            .. Directory.EnumerateFiles(start, "*.cs", SearchOption.AllDirectories).Select(file =>
                new SourceFile(Path.GetRelativePath(start, file).Replace('\\', '/'), File.ReadAllText(file))),
        ];
    }

    private sealed record SourceFile(string Path, string Text)
    {
        public string Folder => Path.Split('/')[0];

        public string Code { get; } = CommentOrLiteral.Replace(Text, " ");
    }
}
