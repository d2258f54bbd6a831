using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>
/// A declaration in xsl:override. The used package is compiled as if there were none. Its body then moves to the
/// symbol that xsl:original names, and the symbol that its references have is made to forward to the new component.
/// </summary>
internal sealed class Override(Component overriding, Component overridden)
{
    public static readonly QName OriginalName = new(Namespaces.Xslt, "original", "xsl");

    public Template OriginalTemplate => field ??= new(overridden.Template.Declaration);

    public DeclaredFunction OriginalFunction => field ??= overridden.Id.Kind == "template"
        ? OriginalTemplate.Function
        : new(overridden.Id.Name, overridden.Function.Signature);

    private GlobalVariable OriginalVariable => field ??= new(overridden.Id.Name, overridden.Variable.DeclaredType);

    public static bool IsOne(XslElement declaration) => declaration.Parent?.Kind == "override";

    /// <summary>The override of a kind whose original a name in an element refers to, or null.</summary>
    public static Override? Named(QName name, string kind, XslElement element, PackageCompiler package)
    {
        if (name != OriginalName || package.Used.Count == 0)
            return null;

        var declaration = element;
        while (declaration is not null && !IsOne(declaration))
            declaration = declaration.Parent;
        return declaration?.Kind == kind && package.Components.Overrides.TryGetValue(declaration, out var found)
            ? found.Referred(element)
            : null;
    }

    public void Prepare()
    {
        overridden.OverriddenBy = overriding;
        Signatures.RequireCompatible(overriding, overridden);

        // Asking for it now fixes its type as the declared one, where that of its own value would be inferred.
        if (overridden.Id.Kind == "variable")
            _ = overridden.Variable.Variable;

        // Dynamic references take no notice of overrides in other packages.
        if (overridden is { Id.Kind: "function", IsAbstract: false })
            overridden.Symbol.LookedUp = OriginalFunction;
    }

    /// <summary>Compiles the value of an overriding variable, in which $xsl:original is in scope.</summary>
    public Plan WithOriginal(XslScope scope, Func<XslScope, Plan> compile)
    {
        var variable = new Variable(OriginalName, OriginalVariable.Type);
        var inner = scope.With(variable);
        var value = compile(inner);
        return inner.XPath.Locals!.IsUsed
            ? new Let(variable, new GlobalReference(Referred(overriding.Element).OriginalVariable), value, true)
            : value;
    }

    /// <summary>Redirects the overridden component, once all bodies are compiled.</summary>
    public void Apply(ProgramBuilder program)
    {
        if (overridden.Id.Kind == "variable")
        {
            var variable = overridden.Variable.Variable;
            var index = program.Globals.FindIndex(each => each.Variable == variable);
            program.Globals[index] = program.Globals[index] with { Variable = OriginalVariable };
            program.Globals.Add(new(variable, new GlobalReference(overriding.Variable.Variable)));
        }
        else
        {
            var function = overridden.Function;
            var index = program.Functions.FindIndex(each => each.Function == function);
            program.Functions[index] = program.Functions[index] with { Function = OriginalFunction };
            program.Functions.Add(Forward(function));
        }
    }

    private Override Referred(XslElement from) => overridden.IsAbstract
        ? throw from.Error(ErrorCode.XTSE3075, $"there is no xsl:original, since {overridden.Id} is abstract")
        : this;

    // An attribute set can close a cycle of which neither package has the whole.
    private bool IsCircular()
    {
        HashSet<Component> seen = [];
        for (Stack<Component> waiting = new([overriding]); waiting.TryPop(out var set);)
        {
            var next = set.OverriddenBy is { } replacement ? [replacement] : AttributeSets.Of(set.Package).UsedBy(set);
            foreach (var used in next.Where(seen.Add))
                waiting.Push(used);
        }

        return seen.Contains(overridden);
    }

    private FunctionDeclaration Forward(DeclaredFunction function)
    {
        Variable[] parameters = [.. function.Signature.Parameters.Select(type => new Variable(null, type))];
        Plan[] arguments = [.. parameters.Select(parameter => new VariableReference(parameter))];
        Plan call = overridden.Id.Kind == "function" ? new DeclaredCall(overriding.Function, [.. arguments])
            : IsCircular() ? new Fail(ErrorCode.XTDE0640, $"{overriding.Id} uses itself, by way of another package")
            : new CallTemplate(overriding.Function, [.. arguments]);
        return new(function, [.. parameters], call.At(overriding.Element.Position));
    }
}
