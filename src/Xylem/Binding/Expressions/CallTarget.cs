using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Binding;

/// <summary>A function that a name and an arity refer to.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Signature">Its signature.</param>
/// <param name="Call">Makes a call from converted arguments.</param>
internal sealed record CallTarget(QName Name, FunctionType Signature, Func<ImmutableArray<Plan>, Plan> Call)
{
    public static CallTarget Of(DeclaredFunction function, SourcePosition at) =>
        new(function.Name, function.Signature, arguments => new DeclaredCall(function, arguments) { Position = at });

    /// <summary>The function as an item.</summary>
    public InlineFunction Reference()
    {
        var parameters = ImmutableArray.CreateRange(Signature.Parameters, type => new Variable(null, type));
        var body = Call(ImmutableArray.CreateRange(parameters, Plan (parameter) => new VariableReference(parameter)));
        if (Signature.IsUpdating)
            body = new UpdatingBody(body) { Position = body.Position };
        return new InlineFunction(Name, Signature, parameters, body) { Position = body.Position };
    }
}
