namespace Xylem.Tests.Optimizer;

/// <summary>Makes random queries over <see cref="Document"/>, typed so that most of them give a result.</summary>
internal sealed class QueryGenerator(int seed)
{
    public const string Document = """
        <r k="0"><a k="1">1<b k="2">2</b><a k="3"><b k="1">3</b>4<c k="2">5</c></a></a><b k="3">6<a k="2">7</a></b>
        <c k="1"><a k="1"><a k="2"><b k="3">8</b></a></a><b k="2">9</b></c><a k="3">2</a><b k="1">4</b></r>
        """;

    private const string Prolog = """
        declare variable $root := /;
        declare variable $all := //*;
        declare function local:twice($n as xs:anyAtomicType?) { $n * 2 };
        declare function local:with($nodes, $k) { $nodes[@k = $k] };
        declare function local:sum($n as xs:integer, $s) { if ($n le 0) then $s else local:sum($n - 1, $s + $n) };
        declare function local:fib($n as xs:integer) as xs:integer {
          if ($n lt 2) then $n else local:fib($n - 1) + local:fib($n - 2)
        };
        """;

    private static readonly string[] Axes =
    [
        "child", "child", "descendant", "descendant-or-self", "self", "parent", "ancestor", "ancestor-or-self",
        "following", "following-sibling", "preceding", "preceding-sibling",
    ];

    private readonly Random random = new(seed);
    private readonly List<(string Name, char Type)> scope = [];
    private int depth;

    public string Query() =>
        Prolog + Pick(Nodes, Numbers, Numbers, Condition, () => $"<e>{{{Nodes()}}}{{{Numbers()}}}</e>");

    private string Nodes() => Nest(
        () => Pick(() => Variable('e') ?? "$root", () => Variable('E') ?? "$all", () => $"$root//{Name()}"),
        () => $"{Nodes()}/{Step()}",
        () => $"{Nodes()}/{Step()}/{Step()}",
        () => $"{Nodes()}//{Name()}[{Predicate()}]",
        () => $"{Nodes()}/{Step()}[{Predicate()}]",
        () => $"{Nodes()}[{Predicate()}]",
        () => $"{Nodes()} {Of("|", "intersect", "except", ",")} {Nodes()}",
        () => $"{Nodes()} ! {Step()}",
        () => $"local:with({Nodes()}, {Number()})",
        () => $"reverse({Nodes()})",
        () => $"if ({Condition()}) then {Nodes()} else {Nodes()}",
        () => Flwor(Nodes));

    private string Numbers() => Nest(
        () => Pick(Number, () => Variable('N') ?? "(3, 1, 2)"),
        () => $"{random.Next(3)} to {random.Next(16)}",
        () => $"{Numbers()}, {Numbers()}",
        () => $"{Nodes()}/@k ! xs:integer(.)",
        () => $"{Numbers()} ! (. * position() + last())",
        () => $"{Numbers()}[. {Of("=", "<", ">=")} {Number()}]",
        () => $"{Numbers()}[{Position()}]",
        () => $"distinct-values({Numbers()})",
        () => $"subsequence({Numbers()}, 2, 3)",
        () => $"for-each({Numbers()}, function($x) {{ $x + {Number()} }})",
        () => $"for $g in {Numbers()} let $h := {Number()} group by $k := $g idiv 2 return ($k, count($g), $h)",
        () => $"for sliding window $w in {Numbers()} start at $s when true() end at $e when $e > $s return sum($w)",
        () => Flwor(Numbers),
        () => Flwor(Number));

    private string Number() => Nest(
        () => Pick(() => Variable('n')
            ?? "2", () => $"{random.Next(5)}", () => Of("1.5", "2e0", "4611686018427387904", "-3")),
        () => $"{Number()} {Of("+", "-", "*")} {Number()}",
        () => $"{Number()} {Of("mod", "idiv", "div")} {Of("2", "3", "-1", "4e0")}",
        () => $"-{Number()}",
        () => $"count({Pick(Nodes, Numbers)})",
        () => $"sum({Numbers()})",
        () => $"local:twice({Number()})",
        () => $"local:sum(count({Numbers()}) mod 9, {Number()})",
        () => $"local:fib(count({Nodes()}) mod 7)",
        () => $"if ({Condition()}) then {Number()} else {Number()}");

    private string Condition() => Nest(
        () => Of("true()", "false()"),
        () => $"{Number()} {Of("eq", "ne", "lt", "ge")} {Number()}",
        () => $"{Numbers()} {Of("=", "!=", "<", ">=")} {Numbers()}",
        () => $"{Variable('e') ?? Nodes()}/@k {Of("=", "=", "<")} {Pick(Numbers, () => Nodes() + "/@k")}",
        () => $"{Condition()} {Of("and", "or")} {Condition()}",
        () => $"{Of("not", "boolean", "exists", "empty")}({Nodes()})",
        () => $"count({Nodes()}) {Of(">", "=", "!=")} 0",
        () => Bind('e', Nodes(), (name, value) => $"{Of("some", "every")} {name} in {value} satisfies {Condition()}"));

    private string Flwor(Func<string> result) => Pick(() => For(result), () => For(result), () => Let(result));

    private string For(Func<string> result)
    {
        var isNodes = random.Next(2) == 0;
        return Bind(isNodes ? 'e' : 'n', isNodes ? Nodes() : Numbers(), (name, value) => Pick(
            () => $"for {name} in {value} {Rest(result)}",
            () => $"for {name} in {value} order by {Number()} {Of("", "descending")} {Rest(result)}",
            () => Bind('n', "", (position, _) => $"for {name} at {position} in {value} {Rest(result)}"),
            () => Bind('n', "", (number, _) => $"for {name} in {value} count {number} {Rest(result)}")));
    }

    private string Let(Func<string> result)
    {
        var type = "nNE"[random.Next(3)];
        var value = type == 'n' ? Number() : type == 'N' ? Numbers() : Nodes();
        return Bind(type, value, (name, _) => $"let {name} := {value} {Rest(result)}");
    }

    private string Rest(Func<string> result) => Pick(
        () => $"return {result()}",
        () => $"return {result()}",
        () => $"where {Condition()} return {result()}",
        () => depth < 4 ? Flwor(result) : $"return {result()}");

    private string Predicate() => Pick(Position, Condition, Step, () => $"@k {Of("=", "<")} {Number()}");

    private string Position() =>
        Pick(() => Of("1", "2", "last()", "last() - 1"), Number,
            () => $"position() {Of("=", "<", "le", ">")} {Number()}");

    private string Step() => $"{Of(Axes)}::{Of(Name(), Name(), "node()")}";

    private string Name() => Of("a", "b", "c", "*");

    private string? Variable(char type) =>
        scope.FindAll(variable => variable.Type == type) is { Count: > 0 } found
            ? found[random.Next(found.Count)].Name
            : null;

    private string Bind(char type, string value, Func<string, string, string> body)
    {
        scope.Add(($"$v{scope.Count}", type));
        depth++;
        var text = body(scope[^1].Name, value);
        depth--;
        scope.RemoveAt(scope.Count - 1);
        return text;
    }

    private string Nest(Func<string> leaf, params Func<string>[] branches)
    {
        var text = random.Next(1, 7) <= depth++ ? leaf() : Pick(branches);
        depth--;
        return $"({text})";
    }

    private string Pick(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Of(params string[] choices) => choices[random.Next(choices.Length)];
}
