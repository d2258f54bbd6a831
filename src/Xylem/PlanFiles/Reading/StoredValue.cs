using System.Globalization;

namespace Xylem.PlanFiles;

/// <summary>The value of an attribute, which knows its place in case it is wrong.</summary>
internal readonly record struct StoredValue(PlanElement Owner, string Name, string Text)
{
    public string AsString() => Text;

    public bool AsBoolean() => Text is "true" or "false" ? Text == "true" : throw Wrong("is neither true nor false");

    public long AsInt64() =>
        long.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw Wrong("is not an integer");

    public int AsInt32() => AsInt64() is >= int.MinValue and <= int.MaxValue and var value
        ? (int)value
        : throw Wrong("is out of range");

    // The base library would take a number too.
    public T AsEnum<T>()
        where T : struct, Enum =>
        Text is [var first, ..] && char.IsAsciiLetter(first) && Enum.TryParse<T>(Text, out var value)
            ? value
            : throw PlanErrors.Newer($"the {Name} {Errors.Quote(Text)} is not known", Owner);

    /// <summary>Reads <c>Q{uri}prefix:local</c>, where only the local name must be there.</summary>
    public QName AsQName()
    {
        var end = Text.StartsWith("Q{", StringComparison.Ordinal) ? Text.LastIndexOf('}') : -1;
        var lexical = Text[(end + 1)..];
        var colon = lexical.IndexOf(':');
        return new QName(end < 0 ? "" : Text[2..end], lexical[(colon + 1)..], lexical[..Math.Max(colon, 0)]);
    }

    public byte[] AsBytes()
    {
        var bytes = new byte[Text.Length];
        return Convert.TryFromBase64String(Text, bytes, out var length)
            ? bytes[..length]
            : throw Wrong("is not Base64");
    }

    public XylemException Wrong(string fault) =>
        PlanErrors.Damaged($"{Name}={Errors.Quote(Text)} of <{Owner.Name}> {fault}", Owner.Location);
}
