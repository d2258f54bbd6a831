namespace Xylem.PlanFiles;

/// <summary>Writes elements as indented XML, one tag to a line.</summary>
internal static class ElementPrinter
{
    // Beyond this the indentation stays the same, or the size of a deep plan would grow with the square of its depth.
    private const int DeepestIndentation = 50;

    private static readonly string Spaces = new(' ', 2 * DeepestIndentation);

    public static void Print(PlanElement root, string namespaceUri, TextWriter output)
    {
        var depth = 0;
        foreach (var (element, isEnd) in root.Walk())
        {
            if (!isEnd)
            {
                Indent(depth++, output);
                PrintStart(element, element == root ? namespaceUri : null, output);
                continue;
            }

            depth--;
            if (element.Children.Count > 0)
            {
                Indent(depth, output);
                output.Write($"</{element.Name}>\n");
            }
        }
    }

    private static void Indent(int depth, TextWriter output) =>
        output.Write(Spaces.AsSpan(0, 2 * Math.Min(depth, DeepestIndentation)));

    private static void PrintStart(PlanElement element, string? namespaceUri, TextWriter output)
    {
        output.Write($"<{element.Name}");
        if (namespaceUri is not null)
            PrintAttribute("xmlns", namespaceUri, output);
        foreach (var (name, value) in element.Attributes)
            PrintAttribute(name, value, output);
        output.Write(element.Children.Count == 0 ? "/>\n" : ">\n");
    }

    private static void PrintAttribute(string name, string value, TextWriter output)
    {
        output.Write($" {name}=\"");
        AttributeText.Write(value, output);
        output.Write('"');
    }
}
