using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>Reads accumulators, and keeps track of the trees that they are applicable to.</summary>
internal static class AccumulatorFunctions
{
    [Function("xsl:accumulator-value($name as xs:QName, $context as item()?, $after as xs:boolean, "
        + "$accumulators as item()?) as item()*")]
    public static Sequence Value(Execution execution, QName name, Item context, bool isAfter, Item accumulators)
    {
        var accumulator = (accumulators.Reference as NamedParts<AccumulatorDefinition>)?.Find(name)
            ?? throw ErrorCode.XTDE3340.Error($"there is no accumulator named {name.Lexical}");
        if (context.IsAbsent)
            throw ErrorCode.XTDE3350.Error("the value of an accumulator needs a context item");
        if (!context.IsNode || context.AsNode.Kind is NodeKind.Attribute or NodeKind.Namespace)
            throw ErrorCode.XTTE3360.Error($"an accumulator has no value for {context}");

        var node = context.AsNode;
        while (node.Tree.FindAttachment<Provenance>() is { } provenance)
            node = provenance.OriginalOf(node);
        if (Restrictions(execution).Find(execution, node.Root)?.Contains(name) == false)
        {
            throw ErrorCode.XTDE3362.Error(
                $"the accumulator {name.Lexical} is not applicable to this document; list it in use-accumulators");
        }

        var memory = execution.Service(static _ => new TreeMemory<AccumulatorTraversal>());
        var traversal = memory.Find(accumulator, node.Root)
            ?? memory.Add(accumulator, node.Root, new(accumulator, node.Root, execution));
        return traversal.ValueAt(node, isAfter);
    }

    /// <summary>A document that is read twice may be one tree, which then has the accumulators of both.</summary>
    [Function("xsl:use-accumulators($items as item()*, $names as xs:QName*) as item()*",
        Traits = FunctionTraits.HasEffects | FunctionTraits.SelectsItems)]
    public static Sequence Use(Execution execution, Sequence items, Sequence names)
    {
        var memory = Restrictions(execution);
        foreach (var item in items.IsRange ? Sequence.Empty : items)
        {
            if (!item.IsNode)
                continue;
            var applicable = memory.Find(execution, item.AsNode.Root) ?? memory.Add(execution, item.AsNode.Root, []);
            foreach (var name in names)
                applicable.Add(name.AsQName);
        }

        return items;
    }

    [Function("xsl:copy-accumulators($copies as item()*, $originals as item()*) as item()*",
        Traits = FunctionTraits.HasEffects | FunctionTraits.SelectsItems)]
    public static Sequence Copy(Sequence copies, Sequence originals)
    {
        for (long i = 0; i < copies.Count; i++)
        {
            if (!copies[i].IsNode)
                continue;
            var provenance = new Provenance(copies[i].AsNode, originals[i].AsNode);
            (provenance.Copy.Tree.Owner ?? provenance.Copy).Tree.Attachment(_ => provenance);
        }

        return copies;
    }

    private static TreeMemory<HashSet<QName>> Restrictions(Execution execution) =>
        execution.Service(static _ => new TreeMemory<HashSet<QName>>());

    /// <summary>Marks a tree that holds the copy of a subtree, and for a snapshot those of its ancestors.</summary>
    private sealed record Provenance(Node Copy, Node Original)
    {
        public Node OriginalOf(Node node)
        {
            var (copy, original) = (Copy, Original);
            while (copy.Tree != node.Tree || copy.Index > node.Index)
                (copy, original) = (copy.Parent!.Value, original.Parent!.Value);
            return original.Tree.EndOf(original.Index) - original.Index == copy.Tree.EndOf(copy.Index) - copy.Index
                ? original with { Index = original.Index + node.Index - copy.Index }
                : Descend(copy, original, node);
        }

        // Validation can add attributes to a copy, so that indexes no longer correspond.
        private static Node Descend(Node copy, Node original, Node node)
        {
            while (copy != node)
            {
                var (child, model) = copy.Children.Zip(original.Children)
                    .FirstOrDefault(pair => node.Index < copy.Tree.EndOf(pair.First.Index));
                if (child == default)
                    throw ErrorCode.XTDE3362.Error("the node has no original to take an accumulator's value from");
                (copy, original) = (child, model);
            }

            return original;
        }
    }
}
