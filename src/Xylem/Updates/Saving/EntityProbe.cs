using System.Security;
using System.Text;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Updates;

/// <summary>Learns what an entity gives by parsing a reference to it after the document's DOCTYPE.</summary>
internal sealed class EntityProbe(string? baseUri, ParseOptions options)
{
    private readonly Dictionary<string, int> counts =
        new() { ["amp"] = 0, ["lt"] = 0, ["gt"] = 0, ["quot"] = 0, ["apos"] = 0 };

    public ReadOnlyMemory<byte> Doctype { get; set; }

    public bool MayBeDeclared => !Doctype.IsEmpty;

    /// <summary>How many elements, comments and processing instructions the entity has at its top.</summary>
    public int NodesIn(string name, NamespaceScope scope)
    {
        if (!counts.TryGetValue(name, out var count))
            counts[name] = count = Expand(name, scope).Children.Count(node => node.Kind != NodeKind.Text);
        return count;
    }

    private Node Expand(string name, NamespaceScope scope)
    {
        var declarations = scope.Bindings().Where(binding => binding.Prefix.Length > 0)
            .Select(binding => $" xmlns:{binding.Prefix}='{SecurityElement.Escape(binding.Uri)}'");
        var text = $"{Encoding.UTF8.GetString(Doctype.Span)}<_{string.Concat(declarations)}>&{name};</_>";
        return DocumentParser.Parse(text, baseUri, options).Children.First();
    }
}
