using Microsoft.AspNetCore.Http;

namespace Xylem.Tests.Wsdl;

public sealed class CallTests : ScriptedService
{
    [Fact]
    public void A_bare_operation_sends_its_element_and_its_action()
    {
        Call("t:count('<b>') ! (., . instance of xs:short)").Prints("7\ntrue\n");

        var (action, body) = Assert.Single(Requests);
        Assert.Equal("\"urn:count\"", action);
        Assert.Contains("""<soap:Body><ns:word xmlns:ns="urn:t">&lt;b&gt;</ns:word></soap:Body>""", body);
    }

    [Fact]
    public void A_one_way_operation_sends_its_header_and_gives_nothing()
    {
        Answer = Results.Accepted().ExecuteAsync;

        Call("count(t:log(<any id='1'><a>2</a></any>, 'secret'))").Prints("0\n");
        Assert.Contains(
            """>secret</ns:word></soap:Header><soap:Body><ns:pair xmlns:ns="urn:t" id="1"><a>2</a></ns:pair>""",
            Assert.Single(Requests).Body);
    }

    [Fact]
    public void Several_results_come_in_their_wrapper()
    {
        Answer = Envelope("<t:pair><a>1</a><t:word>w</t:word></t:pair>");

        Call("t:split((), ('x', 'y'))")
            .Prints("""<t:pair xmlns:t="urn:t"><a>1</a><t:word>w</t:word></t:pair>""" + "\n");
        Assert.Contains("""nil="true"/><ns:word>x</ns:word><ns:word>y</ns:word>""", Assert.Single(Requests).Body);
    }

    [Theory]
    [InlineData("let $unused := t:count('a') return 1", 1)]
    [InlineData("let $once := t:count('a') return (1 to 3) ! $once", 1)]
    [InlineData("for $i in 1 to 3 return t:count('a')", 3)]
    [InlineData("t:count('a') + t:count('a')", 2)]
    [InlineData("count(t:count('a')), exists(t:count('a')), t:count('a') instance of xs:short", 3)]
    [InlineData("count(for $i in 1 to 3 return t:count('a'))", 3)]
    [InlineData("(1 to 5)[. = t:count('a')]", 5)]
    [InlineData("for $i in 1 to 6 for $j in 1 to 2 where t:count(string($j)) = $i return 1", 12)]
    [InlineData("for $i in 1 to 3 let $n := t:count('a') where $i = 1 return $n", 3)]
    [InlineData("declare function local:f($a) { 1 }; (1 to 2) ! local:f(t:count('a'))", 2)]
    [InlineData("(t:log(<a/>, 'k'), 1), <a>{ t:log(<a/>, 'k') }</a>, empty(t:log(<a/>, 'k'))", 3)]
    [InlineData("for $x in t:log(<a/>, 'k') return 1", 1)]
    [InlineData("for $i in () return t:count('a')", 0)]
    public void A_call_is_made_as_often_as_it_is_written(string body, int calls)
    {
        foreach (var backend in (string[])["interpreter", "compiler"])
        {
            Requests.Clear();
            Assert.Equal("", Call(body, "--backend", backend).Error);
            Assert.Equal(calls, Requests.Count);
        }
    }

    [Fact]
    public void A_statement_of_a_script_makes_its_call()
    {
        Call("t:count('a'); t:count('b'); 1", "-sm").Prints("1\n");
        Assert.Equal(2, Requests.Count);
    }

    [Fact]
    public void A_fault_has_its_code_string_and_detail()
    {
        Answer = Envelope(
            "<e:Fault><faultcode>t:Busy</faultcode><faultstring>later</faultstring><detail> <wait>5</wait> </detail>"
            + "</e:Fault>",
            500);

        Call("try { t:count('a') } catch t:Busy { $err:description, $err:value }").Prints("later\n<wait>5</wait>\n");
        Call("\nt:count('a')").Fails(":2:1: error t:Busy: later");
    }

    [Theory]
    [InlineData("<t:count>many</t:count>", 200, "XYWS0003", "\"many\" is not an xs:short")]
    [InlineData("<t:other>1</t:other>", 200, "XYWS0003", "other in place of count")]
    [InlineData("", 200, "XYWS0003", "it has 0 items")]
    [InlineData("<open>", 200, "XYWS0003", "it is not XML")]
    [InlineData("<open>", 503, "XYWS0001", "the server answered 503")]
    public void A_wrong_answer_is_an_error(string body, int status, string code, string cause)
    {
        Answer = Envelope(body, status);

        var outcome = Call("t:count('a')");

        outcome.Fails(code);
        outcome.Fails(cause);
    }

    [Fact]
    public void A_call_that_gets_no_answer_times_out()
    {
        Answer = context => Task.Delay(Timeout.Infinite, context.RequestAborted);

        Run("--allow-network", Import("options fn:timeout '0.2'") + "try { t:count('a') } catch *:XYWS0002 { 'late' }")
            .Prints("late\n");
    }

    [Fact]
    public void Cancellation_ends_a_call_and_cannot_be_caught()
    {
        using var cancellation = new CancellationTokenSource();
        Answer = async context =>
        {
            await cancellation.CancelAsync();
            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        };
        var query = new XylemEngine { Resources = new() { AllowNetwork = true } }
            .PrepareXQuery(Import() + "try { t:count('a') } catch * { 1 }");

        Assert.ThrowsAny<OperationCanceledException>(
            () => query.Execute(new DynamicContext { CancellationToken = cancellation.Token }).ToList());
    }

    [Theory]
    [InlineData(307, "/moved", "8")]
    [InlineData(302, "/moved", "answered 302")]
    [InlineData(308, "/call", "more than 5 times")]
    [InlineData(307, "file:///service.wsdl", "from http to file")]
    public void A_redirect_is_followed_only_if_it_keeps_the_call(int status, string location, string result)
    {
        Answer = context =>
        {
            context.Response.Headers.Location = location;
            return Results.StatusCode(status).ExecuteAsync(context);
        };

        var outcome = Call("try { t:count('a') } catch *:XYWS0001 { substring-after($err:description, 'failed') }");

        Assert.Contains(result, outcome.Output);
    }

    [Fact]
    public void A_saved_plan_needs_no_WSDL_and_obeys_the_policy_of_its_run()
    {
        Call("t:count('a')", "-k", "-sp", PathOf("plan.xml")).Prints("");
        File.Delete(PathOf("service.wsdl"));

        Run("-p", PathOf("plan.xml")).Fails("network access is off");
        Assert.Empty(Requests);
        Run("--allow-network", "-p", PathOf("plan.xml")).Prints("7\n");
    }
}
