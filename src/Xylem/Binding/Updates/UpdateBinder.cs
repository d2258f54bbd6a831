using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>The expressions of the Update Facility.</summary>
internal sealed class UpdateBinder(ExpressionBinder binder)
{
    private ModuleContext Module => binder.Module;

    private bool Inherits => Module.Construction.HasFlag(ConstructionModes.InheritNamespaces);

    public Plan Bind(UpdateSyntax syntax, Scope scope)
    {
        Module.Settings.Features.RequireUpdates(syntax.Position);
        if (syntax is CopyModifySyntax copying)
            return BindCopyModify(copying, scope);
        if (syntax is TransformWithSyntax transform)
            return BindTransformWith(transform, scope);

        binder.DeclareUpdating(syntax);
        return BindUpdating(syntax, scope);
    }

    /// <summary>Makes the body of an updating query one snapshot.</summary>
    public Plan Apply(Plan body) =>
        new ApplyUpdates(body, Module.Revalidation, Inherits, Module.Schemas) { Position = body.Position };

    /// <summary>Makes an updating try drop the updates of a body that fails.</summary>
    public static Plan Guard(TryCatch attempt) =>
        attempt with { Body = new TentativeUpdates(attempt.Body) { Position = attempt.Body.Position } };

    private Plan BindUpdating(UpdateSyntax syntax, Scope scope) => syntax switch
    {
        InsertSyntax insert => new InsertNodes(
            binder.Bind(insert.Source, scope),
            (InsertPlace)insert.Place,
            binder.Bind(insert.Target, scope),
            Module.Construction),
        DeleteSyntax delete => new DeleteNodes(binder.Bind(delete.Target, scope)),
        ReplaceSyntax { IsValueOf: true } replace =>
            new ReplaceValue(binder.Bind(replace.Target, scope), binder.Atomized(replace.Replacement, scope)),
        ReplaceSyntax replace => new ReplaceNode(
            binder.Bind(replace.Target, scope), binder.Bind(replace.Replacement, scope), Module.Construction),
        RenameSyntax rename =>
            new RenameNode(binder.Bind(rename.Target, scope), binder.Atomized(rename.NewName, scope), scope.Prefixes),
        _ => BindCall((UpdatingCallSyntax)syntax, scope),
    };

    private UpdatingCall BindCall(UpdatingCallSyntax syntax, Scope scope) => new(
        Check.Of(binder.Bind(syntax.Function, scope), ItemType.AnyFunction.One, "the target of a call"),
        binder.BindAll(syntax.Arguments, scope));

    // Trees do not change, so the return clause has variables of its own, for what became of the copies.
    private Plan BindCopyModify(CopyModifySyntax syntax, Scope scope)
    {
        var (at, lets) = (syntax.Position, new Nest());
        List<Variable> copies = [];
        foreach (var clause in syntax.Copies)
            scope = Let(scope.Prefixes.Resolve(clause.Variable), Copy(clause.Source, scope), copies);

        var all = copies is [var only] ? only.At(at) : new SequenceOf([.. copies.Select(copy => copy.At(at))]);
        var modified = Modify(all, BindModify(syntax.Modify, scope), at);
        var results = new Variable(null, modified.Type);
        lets.Add(body => new Let(results, modified, body) { Position = at });
        for (var i = 0; i < copies.Count; i++)
        {
            var result = copies.Count == 1 ? results.At(at) : new ItemAt(results.At(at), Constant.Of(i + 1));
            scope = Let(copies[i].Name, result, null);
        }

        return lets.Around(binder.Bind(syntax.Return, scope));

        Scope Let(QName? name, Plan value, List<Variable>? bound)
        {
            var variable = new Variable(name, value.Type);
            bound?.Add(variable);
            lets.Add(body => new Let(variable, value, body) { Position = at });
            return scope.With(variable);
        }
    }

    private Plan BindTransformWith(TransformWithSyntax syntax, Scope scope) => Lowering.Share(
        Copy(syntax.Source, scope),
        copy =>
        {
            var focus = new Focus(
                new Variable(null, copy.Type),
                new Variable(null, SequenceType.Integer),
                new Variable(null, SequenceType.Integer));
            var body = new For(focus, copy, BindModify(syntax.Modify, scope.With(focus)));
            return Modify(copy, body with { Position = syntax.Position }, syntax.Position);
        });

    // A copy is untyped, whatever the construction mode.
    private CopyNode Copy(ExpressionSyntax source, Scope scope) =>
        new(binder.Bind(source, scope), Module.Construction & ~ConstructionModes.PreserveTypes)
        {
            Position = source.Position,
        };

    private Plan BindModify(ExpressionSyntax syntax, Scope scope)
    {
        var plan = binder.Bind(syntax, scope);
        if (binder.Scripts is { } scripts)
            scripts.Categories.Absorb();
        else
            binder.Categories.TakeUpdating(syntax, scope, "what modifies a copy");
        return plan;
    }

    // A sequential clause applies its own updates, and the variables of the copies follow them.
    private Plan Modify(Plan copies, Plan body, SourcePosition at) =>
        binder.Scripts?.Categories.Last == ScriptCategory.Sequential
            ? new Statements([body, copies]) { Position = at }
            : new ModifyCopies(copies, body, Module.Revalidation, Inherits, Module.Schemas) { Position = at };
}
