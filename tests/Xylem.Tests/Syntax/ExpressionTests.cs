using Xylem.Syntax;

namespace Xylem.Tests.Syntax;

public class ExpressionTests
{
    [Theory]
    [InlineData("a or b and c", "a or (b and c)")]
    [InlineData("a and b = c", "a and (b = c)")]
    [InlineData("a || b eq c || d", "(a || b) eq (c || d)")]
    [InlineData("a || b to c", "a || (b to c)")]
    [InlineData("a + b to c - d", "(a + b) to (c - d)")]
    [InlineData("a - b + c", "(a - b) + c")]
    [InlineData("a + b * c idiv d", "a + ((b * c) idiv d)")]
    [InlineData("a mod b | c", "a mod (b union c)")]
    [InlineData("a | b except c intersect d", "a | ((b except c) intersect d)")]
    [InlineData("a except b instance of t", "a except (b instance of t)")]
    [InlineData("a cast as t castable as u treat as v", "((a cast as t) castable as u) treat as v")]
    [InlineData("-a => f(b) => $g() cast as t", "($g(f(-a, b))) cast as t")]
    [InlineData("-a ! b/c ! d", "-((a ! (b/c)) ! d)")]
    [InlineData("4 treat as item() + - 5", "(4 treat as item()+) - 5")]
    [InlineData("if (a) then b else c, d", "(if (a) then b else c), d")]
    [InlineData("div div div", "(div) div (div)")]
    [InlineData("* * *", "(*) * (*)")]
    [InlineData("a(: x (: y :) :)-b", "a - b")]
    [InlineData("5 * /", "5 * (/)")]
    [InlineData("/ - 1", "(/) - 1")]
    [InlineData("/ << a", "(/) << a")]
    [InlineData("a!=b", "(a) != (b)")]
    [InlineData("declare or import", "(declare) or (import)")]
    [InlineData("//a/..", "/descendant-or-self::node()/child::a/parent::node()")]
    [InlineData("a//@b", "a/descendant-or-self::node()/attribute::b")]
    [InlineData("attribute(a)", "attribute::attribute(a)")]
    [InlineData("schema-attribute(a)", "attribute::schema-attribute(a)")]
    [InlineData("?a?1", "(.?('a'))?(1)")]
    [InlineData("map { $m?a:b }", "map { ($m?a) : b }")]
    public void Both_languages_read_the_short_form_as_the_explicit_one(string written, string explicitly)
    {
        Assert.Equal(Shape.OfQuery(explicitly), Shape.OfQuery(written));
        Assert.Equal(Shape.OfQuery(explicitly), Shape.OfXPath(written));
    }

    [Theory]
    [InlineData("1 - 2 - 3", "Binary(Subtract Binary(Subtract 1 2) 3)")]
    [InlineData("1 or 2 or 3 and 4 and 5", "Or([1 2 And([3 4 5])])")]
    [InlineData("1 || 2 || 3, ()", "Sequence([StringConcat([1 2 3]) Sequence([])])")]
    [InlineData("-+-1", "Unary(False 1)")]
    [InlineData("'it''s &lt;&#x41;&#128512;'", "'it's <A\U0001F600'")]
    [InlineData("/", "Root()")]
    [InlineData("/*", "Path(Root() Wildcard(- - -))")]
    [InlineData("p:*/*:a/Q{ u }*", "Path(Path(Wildcard(p - -) Wildcard(- - a)) Wildcard(- u -))")]
    [InlineData("ancestor::a[1][2]", "AxisStep(Ancestor a [1 2])")]
    [InlineData("(ancestor::a)[1]", "Filter(AxisStep(Ancestor a []) 1)")]
    [InlineData("f(?, ?*)", "FunctionCall(f [ArgumentPlaceholder() Lookup(ContextItem() -)])")]
    [InlineData("Q{u}f#2(1)", "DynamicCall(NamedFunctionReference(Q{u}f 2) [1])")]
    [InlineData("%a(1) function($x) as t {}", "InlineFunction([Annotation(a [1])] [$x] t Sequence([]))")]
    [InlineData("[1, array { 2 }]", "SquareArray([1 CurlyArray(2)])")]
    [InlineData("every $x in 1 satisfies 2", "Quantified(True [QuantifierBinding($x 1)] 2)")]
    [InlineData("switch (1) case 2 case 3 return 4 default return 5", "Switch(1 [SwitchCase([2 3] 4)] 5)")]
    [InlineData(
        "typeswitch (1) case $v as a | b return 2 default $d return 3",
        "Typeswitch(1 [TypeswitchCase(v [a b] 2)] TypeswitchCase(d [] 3))")]
    [InlineData("try { 1 } catch a | * { 2 }", "TryCatch(1 [CatchClause([a Wildcard(- - -)] 2)])")]
    [InlineData("validate lax { unordered { 1 } }", "Validate(Lax - Ordering(False 1))")]
    [InlineData("validate type t { 1 }", "Validate(Strict t 1)")]
    [InlineData("(# p:a (: b#) {}", "Extension([Pragma(p:a (: b)] -)")]
    [InlineData("``[a`{ 1 }``{}`&b]]``", "StringConstructor(['a' 1 '&b]'])")]
    [InlineData("element div { 1 }", "ComputedElement(ConstructorName(div -) 1)")]
    [InlineData("element div 1", "Binary(Divide element 1)")]
    [InlineData("attribute { 1 } { 2 }", "ComputedAttribute(ConstructorName(- 1) 2)")]
    [InlineData("namespace p { 1 }", "ComputedNamespace('p' 1)")]
    public void An_expression_has_its_tree(string query, string shape) => Assert.Equal(shape, Shape.OfQuery(query));

