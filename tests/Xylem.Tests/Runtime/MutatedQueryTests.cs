using System.Text.RegularExpressions;
using Xylem.Binding;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Tests.Optimizer;

namespace Xylem.Tests.Runtime;

public partial class MutatedQueryTests
{
    private static readonly string[] Seeds =
    [
        "for $a at $i in //a let $k := $a/@k where $i > 1 group by $k order by $k descending return count($a)",
        "for tumbling window $w in 1 to 9 start $s when $s mod 3 = 1 end next $n when $n = 7 return [$w]",
        "element { QName('u', 'p:e') } { namespace q { 'v' }, attribute a { 1, 2 }, comment { 'c' }, //b[1] }",
        "<e xmlns='u' a='{ 1 }'>{ text { () }, document { //c }, processing-instruction p { 'x' } }</e>",
        "map:for-each(map { 1: 'a', 'b': [2, ()] }, function($k, $v) { $k, $v }) ! array { . }?*",
        "try { xs:date('2020-02-29') + xs:yearMonthDuration('P1Y') * 2.5 } catch err:* { $err:code }",
        "typeswitch (//@k[1]) case $a as attribute()+ return $a ! (. cast as xs:byte) default return -1e0 div 0",
        "switch (string(/*/@k)) case '0' case () return format-number(12.5, '#,##0.0%') default return ``[`{ 1 }`]``",
        "fold-left(1 to 5, (), insert-before(?, 1, ?)) => reverse() => subsequence(2, 3) => string-join('-')",
        "tokenize(replace('a1b22', '(\\d+)', '[$1]'), '\\]') ! substring(., 2, 3) ! (round(string-length(), -1), .)",
        "serialize(parse-json('{\"a\": [1, null]}'), map { 'method': 'json' }) || xml-to-json(json-to-xml('[1]'))",
        "sort(//*, (), name#1)[last()] is (//a except //b/a)[1], function-lookup(xs:QName('fn:data'), 0)()",
    ];

    private static readonly string[] Tokens = [.. Seeds.SelectMany(Split).Distinct()];

    [Fact]
    public void A_damaged_query_gives_a_result_or_an_error_of_the_engine()
    {
        var document = DocumentParser.Parse(QueryGenerator.Document, null, ParseOptions.Default);
        var settings = new ExecutionSettings { Variables = (_, _) => (Sequence)document };
        var (random, results) = (new Random(1), 0);
        for (var round = 0; round < 3000; round++)
        {
            var query = Mutate(Seeds[round % Seeds.Length], random);
            var backend = round % 11 == 0 ? Backend.Compiler : Backend.Interpreter;
            var failure = Record.Exception(() => QueryCompiler
                .Compile(new SourceText(query), new CompileSettings { Backend = backend })
                .Push(settings, Serializer.CreateForDisplay(Stream.Null, SerializationParameters.None)));
            Assert.True(failure is null or XylemException, $"{query}\n{failure}");
            results += failure is null ? 1 : 0;
        }

        Assert.InRange(results, 250, 2750);
    }

    // A token of the same sort keeps most queries past the parser.
    private static string Mutate(string query, Random random)
    {
        var tokens = Split(query).ToArray();
        for (var changes = random.Next(1, 3); changes > 0; changes--)
        {
            var at = random.Next(tokens.Length);
            var alike = Array.FindAll(Tokens, token => IsOperand(token) == IsOperand(tokens[at]));
            tokens[at] = tokens[at] == " " ? " " : alike[random.Next(alike.Length)];
        }

        return string.Concat(tokens);
    }

    private static bool IsOperand(string token) =>
        token[0] is '$' or '\'' || char.IsDigit(token[0]) || token is "()" or ".";

    private static IEnumerable<string> Split(string query) => Token().Matches(query).Select(match => match.Value);

    [GeneratedRegex(@"'[^']*'|\(\)|\$?[\w:.-]+|.")]
    private static partial Regex Token();
}
