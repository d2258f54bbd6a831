using CsCheck;
using Xylem.Functions;
using static Xylem.Tests.Queries;

namespace Xylem.Tests.Functions;

public sealed class StringFunctionTests
{
    private static readonly Gen<string[]> Characters = Gen.OneOf("a", "b", "é", "𐀀", "𐀁").Array[0, 6];

    [Theory]
    [InlineData("string-to-codepoints(codepoints-to-string((97, 65536)))", "97 65536")]
    [InlineData("compare('&#xFFFD;', '&#x10000;'), compare((), 'a')", "-1")]
    [InlineData("contains-token((' a b', 'c'), ' b '), contains-token('ab', 'a')", "true false")]
    [InlineData("string-join(1 to 3, '-'), string-length(string-join(1 to 1000))", "1-2-3 2893")]
    [InlineData("substring('abc', 0.49999999999999994e0, 2)", "a")]
    [InlineData("substring('abc', -1 div 0e0), substring('abc', -1 div 0e0, 1 div 0e0) = ''", "abc true")]
    [InlineData("normalize-space('&#9;a &#10; b&#xA0; ')", "a b\u00A0")]
    [InlineData("string-length(normalize-unicode('é', ' nfd '))", "2")]
    [InlineData("substring-before('a=b=c', '='), substring-after('a=b=c', '=')", "a b=c")]
    [InlineData(@"replace('abc', '(b)', '[$0$1$2$10\$\\]')", @"a[bbb0$\]c")]
    [InlineData("replace('abc', 'b', '$0$0$7'), replace('a.c', '.', '$0', 'q')", "abbc a$0c")]
    [InlineData("replace('aB', 'b', '$_', 'qi'), replace('ab', '(a)|(b)', '$01{$2}')", "a$_ a{}{b}")]
    [InlineData("replace('aaaab', '(?:a{2,3})+', '-'), replace('aaaab', '(?:aaa?)+(.)', '$1')", "-ab ab")]
    [InlineData("string-join(tokenize(',a,,b,', ','), '|'), tokenize('', ',')", "|a||b|")]
    [InlineData("string-join(tokenize('1a2', '([a-z])'), '|'), count(tokenize(' a  b '))", "1|2 2")]
    [InlineData("analyze-string('xba', '(?:(a)|(b))+')//*:group ! (@nr || .)", "2b 1a")]
    [InlineData("analyze-string('ab', '((a)|b)+')//*:group ! (@nr || .)", "1b")]
    [InlineData("analyze-string('é𐀀é', '(𐀀(x?))')//* ! (local-name() || ':' || .)",
        "non-match:é match:𐀀 group:𐀀 group: non-match:é")]
    [InlineData("resolve-uri('../c d', 'http://example.org/a/b/'), resolve-uri((), 'x')", "http://example.org/a/c d")]
    [InlineData("encode-for-uri('é /~'), iri-to-uri('é /%'), escape-html-uri('é /')",
        "%C3%A9%20%2F~ %C3%A9%20/% %C3%A9 /")]
    [InlineData("namespace-uri-from-QName(resolve-QName('p:a', <e xmlns:p='urn:p'/>))", "urn:p")]
    [InlineData("prefix-from-QName(QName('urn:p', 'p:a')) instance of xs:NCName", "true")]
    [InlineData("in-scope-prefixes(<e xmlns:p='urn:p'/>), namespace-uri-for-prefix('', <e/>)", "xml p")]
    public void A_call_gives_its_result(string query, string expected) => Assert.Equal(expected, Run(query));

    [Theory]
    [InlineData("codepoints-to-string(55296)", "FOCH0001")]
    [InlineData("codepoints-to-string(4294967361)", "FOCH0001")]
    [InlineData("compare('a', 'b', 'urn:none')", "FOCH0002")]
    [InlineData("normalize-unicode('a', 'NFX')", "FOCH0003")]
    [InlineData("contains('a1', '1', 'http://www.w3.org/2013/collation/UCA?numeric=yes')", "FOCH0004")]
    [InlineData("matches('a', 'a', 'g')", "FORX0001")]
    [InlineData("tokenize('', '(')", "FORX0002")]
    [InlineData("replace('a', 'b|^', '')", "FORX0003")]
    [InlineData("replace('a', 'b', '$')", "FORX0004")]
    [InlineData(@"replace('a', 'b+', '\n')", "FORX0004")]
    [InlineData("resolve-uri('a', 'b/c')", "FORG0002")]
    [InlineData("resolve-uri('%a', 'http://example.org/')", "FORG0002")]
    [InlineData("QName('', 'p:a')", "FOCA0002")]
    [InlineData("resolve-QName('p:a', <e/>)", "FONS0004")]
    public void A_bad_call_gives_its_error(string query, string code) => Assert.Equal(code, ErrorOf(query));

    [Fact]
    public void Substring_counts_characters() =>
        Seeded.Sample(Gen.Select(Characters, Gen.Int[-2, 8], Gen.Int[-2, 8]), 500, sample =>
        {
            var (characters, start, length) = sample;
            var expected = characters.Where((_, index) => index + 1 >= start && index + 1 < start + length);
            Assert.Equal(string.Concat(expected), StringFunctions.Substring(string.Concat(characters), start, length));
            Assert.Equal(characters.Length, StringFunctions.StringLength(string.Concat(characters)));
        });

    [Fact]
    public void Long_strings_are_each_counted_for_themselves()
    {
        string plain = new('a', 1000), astral = new string('a', 998) + "𐀀";
        string[] texts = [plain, plain, astral, astral];
        Assert.Equal([1000, 1000, 999, 999], texts.Select(StringFunctions.StringLength));
    }

    [Fact]
    public void Translate_maps_characters() =>
        Seeded.Sample(Gen.Select(Characters, Characters, Characters), 500, sample =>
        {
            var (text, map, to) = sample;
            var expected = text.Select(c => Array.IndexOf(map, c) is >= 0 and var at ? to.ElementAtOrDefault(at) : c);
            Assert.Equal(
                string.Concat(expected),
                StringFunctions.Translate(string.Concat(text), string.Concat(map), string.Concat(to)));
        });
}