    [Theory]
    [InlineData("for $a allowing empty at $i in 1, $b in 2", "ForClause($a True i 1) ForClause($b False - 2)")]
    [InlineData("let $a as t := 1 count $c", "LetClause(Variable(a t) 1) CountClause(c)")]
    [InlineData(
        "for sliding window $w in 1 start $s at $p when 2 only end previous $a next $b when 3",
        "WindowClause(True $w 1 WindowCondition(s p - - 2) WindowCondition(- - a b 3) True)")]
    [InlineData(
        "let $a := 1 group by $a, $b := 2 collation 'c'",
        "LetClause($a 1) GroupByClause([GroupingSpec($a - -) GroupingSpec($b 2 <c>)])")]
    [InlineData(
        "let $a := 1 stable order by 2 descending empty least, 3",
        "LetClause($a 1) OrderByClause(True [OrderSpec(2 True False -) OrderSpec(3 False - -)])")]
    public void Clauses_have_their_trees(string clauses, string shape) =>
        Assert.Equal($"Flwor([{shape}] 0)", Shape.OfQuery($"{clauses} return 0"));

    [Theory]
    [InlineData("<a> <b/>{1} x</a>", "TextPart(  True) NestedPart(DirectElement(b [] [])) EnclosedPart(1) "
        + "TextPart( x False)")]
    [InlineData("<a> &#32;</a>", "TextPart(   False)")]
    [InlineData("<a> <![CDATA[]]></a>", "TextPart(  False)")]
    [InlineData("<a>{{(:<![CDATA[<&]]>}}</a>", "TextPart({(:<&} False)")]
    [InlineData("<a><!--c--><?p  d?></a>", "NestedPart(DirectComment(c)) NestedPart(DirectProcessingInstruction(p d))")]
    public void Element_content_is_split_into_parts(string query, string shape) =>
        Assert.Equal($"DirectElement(a [] [{shape}])", Shape.OfQuery(query));

    [Theory]
    [InlineData("''", "")]
    [InlineData("'a\r\n\t&#10;''\"'", "TextPart(a  \n'\" False)")]
    [InlineData("'{{{'}'}}}'", "TextPart({ False) EnclosedPart('}') TextPart(} False)")]
    public void An_attribute_value_is_normalized(string value, string shape) =>
        Assert.Equal($"DirectElement(a [DirectAttribute(b [{shape}])] [])", Shape.OfQuery($"<a b = {value} />"));

    [Theory]
    [InlineData("007", "Integer")]
    [InlineData("1.", "Decimal")]
    [InlineData(".5", "Decimal")]
    [InlineData("1.E-3", "Double")]
    public void A_number_keeps_its_text_and_kind(string text, string kind)
    {
        var number = Assert.IsType<NumericLiteralSyntax>(Shape.Body(text));
        Assert.Equal((text, kind), (number.Text, number.Kind.ToString()));
    }

    [Theory]
    [InlineData("empty-sequence()", "SequenceType(AnyItemType() Zero)")]
    [InlineData("function(a) as b*", "FunctionType([] [a] SequenceType(b ZeroOrMore))")]
    [InlineData("(function() as b)+", "SequenceType(FunctionType([] [] b) OneOrMore)")]
    [InlineData("map(k, array(*))?", "SequenceType(MapType(k AnyArrayType()) ZeroOrOne)")]
    [InlineData("document-node(element(*, t?))", "NodeType(DocumentTest(ElementTest(- t True)))")]
    [InlineData("processing-instruction(' p ')", "NodeType(ProcessingInstructionTest(p))")]
    public void A_sequence_type_has_its_tree(string type, string shape) =>
        Assert.Equal(shape, Shape.Of(Parser.ParseSequenceType(type)));

    [Theory]
    [InlineData("'&lt; &'", "'&lt; &'")]
    [InlineData("namespace::*", "AxisStep(Namespace Wildcard(- - -) [])")]
    [InlineData("namespace-node()", "AxisStep(Namespace NamespaceNodeTest() [])")]
    [InlineData("/ < 5", "Binary(GeneralLess Root() 5)")]
    public void XPath_differs_from_XQuery(string xpath, string shape) => Assert.Equal(shape, Shape.OfXPath(xpath));

    [Theory]
    [InlineData(" (: c :) $x", 9)]
    [InlineData("1 + 2 - 3", 6)]
    [InlineData("a or b or c", 2)]
    [InlineData("a / b", 2)]
    [InlineData("$a [1]", 3)]
    [InlineData("1 => f()", 5)]
    [InlineData("1 cast as t", 2)]
    public void An_expression_is_placed_at_its_operator_or_its_start(string query, int offset) =>
        Assert.Equal(offset, Shape.Body(query).Position.Offset);
}
