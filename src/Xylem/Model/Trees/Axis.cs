namespace Xylem.Model;

/// <summary>The axes, forward ones first.</summary>
internal enum Axis : byte
{
    Child, Attribute, Descendant, DescendantOrSelf, Self, FollowingSibling, Following, Namespace,
    Parent, Ancestor, AncestorOrSelf, PrecedingSibling, Preceding,
}

internal static class Axes
{
    extension(Axis axis)
    {
        public bool IsReverse => axis >= Axis.Parent;

        /// <summary>The kind of node that a name test selects.</summary>
        public NodeKind PrincipalKind => axis switch
        {
            Axis.Attribute => NodeKind.Attribute,
            Axis.Namespace => NodeKind.Namespace,
            _ => NodeKind.Element,
        };
    }
}
