using System.Text;

namespace Xylem.Tests.Wsdl;

public sealed class ImportTests : ScriptedService
{
    [Fact]
    public void A_WSDL_is_fetched_only_if_the_network_is_allowed()
    {
        var query = $"import module namespace t = 'urn:t' at '{Url}/files/service.wsdl'; t:count('a')";

        Run(query).Fails("--allow-network");
        Run("--allow-network", query).Prints("7\n");
    }

    [Fact]
    public void What_a_WSDL_imports_obeys_the_policy()
    {
        Edit("service.wsdl", "parts/contract.wsdl", $"{Url}/files/parts/contract.wsdl");
        Run(Import() + "1").Fails("--allow-network");

        Edit("parts/contract.wsdl", "../service.wsdl", new Uri(PathOf("service.wsdl")).AbsoluteUri);
        Call("1").Fails("a document from the network cannot import file:");
    }

    [Fact]
    public void Calls_are_checked_against_the_signatures()
    {
        Call("t:count()").Fails("XPST0017");
        Call("t:count(1)").Fails("XPTY0004");
        Assert.Empty(Requests);
    }

    [Fact]
    public void Each_module_calls_the_service_that_it_imports()
    {
        var library = Write("other.xqm", $$"""
            module namespace o = 'urn:o'; {{Import($"options fn:endpoint '{Url}/moved'")}}
            declare function o:count() { t:count('a') };
            """);

        Call($"import module namespace o = 'urn:o' at '{new Uri(library).AbsoluteUri}'; t:count('a'), o:count()")
            .Prints("7\n8\n");
    }

    [Fact]
    public void Of_several_services_one_must_be_chosen()
    {
        Edit("service.wsdl", "</definitions>", $"""
            <service name="T"><port name="F" binding="t:B"><soap:address location="{Url}/moved"/></port></service>
            </definitions>
            """);

        Call("1").Fails("it has the services S, T; choose one with fn:servicename");
        Run("--allow-network", Import("options fn:servicename 'T'") + "t:count('a')").Prints("8\n");
        Run("--allow-network", Import("options fn:endpoint 'E'") + "t:count('a')").Prints("7\n");
    }

    [Fact]
    public void The_encoding_and_the_text_of_a_WSDL_are_kept()
    {
        Edit("service.wsdl", "urn:count", "é&quot;&#10;X: y");
        var text = "<?xml version='1.0' encoding='ISO-8859-1'?>" + File.ReadAllText(PathOf("service.wsdl"));
        Write("service.wsdl", Encoding.Latin1.GetBytes(text));

        Call("t:count('a')").Prints("7\n");
        Assert.Equal("\"%C3%A9%22%0AX: y\"", Assert.Single(Requests).Action);
    }

    [Theory]
    [InlineData("fn:servicename 'X'", "it has no service \"X\", only S")]
    [InlineData("fn:endpoint 'X'", "it has no SOAP 1.1 port \"X\", only E")]
    [InlineData("fn:port 'X'", "an import has no option fn:port")]
    [InlineData("fn:endpoint 'E', fn:endpoint 'E'", "is given twice")]
    [InlineData("fn:timeout '0'", "a number of seconds")]
    public void A_wrong_option_is_an_error(string options, string message) =>
        Run(Import($"options {options}") + "1").Fails(message);

    [Theory]
    [InlineData("service.wsdl", "</binding>", "", "service.wsdl:11:")]
    [InlineData("service.wsdl", "binding=\"t:B\"", "binding=\"t:X\"", "service.wsdl:10:21: error XQST0059")]
    [InlineData("service.wsdl", "location=\"http:", "location=\"ftp:", "is no http or https address")]
    [InlineData("service.wsdl", "soap:address", "address", "it has no SOAP 1.1 port")]
    [InlineData("service.wsdl", "name=\"split\"", "name=\"a(), 1\"", "is not a name")]
    [InlineData("service.wsdl", "name=\"split\"", "name=\"count\"", "two operations would be the function count#1")]
    [InlineData("service.wsdl", "<input>", "<input><soap:body use='encoded'/>", "only literal messages")]
    [InlineData("service.wsdl", "contract.wsdl", "absent.wsdl", "there is no such file")]
    [InlineData("parts/common.xsd", "xs:short", "small", "the type is derived from itself")]
    [InlineData("parts/types.xsd", "t:small", "u:small", "types.xsd:4:3: error XQST0059")]
    public void A_wrong_WSDL_is_an_error(string file, string old, string replacement, string message)
    {
        Edit(file, old, replacement);
        Call("1").Fails(message);
    }

    [Fact]
    public void The_namespace_must_be_that_of_the_WSDL() =>
        Run(Import().Replace("urn:t", "urn:x") + "1").Fails("the WSDL has the target namespace \"urn:t\", not urn:x");

    [Fact]
    public void A_library_module_takes_no_options()
    {
        Write("service.wsdl", "module namespace t = 'urn:t';");
        Run(Import("options fn:endpoint 'E'") + "1").Fails("only the import of a WSDL can have options");
    }
}
