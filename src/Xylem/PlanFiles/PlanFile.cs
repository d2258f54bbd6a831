using System.Text.RegularExpressions;
using Xylem.Binding;
using Xylem.Plans;

namespace Xylem.PlanFiles;

/// <summary>A plan as XML, which runs without the source of its query. <c>docs/plans.md</c> has the format.</summary>
internal static partial class PlanFile
{
    public const string Namespace = "urn:xylem:plan";

    /// <summary>The format that is written. Every earlier one must stay readable.</summary>
    public const int Version = 1;

    [GeneratedRegex(
        $$"""\A(?>\s+|<\?.*?\?>|<!--.*?-->)*<(\w+:)?plan\s[^>]*?xmlns(:\w+)?\s*=\s*["']{{Namespace}}["']""",
        RegexOptions.Singleline)]
    private static partial Regex Opening { get; }

    /// <summary>Tells a plan, even a damaged one, from a query by its first tag.</summary>
    public static bool IsPlan(string text) =>
        text.Contains(Namespace, StringComparison.Ordinal) && Opening.IsMatch(text);

    /// <summary>Writes UTF-8, and leaves the stream open.</summary>
    public static void Write(QueryPlan plan, Stream output)
    {
        using var writer = new StreamWriter(output, bufferSize: 1 << 16, leaveOpen: true);
        Write(plan, writer);
    }

    /// <summary>Writes nothing at all if the plan cannot be saved.</summary>
    public static void Write(QueryPlan plan, TextWriter output)
    {
        var root = Encode(plan, new PlanElement("plan").Set("version", ValueEncoder.Number(Version)));
        ElementPrinter.Print(root.Set(Checksum.Attribute, Checksum.Of(root)), Namespace, output);
    }

    /// <summary>Has a root of its own, so that it is never loaded: a stylesheet is more than its plan.</summary>
    public static void ExplainStylesheet(QueryPlan plan, TextWriter output) =>
        ElementPrinter.Print(Encode(plan, new PlanElement("stylesheet-explanation")), Namespace, output);

    /// <param name="input">The bytes of the file. It stays open.</param>
    /// <param name="uri">Names the file in errors.</param>
    /// <param name="host">Gives collations, and is the static context of modules that the query loads.</param>
    public static QueryPlan Read(Stream input, string? uri, CompileSettings host) =>
        Read(ElementParser.Parse(input, uri), host);

    public static QueryPlan Read(string text, string? name, CompileSettings host) =>
        Read(ElementParser.Parse(text, name), host);

    private static PlanElement Encode(QueryPlan plan, PlanElement root)
    {
        var encoder = new PlanEncoder();
        encoder.AddPart(root, "query", plan);
        root.Children.Add(encoder.Values.Definitions);
        return root;
    }

    private static QueryPlan Read(PlanElement root, CompileSettings host)
    {
        var reader = new ElementReader(root);
        var version = reader.Attribute("version").AsInt64();
        if (version > Version)
            throw PlanErrors.Newer($"it has the format version {version}, and the latest known is {Version}", root);
        if (version < 1)
            throw reader.Damaged($"there is no format version {version}");

        // Operators trust the static types in a plan, so nothing is decoded from a file that has been changed.
        if (reader.Attribute(Checksum.Attribute).Text != Checksum.Of(root))
            throw reader.Damaged("its content does not match its checksum, so it was changed after it was saved");
        return new PlanDecoder(host).Decode(reader);
    }
}
