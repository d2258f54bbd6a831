using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Compiles lists of instructions, and hands each instruction to the class that knows it.</summary>
internal static class SequenceConstructors
{
    extension(XslScope scope)
    {
        /// <summary>The children of an element, but for those of some kinds.</summary>
        public Plan Content(XslElement parent, params string[] otherKinds) =>
            scope.Content(parent.Content(otherKinds)).At(parent.Position);

        public Plan Content(List<XslNode> nodes) => StackGuard.IsLow
            ? StackGuard.Continue((scope, nodes), static state => Compile(state.scope, state.nodes))
            : Compile(scope, nodes);

        /// <summary>The select attribute, or else the content; to have both is the given error.</summary>
        public Plan SelectOrContent(XslElement element, ErrorCode ifBoth, params string[] otherKinds) =>
            element["select"] is not { } select ? scope.Content(element, otherKinds)
            : element.Content([.. otherKinds, "fallback"]).Count == 0 ? scope.Expression(select)
            : throw element.Error(ifBoth, $"{element.Name.Lexical} cannot have both a select attribute and content");

        /// <summary>One instruction, literal result element or text. A variable is no such thing.</summary>
        public Plan Instruction(XslNode node) => (node is XslElement element
            ? FlowInstructions.Compile(element, scope) ?? ConstructorInstructions.Compile(element, scope)
                ?? RuleInstructions.Compile(element, scope) ?? FurtherInstructions.Compile(element, scope)
                ?? ResultInstructions.Compile(element, scope) ?? Fallback(element, scope)
            : ConstructorInstructions.Text((XslText)node, scope)).At(node.Position);
    }

    /// <summary>True for an element in a namespace that is designated for extension instructions.</summary>
    public static bool IsExtension(XslElement element)
    {
        for (var around = element; around is not null; around = around.Setter)
        {
            if (around.Standard("extension-element-prefixes") is { } prefixes && prefixes.Tokens.Any(
                prefix => around.Scope.Find(prefix == "#default" ? "" : prefix) == element.Name.NamespaceUri))
            {
                return element.Kind is null;
            }
        }

        return false;
    }

    private static Plan Compile(XslScope scope, List<XslNode> nodes)
    {
        if (nodes.Exists(node => node is XslElement { Kind: "on-empty" or "on-non-empty" }))
            return new ConditionalContent(nodes).Compile(0, scope);

        List<Plan> parts = [];
        for (var i = 0; i < nodes.Count; i++)
        {
            if (nodes[i] is XslElement { Kind: "variable" } variable)
            {
                parts.Add(Variables.Local(variable, scope, inner => inner.Content(nodes[(i + 1)..])));
                break;
            }

            if (nodes[i] is not XslElement { Kind: "fallback" })
                parts.Add(scope.Instruction(nodes[i]));
        }

        return Xsl.Sequence(parts);
    }

    private static Plan Fallback(XslElement element, XslScope scope)
    {
        var fallbacks = element.ChildrenOfKind("fallback").ToList();
        if (element.Kind is not null && !(element.IsForwardsCompatible && fallbacks.Count > 0))
            throw element.Error(ErrorCode.XTSE0010, $"{element.Name.Lexical} is no instruction that can stand here");

        return fallbacks.Count > 0
            ? Xsl.Sequence(fallbacks.ConvertAll(fallback => scope.Content(fallback)))
            : Xsl.Fail(ErrorCode.XTDE1450, $"the instruction {element.Name.Lexical} is not known", element.Position);
    }
}
