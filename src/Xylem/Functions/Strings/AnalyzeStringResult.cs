using System.Globalization;
using System.Text;
using Xylem.Model;
using Xylem.Schema;

namespace Xylem.Functions;

/// <summary>Builds the element that fn:analyze-string returns.</summary>
internal sealed class AnalyzeStringResult
{
    private static readonly NamespaceScope Scope = NamespaceScope.Empty.Declare("", Namespaces.Functions);
    private static readonly QName ResultName = new(Namespaces.Functions, "analyze-string-result");
    private static readonly QName MatchName = new(Namespaces.Functions, "match");
    private static readonly QName NonMatchName = new(Namespaces.Functions, "non-match");
    private static readonly QName GroupName = new(Namespaces.Functions, "group");
    private static readonly QName NumberName = new("nr");

    private readonly TreeBuilder builder = new();
    private readonly string input;
    private readonly byte[] utf8;
    private readonly List<int>?[] innerGroups;

    // How much of the input has been written.
    private int position;

    private AnalyzeStringResult(string input, IReadOnlyList<int> parentGroups)
    {
        this.input = input;
        utf8 = new byte[Encoding.UTF8.GetByteCount(input)];
        innerGroups = new List<int>?[parentGroups.Count];
        for (var group = 1; group < parentGroups.Count; group++)
            (innerGroups[parentGroups[group]] ??= []).Add(group);
    }

    public static Node Build(string input, Pattern pattern, List<CapturedRange[]> matches) =>
        new AnalyzeStringResult(input, pattern.ParentGroups).Build(matches);

    private Node Build(List<CapturedRange[]> matches)
    {
        builder.StartElement(ResultName, Scope, AnalyzeStringTypes.Result);
        foreach (var match in matches)
        {
            WriteNonMatch(match[0].Start);
            builder.StartElement(MatchName, Scope, AnalyzeStringTypes.Match);
            WriteContent(match, 0);
            builder.EndElement();
        }

        WriteNonMatch(input.Length);
        builder.EndElement();
        return builder.Tree.Root;
    }

    private void WriteNonMatch(int end)
    {
        if (end == position)
            return;

        builder.StartElement(NonMatchName, Scope, AnalyzeStringTypes.NonMatch);
        WriteText(end);
        builder.EndElement();
    }

    private void WriteContent(CapturedRange[] match, int group)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue((this, match, group), static s => s.Item1.WriteContent(s.match, s.group));
            return;
        }

        // In a loop the groups may have matched in any order, or in an earlier turn than the group around them.
        if (innerGroups[group] is { } inner)
        {
            SortByPosition(inner, match);
            foreach (var number in inner)
            {
                if (match[number].Start >= position && match[number].End <= match[group].End)
                    WriteGroup(match, number);
            }
        }

        WriteText(match[group].End);
    }

    private static void SortByPosition(List<int> groups, CapturedRange[] match) =>
        groups.Sort((x, y) => (match[x].Start, match[x].End, x).CompareTo((match[y].Start, match[y].End, y)));

    private void WriteGroup(CapturedRange[] match, int group)
    {
        WriteText(match[group].Start);
        builder.StartElement(GroupName, Scope, AnalyzeStringTypes.Group);
        var number = Encoding.UTF8.GetBytes(group.ToString(CultureInfo.InvariantCulture));
        builder.Attribute(NumberName, number, AnalyzeStringTypes.GroupNumber);
        WriteContent(match, group);
        builder.EndElement();
    }

    private void WriteText(int end)
    {
        builder.Text(utf8.AsSpan(0, Encoding.UTF8.GetBytes(input.AsSpan(position, end - position), utf8)));
        position = end;
    }
}
