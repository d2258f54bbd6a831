using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>Copies a plan with new variables for those that it binds, since each is bound in only one place.</summary>
internal sealed class PlanCopier : PlanMapper
{
    private readonly Dictionary<Variable, Variable> copies = [];

    // A variable's binding comes before its uses in every plan node.
    public override Variable Map(Variable variable) => copies[variable] = new Variable(variable.Name, variable.Type);

    // Even a free variable gets a new reference, since analyses tell the places of a path apart by its identity.
    protected override PlanNode Visit(PlanNode node) => node is VariableReference reference
        ? reference with { Variable = copies.GetValueOrDefault(reference.Variable, reference.Variable) }
        : MapChildren(node);
}
