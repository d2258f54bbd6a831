using Xylem.Tests.Api;

namespace Xylem.Tests.Scripting;

/// <summary>Runs a script with the optimizer on and off, on both back ends, and from a saved plan.</summary>
public abstract class ScriptTest : ApiTest
{
    protected ScriptTest() => Statics.ScriptingMode = true;

    protected void Gives(string expected, string script, string? xml = null) =>
        Assert.All(Preparations(script), prepared => Assert.Equal(expected, Run(prepared, xml)));

    protected void Raises(string code, string script, string? xml = null) =>
        Assert.All(Preparations(script), prepared => Assert.Equal(code, CodeOf(() => Run(prepared, xml))));

    protected IEnumerable<XylemExecutable> Preparations(string script)
    {
        foreach (var optimize in (bool[])[false, true])
        {
            foreach (var backend in (Backend[])[Backend.Interpreter, Backend.Compiler])
                yield return Engine.PrepareXQuery(script, new(Statics) { Optimize = optimize, Backend = backend });
        }

        using var file = new MemoryStream();
        Engine.PrepareXQuery(script, Statics).SavePlan(file);
        file.Position = 0;
        yield return Engine.LoadPlan(file, new(Statics) { ScriptingMode = false });
    }

    private string Run(XylemExecutable prepared, string? xml) =>
        string.Join(' ', prepared.Execute(xml is null ? null : Engine.ParseDocument(xml), Dynamics));
}
