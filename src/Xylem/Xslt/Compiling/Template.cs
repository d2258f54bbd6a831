using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>An xsl:template, which is a function of the focus and the template context.</summary>
internal sealed class Template(Declaration declaration)
{
    /// <summary>
    /// The context item, position and size, each empty if there is no focus, and the template context.
    /// </summary>
    public static readonly FunctionType Signature = new(
        [ItemType.Any.ZeroOrOne, ItemType.Integer.ZeroOrOne, ItemType.Integer.ZeroOrOne, ItemType.Any.One],
        SequenceType.Any);

    public Declaration Declaration { get; } = declaration;

    public XslElement Element => Declaration.Element;

    /// <summary>Null for a template rule without a name.</summary>
    public QName? Name { get; } = declaration.Element["name"] is null ? null : Variables.NameOf(declaration.Element);

    public DeclaredFunction Function => field ??= new(Name ?? new QName(Namespaces.Xslt, "template", "xsl"), Signature);

    public List<XslElement> Parameters => field ??= [.. Element.ChildrenOfKind("param")];

    /// <summary>A type of all that the pattern matches. The modes narrow it before the body is compiled.</summary>
    public ItemType MatchedType { get; set; } = ItemType.Any;

    /// <summary>Makes a function with <see cref="Signature"/>, whose body gets the scope of its parameters.</summary>
    /// <param name="function">The function.</param>
    /// <param name="package">Its package.</param>
    /// <param name="itemType">The type of the context item; only one that allows none lets the focus be absent.</param>
    /// <param name="body">Compiles the body.</param>
    public static FunctionDeclaration Declare(
        DeclaredFunction function, PackageCompiler package, SequenceType itemType, Func<XslScope, Plan> body)
    {
        var number = itemType with { ItemType = ItemType.Integer };
        Variable item = new(null, itemType), position = new(null, number), size = new(null, number);
        var context = new Variable(null, ItemType.Any.One);
        var scope = new XslScope(
            package,
            new Scope(NamespaceScope.Empty, new OptionalFocus(item, position, size)),
            () => new VariableReference(context));
        return new FunctionDeclaration(function, [item, position, size, context], body(scope));
    }

    public FunctionDeclaration Compile(PackageCompiler package)
    {
        if (Name is null && Element["match"] is null)
            throw Element.Error(ErrorCode.XTSE0500, "a template needs a match or a name attribute");

        var itemType = Name is null ? MatchedType.One : ItemType.Any.ZeroOrOne;
        return Declare(Function, package, itemType, scope => WithContextItem(scope, Body));
    }

    private Plan Body(XslScope scope) => Component.Unimplemented(Element) ?? Xsl.Convert(
        Variables.Receive(Parameters, scope, inner => inner.Content(Element, "param", "context-item")),
        scope.Type(Element["as"]),
        "the result of the template",
        ErrorCode.XTTE0505,
        Element.Position);

    private Plan WithContextItem(XslScope scope, Func<XslScope, Plan> body)
    {
        if (Element.ChildrenOfKind("context-item").FirstOrDefault() is not { } declared)
            return body(scope);

        var (use, type, at) = (declared["use"]?.Token ?? "optional", scope.Type(declared["as"]), declared.Position);
        if (type is { Occurrence: not Occurrence.One })
            throw declared["as"]!.Invalid("an item type");
        if (use == "absent" && type is not null)
            throw declared.Error(ErrorCode.XTSE3088, "an absent context item cannot have a type");
        if (use == "absent")
        {
            return Name is null
                ? throw declared["use"]!.Invalid("required, in a template without a name")
                : body(scope.Changing("without-rule").With(AbsentFocus.Instance));
        }

        Plan Item() => scope.Focus.OrEmpty(scope.Focus.Item(at));
        var mismatch = Xsl.Fail(ErrorCode.XTTE0590, $"the context item of the template must be {type}", at);
        var missing = Xsl.Fail(ErrorCode.XTTE3090, "the template needs a context item", at);
        Plan plan = new If(new InstanceOf(Item(), (type?.ItemType ?? ItemType.Any).ZeroOrOne), body(scope), mismatch);
        return use == "required" ? new If(new Exists(Item()), plan, missing) : plan;
    }
}
