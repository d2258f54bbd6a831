using System.Runtime.CompilerServices;
using System.Text;

namespace Xylem;

/// <summary>An expanded name. Two are equal when namespace and local name are; the prefix does not count.</summary>
public sealed class QName : IEquatable<QName>
{
    private readonly int hash;

    /// <summary>Creates a name in no namespace.</summary>
    /// <param name="localName">The local name.</param>
    public QName(string localName)
        : this("", localName, "")
    {
    }

    /// <summary>Creates a name in a namespace.</summary>
    /// <param name="namespaceUri">The namespace URI, or the empty string for none.</param>
    /// <param name="localName">The local name.</param>
    /// <param name="prefix">The prefix to write the name with, or the empty string for none.</param>
    public QName(string namespaceUri, string localName, string prefix = "")
    {
        ArgumentNullException.ThrowIfNull(namespaceUri);
        ArgumentNullException.ThrowIfNull(localName);
        ArgumentNullException.ThrowIfNull(prefix);
        NamespaceUri = namespaceUri;
        LocalName = localName;
        Prefix = prefix;
        hash = localName.GetHashCode() ^ (namespaceUri.Length == 0 ? 0 : namespaceUri.GetHashCode() * 31);
    }

    /// <summary>The namespace URI, or the empty string for none.</summary>
    public string NamespaceUri { get; }

    /// <summary>The local name.</summary>
    public string LocalName { get; }

    /// <summary>The prefix, or the empty string for none.</summary>
    public string Prefix { get; }

    /// <summary>The name as XML writes it: <c>prefix:local</c> or <c>local</c>.</summary>
    internal string Lexical => Prefix.Length == 0 ? LocalName : $"{Prefix}:{LocalName}";

    internal byte[] LexicalUtf8 => field ??= Encoding.UTF8.GetBytes(Lexical);

    /// <summary>The name as <c>Q{uri}local</c>.</summary>
    internal string Expanded => $"Q{{{NamespaceUri}}}{LocalName}";

    /// <summary>Tells whether two names have the same namespace and local name.</summary>
    public static bool operator ==(QName? left, QName? right) => left?.Equals(right) ?? right is null;

    /// <summary>Tells whether two names differ in namespace or local name.</summary>
    public static bool operator !=(QName? left, QName? right) => !(left == right);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equals(QName? other) =>
        ReferenceEquals(this, other)
        || (other is not null && hash == other.hash && Is(other.NamespaceUri, other.LocalName));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as QName);

    /// <inheritdoc/>
    public override int GetHashCode() => hash;

    /// <summary>Formats the name as a query would write it: <c>p:name</c>, <c>name</c> or <c>Q{uri}name</c>.</summary>
    public override string ToString() => Prefix.Length == 0 && NamespaceUri.Length > 0 ? Expanded : Lexical;

    internal bool Is(string namespaceUri, string localName) => LocalName == localName && NamespaceUri == namespaceUri;
}
