using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>A call of, or a reference to, one of XSLT's functions.</summary>
/// <param name="Name">The function.</param>
/// <param name="Scope">The scope of the instruction.</param>
/// <param name="Element">The element that has the expression.</param>
/// <param name="Inner">The scope of the call itself, with the focus there.</param>
/// <param name="At">Where the call is.</param>
internal sealed record FunctionSite(QName Name, XslScope Scope, XslElement Element, Scope Inner, SourcePosition At)
{
    public StaticEnvironment Environment => Scope.Package.Contexts.BinderFor(Element).Module.Environment;

    /// <summary>A function whose converted arguments a delegate turns into a plan.</summary>
    public CallTarget Target(SequenceType[] parameters, SequenceType result, Func<IReadOnlyList<Plan>, Plan> call) =>
        new(Name, new FunctionType([.. parameters], result), arguments => call(arguments).At(At));

    /// <summary>
    /// The <c>xsl:</c> function of the same local name, whose last arguments are not written but given here.
    /// </summary>
    public CallTarget? Supported(int arity, params Func<Plan>[] hidden) =>
        FunctionLibrary.Find(new QName(Namespaces.XsltSupport, Name.LocalName), arity + hidden.Length) is { } function
            ? Target(
                [.. function.Signature.Parameters[..arity]],
                function.Signature.Result,
                written => new BuiltInCall(function, [.. written, .. hidden.Select(make => make())], Environment))
            : null;
}
