using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>The expressions of the Scripting Extension. In scripting mode all others pass through here too.</summary>
internal sealed class ScriptBinder(ExpressionBinder binder)
{
    private readonly HashSet<Variable> assignable = [];
    private readonly HashSet<Variable> uninitialized = [];

    public ScriptCategories Categories { get; } = new(binder.Module);

    public Plan Bind(ExpressionSyntax syntax, Scope scope, Func<ExpressionSyntax, Scope, Plan> lowerOthers) =>
        Categories.Track(syntax, scope, () => syntax switch
        {
            ApplySyntax apply => new Statements([.. apply.Operands.Select(operand => BindApplied(operand, scope))]),
            BlockSyntax block => BindBlock(block, scope),
            AssignmentSyntax assignment => BindAssignment(assignment, scope),
            WhileSyntax loop => new WhileLoop(BindApplied(loop.Test, scope), binder.Bind(loop.Body, scope)),
            ExitSyntax exit => new Exit(BindApplied(exit.Value, scope)),
            _ => Mark(lowerOthers(syntax, scope), syntax, scope),
        });

    public Plan BindQuery(ExpressionSyntax syntax, Scope scope)
    {
        var body = binder.Bind(syntax, scope);
        return Categories.Last switch
        {
            ScriptCategory.Sequential => new Script([], new Procedure([], body)) { Position = body.Position },
            ScriptCategory.Updating => new UpdateBinder(binder).Apply(body),
            _ => body,
        };
    }

    /// <summary>Binds the body of a simple or an updating function.</summary>
    public Plan BindBody(ExpressionSyntax syntax, FunctionType signature, Scope scope)
    {
        var body = binder.Bind(syntax, scope);
        Categories.CheckBody(signature.IsUpdating ? ScriptCategory.Updating : ScriptCategory.Simple, syntax.Position);
        return body;
    }

    public Procedure BindProcedure(ExpressionSyntax syntax, ImmutableArray<Variable> parameters, Scope scope)
    {
        assignable.UnionWith(parameters);
        var body = binder.Bind(syntax, scope);
        Categories.CheckBody(ScriptCategory.Sequential, syntax.Position);
        return new Procedure([.. parameters.Select(parameter => new VariableReference(parameter))], body)
        {
            Position = body.Position,
        };
    }

    public Plan BindInitializer(ExpressionSyntax syntax, Scope scope)
    {
        var value = binder.Bind(syntax, scope);
        return Categories.Last == ScriptCategory.Simple
            ? value
            : throw ErrorCode.XUST0001.Error("an initializer in the prolog must be simple", syntax.Position);
    }

    // Checking only the new items of ($x, E) spares a loop that collects them from checking the old ones again.
    private static Plan Checked(Plan value, SequenceType type, string role) =>
        value is SequenceOf sequence && type.Occurrence == Occurrence.ZeroOrMore
            ? sequence with { Operands = [.. sequence.Operands.Select(operand => Check.Of(operand, type, role))] }
            : Check.Of(value, type, role);

    private Plan BindApplied(ExpressionSyntax syntax, Scope scope)
    {
        var (plan, module) = (binder.Bind(syntax, scope), binder.Module);
        var inherits = module.Construction.HasFlag(ConstructionModes.InheritNamespaces);
        return Categories.Last == ScriptCategory.Updating
            ? new Snapshot(plan, module.Revalidation, inherits, module.Schemas) { Position = plan.Position }
            : plan;
    }

    private Plan Mark(Plan plan, ExpressionSyntax syntax, Scope scope)
    {
        if (syntax is VariableReferenceSyntax && plan is VariableReference { Variable: var variable })
            return uninitialized.Contains(variable) ? new AssignedValue(plan, variable.Name!, variable.Type) : plan;

        if (plan is TryCatch attempt && syntax is TryCatchSyntax && Categories.HasUpdatingOperand)
            return UpdateBinder.Guard(attempt);

        return Categories.OwnCategory(syntax, scope) == ScriptCategory.Simple
            ? plan
            : new Effect(plan.Position.Source is null ? plan with { Position = syntax.Position } : plan);
    }

    private Plan BindBlock(BlockSyntax block, Scope scope)
    {
        List<(Variable Variable, Plan Value)> declared = [];
        HashSet<QName> names = [];
        var initializersAct = false;
        foreach (var (written, initializer) in block.Variables)
        {
            var name = scope.Prefixes.Resolve(written.Name);
            if (!names.Add(name))
                throw ErrorCode.SXST0005.Error($"the block declares ${written.Name} twice", written.Name.Position);

            var variable = new Variable(name, binder.Types(scope).Bind(written.Type));
            declared.Add((variable, initializer is null
                ? new Unassigned()
                : binder.CheckDeclared(BindApplied(initializer, scope), written, scope)));
            initializersAct |= Categories.Last != ScriptCategory.Simple;
            assignable.Add(variable);
            if (initializer is null)
                uninitialized.Add(variable);
            scope = scope.With(variable);
        }

        var body = binder.Bind(block.Body, scope);
        var isSequential = initializersAct || Categories.Last == ScriptCategory.Sequential;
        foreach (var (variable, value) in Enumerable.Reverse(declared))
        {
            body = value is Unassigned ? new ScriptLet(variable, value, body, IsDeclared: true)
                : isSequential ? new ScriptLet(variable, new Statements([value]), body, IsDeclared: true)
                : new Let(variable, value, body);
        }

        return body;
    }

    private Plan BindAssignment(AssignmentSyntax syntax, Scope scope)
    {
        var (name, at) = (scope.Prefixes.Resolve(syntax.Target), syntax.Target.Position);
        Plan Value(SequenceType type) =>
            Checked(BindApplied(syntax.Value, scope), type, $"the value of ${syntax.Target}");

        if (scope.Find(name) is { Variable: var local })
        {
            return assignable.Contains(local)
                ? new Assignment(new VariableReference(local), Value(local.Type))
                : throw ErrorCode.SXST0007.Error(
                    $"${syntax.Target} cannot be assigned; declare it at the start of a block", at);
        }

        var global = binder.Module.Visible.FindVariable(name)
            ?? throw UnknownNames.Variable(syntax.Target, scope, binder.Module);
        return global.Syntax is { IsAssignable: true }
            ? new GlobalAssignment(global.Variable, Value(global.DeclaredType))
            : throw ErrorCode.SXST0007.Error($"${syntax.Target} is not declared as assignable", at);
    }
}
