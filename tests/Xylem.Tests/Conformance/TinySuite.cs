using System.Xml.Linq;

namespace Xylem.Tests.Conformance;

/// <summary>A suite in the format of QT3, with one set named <c>tiny</c>, in a folder of its own.</summary>
internal sealed class TinySuite : IDisposable
{
    private const string Namespace = "http://www.w3.org/2010/09/qt-fots-catalog";

    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("xylem-suite-");
    private readonly List<string> parts = [];

    public TinySuite()
    {
        root.CreateSubdirectory("qt3");
        Write("catalog.xml", $"""
            <catalog xmlns="{Namespace}">
              <environment name="shared"><context-item select="'from the catalog'"/></environment>
              <test-set name="tiny" file="tiny.xml"/>
            </catalog>
            """);
        Write("known.txt", "");
    }

    public string PathOf(string file) => Path.Combine(root.FullName, "qt3", file);

    public void Write(string file, string text) => File.WriteAllText(PathOf(file), text);

    /// <summary>Adds a child of the set, such as a dependency or a named environment.</summary>
    public void AddToSet(string xml) => parts.Add(xml);

    public void AddCase(string name, string query, string result, string setup = "") => parts.Add(
        $"<test-case name='{name}'>{setup}<test>{new XText(query)}</test><result>{result}</result></test-case>");

    public RunnerOutput Run(string suite = "qt3", params string[] options)
    {
        Write("tiny.xml", $"<test-set xmlns='{Namespace}' name='tiny'>{string.Concat(parts)}</test-set>");
        return RunnerOutput.Of([suite, "--suites", root.FullName, "--known-failures", PathOf("known.txt"), .. options]);
    }

    public void Dispose() => root.Delete(recursive: true);
}

internal sealed record RunnerOutput(int Status, string[] Lines, string Errors)
{
    public string Summary => Lines[^1];

    public string Text => string.Join('\n', Lines);

    public static RunnerOutput Of(params string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        var status = Xylem.Conformance.Program.Run(arguments, output, errors);
        var lines = output.ToString().TrimEnd().Split('\n', StringSplitOptions.TrimEntries);
        return new RunnerOutput(status, lines, errors.ToString());
    }
}
