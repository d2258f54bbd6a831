using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>What a step needs of the nodes that it starts from.</summary>
internal static class StepDemands
{
    /// <summary>Marks the demands of a step, and gives the reach of its result.</summary>
    /// <param name="step">The step.</param>
    /// <param name="origins">The reach of its input.</param>
    /// <param name="isInEachSlice">
    /// True if the step is taken again in each slice, and so may start from a cut node.
    /// </param>
    /// <param name="demands">Where to mark.</param>
    public static Reach Apply(Step step, Reach origins, bool isInEachSlice, Demands demands)
    {
        // A step down finds nothing in a node that has been left out, so only the other axes need their origins.
        if (step.Axis is not (Axis.Child or Axis.Attribute or Axis.Descendant or Axis.DescendantOrSelf or Axis.Self))
            Demands.Nodes(origins);

        var reach = step.Axis switch
        {
            Axis.Self => origins,
            Axis.Attribute => PathNavigation.Down(origins, Axis.Attribute, step.Test),
            Axis.Child or Axis.Descendant => Inside(origins, step.Axis),
            Axis.DescendantOrSelf => origins.Union(Inside(origins, Axis.Descendant)),
            Axis.Parent => PathNavigation.Parents(origins, step.Test),
            Axis.Ancestor => PathNavigation.Ancestors(origins, step.Test),
            Axis.AncestorOrSelf => origins.Union(PathNavigation.Ancestors(origins, step.Test)),
            Axis.FollowingSibling or Axis.PrecedingSibling =>
                Inside(PathNavigation.Parents(origins, ItemType.AnyNode), Axis.Child),
            Axis.Following or Axis.Preceding => Inside(PathNavigation.Roots(origins), Axis.Descendant),
            _ => Namespaces(),
        };
        return reach with { SpansSlices = origins.SpansSlices };

        Reach Inside(Reach parents, Axis axis) =>
            PathNavigation.Down(isInEachSlice ? parents : demands.Contents(parents), axis, step.Test);

        Reach Namespaces()
        {
            demands.Escapes(origins, "along the namespace axis");
            return Reach.Nothing;
        }
    }
}
