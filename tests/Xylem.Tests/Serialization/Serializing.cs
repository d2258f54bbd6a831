using System.Text;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;

namespace Xylem.Tests.Serialization;

/// <summary>Serializes for tests, with parameters written as <c>name=value;name=value</c>.</summary>
internal static class Serializing
{
    public static SerializationParameters Parameters(string text) => text
        .Split(';', StringSplitOptions.RemoveEmptyEntries)
        .Select(pair => pair.Split('=', 2))
        .Aggregate(SerializationParameters.None, (all, pair) => all.With(pair[0], pair[1], NamespaceScope.Empty));

    public static Node Xml(string text) => DocumentParser.Parse(text, null, ParseOptions.Default);

    public static Item Json(string text) => JsonParser.Parse(Encoding.UTF8.GetBytes(text), "test.json");

    public static string Write(Sequence value, string parameters = "") =>
        Serializer.Serialize(value, Parameters(parameters));

    public static byte[] Bytes(Sequence value, string parameters)
    {
        using var stream = new MemoryStream();
        Send(value, Serializer.Create(stream, Parameters(parameters)));
        return stream.ToArray();
    }

    public static string Display(Sequence value, string parameters = "")
    {
        using var text = new StringWriter();
        Send(value, Serializer.CreateForDisplay(text, Parameters(parameters)));
        return text.ToString();
    }

    public static string ErrorOf(Func<object> action) => Assert.Throws<XylemException>(action).Code.LocalName;

    private static void Send(Sequence value, Serializer serializer)
    {
        foreach (var item in value)
            serializer.Append(item);
        serializer.Complete();
    }
}
