namespace Xylem.Tests.Optimizer;

/// <summary>Writes joins in many forms, over a document that is large enough for indexes to be built.</summary>
internal sealed class JoinQueryGenerator(int seed)
{
    private readonly Random random = new(seed);

    public string Document() => $"<r>{Repeat(3, () => $"<g n='{Key()}'>{Repeat(14, Row)}</g>")}</r>";

    public string Query() => $$"""
        declare function local:f($s, $a, $n) { if ($n = 0) then $s[{{Condition(".")}}] else local:f($s, $a, $n - 1) };
        let $all := //e
        for $a at $p in {{Pick("//e", "reverse(//e)", "/r/g/e[@k]")}}
        return string-join(('|', {{Use($"({Selection()})")}}), ',')
        """;

    public string XPath1() =>
        $"for $a in //e return string-join(({Source("//e")}[{Condition(".", inXPath1: true)}]/@id, '|'), ',')";

    private string Row() =>
        $"<e id='{random.Next(1000)}' {Maybe($"k='{Key()}'")} v='{Key()}'>{Repeat(random.Next(3), Line)}</e>";

    private string Line() => $"<l k='{Key()}'/>";

    private string Key() => random.Next(12) + (random.Next(10) == 0 ? ".0" : "");

    private string Use(string rows) =>
        Pick($"{rows} ! @id", $"{rows} ! @id", $"count({rows})", $"exists({rows})", $"{rows}[1]/@id", $"{rows}[2]/@v");

    private string Source(string all = "$all") =>
        Pick(all, all, "//e", "$a/../e", "$a/ancestor::*/e", "root($a)//e", "//g[@n = $a/../@n]/e");

    private string Selection() => random.Next(13) switch
    {
        0 => $"for $b in {Source()} where {Condition("$b")} return $b",
        1 => $"for $b at $i in {Source()} where {Condition("$b")} return <e id='{{ $i }}' v='{{ $b/@id }}'/>",
        2 => $"for $b in {Source()}, $l in $b/l where {Comparison("$l/@k")} return $b",
        3 => $"for $b in {Source()} let $k := $b/@k return if ({Comparison("$k")}) then $b else {Pick("()", "$a")}",
        4 => $"filter({Source()}, function($b) {{ {Condition("$b")} }})",
        5 => $"for-each({Source()}, function($b) {{ $b[{Condition(".")}] }})",
        6 => $"local:f({Source()}, $a, 1)",
        7 => "let $keys := $all ! string(@v) return index-of($keys, string($a/@k)) ! (let $i := . return $all[$i])",
        8 => $"$a/../e[{Condition(".")}] {Pick("intersect", "except")} ($all, //l, //@*)",
        9 => $"for $b allowing empty in {Source()}[{Condition(".")}] return ($b, $a)[1]",
        10 => $"{Source()}[{Condition(".")}][{Pick("last()", "position() > 1", "@v != $p")}]",
        _ => $"{Source()}[{Condition(".")}]",
    };

    private string Condition(string row, bool inXPath1 = false, int depth = 2)
    {
        return random.Next(depth == 0 ? 4 : inXPath1 ? 9 : 13) switch
        {
            0 => Comparison($"{row}/@k"),
            1 => Comparison($"{row}/l/@k"),
            2 => Comparison($"number({row}/@v)"),
            3 => $"{row}/@v >= $a/@v - 1 and {row}/@v < $a/@v + {random.Next(3)}",
            4 => $"({Inner()} or {Inner()})",
            5 => $"({Inner()} and {Inner()})",
            6 => $"not({Inner()})",
            7 => $"boolean({row}/l[{Comparison("@k")}])",
            8 => $"{row}/@v = count({row}/../e[@k = $a/@k])",
            9 => $"({Pick("some", "every")} $l in {row}/l satisfies {Comparison("$l/@k")})",
            10 => $"(some $m in $a/l satisfies $m/@k = {row}/@k)",
            11 => $"exists(for $l in {row}/l, $m in $a/l where $l/@k eq $m/@k return 0)",
            _ => $"{row}/@v = max({row}/../e/@v)",
        };

        string Inner() => Condition(row, inXPath1, depth - 1);
    }

    private string Comparison(string key)
    {
        var probe = Pick("$a/@k", "$a/@v", "$a/l/@k", "number($a/@v)", "$a/../@n");
        var op = Pick("=", "=", "=", "<", ">=", "!=");
        return Pick($"{key} {op} {probe}", $"{probe} {op} {key}");
    }

    private static string Repeat(int count, Func<string> write) =>
        string.Concat(Enumerable.Range(0, count).Select(_ => write()));

    private string Maybe(string text) => random.Next(5) == 0 ? "" : text;

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
