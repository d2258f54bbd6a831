using Xylem.Tests.Cli;

namespace Xylem.Tests.Saving;

public sealed class LibraryTests : CommandTest
{
    private readonly XylemEngine engine = new();

    [Fact]
    public void An_updated_document_is_saved_to_its_file()
    {
        var file = Write("a.xml", "<a x='1'><b/></a>");
        Assert.Single(engine.PrepareXQuery("delete node //b").Update(engine.LoadDocument(file))).Save();
        Assert.Equal("<a x='1'></a>", File.ReadAllText(file));
    }

    [Fact]
    public void A_document_without_a_file_cannot_be_saved()
    {
        var document = Assert.Single(engine.PrepareXQuery("delete node <a><b/></a>/b").Update());
        Assert.EndsWith("it was not read from a file of XML", Assert.Throws<XylemException>(document.Save).Message);
    }
}
