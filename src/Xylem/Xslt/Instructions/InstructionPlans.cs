using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Shapes of plan that several instructions share.</summary>
internal static class InstructionPlans
{
    extension(XslScope scope)
    {
        /// <summary>Calls an <c>xsl:</c> function that needs the static context of an element.</summary>
        public BuiltInCall CallAt(XslElement element, string name, params ReadOnlySpan<Plan> arguments) =>
            Xsl.Call(name, element.Position, arguments) with
            {
                Environment = scope.Package.Contexts.BinderFor(element).Module.Environment,
            };

        /// <summary>Compiles the body of a loop over tuples, whose first field is the context item.</summary>
        /// <param name="tuples">The focus of the loop.</param>
        /// <param name="itemType">The type of the context item.</param>
        /// <param name="change">The <c>xsl:</c> function that puts a tuple into the template context.</param>
        /// <param name="body">Compiles the body.</param>
        public Plan InTuple(Focus tuples, ItemType itemType, string change, Func<XslScope, Plan> body)
        {
            var item = new Variable(null, itemType.One);
            var inner = scope.With(new LoopFocus(tuples with { Item = item }));
            var context = Xsl.Call(change, default, scope.Context(), tuples.Item.At(default));
            var first = new TupleField(tuples.Item.At(default), 0, item.Type);
            return new Let(item, first, inner.WithContext(context, body));
        }
    }

    /// <summary>
    /// Gives the value of a plan or, after any dynamic error, what a handler makes of its description.
    /// </summary>
    public static TryCatch OrElse(this Plan body, Func<Plan, Plan> handler)
    {
        var details = ErrorVariables.Create();
        var anyCode = new KindTest(NodeKind.Element);
        return new TryCatch(body, [new CatchClause([anyCode], details, handler(details[1].At(body.Position)))]);
    }
}
