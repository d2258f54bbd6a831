using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Binds one FLWOR expression, clause by clause.</summary>
internal sealed class FlworBinder(ExpressionBinder binder, Scope outer)
{
    private readonly TupleStream stream = new(outer);

    private Scope Scope => stream.Scope;

    public Plan Bind(FlworSyntax syntax)
    {
        foreach (var clause in syntax.Clauses)
            BindClause(clause);
        return stream.Return(binder.Bind(syntax.Return, Scope));
    }

    private void BindClause(ClauseSyntax clause)
    {
        switch (clause)
        {
            case ForClauseSyntax loop:
                var before = Scope;
                BindFor(loop);
                if (loop.ScoreVariable is { } score)
                    BindScore(loop, score, before);
                break;
            case LetClauseSyntax let:
                BindLet(let.Variable, binder.Bind(let.Value, Scope));
                break;
            case WhereClauseSyntax where:
                var condition = binder.Bind(where.Condition, Scope);
                stream.Add(body => new If(condition, body, Constant.Empty) { Position = condition.Position });
                break;
            case OrderByClauseSyntax orderBy:
                BindOrderBy(orderBy);
                break;
            case GroupByClauseSyntax groupBy:
                BindGroupBy(groupBy);
                break;
            case CountClauseSyntax count:
                stream.CutHere([], tuples => tuples, counter: VariableOf(count.Variable, SequenceType.Integer));
                break;
            case WindowClauseSyntax window:
                BindWindow(window);
                break;
        }
    }

    private void BindLet(VariableSyntax variable, Plan value) => stream.Let(
        Scope.Prefixes.Resolve(variable.Name), binder.CheckDeclared(value, variable, Scope), variable.Name.Position);

    private void BindFor(ForClauseSyntax clause)
    {
        var name = Scope.Prefixes.Resolve(clause.Variable.Name);
        var position = VariableOf(clause.PositionalVariable, SequenceType.Integer);
        if (position?.Name == name)
        {
            throw ErrorCode.XQST0089.Error(
                $"${name} cannot name both the item and its position", clause.PositionalVariable!.Value.Position);
        }

        var input = binder.Bind(clause.Input, Scope);
        if (clause.AllowsEmpty)
        {
            BindForAllowingEmpty(clause, input, position ?? new Variable(null, SequenceType.Integer));
        }
        else
        {
            var items = binder.CheckEach(input, clause.Variable, Scope);
            var focus = new Focus(new Variable(name, items.Type.ItemType.One), position);
            stream.Add(body => new For(focus, items, body) { Position = clause.Position });
            stream.Declare(focus.Item);
        }

        stream.Declare(position);
    }

    private void BindScore(ForClauseSyntax clause, Name score, Scope before)
    {
        var (name, item) = (Scope.Prefixes.Resolve(score), Scope.Prefixes.Resolve(clause.Variable.Name));
        if (name == item || (clause.PositionalVariable is { } position && name == Scope.Prefixes.Resolve(position)))
            throw ErrorCode.XQST0089.Error($"${score} cannot name both a score and another variable", score.Position);

        var scores = new ScoreBinder(binder, score.Position);
        stream.Let(name, scores.BindItem(clause.Input, Scope.Find(item)!.Use(score.Position), before), score.Position);
    }

    /// <summary>Loops over the positions of the input, or if it is empty over 0, at which there is no item.</summary>
    private void BindForAllowingEmpty(ForClauseSyntax clause, Plan input, Variable position)
    {
        var at = clause.Position;
        var items = new Variable(null, input.Type);
        var positions = new If(
            new Exists(items.At(at)), new IntegerRange(Constant.Of(1), new Count(items.At(at))), Constant.Of(0));
        stream.Add(body => new Let(items, input, new For(new Focus(position), positions, body)) { Position = at });
        BindLet(clause.Variable, new ItemAt(items.At(at), position.At(at)) { Position = at });
    }

