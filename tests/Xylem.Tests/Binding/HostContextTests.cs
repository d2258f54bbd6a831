using Xylem.Binding;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Tests.Binding;

public class HostContextTests
{
    private static readonly CompileSettings Settings = new()
    {
        Namespaces = NamespaceScope.Empty.Declare("h", "urn:host"),
        Variables = [new HostVariable(new QName("n"), SequenceType.Integer)],
        Functions = [new(new QName("urn:host", "twice"), new([SequenceType.Integer], SequenceType.Integer))],
    };

    [Theory]
    [InlineData("h:twice($n)", "42")]
    [InlineData("h:twice#1(<a>2</a>)", "4")]
    [InlineData("declare variable $n external; $n", "21")]
    [InlineData("declare variable $n := 1; $n", "1")]
    [InlineData("declare function h:twice($n) external; h:twice(3)", "6")]
    [InlineData("declare function h:twice($n) { 0 }; h:twice(3)", "0")]
    public void A_query_may_use_or_declare_again_what_the_host_declares(string query, string expected) =>
        Assert.Equal(expected, Evaluate(query, Item.Integer(21)).Single.StringValue);

    [Fact]
    public void A_value_of_the_wrong_type_is_refused() =>
        Assert.Equal("XPTY0004", Assert.Throws<XylemException>(() => Evaluate("$n", Item.String("a"))).Code.LocalName);

    private static Sequence Evaluate(string query, Sequence n) =>
        QueryCompiler.Compile(new SourceText(query), Settings).Evaluate(new ExecutionSettings
        {
            Variables = (_, _) => n,
            Functions = (_, _) => arguments => Item.Integer(arguments[0].Single.Bits * 2),
        });
}
