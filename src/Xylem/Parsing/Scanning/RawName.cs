using System.Runtime.CompilerServices;

namespace Xylem.Parsing;

/// <summary>A name as tags write it. A parser has one for each spelling, which remembers what it resolves to.</summary>
internal sealed class RawName(byte[] utf8, NameBlock head, PrefixBinding binding, string localName)
{
    private QName? resolved;
    private Dictionary<string, QName>? byNamespace;

    public int Length { get; } = utf8.Length;

    public string Lexical => binding.Prefix.Length == 0 ? localName : $"{binding.Prefix}:{localName}";

    public string Prefix => binding.Prefix;

    /// <summary>What an attribute of this name resolves to in any scope; null if the name has a prefix.</summary>
    public QName? Unqualified { get; } = binding.Prefix.Length == 0 ? new QName(localName) : null;

    /// <summary>The prefix that an attribute of this name declares, if it is a namespace declaration.</summary>
    public PrefixBinding? Declares { get; init; }

    public bool IsXmlId { get; } = binding.Prefix == "xml" && localName == "id";

    /// <summary>The number of the last tag that had an attribute of this name.</summary>
    public long LastTag { get; set; }

    public int Hash { get; init; }

    /// <summary>The next name in the same bucket of the <see cref="RawNameTable"/>.</summary>
    public RawName? Next { get; set; }

    /// <summary>Tells whether a range of an <see cref="InputWindow"/>, with the given head, spells this name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(NameBlock otherHead, byte[] bytes, int at, int length) =>
        head.Low == otherHead.Low && head.High == otherHead.High && length == Length
        && (length <= ByteScan.Width || bytes.AsSpan(at, length).SequenceEqual(utf8));

    /// <summary>The expanded name in the current scope, or null if the prefix is not declared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public QName? Resolve() =>
        resolved is { } name && ReferenceEquals(name.NamespaceUri, binding.Uri) ? name : ResolveAnew();

    private QName? ResolveAnew()
    {
        if (binding.Uri is not { } uri)
            return null;
        if (uri.Length == 0)
            return resolved = Unqualified;
        if (resolved is null)
            return resolved = new QName(uri, localName, binding.Prefix);

        byNamespace ??= new() { [resolved.NamespaceUri] = resolved };
        if (!byNamespace.TryGetValue(uri, out resolved))
            byNamespace.Add(uri, resolved = new QName(uri, localName, binding.Prefix));
        return resolved;
    }
}