    private void BindOrderBy(OrderByClauseSyntax clause)
    {
        var module = binder.Module;
        ImmutableArray<Plan> values =
            [.. clause.Specs.Select(spec => Lowering.OptionalAtomic(binder.Bind(spec.Key, Scope), "a sort key"))];
        ImmutableArray<SortKey> keys =
        [
            .. clause.Specs.Select(spec => new SortKey(
                spec.IsDescending,
                spec.EmptyGreatest ?? module.IsEmptyGreatest,
                module.FindCollation(spec.Collation, ErrorCode.XQST0076))),
        ];
        stream.CutHere(values, tuples => new OrderBy(tuples, keys) { Position = clause.Position });
    }

    private void BindGroupBy(GroupByClauseSyntax clause)
    {
        foreach (var spec in clause.Specs)
        {
            if (spec.Value is not null)
                BindLet(spec.Variable, binder.Atomized(spec.Value, Scope));
        }

        ImmutableArray<Plan> keys = [.. clause.Specs.Select(spec => BindGroupingKey(spec.Variable.Name))];
        ImmutableArray<Collation> collations =
            [.. clause.Specs.Select(spec => binder.Module.FindCollation(spec.Collation, ErrorCode.XQST0076))];
        var tuple = stream.CutHere(
            keys, tuples => new GroupBy(tuples, collations) { Position = clause.Position }, merges: true);
        for (var i = 0; i < keys.Length; i++)
        {
            var name = clause.Specs[i].Variable.Name;
            var key = new TupleField(tuple.At(name.Position), i, keys[i].Type);
            stream.Let(Scope.Prefixes.Resolve(name), key, name.Position);
        }
    }

    private Plan BindGroupingKey(Name written)
    {
        var name = Scope.Prefixes.Resolve(written);
        return stream.Has(name)
            ? Lowering.OptionalAtomic(Scope.Find(name)!.Use(written.Position), $"the grouping key ${written}")
            : throw ErrorCode.XQST0094.Error(
                $"no earlier clause of this expression binds the grouping variable ${written}", written.Position);
    }

    private void BindWindow(WindowClauseSyntax clause)
    {
        RequireDistinctNames(clause);
        var input = binder.Bind(clause.Input, Scope);
        var start = BindCondition(clause.Start, input.Type.ItemType);
        var end = clause.End is null ? null : BindCondition(clause.End, input.Type.ItemType);
        var window = VariableOf(clause.Variable.Name, new SequenceType(input.Type.ItemType, Occurrence.OneOrMore))!;
        stream.Add(body => new Window(input, clause.IsSliding, start, end, clause.OnlyEnd, window, body)
        {
            Position = clause.Position,
            Form = (WindowForm)clause.Form,
            EndsAtNewStart = clause.EndsAtNewStart,
        });
        stream.Declare(window);
        if (clause.Variable.Type is not null)
            BindLet(clause.Variable, window.At(clause.Variable.Name.Position));
    }

    private WindowCondition BindCondition(WindowConditionSyntax syntax, ItemType itemType)
    {
        var current = Declare(syntax.Current, itemType.One);
        var position = Declare(syntax.Positional, SequenceType.Integer);
        var previous = Declare(syntax.Previous, itemType.ZeroOrOne);
        var next = Declare(syntax.Next, itemType.ZeroOrOne);
        var when = syntax.Condition is null ? Constant.Of(true) : binder.Bind(syntax.Condition, Scope);
        return new WindowCondition(current, position, previous, next, when);
    }

    private void RequireDistinctNames(WindowClauseSyntax clause)
    {
        var (start, end) = (clause.Start, clause.End);
        Name?[] written =
        [
            clause.Variable.Name,
            start.Current, start.Positional, start.Previous, start.Next,
            end?.Current, end?.Positional, end?.Previous, end?.Next,
        ];
        HashSet<QName> names = [];
        foreach (var entry in written)
        {
            if (entry is { } name && !names.Add(Scope.Prefixes.Resolve(name)))
                throw ErrorCode.XQST0103.Error($"the window has two variables named ${name}", name.Position);
        }
    }

    private Variable? Declare(Name? name, SequenceType type)
    {
        var variable = VariableOf(name, type);
        stream.Declare(variable);
        return variable;
    }

    private Variable? VariableOf(Name? name, SequenceType type) =>
        name is { } written ? new Variable(Scope.Prefixes.Resolve(written), type) : null;
}
