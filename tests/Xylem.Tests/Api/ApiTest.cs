namespace Xylem.Tests.Api;

/// <summary>Gives a test an engine, two contexts and a folder. These tests use only the public API.</summary>
public abstract class ApiTest : IDisposable
{
    private readonly Lazy<DirectoryInfo> folder = new(() => Directory.CreateTempSubdirectory("xylem é#"));

    protected XylemEngine Engine { get; set; } = new();

    protected StaticContext Statics { get; set; } = new();

    protected DynamicContext Dynamics { get; set; } = new();

    protected string Folder => folder.Value.FullName;

    public void Dispose()
    {
        if (folder.IsValueCreated)
            folder.Value.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string CodeOf(Func<object?> action) => Assert.Throws<XylemException>(action).Code.LocalName;

    protected static string CodeOf(Action action) => Assert.Throws<XylemException>(action).Code.LocalName;

    protected XdmSequence Execute(string query, XdmItem? context = null) =>
        Engine.PrepareXQuery(query, Statics).Execute(context, Dynamics);

    protected string Run(string query, XdmItem? context = null) => string.Join(' ', Execute(query, context));

    protected string ErrorOf(string query, XdmItem? context = null) => CodeOf(() => Run(query, context));

    protected string Write(string name, string text)
    {
        var path = Path.Combine(Folder, name);
        File.WriteAllText(path, text);
        return path;
    }
}
