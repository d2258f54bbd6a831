using Xylem.Binding;
using Xylem.Plans;

namespace Xylem.Xslt;

internal enum Visibility { Private, Public, Final, Abstract, Hidden }

/// <summary>The symbolic identifier of a component.</summary>
/// <param name="Kind">The local name of its declaration, with "variable" for a parameter too.</param>
/// <param name="Name">Its name.</param>
/// <param name="Arity">Zero, unless it is a function.</param>
internal sealed record ComponentId(string Kind, QName Name, int Arity = 0)
{
    /// <summary>Gives null for a declaration that is no named component.</summary>
    public static ComponentId? Of(XslElement element) => element["name"] is null ? null : element.Kind switch
    {
        "function" => new("function", Variables.NameOf(element), element.ChildrenOfKind("param").Count()),
        "param" => new("variable", Variables.NameOf(element)),
        "variable" or "template" or "attribute-set" or "mode" => new(element.Kind, Variables.NameOf(element)),
        _ => null,
    };

    public override string ToString() => Kind switch
    {
        "function" => $"the function {Name.Lexical}#{Arity}",
        "variable" => $"the variable ${Name.Lexical}",
        _ => $"the {Kind.Replace('-', ' ')} {Name.Lexical}",
    };
}

/// <summary>A template, function, variable, attribute set or mode, as its own package declares it.</summary>
internal sealed class Component(ComponentId id, XslElement element, PackageCompiler package)
{
    public ComponentId Id { get; } = id;

    /// <summary>The declaration that counts, or for an implicit mode a template of it.</summary>
    public XslElement Element { get; } = element;

    public PackageCompiler Package { get; } = package;

    /// <summary>The value of its visibility attribute.</summary>
    public Visibility? Declared { get; init; }

    public Component? OverriddenBy { get; set; }

    public bool IsAbstract => Declared == Visibility.Abstract;

    public bool IsParameter => Element.Kind == "param" && !Element.Flag("static");

    /// <summary>What all references call, if it is a template, a function or an attribute set.</summary>
    public DeclaredFunction Function => Id.Kind switch
    {
        "template" => Template.Function,
        "function" => Symbol.Function,
        _ => AttributeSets.Of(Package).Functions[Id.Name],
    };

    public FunctionSymbol Symbol => Package.Contexts.Symbols.FindFunction(Id.Name, Id.Arity)!;

    public Template Template => Package.NamedTemplates[Id.Name];

    public GlobalSymbol Variable => Package.Contexts.Symbols.FindVariable(Id.Name)!;

    /// <summary>The body of an abstract declaration, or null for any other.</summary>
    public static Plan? Unimplemented(XslElement element)
    {
        if (VisibilityOf(element) != Visibility.Abstract)
            return null;
        if (element["select"] is not null || element["match"] is not null || element["use-attribute-sets"] is not null
            || element.Content("param", "context-item").Count > 0)
        {
            throw element.Error(ErrorCode.XTSE0010, $"an abstract {element.Name.Lexical} can have only a signature");
        }

        var message = $"{ComponentId.Of(element)} is abstract, and nothing overrides it";
        return Xsl.Fail(ErrorCode.XTDE3052, message, element.Position);
    }

    public static Visibility? VisibilityOf(XslElement element) => element["visibility"]?.Token switch
    {
        "private" => Visibility.Private,
        "public" => Visibility.Public,
        "final" => Visibility.Final,
        "abstract" => Visibility.Abstract,
        "hidden" => Visibility.Hidden,
        _ => null,
    };
}
