using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>Checks identity constraints (XSD part 1, 3.11.4) on each validated element as it ends.</summary>
internal sealed class IdentityChecker
{
    private const string Rule = "cvc-identity-constraint";

    // For each constraint, the elements on which it has been checked, in the order in which they ended.
    private readonly Dictionary<QName, List<(int Element, HashSet<Key> Keys)>> tables = [];

    /// <param name="copy">The validated element, whose ancestors are still being built.</param>
    /// <param name="original">The element of which it is a copy.</param>
    /// <param name="constraints">Those of its declaration.</param>
    public void Check(Node copy, Node original, ImmutableArray<IdentityConstraint> constraints)
    {
        foreach (var constraint in constraints.OrderBy(constraint => constraint.Refers is not null))
        {
            var scope = new Scope(copy, original, constraint);
            if (constraint.Refers is null)
                CheckUnique(scope);
            else
                CheckReferences(scope, KeysWithin(copy, constraint.Refers));
        }
    }

    private void CheckUnique(Scope scope)
    {
        var keys = new HashSet<Key>();
        foreach (var (target, key) in scope.Keys())
        {
            if (!keys.Add(key))
                throw scope.Invalid(target, $"the value {key} occurs twice");
        }

        if (!tables.TryGetValue(scope.Constraint.Name, out var checkedElements))
            tables[scope.Constraint.Name] = checkedElements = [];
        checkedElements.Add((scope.Copy.Index, keys));
    }

    private static void CheckReferences(Scope scope, HashSet<Key> keys)
    {
        foreach (var (target, key) in scope.Keys())
        {
            if (!keys.Contains(key))
                throw scope.Invalid(target, $"{key} is not a value of \"{scope.Constraint.Refers!.LocalName}\"");
        }
    }

    // The element's own keys, and those that come up from its descendants without a conflict.
    private HashSet<Key> KeysWithin(Node element, QName constraint)
    {
        var (own, inherited, conflicts) = (new HashSet<Key>(), new HashSet<Key>(), new HashSet<Key>());
        var all = tables.GetValueOrDefault(constraint, []);
        for (var i = all.Count - 1; i >= 0 && all[i].Element >= element.Index; i--)
        {
            if (all[i].Element == element.Index)
                own = all[i].Keys;
            else
                conflicts.UnionWith(all[i].Keys.Where(key => !inherited.Add(key)));
        }

        inherited.ExceptWith(conflicts);
        inherited.UnionWith(own);
        return inherited;
    }

    private sealed record Scope(Node Copy, Node Original, IdentityConstraint Constraint)
    {
        /// <summary>The selected nodes that have all the fields.</summary>
        public IEnumerable<(Node Target, Key Key)> Keys()
        {
            foreach (var target in Constraint.Selector.Select(Copy))
            {
                var values = Constraint.Fields.Select(field => ValueOf(field, target)).OfType<Sequence>().ToArray();
                if (values.Length == Constraint.Fields.Length)
                    yield return (target, new Key(values));
            }
        }

        public XylemException Invalid(Node target, string cause)
        {
            // The two trees have the same elements in the same order.
            var elements = new KindTest(NodeKind.Element);
            var position = Copy.Along(Axis.DescendantOrSelf, elements).TakeWhile(node => node != target).Count();
            var source = Original.Along(Axis.DescendantOrSelf, elements).Skip(position).FirstOrDefault(Original);
            var name = Constraint.Name.LocalName;
            return ValidationErrors.Invalid(source, Rule, $"in the constraint \"{name}\", {cause}");
        }

        private Sequence? ValueOf(ConstraintPath field, Node target) => field.Select(target).Take(2).ToArray() switch
        {
            [] or [{ IsNilled: true }] when Constraint.IsKey =>
                throw Invalid(target, $"the field {field.Text} has no value"),
            [] or [{ IsNilled: true }] => (Sequence?)null,
            [{ TypeAnnotation: SimpleType or ComplexType { Content: ContentKind.Simple } } node] => node.TypedValue,
            [_] => throw Invalid(target, $"the field {field.Text} has no simple type"),
            _ => throw Invalid(target, $"the field {field.Text} selects more than one node"),
        };
    }

    private readonly record struct Key(Sequence[] Values)
    {
        public bool Equals(Key other) => Values.SequenceEqual(other.Values, SchemaValues.Equality);

        public override int GetHashCode() =>
            Values.Aggregate(0, (hash, value) => HashCode.Combine(hash, SchemaValues.Equality.GetHashCode(value)));

        public override string ToString() => string.Join(", ", Values.Select(Show));

        private static string Show(Sequence value) =>
            Errors.Quote(string.Join(' ', value.ToArray().Select(item => item.StringValue)));
    }
}
