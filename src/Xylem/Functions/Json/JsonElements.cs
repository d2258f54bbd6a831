using Xylem.Model;

namespace Xylem.Functions;

/// <summary>Reads the elements of the XML representation of JSON, and checks what its schema would.</summary>
internal static class JsonElements
{
    public static XylemException Invalid(string cause) =>
        ErrorCode.FOJS0006.Error($"the XML does not represent JSON: {cause}");

    public static Node RootOf(Node input)
    {
        if (input.Kind == NodeKind.Element)
            return input;
        if (input.Kind != NodeKind.Document)
            throw Invalid($"it is {input}");

        return input.Children.Where(child => child.Kind is NodeKind.Element or NodeKind.Text).ToArray()
            is [{ Kind: NodeKind.Element } root]
            ? root
            : throw Invalid("the document must have one element and no text as its children");
    }

    /// <summary>The local name of an element whose name and attributes are allowed.</summary>
    public static string KindOf(Node element)
    {
        var (tree, name) = (element.Tree, element.Name!);
        if (name is not { NamespaceUri: Namespaces.Functions }
            or not { LocalName: "map" or "array" or "string" or "number" or "boolean" or "null" })
        {
            throw Invalid($"{name.Expanded} is not fn:map, fn:array, fn:string, fn:number, fn:boolean or fn:null");
        }

        for (int index = element.Index + 1, end = tree.ContentOf(element.Index); index < end; index++)
        {
            var attribute = tree.NameOf(index)!;
            if (attribute is { NamespaceUri: "", LocalName: "escaped" or "escaped-key" })
                Flag(element, attribute.LocalName);
            else if (attribute is { NamespaceUri: Namespaces.Functions } or { NamespaceUri: "", LocalName: not "key" })
                throw Invalid($"{element} cannot have the attribute @{attribute}");
        }

        return name.LocalName;
    }

    public static bool Flag(Node element, string attribute) =>
        element.Attribute("", attribute) is { } text && ToBoolean(text);

    /// <summary>Checks a child of a map or an array that is not an element.</summary>
    public static void CheckIgnorable(Node child)
    {
        if (child.Kind == NodeKind.Text && child.Utf8Value.ContainsAnyExcept(" \t\r\n"u8))
            throw Invalid($"{child.Parent} cannot hold the text {Errors.Quote(child.StringValue)}");
    }

    public static string TextOf(Node element)
    {
        for (int index = element.Index + 1, end = element.Tree.EndOf(element.Index); index < end; index++)
        {
            if (element.Tree.KindOf(index) == NodeKind.Element)
                throw Invalid($"{element} cannot hold an element");
        }

        return element.StringValue;
    }

    /// <summary>The JSON for a number, a boolean or a null.</summary>
    public static string LiteralOf(Node element)
    {
        var text = TextOf(element);
        return element.Name!.LocalName switch
        {
            "number" => Casting.TryCast(Item.String(text), BuiltInTypes.Double, null, out var number)
                && double.IsFinite(number.Single.AsDouble)
                    ? number.Single.StringValue
                    : throw Invalid($"{Errors.Quote(text)} is not a finite number"),
            "boolean" => ToBoolean(text) ? "true" : "false",
            _ => text.Length == 0 ? "null" : throw Invalid($"{element} must be empty"),
        };
    }

    private static bool ToBoolean(string text) => XmlChars.Trim(text) switch
    {
        "true" or "1" => true,
        "false" or "0" => false,
        _ => throw Invalid($"{Errors.Quote(text)} is not a boolean"),
    };
}
