using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>Writes the namespace declarations that start tags need, and knows which are in force.</summary>
internal sealed class NamespaceDeclarations(
    OutputBuffer output, CharacterExpander characters, Escaping escaping, bool undeclaresPrefixes)
{
    private readonly Dictionary<string, string> inForce = [];
    private readonly List<Declaration> declarations = [];
    private readonly List<NamespaceScope> links = [];
    private readonly HashSet<string> prefixes = [];
    private Utf8Scratch scratch;

    /// <summary>Marks the present state, for <see cref="Restore"/>.</summary>
    public int Mark => declarations.Count;

    /// <summary>Declares where an element's namespaces differ from those of its parent.</summary>
    public void Declare(NamespaceScope scope, NamespaceScope parent)
    {
        // Usually the chain is the parent's with a link or two more, and only those links need a look.
        var link = scope;
        for (; link != parent && link.Outer is not null; link = link.Outer)
        {
            if (prefixes.Add(link.Prefix))
                links.Add(link);
        }

        for (var i = links.Count - 1; i >= 0; i--)
            Ensure(links[i].Prefix, links[i].Uri);
        if (link != parent)
            UndeclareOthers(parent);
        links.Clear();
        prefixes.Clear();
    }

    /// <summary>Declares a binding unless it is in force, or is an undeclaration that may not be written.</summary>
    public void Ensure(string prefix, string uri)
    {
        var previous = inForce.TryGetValue(prefix, out var bound) ? bound : "";
        if (previous == uri || (uri.Length == 0 && prefix.Length > 0 && !undeclaresPrefixes))
            return;

        inForce[prefix] = uri;
        declarations.Add(new Declaration(prefix, previous));
        output.Write(prefix.Length == 0 ? " xmlns"u8 : " xmlns:"u8);
        output.Write(prefix);
        output.Write("=\""u8);
        characters.Escape(scratch.Encode(uri), escaping);
        output.Write('"');
    }

    /// <summary>Forgets the declarations made since a mark, at the end of their element.</summary>
    public void Restore(int mark)
    {
        while (declarations.Count > mark)
        {
            inForce[declarations[^1].Prefix] = declarations[^1].PreviousUri;
            declarations.RemoveAt(declarations.Count - 1);
        }
    }

    private void UndeclareOthers(NamespaceScope parent)
    {
        if (!prefixes.Contains(""))
            Ensure("", "");
        for (var link = parent; undeclaresPrefixes && link.Outer is not null; link = link.Outer)
        {
            if (!prefixes.Contains(link.Prefix))
                Ensure(link.Prefix, "");
        }
    }

    private readonly record struct Declaration(string Prefix, string PreviousUri);
}
