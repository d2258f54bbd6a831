namespace Xylem.Tests.Scripting;

/// <summary>The scenarios of the W3C's use cases for scripting: an auction, a live page and a web service.</summary>
public sealed class UseCaseTests : ScriptTest
{
    private const string Page = "<page><form><field>fern</field><button/></form></page>";

    private const string Journal = """
        declare variable $request as element(request) external;
        declare function local:refusal($why) { <refused>{ $why }</refused> };
        declare sequential function local:admit($name as xs:string) as element(journal)? {
            declare $journal := collection()/journal[@owner = $name];
            declare $visit as element() := <visit by="{ $name }" admitted=""/>;
            replace value of node $visit/@admitted with exists($journal);
            insert node $visit into collection()/visits;
            $journal;
        };
        declare sequential function local:post($journal as element(journal)?) {
            if ($request/@verb = 'POST') then () else exit returning local:refusal('verb');
            if ($journal) then () else exit returning local:refusal('owner');
            insert node <note>{ string($request) }</note> as last into $journal;
            <saved notes="{ count($journal/note) }"/>;
        };

        """;

    public UseCaseTests()
    {
        Statics.BaseUri = new Uri(Folder + "/").AbsoluteUri;
        Write("people.xml", "<people><person id='p1'/><person id='p2'/></people>");
        Write("lots.xml", "<lots><lot id='vase' seller='p1' ends='2001-01-04'/><lot id='rug' seller='p2'/></lots>");
        Write("offers.xml", "<offers><offer lot='vase' by='p2' sum='50'/><offer lot='rug' by='p1' sum='80'/></offers>");
        Dynamics.CollectionResolver = _ =>
            [Engine.ParseDocument("<journal owner='p1'><note>old</note></journal>"), Engine.ParseDocument("<visits/>")];
        Dynamics.BindFunction("local:search", (string word) => word == "fern" ? ["f1", "f2"] : Array.Empty<string>());
        Dynamics.BindFunction("local:details", (string key) => $"about {key}");
    }

    [Theory]
    [InlineData(100, "placed 55 2")]
    [InlineData(54, "best 50 1")]
    public void An_offer_is_placed_within_a_limit_and_reported(int limit, string expected) => Gives(expected, $$"""
        block {
            declare $report :=
                let $best := max(doc('offers.xml')//offer[@lot = 'vase']/@sum), $raised := $best + $best div 10
                return if ($raised > {{limit}}) then ('best', $best) else (
                    insert node <offer lot="vase" by="p1" sum="{ $raised }"/> into doc('offers.xml')/offers,
                    'placed', $raised
                );
            $report, count(doc('offers.xml')//offer[@lot = 'vase'])
        }
        """);

    [Fact]
    public void An_updating_query_gives_a_value_too()
    {
        const string Query = "insert node <offer/> into doc('offers.xml')/offers, count(doc('offers.xml')//offer)";

        Gives("2", Query);
        Assert.All(Preparations(Query), prepared => Assert.Equal(ExecutableKind.Updating, prepared.Kind));
    }

    [Fact]
    public void A_person_is_erased_from_three_documents_with_a_count() => Gives("1 1 p2 rug vase", """
        block {
            declare $lots := doc('lots.xml')//lot[@seller = 'p1'], $offers := doc('offers.xml')//offer[@by = 'p1'];
            declare $counts := (
                delete nodes (doc('people.xml')//person[@id = 'p1'], $lots, $offers), count($lots), count($offers)
            );
            $counts, data((doc('people.xml')//@id, doc('lots.xml')//@id, doc('offers.xml')//@lot))
        }
        """);

    [Theory]
    [InlineData(1, 100, "leading at 53")]
    [InlineData(1, 52, "outbid")]
    [InlineData(9, 100, "closed")]
    public void An_auction_is_watched_until_it_ends(int firstDay, int limit, string expected) => Gives(expected, $$"""
        declare constant $offers := doc('offers.xml')/offers;
        declare assignable variable $day := xs:date('2001-01-0{{firstDay}}');
        declare assignable variable $outcome := 'closed';
        while ($day < xs:date(doc('lots.xml')//lot[@id = 'vase']/@ends) and $outcome != 'outbid') {
            let $best := $offers/offer[@lot = 'vase'][last()], $sum := $best/@sum + 1
            return if ($best/@by = 'p2' and $sum > {{limit}}) then $outcome := 'outbid' else (
                insert node <offer lot="vase" by="{ ('p1', 'p2')[. != $best/@by] }" sum="{ $sum }"/> into $offers;
                $outcome := 'leading at ' || $sum;
            );
            $day := $day + xs:dayTimeDuration('P1D');
        };
        $outcome;
        """);

    [Theory]
    [InlineData("fern", "about f1")]
    [InlineData("moss", "nothing")]
    public void A_page_shows_a_message_while_a_service_is_called(string word, string expected)
    {
        List<string> shown = [];
        Dynamics.BindFunction("local:show", (string text) => { shown.Add(text); return true; });

        Gives(expected, """
            declare simple function local:search($word as xs:string) as xs:string* external;
            declare simple function local:details($key as xs:string) as xs:string external;
            declare sequential function local:show($text as xs:string) external;
            declare constant $clicked := //button;
            declare variable $found := ();
            insert node <status>wait</status> after /page/form;
            local:show($clicked/../../status);
            $found := local:search($clicked/preceding-sibling::field);
            replace node //status
                with <status>{ if (exists($found)) then local:details($found[1]) else 'nothing' }</status>;
            string(/page/status);
            """, Page.Replace("fern", word, StringComparison.Ordinal));

        Assert.Equal(Enumerable.Repeat("wait", 5), shown);
    }

    [Fact]
    public void A_table_is_filled_row_by_row_from_two_services() => Gives("f1= f2= | f1=about f1 f2=about f2", """
        declare function local:search($word as xs:string) as xs:string* external;
        declare function local:details($key as xs:string) as xs:string external;
        declare variable $table := ();
        declare variable $halfway := ();
        declare function local:rows() { $table/row ! (@key || '=' || .) };
        insert node <table/> after //form;
        $table := //table;
        for $key in local:search(//field) return (insert node <row key="{ $key }"/> as last into $table;);
        $halfway := local:rows();
        for $row in $table/row return (replace value of node $row with local:details($row/@key););
        $halfway, '|', local:rows();
        """, Page);

    [Theory]
    [InlineData("POST", "p1", "<saved notes=\"2\"/> old new")]
    [InlineData("GET", "p1", "<refused>verb</refused> old")]
    [InlineData("POST", "p9", "<refused>owner</refused> old")]
    public void A_request_adds_a_note_or_is_refused(string verb, string owner, string expected)
    {
        Dynamics.Bind("request", Execute($"<request verb='{verb}' owner='{owner}'>new</request>").First());

        Gives(expected, Journal + """
            serialize(local:post(collection()/journal[@owner = $request/@owner])), collection()//note/string()
            """);
    }

    [Theory]
    [InlineData("p1", "saved p1 true")]
    [InlineData("p9", "refused p9 false")]
    public void A_function_checks_and_logs_each_request(string owner, string expected)
    {
        Dynamics.Bind("request", Execute($"<request verb='POST' owner='{owner}'>new</request>").First());

        Gives(expected, Journal + "name(local:post(local:admit($request/@owner))), collection()//visit/@*/string()");
    }
}
