using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Binding;

/// <summary>The part of the static context that changes from one expression to the next.</summary>
/// <param name="Prefixes">The statically known namespaces; the empty prefix has the default element namespace.</param>
/// <param name="Focus">Where the context item, position and size come from.</param>
internal sealed record Scope(NamespaceScope Prefixes, FocusSource Focus)
{
    /// <summary>The bindings of the namespace declaration attributes on the constructors around.</summary>
    public NamespaceScope ConstructorPrefixes { get; init; } = NamespaceScope.Empty;

    /// <summary>The language that the expression is a part of, if that has functions of its own.</summary>
    public IHostLanguage? Host { get; init; }

    /// <summary>True in the body of an inline function.</summary>
    public bool IsInInlineFunction { get; init; }

    /// <summary>True in a named function reference.</summary>
    public bool IsInReference { get; init; }

    /// <summary>The innermost local variable.</summary>
    public Local? Locals { get; init; }

    /// <summary>The global variable whose initializer this is, and which is therefore not in scope.</summary>
    public GlobalSymbol? Initializing { get; init; }

    public Scope With(Variable? variable) => variable is null ? this : this with { Locals = new(variable, Locals) };

    public Scope With(Focus focus) => this with { Focus = new LoopFocus(focus) };

    public Local? Find(QName name)
    {
        var local = Locals;
        while (local is not null && local.Name != name)
            local = local.Outer;
        return local;
    }
}

internal interface IHostLanguage
{
    /// <summary>Gives null for a function that is not the language's own.</summary>
    CallTarget? FindFunction(QName name, int arity, Scope scope, SourcePosition at);
}

/// <summary>A named local variable, in the chain of those that are in scope.</summary>
/// <param name="variable">The variable.</param>
/// <param name="outer">The one that came into scope before it.</param>
/// <param name="source">The variable whose value a tuple carries into this one.</param>
internal sealed class Local(Variable variable, Local? outer, Local? source = null)
{
    public Variable Variable { get; } = variable;

    public QName Name => Variable.Name!;

    public Local? Outer { get; } = outer;

    public Local? Source { get; } = source;

    public bool IsUsed { get; private set; }

    public Plan Use(SourcePosition position)
    {
        for (var local = this; local is { IsUsed: false }; local = local.Source)
            local.IsUsed = true;
        return Variable.At(position);
    }
}
