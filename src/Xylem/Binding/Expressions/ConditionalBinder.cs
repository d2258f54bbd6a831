using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Quantified expressions, switches and try/catch.</summary>
internal sealed class ConditionalBinder(ExpressionBinder binder)
{
    /// <summary>Looks for a witness: a binding that satisfies <c>some</c>, or that refutes <c>every</c>.</summary>
    public Plan BindQuantified(QuantifiedSyntax syntax, Scope scope)
    {
        var loops = new Nest();
        foreach (var binding in syntax.Bindings)
        {
            var input = binder.CheckEach(binder.Bind(binding.Input, scope), binding.Variable, scope);
            var variable = new Variable(scope.Prefixes.Resolve(binding.Variable.Name), input.Type.ItemType.One);
            loops.Add(body => new For(new Focus(variable), input, body) { Position = input.Position });
            scope = scope.With(variable);
        }

        var condition = binder.Bind(syntax.Condition, scope);
        var isWitness = syntax.IsEvery ? new Not(condition) { Position = condition.Position } : condition;
        var witness = new If(isWitness, Constant.Of(true), Constant.Empty) { Position = condition.Position };
        var found = new Exists(loops.Around(witness));
        return syntax.IsEvery ? new Not(found) : found;
    }

    public Plan BindSwitch(SwitchSyntax syntax, Scope scope) => Lowering.Share(
        Lowering.OptionalAtomic(binder.Bind(syntax.Operand, scope), "the operand of \"switch\""),
        key =>
        {
            var cases = new Nest();
            foreach (var clause in syntax.Cases)
            {
                var matches = AnyOf([.. clause.Operands.Select(operand => IsCase(key, operand, scope))]);
                var result = binder.Bind(clause.Return, scope);
                cases.Add(otherwise => new If(matches, result, otherwise));
            }

            return cases.Around(binder.Bind(syntax.Default, scope));
        });

    public Plan BindTypeswitch(TypeswitchSyntax syntax, Scope scope) => Lowering.Share(
        binder.Bind(syntax.Operand, scope),
        value =>
        {
            var cases = new Nest();
            foreach (var clause in syntax.Cases)
            {
                List<SequenceType> types = [.. clause.Types.Select(binder.Types(scope).Bind)];
                var matches = AnyOf([.. types.Select(type => new InstanceOf(value, type))]);
                var result = BindCase(clause, value, types.Aggregate((a, b) => a.Union(b)), scope);
                cases.Add(otherwise => new If(matches, result, otherwise));
            }

            return cases.Around(BindCase(syntax.Default, value, SequenceType.Any, scope));
        });

    public TryCatch BindTryCatch(TryCatchSyntax syntax, Scope scope) =>
        new(binder.Bind(syntax.Body, scope), [.. syntax.Catches.Select(clause => BindCatch(clause, scope))]);

    private static Plan AnyOf(ImmutableArray<Plan> conditions) => conditions is [var only] ? only : new Or(conditions);

    private SameValue IsCase(Plan key, ExpressionSyntax operand, Scope scope)
    {
        var value = Lowering.OptionalAtomic(binder.Bind(operand, scope), "the operand of \"case\"");
        return new SameValue(key, value, binder.Module.DefaultCollation) { Position = operand.Position };
    }

    private Plan BindCase(TypeswitchCaseSyntax clause, Plan value, SequenceType matched, Scope scope)
    {
        if (clause.Variable is not { } name)
            return binder.Bind(clause.Return, scope);

        // The check cannot fail. It keeps the narrower type if the variable is replaced by its value.
        var narrowed = Check.Of(value, matched, $"the value of ${name}");
        var variable = new Variable(scope.Prefixes.Resolve(name), narrowed.Type);
        var body = binder.Bind(clause.Return, scope.With(variable));
        return new Let(variable, narrowed, body) { Position = name.Position };
    }

    private CatchClause BindCatch(CatchClauseSyntax clause, Scope scope)
    {
        var types = binder.Types(scope);
        var details = ErrorVariables.Create();
        return new CatchClause(
            [.. clause.Errors.Select(test => types.BindNameTest(test, NodeKind.Element))],
            details,
            binder.Bind(clause.Body, details.Aggregate(scope, (outer, variable) => outer.With(variable))));
    }
}
