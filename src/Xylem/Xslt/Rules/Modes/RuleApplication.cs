using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>Applies the rules of a mode for one instruction, with the built-in rules where no other matches.</summary>
internal readonly struct RuleApplication(
    Mode mode, TemplateContext context, Execution execution, Output output, SourcePosition at)
{
    private const ConstructionModes Copying = ConstructionModes.Default | ConstructionModes.Xslt;

    public void ToAll(Sequence items)
    {
        for (long i = 0, size = items.Count; i < size; i++)
            Apply(items[i], i + 1, size);
    }

    public void ToChildren(Node parent) =>
        ToSiblings(parent.Tree, parent.Tree.ContentOf(parent.Index), parent.Tree.EndOf(parent.Index));

    /// <summary>Runs a rule, or for null the built-in one.</summary>
    public void Invoke(Rule? rule, Item item, long position, long size)
    {
        if (rule is null)
        {
            BuiltIn(item);
            return;
        }

        var passed = context;
        if (rule.Plan.IsAskedFor && passed.Rule != rule)
            (passed = context.Copy()).Rule = rule;

        var slots = rule.Template.NewSlots();
        (slots[0], slots[1], slots[2], slots[3]) = (item, Item.Integer(position), Item.Integer(size), passed.AsItem());
        try
        {
            rule.Template.Push(new Frame(slots, execution), output);
        }
        catch (XylemException error) when (error.PassCall("the rule", rule.Plan.Description, at))
        {
            throw;
        }
    }

    private void ToSiblings(Tree tree, int first, int end)
    {
        var size = 0;
        for (var index = first; index < end; index = tree.EndOf(index))
            size++;
        for (int index = first, position = 1; index < end; index = tree.EndOf(index))
            Apply(new Node(tree, index), position++, size);
    }

    private void Apply(Item item, long position, long size)
    {
        if (mode.Plan.Typing != ModeTyping.Unspecified)
            mode.CheckTyping(item, at);
        Invoke(mode.Find(item, execution, at), item, position, size);
    }

    private void BuiltIn(Item item)
    {
        execution.ThrowIfCancelled();
        if (mode.Plan.OnNoMatch == OnNoMatch.Fail)
            throw ErrorCode.XTDE0555.Error($"in {mode}, no rule matches {item}", at);
        if (mode.Plan.WarnsOnNoMatch)
            execution.Settings.Warn?.Invoke(ErrorCode.XTDE0555.Error($"in {mode}, no rule matches {item}", at));

        try
        {
            if (item.IsNode ? item.AsNode.Kind <= NodeKind.Element : item.Kind == ItemKind.Array)
                Descend(item);
            else
                Leaf(item);
        }
        catch (XylemException error) when (error.Locate(at))
        {
            throw;
        }
    }

    private void Descend(Item item)
    {
        if (StackGuard.IsLow)
            StackGuard.Continue((this, item), static s => s.Item1.Descend(s.item), execution.Settings.StackMegabytes);
        else if (item.IsNode)
            Descend(item.AsNode);
        else if (mode.Plan.OnNoMatch is OnNoMatch.TextOnlyCopy or OnNoMatch.ShallowSkip)
            ToAll(Members(item.AsArray));
        else
            Leaf(item);
    }

    private void Descend(Node node)
    {
        var baseUri = mode.Plan.OnNoMatch is OnNoMatch.ShallowCopy or OnNoMatch.DeepCopy && !output.IsInsideNode
            ? node.BaseUri
            : null;
        switch (mode.Plan.OnNoMatch)
        {
            case OnNoMatch.TextOnlyCopy:
            case OnNoMatch.DeepSkip when node.Kind == NodeKind.Document:
                ToChildren(node);
                break;
            case OnNoMatch.ShallowSkip:
                ToAttributesAndChildren(node);
                break;
            case OnNoMatch.DeepCopy:
                output.Copy(node, Copying, baseUri);
                break;
            case OnNoMatch.ShallowCopy when node.Kind == NodeKind.Document:
                var outer = output.StartDocument(Copying, baseUri, node.Tree);
                ToChildren(node);
                output.EndDocument(outer);
                break;
            case OnNoMatch.ShallowCopy:
                output.StartElement(node.Name!, node.Scope, Copying, baseUri);
                ToAttributesAndChildren(node);
                output.EndElement();
                break;
        }
    }

    private void ToAttributesAndChildren(Node node)
    {
        ToSiblings(node.Tree, node.Index + 1, node.Tree.ContentOf(node.Index));
        ToChildren(node);
    }

    private void Leaf(Item item)
    {
        if (mode.Plan.OnNoMatch is OnNoMatch.ShallowCopy or OnNoMatch.DeepCopy)
        {
            if (item.IsNode)
                output.Copy(item.AsNode, Copying);
            else
                output.Append(item, at);
        }
        else if (mode.Plan.OnNoMatch == OnNoMatch.TextOnlyCopy
            && (item.IsNode ? item.AsNode.Kind is NodeKind.Text or NodeKind.Attribute : item.Kind.IsAtomic))
        {
            Text(item);
        }
    }

    private void Text(Item item)
    {
        if (!output.IsInsideNode)
        {
            output.Append(TreeBuilder.Leaf(NodeKind.Text, null, item.StringValue), at);
            return;
        }

        output.Separate();
        if (item.IsNode)
            output.Text(item.AsNode.Utf8Value);
        else
            output.Text(item);
    }

    private static Sequence Members(ArrayItem array)
    {
        var items = new SequenceBuilder();
        foreach (var member in array.Members)
            items.Add(member);
        return items.Build();
    }
}
