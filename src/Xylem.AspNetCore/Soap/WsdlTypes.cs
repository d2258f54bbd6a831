using System.Xml.Linq;
using Xylem.Model;

namespace Xylem.AspNetCore;

/// <summary>Names the types of a service's parts, and defines those that are not built in.</summary>
internal sealed class WsdlTypes
{
    private static readonly XNamespace Xs = Namespaces.Schema;

    private readonly OrderedDictionary<string, XElement> definitions = [];

    /// <summary>The lexical name of a part's type, with the prefix <c>xs</c> or <c>tns</c>.</summary>
    public string NameOf(PartType type)
    {
        var item = ItemNameOf(type);
        if (!type.IsSequence)
            return item;

        var occurrence = type.Declared.Occurrence;
        var suffix = occurrence switch
        {
            Occurrence.Zero => "None",
            Occurrence.ZeroOrOne => "Optional",
            Occurrence.OneOrMore => "OneOrMore",
            _ => "Sequence",
        };
        var items = new XElement(
            Xs + "element",
            new XAttribute("name", SoapNames.Item),
            new XAttribute("type", item),
            Occurs(occurrence));
        return Define(item[(item.IndexOf(':') + 1)..] + suffix, items);
    }

    /// <summary>A schema of the types that have been named. It refers to no other, so a client fetches none.</summary>
    public XElement Schema(string targetNamespace) =>
        new(Xs + "schema", new XAttribute("targetNamespace", targetNamespace), definitions.Values);

    private string ItemNameOf(PartType type) => type.Form switch
    {
        ItemForm.Simple => $"xs:{type.SimpleName}",
        ItemForm.Element => Define("element", Wildcard(Occurrence.One)),
        ItemForm.Node => Define("node", Wildcard(Occurrence.ZeroOrMore), new XAttribute("mixed", "true")),
        _ => "xs:anyType",
    };

    private string Define(string name, XElement particle, XAttribute? mixed = null)
    {
        var content = new XElement(Xs + "sequence", particle);
        definitions.TryAdd(name, new XElement(Xs + "complexType", new XAttribute("name", name), mixed, content));
        return $"tns:{name}";
    }

    private static XElement Wildcard(Occurrence occurrence) =>
        new(Xs + "any", new XAttribute("processContents", "skip"), Occurs(occurrence));

    private static XAttribute[] Occurs(Occurrence occurrence) =>
    [
        new("minOccurs", occurrence.AllowsZero ? "0" : "1"),
        new("maxOccurs", occurrence.AllowsMany ? "unbounded" : occurrence.AllowsItems ? "1" : "0"),
    ];
}
