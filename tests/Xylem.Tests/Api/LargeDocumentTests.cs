namespace Xylem.Tests.Api;

public sealed class LargeDocumentTests : ApiTest
{
    [Theory]
    [InlineData(10_001)]
    [InlineData(400_003)]
    public void A_tree_that_has_given_back_its_spare_room_is_whole(int records)
    {
        var padding = new string(' ', 40);
        var xml = $"<r>{string.Concat(Enumerable.Repeat($"<a k='1'{padding}>2</a>", records))}<z/></r>";
        Assert.Equal(
            $"{records} {records} 1",
            Run("count(//a[@k = 1]), string-length(/), count(//z)", Engine.ParseDocument(xml)));
    }
}
