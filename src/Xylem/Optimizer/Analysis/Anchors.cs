using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// An anchor is a short way up from a variable's node, such as <c>$x/..</c> or the root at which <c>//a</c> starts.
/// Many values of the variable lead to the same node, and so to the same value of all that is found from there.
/// </summary>
internal static class Anchors
{
    private const int Largest = 24;

    /// <summary>The anchors through which a plan uses a variable, or null if it also uses it in another way.</summary>
    public static List<Plan>? Of(Plan plan, Variable variable, FactFinder facts)
    {
        List<Plan> anchors = [];
        Stack<Plan> waiting = new([plan]);
        while (waiting.TryPop(out var next))
        {
            var known = facts.Of(next);
            if (!known.Uses(variable))
                continue;
            if (!known.Climbs)
                return null;

            if (IsAnchor(next, known))
                anchors.Add(new PlanCopier().Map(next));
            else if (next is Remembered remembered)
                waiting.Push(remembered.Value);
            else
                PlanChildren.Of(next).ForEach(waiting.Push);
        }

        return anchors;
    }

    private static bool IsAnchor(Plan plan, Facts facts) =>
        facts is { FreeVariables.Count: 1, Searches: false, IsPure: true, CallsDeclaredFunction: false }
        && facts.Size <= Largest && plan.Type.ItemType is NodeTest;
}
