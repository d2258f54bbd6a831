using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>xsl:message and xsl:assert.</summary>
internal static class Messages
{
    public static Plan Message(XslElement element, XslScope scope)
    {
        var terminate = element["terminate"] is { } attribute ? scope.Template(attribute) : Constant.Of("no");
        return terminate is Constant constant && XslAttribute.BooleanOf(constant.Value.Single.AsString) is null
            ? throw element.Required("terminate").Invalid("yes or no")
            : Send(element, scope, terminate, ErrorCode.XTMM9000);
    }

    /// <summary>An error in the test fails the assertion. One that is switched off is still compiled.</summary>
    public static Plan Assert(XslElement element, XslScope scope)
    {
        var holds = new BooleanValue(scope.Expression(element.Required("test"))).OrElse(_ => Constant.Of(false));
        var failure = Send(element, scope, Constant.Of("yes"), ErrorCode.XTMM9001);
        return scope.Package.Settings.ChecksAssertions ? new If(holds, Constant.Empty, failure) : Constant.Empty;
    }

    /// <summary>Its result is always empty; a type that said so would let the optimizer drop the call.</summary>
    [Function(
        "xsl:message($message as node(), $terminate as xs:string, $code as xs:string?, $default as xs:QName)"
            + " as node()?",
        Traits = FunctionTraits.HasEffects)]
    public static Sequence Send(
        Execution execution, StaticEnvironment environment, Node message, string terminate, string? code,
        QName defaultCode)
    {
        var terminates = XslAttribute.BooleanOf(terminate) ?? throw ErrorCode.XTDE0030.Error(
            $"the attribute terminate must be yes or no, not {Errors.Quote(terminate)}");
        var name = (code is null ? null : ExpandedNames.Parse(code, environment.Namespaces, "", out _)) ?? defaultCode;
        execution.Settings.Message?.Invoke(message, name, terminates);
        return terminates ? throw Termination(message, name, defaultCode) : Sequence.Empty;
    }

    /// <summary>Shows as text the items that no document can hold, since a message is there to be read.</summary>
    [Function("xsl:printable($items as item()*) as item()*")]
    public static Sequence Printable(Sequence items) => Sequence.Of(Array.ConvertAll(items.ToArray(), Printable));

    private static Item Printable(Item item) => item switch
    {
        { IsNode: true, AsNode.Kind: NodeKind.Attribute or NodeKind.Namespace } => Item.String(item.StringValue),
        { Kind: ItemKind.Map or ItemKind.Function } => Item.String(Describe.Item(item)),
        _ => item,
    };

    private static XylemException Termination(Node message, QName code, QName defaultCode)
    {
        var text = XmlChars.Trim(message.StringValue).Length > 0 ? message.StringValue
            : defaultCode.Equals(ErrorCode.XTMM9001.Name()) ? "an assertion has failed"
            : "xsl:message has ended the transformation";
        return new XylemException(code, text) { ErrorObject = (Sequence)message };
    }

    private static BuiltInCall Send(XslElement element, XslScope scope, Plan terminate, ErrorCode defaultCode)
    {
        var selected = element["select"] is { } select ? scope.Expression(select) : Constant.Empty;
        var content = Xsl.Call("printable", element.Position, Xsl.Sequence([selected, scope.Content(element)]));

        // An error in making a message does not end the transformation; it is the message.
        var message = ConstructorInstructions.Document(content, element)
            .OrElse(description => ConstructorInstructions.Document(description, element));
        var code = scope.OptionalTemplate(element["error-code"]);
        return scope.CallAt(element, "message", message, terminate, code, Xsl.Name(defaultCode.Name()));
    }
}
