using System.Text;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Updates;

namespace Xylem.Cli.Running;

/// <summary>What -ps prints: a store for each global variable and each document of one execution.</summary>
internal sealed class StoreReport
{
    private static readonly QName Collector = new("urn:xylem:command", "stores");
    private static readonly QName StoreSet = new("storeSet");
    private static readonly QName Store = new("store");
    private static readonly QName UriAttribute = new("uri");

    private Sequence[] collected = [];
    private Dictionary<Tree, UpdatedTree> updates = [];

    /// <summary>Makes a plan end by passing the name and the value of each variable to a report.</summary>
    public static QueryPlan AddTo(QueryPlan plan)
    {
        Plan[] arguments =
        [
            .. plan.Globals.Where(global => global.Variable.Name is not null).SelectMany(global =>
                new Plan[] { Constant.Of($"${global.Variable.Name}"), new GlobalReference(global.Variable) }),
        ];
        var signature = new FunctionType([.. arguments.Select(_ => SequenceType.Any)], SequenceType.Any);
        var call = new ExternalCall(new DeclaredFunction(Collector, signature), [.. arguments]);
        return plan with { Body = new SequenceOf([plan.Body, call]) };
    }

    public HostFunction? Function(QName name, int _) => name == Collector ? Collect : null;

    public byte[] Write(List<Node> documents, UpdateOutcome? outcome)
    {
        updates = outcome?.Trees.ToDictionary(update => update.Source) ?? [];
        using var bytes = new MemoryStream();
        var xml = Serializer.CreateForDisplay(bytes, SerializationParameters.None);
        xml.StartElement(StoreSet, NamespaceScope.Empty);
        for (var i = 0; i < collected.Length; i += 2)
            WriteStore(xml, collected[i].Single.AsString, collected[i + 1]);
        foreach (var document in documents)
            WriteStore(xml, document.Tree.DocumentUri ?? "", document);
        xml.Text("\n"u8);
        xml.EndElement();
        xml.Complete();
        return bytes.ToArray();
    }

    private void WriteStore(Serializer xml, string uri, Sequence value)
    {
        xml.Text("\n  "u8);
        xml.StartElement(Store, NamespaceScope.Empty);
        xml.Attribute(UriAttribute, Encoding.UTF8.GetBytes(uri));
        for (long i = 0; i < value.Count; i++)
        {
            if (i > 0)
                xml.Text(" "u8);
            WriteItem(xml, AfterUpdates(value[i]));
        }

        xml.EndElement();
    }

    // A node that has been deleted is shown as it was.
    private Item AfterUpdates(Item item) =>
        item.IsNode && updates.TryGetValue(item.AsNode.Tree, out var update)
        && update.ResultIndexOf(item.AsNode.Index) is >= 0 and var index
            ? new Node(update.Result, index)
            : item;

    private static void WriteItem(Serializer xml, Item item)
    {
        if (item is { IsNode: true, AsNode: { Kind: NodeKind.Document } document })
        {
            foreach (var child in document.Children)
                child.WriteTo(xml);
        }
        else if (item is { IsNode: true, AsNode: { Kind: not (NodeKind.Attribute or NodeKind.Namespace) } node })
        {
            node.WriteTo(xml);
        }
        else
        {
            var adaptive = SerializationParameters.None.With(Parameter.Method, "adaptive");
            var text = item.Kind.IsAtomic ? item.StringValue : Serializer.Serialize(item, adaptive);
            xml.Text(Encoding.UTF8.GetBytes(text));
        }
    }

    private Sequence Collect(ReadOnlySpan<Sequence> arguments)
    {
        collected = arguments.ToArray();
        return Sequence.Empty;
    }
}
