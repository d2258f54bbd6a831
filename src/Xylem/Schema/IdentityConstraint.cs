using System.Collections.Immutable;
using System.Xml.Schema;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>An xs:unique, an xs:key, or an xs:keyref if it refers to one of those.</summary>
internal sealed record IdentityConstraint(
    QName Name, bool IsKey, QName? Refers, ConstraintPath Selector, ImmutableArray<ConstraintPath> Fields)
{
    public static IdentityConstraint Read(
        XmlSchemaIdentityConstraint written, NamespaceScope outer, string targetNamespace)
    {
        if (written.Name is null || written.Selector is null)
            throw ErrorCode.XQST0012.Error("an identity constraint needs a name and a selector", written.Location);

        var scope = SchemaSupplement.Enter(outer, written);
        return new IdentityConstraint(
            new QName(targetNamespace, written.Name),
            written is XmlSchemaKey,
            (written as XmlSchemaKeyref)?.Refer.ToQName(),
            new ConstraintPath(written.Selector, scope),
            [.. written.Fields.Cast<XmlSchemaXPath>().Select(field => new ConstraintPath(field, scope))]);
    }
}

/// <summary>A selector or a field: a union of downward paths. System.Xml.Schema checks the syntax.</summary>
internal sealed class ConstraintPath
{
    private readonly List<(Axis Axis, NodeTest Test)[]> branches = [];

    public ConstraintPath(XmlSchemaXPath written, NamespaceScope outer)
    {
        var scope = SchemaSupplement.Enter(outer, written);
        Text = written.XPath ?? "";
        foreach (var branch in string.Concat(XmlChars.Tokens(Text)).Split('|'))
            branches.Add([.. branch.Split('/').Where(step => step != ".").Select(step => ReadStep(step, scope))]);
    }

    public string Text { get; }

    public IEnumerable<Node> Select(Node context) => branches
        .SelectMany(steps => steps.Aggregate(
            (IEnumerable<Node>)[context], (nodes, step) => nodes.SelectMany(node => node.Along(step.Axis, step.Test))))
        .Distinct();

    private static (Axis, NodeTest) ReadStep(string step, NamespaceScope scope)
    {
        if (step.Length == 0)
            return (Axis.DescendantOrSelf, ItemType.AnyNode);

        var isAttribute = step.StartsWith('@') || step.StartsWith("attribute::", StringComparison.Ordinal);
        var axis = isAttribute ? Axis.Attribute : Axis.Child;
        return (axis, step.TrimStart('@').Split("::")[^1].Split(':') switch
        {
            ["*"] => new KindTest(axis.PrincipalKind),
            [var prefix, var name] => new KindTest(axis.PrincipalKind, scope.Find(prefix), name == "*" ? null : name),
            var parts => new KindTest(axis.PrincipalKind, "", parts[0]),
        });
    }
}
