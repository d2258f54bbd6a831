using System.Globalization;
using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>The adaptive output method, which writes any item much as a query would.</summary>
internal sealed class AdaptiveMethod(OutputBuffer output, SerializationParameters parameters) : Serializer(output)
{
    private readonly CharacterExpander characters = new(output, parameters);
    private readonly string separator = parameters[Parameter.ItemSeparator] ?? "\n";
    private Utf8Scratch scratch;
    private bool hasItems;

    private DocumentWriter Xml =>
        field ??= DocumentWriter.ForXml(Output, parameters, DeclarationRules.OfItem(parameters));

    public override void Append(Item item)
    {
        if (hasItems)
            Output.Write(separator);
        hasItems = true;
        Write(item);
    }

    public void Write(Item item)
    {
        if (item.Kind.IsAtomic)
            WriteAtomicValue(item);
        else if (item.IsNode)
            WriteNode(item.AsNode);
        else if (StackGuard.IsLow)
            StackGuard.Continue(item, Write);
        else if (item.Kind == ItemKind.Map)
            WriteMap(item.AsMap);
        else if (item.Kind == ItemKind.Array)
            WriteArray(item.AsArray);
        else
            Output.Write($"{NameOf(item.AsFunction)}#{item.AsFunction.Arity}");
    }

    private static string NameOf(FunctionItem function) => function.Name is not { } name
        ? "(anonymous-function)"
        : name.NamespaceUri switch
        {
            Namespaces.Functions => $"fn:{name.LocalName}",
            Namespaces.Math => $"math:{name.LocalName}",
            Namespaces.Map => $"map:{name.LocalName}",
            Namespaces.Array => $"array:{name.LocalName}",
            Namespaces.Schema => $"xs:{name.LocalName}",
            _ => name.Expanded,
        };

    private static SchemaType PrimitiveOf(SchemaType type) =>
        type.BaseType == BuiltInTypes.AnyAtomic ? type : PrimitiveOf(type.BaseType!);

    // The shortest digits that read back as the same double, as d.ddd with an exponent.
    private static string Scientific(double value)
    {
        if (!double.IsFinite(value))
            return Item.Double(value).StringValue;

        var parts = Math.Abs(value).ToString(CultureInfo.InvariantCulture).Split('E');
        var point = parts[0].IndexOf('.') is >= 0 and var index ? index : parts[0].Length;
        var padded = parts[0].Replace(".", "");
        var digits = padded.TrimStart('0');
        var exponent = value == 0 ? 0
            : point - 1 - (padded.Length - digits.Length)
                + (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
        digits = digits.TrimEnd('0').PadRight(2, '0');
        var sign = double.IsNegative(value) ? "-" : "";
        return string.Create(CultureInfo.InvariantCulture, $"{sign}{digits[0]}.{digits[1..]}e{exponent}");
    }

    private void WriteAtomicValue(Item value)
    {
        switch (value.Kind)
        {
            case var kind when kind.IsStringLike:
                WriteQuoted(value.AsString);
                break;
            case ItemKind.Boolean:
                Output.Write(value.AsBoolean ? "true()"u8 : "false()"u8);
                break;
            case ItemKind.Integer or ItemKind.Decimal:
                Output.Write(scratch.StringValue(value));
                break;
            case ItemKind.Double:
                Output.Write(Scientific(value.AsDouble));
                break;
            case ItemKind.QName or ItemKind.Notation:
                Output.Write(value.AsQName.Expanded);
                break;
            default:
                Output.Write($"xs:{PrimitiveOf(value.Type).Name!.LocalName}(");
                WriteQuoted(value.StringValue);
                Output.Write(')');
                break;
        }
    }

    private void WriteQuoted(string text)
    {
        Output.Write('"');
        characters.Write(scratch.Encode(text.Replace("\"", "\"\"")), Escaping.None);
        Output.Write('"');
    }

    private void WriteNode(Node node)
    {
        if (node.Kind is not (NodeKind.Attribute or NodeKind.Namespace))
        {
            Xml.Begin();
            Xml.Write(node);
            Xml.End();
            return;
        }

        if (node.Kind == NodeKind.Attribute)
            Output.Write(node.Name!.LexicalUtf8);
        else
            Output.Write(node.Name is { LocalName.Length: > 0 } prefix ? $"xmlns:{prefix.LocalName}" : "xmlns");
        Output.Write("=\""u8);
        characters.Write(node.Utf8Value, XmlEscaping.ForAttributes(parameters[Parameter.Version] == "1.1"));
        Output.Write('"');
    }

    private void WriteMap(MapItem map)
    {
        Output.Write("map{"u8);
        var count = 0;
        foreach (var (key, value) in map.Entries)
        {
            Separate(count++);
            WriteAtomicValue(key);
            Output.Write(':');
            WriteMember(value);
        }

        Output.Write('}');
    }

    private void WriteArray(ArrayItem array)
    {
        Output.Write('[');
        var count = 0;
        foreach (var member in array.Members)
        {
            Separate(count++);
            WriteMember(member);
        }

        Output.Write(']');
    }

    private void WriteMember(Sequence member)
    {
        if (member.Count == 1)
        {
            Write(member.Single);
            return;
        }

        Output.Write('(');
        long count = 0;
        foreach (var item in member)
        {
            Separate(count++);
            Write(item);
        }

        Output.Write(')');
    }

    private void Separate(long index)
    {
        if (index > 0)
            Output.Write(',');
    }
}
