using System.Text;

namespace Xylem.Tests.Api;

public sealed class PlanTests : ApiTest
{
    [Fact]
    public void A_loaded_plan_lists_what_is_external_and_takes_it_from_its_new_host()
    {
        Statics.DeclareNamespace("s", "urn:shop");
        Statics.DeclareFunction("s:vat", (decimal net) => net * 0.2m);
        var file = Save("declare variable $net as xs:decimal external; s:vat($net)");
        Statics.DeclareFunction("s:vat", (decimal net) => net * 0.5m);
        Dynamics.Bind("net", 10m);

        var loaded = new XylemEngine().LoadPlan(file, Statics);

        Assert.Equal("$net as xs:decimal", Assert.Single(loaded.ExternalVariables).ToString());
        Assert.Equal("s:vat(xs:decimal) as xs:decimal", Assert.Single(loaded.ExternalFunctions).ToString());
        Assert.Equal(5m, Assert.Single(loaded.Execute(Dynamics)).As<decimal>());
    }

    [Fact]
    public void A_function_that_has_changed_its_types_is_an_error()
    {
        Statics.DeclareFunction("local:f", (long n) => n + 1);
        var file = Save("local:f(1)");
        Statics.DeclareFunction("local:f", (string text) => text.Length);

        Assert.Equal("XPTY0004", CodeOf(() => Engine.LoadPlan(file, Statics).Execute().ToList()));
    }

    [Fact]
    public void A_collation_is_found_again_by_its_URI()
    {
        Statics.DeclareCollation("urn:caseless", StringComparer.OrdinalIgnoreCase);
        var query = "for $w in ('B', 'a') order by $w collation 'urn:caseless' return $w";
        var path = Write("plan.xml", Engine.PrepareXQuery(query, Statics).Explain());

        Assert.Equal("a B", string.Join(' ', Engine.LoadPlan(path, Statics).Execute()));
        Assert.Equal("FOCH0002", CodeOf(() => Engine.LoadPlan(path)));
    }

    [Fact]
    public void The_policy_is_that_of_the_engine_that_loads()
    {
        var query = $"unparsed-text('{new Uri(Write("a.txt", "text")).AbsoluteUri}')";
        var sandbox = new XylemEngine { Resources = ResourcePolicy.Sandbox };

        Assert.Equal("text", Assert.Single(Engine.LoadPlan(Save(query)).Execute()).StringValue);
        Assert.Equal("FOUT1170", CodeOf(() => sandbox.LoadPlan(Save(query)).Execute().ToList()));
    }

    [Fact]
    public void Explain_gives_the_text_that_is_saved() =>
        Assert.Equal(Encoding.UTF8.GetBytes(Engine.PrepareXQuery("'é'").Explain()), Save("'é'").ToArray());

    [Fact]
    public void A_file_that_is_no_plan_is_named()
    {
        var path = Write("a.xml", "<a/>");

        var error = Assert.Throws<XylemException>(() => Engine.LoadPlan(path));

        Assert.Equal(("XYPL0001", $"{path}:1:1"), (error.Code.LocalName, error.Location?.ToString()));
        Assert.Equal("FODC0002", CodeOf(() => Engine.LoadPlan(Path.Combine(Folder, "absent.xml"))));
    }

    private MemoryStream Save(string query)
    {
        var file = new MemoryStream();
        Engine.PrepareXQuery(query, Statics).SavePlan(file);
        file.Position = 0;
        return file;
    }
}
