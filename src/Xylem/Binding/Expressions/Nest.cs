using Xylem.Plans;

namespace Xylem.Binding;

/// <summary>Plans that each hold the next, which are bound from the outside in but built from the inside out.</summary>
internal sealed class Nest
{
    private readonly List<Func<Plan, Plan>> levels = [];

    public void Add(Func<Plan, Plan> around) => levels.Add(around);

    public Plan Around(Plan innermost)
    {
        var plan = innermost;
        for (var i = levels.Count - 1; i >= 0; i--)
            plan = levels[i](plan);
        return plan;
    }
}
