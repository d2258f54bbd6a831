using System.Text;

namespace Xylem.Tests.Streaming;

/// <summary>Makes random documents, and queries of the shapes that stream or that only just do not.</summary>
internal sealed class RecordQueryGenerator(int seed)
{
    private const string Prolog = """
        declare variable $top := /;
        declare function local:kids($n as node()*) { $n/* };
        declare function local:size($n) { 1 + sum($n/node() ! local:size(.)) };
        declare function local:copy($n) { if ($n/self::*) then <x>{ $n/@k, $n/node() ! local:copy(.) }</x> else $n };
        declare function local:up($n) { if ($n/..) then local:up($n/..) + count($n/../b) else 0 };
        """;

    private readonly Random random = new(seed);
    private int variables;

    public string Document() => $"<!--0--><r k='1'>{Content(new StringBuilder(), 4, 7)}</r><?p 0?>";

    public string Query() => Prolog + Over(Pick("/r", "$top", "$top/*", "."), 3);

    private StringBuilder Content(StringBuilder xml, int depth, int most)
    {
        for (var count = depth == 0 ? 0 : random.Next(most / 3, most); count > 0; count--)
        {
            var name = Pick("a", "a", "b", "c");
            xml.Append(Pick("", "", Digit(), Digit(), "<!--1-->", "<?p 2?>", $"{Digit()}&#48;"));
            xml.Append($"<{name}{Pick("", $" k='{Digit()}'", $" k='{Digit()}' xml:lang='en'")}>");
            Content(xml, depth - 1, 4).Append($"{Pick("", Digit())}</{name}>");
        }

        return xml;
    }

    private string Over(string origin, int depth) => depth == 0 ? Look(origin) : random.Next(16) switch
    {
        0 => Path(origin),
        1 => Aggregate(origin),
        2 => $"<e a='{{{Aggregate(origin)}}}'>{{{Aggregate(origin)}}}</e>",
        3 when Variable() is var v => $"(let {v} := {Path(origin)} return ({Aggregate(v)}, count({v})))",
        4 when Variable() is var v => $"(for {v} at $i in {Path(origin)} return ($i, {Over(v, depth - 1)}))",
        5 when Variable() is var v => $"(for {v} in {Path(origin)} where {v}/{Step()} return {Look(v)})",
        6 when Variable() is var v => Grouping(origin, v),
        7 => $"({Path(origin)})[{Pick("1", "3", "last()", "position() < 4", "position() > 2")}] ! {Look(".")}",
        8 when Variable() is var v => $"(for sliding window {v} in {Path(origin)} start at $s when true() "
            + $"end at $e when $e = $s + 2 return {Pick($"count({v}/..)", Aggregate(v), $"{v}[1]/.. is {v}[2]/..")})",
        9 when (Variable(), Variable()) is var (v, w) => $"(for {v} in {Path(origin)}, {w} in {Path(v)} "
            + $"return {Pick($"{w}/.. is {v}", $"({v}/@k, {Look(w)})", $"count(({v}, {w})/ancestor-or-self::*)")})",
        10 => $"({Look(origin)}, {Over(origin, depth - 1)})",
        11 => $"(if ({Aggregate(origin)} = 3) then {Aggregate(origin)} else {Aggregate(origin)})",
        12 when Variable() is var v =>
            $"(for {v} in {Path(origin)} order by {v}/@k descending return {Look(v)})[position() le 3]",
        _ when Variable() is var v => $"(for {v} in {Path(origin)} return ({Over(v, depth - 1)}, '|'))",
        _ => throw new InvalidOperationException(),
    };

    private string Grouping(string origin, string record) =>
        $"(for {record} in {Path(origin)}{Pick("", "", $", $x in {record}/*")} let $n := count({record}/*) "
        + $"group by $k := string({record}/@k) {Pick("", $"where count({record}) > 1")} "
        + $"{Pick("", "order by $k", $"order by count({record}), $k count $c")} "
        + $"return ($k, {Pick($"count({record})", $"sum({record}/@k)", $"count({record}/b)", Aggregate(record))}, "
        + $"{Pick("sum($n)", "max($n)", "$n[1]", "$n")}))";

    private string Aggregate(string origin) => Path(origin) is var path && random.Next(3) == 0
        ? $"{Pick("count", "exists", "empty", "not")}({path})"
        : $"{Pick("sum", "avg", "min", "max", "count", "string-join", "sum")}({path}{Pick("/@k", " ! count(*)")})";

    private string Look(string node) => string.Format(
        null,
        Pick(
            "{0}", "name({0})", "string({0})", "{0}/@k/string()", "count({0}/*)", "{0}/text()", "{0}/../@k/string()",
            "count({0}/ancestor::*)", "{0}/ancestor::a/@k/string()", "count({0}/following-sibling::*)", "{0}/b[1]",
            "local:size({0})", "local:copy({0})", "local:up({0})", "lang('en', {0})", "count({0}/../b)",
            "count(root({0})//c)", "[{0}]?1/name()", "count({0}/preceding::b)", "has-children({0})",
            "count({0}/ancestor::a/b)", "{0}/(a | b)/name()", "map {{ 1: {0} }}?1/node()[last()]"),
        node);

    private string Path(string origin) => random.Next(9) switch
    {
        0 => $"({Path(origin)} | {origin}//{Step()})",
        1 => $"local:kids({Path(origin)})",
        2 or 3 => $"{Path(origin)}{Pick("/", "/", "//")}{Step()}",
        4 or 5 => $"{origin}/{Step()}",
        _ => $"{origin}//{Step()}",
    };

    private string Step() => Pick("a", "a", "b", "c", "a", "b", "*", "*", "node()", "text()", "descendant-or-self::a")
        + Pick("", "", "", "", "", "[@k]", "[@k > 4]", "[b]", "[1]", "[last()]", "[../@k]", "[text()]", "[.//c]");

    private string Variable() => $"$v{variables++}";

    private string Digit() => $"{random.Next(10)}";

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
