using Xylem.Model;

namespace Xylem.Functions;

/// <summary>Functions to assemble and disassemble strings.</summary>
internal static class CodepointFunctions
{
    [Function("fn:codepoints-to-string($arg as xs:integer*) as xs:string")]
    public static string CodepointsToString(Sequence codePoints)
    {
        var text = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        foreach (var item in codePoints)
        {
            if (item.AsSaturatedLong is not (>= 0 and <= CodePoints.Last and var value) || !XmlChars.IsChar((int)value))
                throw ErrorCode.FOCH0001.Error($"{Describe.Item(item)} is not the code point of an XML character");
            text.AppendCodePoint((int)value);
        }

        return text.Finish();
    }

    [Function("fn:string-to-codepoints($arg as xs:string?) as xs:integer*")]
    public static ItemIterator StringToCodepoints(string text) => new CodePointIterator(text);

    private sealed class CodePointIterator(string text) : ItemIterator
    {
        private int index;

        public override Item Next() => index < text.Length ? Item.Integer(CodePoints.Read(text, ref index)) : default;

        public override Sequence Rest()
        {
            if (text.Length - index <= 1)
                return Next();

            var items = new Item[text.Length - index];
            var count = 0;
            while (index < text.Length)
                items[count++] = Next();
            return Sequence.Of(items, 0, count);
        }
    }
}
