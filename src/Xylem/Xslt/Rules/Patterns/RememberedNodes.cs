using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>
/// Nodes that are selected once and then searched for each of them in turn, so that finding the positions of all
/// siblings, or the numbers of all nodes, does not take quadratic time.
/// </summary>
/// <param name="Origin">The node in whose subtree they are.</param>
/// <param name="Dependencies">All else that decides which they are.</param>
/// <param name="Nodes">Selects them.</param>
internal sealed record RememberedNodes(Plan Origin, ImmutableArray<Plan> Dependencies, Plan Nodes)
    : Plan, IBuildsOperator
{
    public static RememberedNodes Of(Variable origin, Plan nodes)
    {
        var variables = new FreeVariables();
        variables.Map(nodes);
        return new(
            new VariableReference(origin),
            [.. variables.Found.Where(each => each != origin).Select(each => new VariableReference(each))],
            nodes);
    }

    public Operator Build(OperatorBuilder builder) => new Remembering(
        builder.Build(Origin), [.. Dependencies.Select(each => builder.Build(each))], builder.Build(Nodes));

    protected override SequenceType Infer() => ItemType.AnyNode.ZeroOrMore;

    private sealed class FreeVariables : PlanMapper
    {
        private readonly HashSet<Variable> seen = [];

        public List<Variable> Found { get; } = [];

        // A variable's binding comes before its uses.
        public override Variable Map(Variable variable)
        {
            seen.Add(variable);
            return variable;
        }

        protected override PlanNode Visit(PlanNode node)
        {
            if (node is not VariableReference reference)
                return MapChildren(node);
            if (seen.Add(reference.Variable))
                Found.Add(reference.Variable);
            return node;
        }
    }

    private sealed class Remembering(Operator origin, Operator[] dependencies, Operator nodes) : Operator
    {
        private const int SmallSubtree = 24;

        public override Sequence Evaluate(Frame frame)
        {
            var from = origin.First(frame).AsNode;
            if (from.Tree.EndOf(from.Index) - from.Index <= SmallSubtree)
                return nodes.Evaluate(frame);

            var values = dependencies.Length == 0 ? [] : new Sequence[dependencies.Length];
            for (var i = 0; i < values.Length; i++)
                values[i] = dependencies[i].Evaluate(frame);

            var (memory, key) = (frame.Execution.MemoryOf<Memory>(this), new Key(from, values));
            return memory.Known.TryGetValue(key, out var known) ? known : memory.Add(key, nodes.Evaluate(frame));
        }
    }

    private readonly record struct Key(Node Origin, Sequence[] Values)
    {
        public bool Equals(Key other)
        {
            for (var i = 0; i < Values.Length; i++)
            {
                if (!Values[i].IsIdenticalTo(other.Values[i]))
                    return false;
            }

            return Origin == other.Origin;
        }

        public override int GetHashCode()
        {
            var hash = Origin.GetHashCode();
            foreach (var value in Values)
                hash = HashCode.Combine(hash, value.First.Bits);
            return hash;
        }
    }

    /// <summary>It starts afresh when it is full, since it keeps temporary trees alive.</summary>
    private sealed class Memory
    {
        private const int MostEntries = 1024, MostNodes = 1 << 21;

        private long nodeCount;

        public Dictionary<Key, Sequence> Known { get; } = [];

        public Sequence Add(Key key, Sequence nodes)
        {
            if (Known.Count >= MostEntries || (nodeCount > MostNodes && Known.Count > 8))
            {
                Known.Clear();
                nodeCount = 0;
            }

            nodeCount += nodes.Count;
            return Known[key] = nodes;
        }
    }
}
