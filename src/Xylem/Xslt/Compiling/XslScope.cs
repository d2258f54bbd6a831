using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Where in a package an instruction is compiled: its variables, its focus and its template context.</summary>
/// <param name="Package">The package.</param>
/// <param name="XPath">The local variables and the focus. Each element supplies its own prefixes.</param>
/// <param name="Context">Makes a plan that gives the <see cref="TemplateContext"/>, anew for each use.</param>
internal sealed record XslScope(PackageCompiler Package, Scope XPath, Func<Plan> Context)
{
    public FocusSource Focus => XPath.Focus;

    /// <summary>What fn:current gives, where that is not the focus: in a pattern.</summary>
    public FocusSource? Current { get; init; }

    /// <summary>The scope of a function's body or of a declaration, where nothing is passed down.</summary>
    public static XslScope Top(PackageCompiler package, FocusSource focus) => new(
        package, new Scope(NamespaceScope.Empty, focus), () => Xsl.Call("new-context", default, Constant.Of(true)));

    public XslScope With(Variable variable) => this with { XPath = XPath.With(variable) };

    public XslScope With(FocusSource focus) => this with { XPath = XPath with { Focus = focus } };

    /// <summary>
    /// The scope inside xsl:for-each and its like, which have a new focus and no current template rule.
    /// </summary>
    public XslScope InLoop(Focus focus) => With(new LoopFocus(focus)).Changing("without-rule");

    /// <summary>The scope of the content of a variable, in temporary output state.</summary>
    public XslScope Temporary() => Changing("temporary");

    /// <summary>Compiles a body whose template context is the value of a plan, which is computed once.</summary>
    public Plan WithContext(Plan context, Func<XslScope, Plan> body)
    {
        var variable = new Variable(null, ItemType.Any.One);
        return new Let(variable, context, body(this with { Context = () => new VariableReference(variable) }));
    }

    /// <summary>The scope whose template context is what an <c>xsl:</c> function makes of this one's.</summary>
    public XslScope Changing(string function)
    {
        var outer = Context;
        return this with { Context = () => Xsl.Call(function, default, outer()) };
    }
}
