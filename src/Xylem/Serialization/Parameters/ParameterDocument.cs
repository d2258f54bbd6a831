using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>Reads an <c>output:serialization-parameters</c> element, and checks what its schema would.</summary>
internal static class ParameterDocument
{
    public static bool IsRoot(Node node) =>
        node.Kind == NodeKind.Element && node.Name!.Is(Namespaces.Output, "serialization-parameters");

    public static SerializationParameters Read(Node root)
    {
        if (!IsRoot(root))
            throw Invalid($"expected an output:serialization-parameters element, but found {root}");
        CheckAttributes(root);

        var parameters = SerializationParameters.None;
        var seen = new HashSet<QName>();
        foreach (var element in ChildElements(root))
        {
            var name = element.Name!;
            if (!seen.Add(name))
                throw ErrorCode.SEPM0019.Error($"the serialization parameter {name} is given twice");

            // A parameter in a namespace of its own is meant for another processor.
            if (name.NamespaceUri is Namespaces.Output or "")
                parameters = ReadParameter(element, parameters);
        }

        return parameters;
    }

    private static SerializationParameters ReadParameter(Node element, SerializationParameters parameters)
    {
        if (element.Name!.NamespaceUri.Length == 0 || ParameterNames.Find(element.Name.LocalName) is not { } parameter)
            throw Invalid($"{element} is not a serialization parameter");
        if (parameter == Parameter.UseCharacterMaps)
            return parameters.With(parameter, ReadCharacterMap(element));

        CheckAttributes(element, "value");
        if (ChildElements(element).Count > 0)
            throw Invalid($"{element} must be empty");
        return parameters.With(parameter, Required(element, "value"), element.Scope, ErrorCode.SEPM0017);
    }

    private static string ReadCharacterMap(Node element)
    {
        CheckAttributes(element);
        var map = new Dictionary<string, string>();
        foreach (var entry in ChildElements(element))
        {
            if (entry.Name!.NamespaceUri is not (Namespaces.Output or ""))
                continue;
            if (!entry.Name.Is(Namespaces.Output, "character-map"))
                throw Invalid($"expected an output:character-map element, but found {entry}");

            CheckAttributes(entry, "character", "map-string");
            var character = Required(entry, "character");
            if (!CharacterMap.IsOneCharacter(character))
                throw Invalid($"a character map cannot map {Errors.Quote(character)}, which is not one character");
            if (!map.TryAdd(character, Required(entry, "map-string")))
                throw ErrorCode.SEPM0018.Error($"the character {Errors.Quote(character)} is mapped twice");
        }

        return CharacterMap.Format(map);
    }

    private static List<Node> ChildElements(Node parent)
    {
        List<Node> elements = [];
        foreach (var child in parent.Children)
        {
            if (child.Kind == NodeKind.Element)
                elements.Add(child);
            else if (child.Kind == NodeKind.Text && XmlChars.Trim(child.StringValue).Length > 0)
                throw Invalid($"{parent} cannot hold text");
        }

        return elements;
    }

    private static void CheckAttributes(Node element, params ReadOnlySpan<string> allowed)
    {
        foreach (var attribute in element.Attributes)
        {
            var (uri, local) = (attribute.Name!.NamespaceUri, attribute.Name.LocalName);
            if (uri.Length == 0 ? !allowed.Contains(local) : uri == Namespaces.Output)
                throw Invalid($"{element} cannot have {attribute}");
        }
    }

    private static string Required(Node element, string attribute) =>
        element.Attribute("", attribute) ?? throw Invalid($"{element} needs the attribute @{attribute}");

    private static XylemException Invalid(string message) => ErrorCode.SEPM0017.Error(message);
}
