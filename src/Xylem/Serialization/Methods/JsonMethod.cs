using System.Globalization;
using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>The json output method.</summary>
internal sealed class JsonMethod(OutputBuffer output, SerializationParameters parameters, JsonEscaping? escaping = null)
    : Serializer(output)
{
    private readonly CharacterExpander characters = new(output, parameters);
    private readonly JsonEscaping escaping = escaping ?? JsonEscaping.Standard;
    private readonly JsonLayout layout = new(output, parameters.Indents);
    private readonly bool allowsDuplicates = parameters.Flag(Parameter.AllowDuplicateNames) ?? false;
    private Utf8Scratch scratch;
    private bool hasItem;

    private SerializationParameters NodeParameters => field ??= SerializationParameters.None
        .With(Parameter.Method, parameters[Parameter.JsonNodeOutputMethod] ?? "xml")
        .With(Parameter.OmitXmlDeclaration, "yes");

    public override void Append(Item item)
    {
        if (hasItem)
            throw ErrorCode.SERE0023.Error("JSON has no form for a sequence of several items; put them in an array");

        hasItem = true;
        Write(item);
    }

    /// <summary>Tells whether JSON has a form for a value and all that is in it.</summary>
    public bool CanWrite(Sequence value)
    {
        if (value.IsMany || value.IsEmpty)
            return value.IsEmpty;
        if (StackGuard.IsLow)
            return StackGuard.Continue(value, CanWrite);

        var item = value.Single;
        return item.Kind switch
        {
            ItemKind.Map => FindDuplicateName(item.AsMap) is null && CanWriteValues(item.AsMap),
            ItemKind.Array => item.AsArray.Members.All(CanWrite),
            ItemKind.Node => item.AsNode.Kind is not (NodeKind.Attribute or NodeKind.Namespace),
            ItemKind.Double or ItemKind.Float => double.IsFinite(item.AsDouble),
            var kind => kind.IsAtomic,
        };
    }

    public void Write(Sequence value)
    {
        if (value.IsEmpty)
            Output.Write("null"u8);
        else if (value.IsMany)
            throw ErrorCode.SERE0023.Error($"JSON has no form for {Describe.Sequence(value)}; put them in an array");
        else if (value.Single.Kind.IsAtomic)
            WriteAtomicValue(value.Single);
        else if (StackGuard.IsLow)
            StackGuard.Continue(value.Single, WriteStructure);
        else
            WriteStructure(value.Single);
    }

    protected override void EndSequence()
    {
        if (!hasItem)
            Write(Sequence.Empty);
    }

    private bool CanWriteValues(MapItem map)
    {
        foreach (var (_, value) in map.Entries)
        {
            if (!CanWrite(value))
                return false;
        }

        return true;
    }

    private void WriteStructure(Item item)
    {
        if (item.Kind == ItemKind.Map)
            WriteObject(item.AsMap);
        else if (item.Kind == ItemKind.Array)
            WriteArray(item.AsArray);
        else if (item.IsNode)
            WriteString(scratch.Encode(Serialize(item, NodeParameters)));
        else
            throw ErrorCode.SERE0021.Error($"JSON has no form for {Describe.Item(item)}");
    }

    private void WriteAtomicValue(Item value)
    {
        if (value.Kind is ItemKind.Double or ItemKind.Float)
            WriteFloatingPoint(value);
        else if (value.Kind is ItemKind.Integer or ItemKind.Decimal or ItemKind.Boolean)
            Output.Write(scratch.StringValue(value));
        else
            WriteString(scratch.StringValue(value));
    }

    // Every number that was read from JSON is a double, and the canonical form would make 1234567 into 1.234567E6.
    private void WriteFloatingPoint(Item number)
    {
        if (!double.IsFinite(number.AsDouble))
            throw ErrorCode.SERE0020.Error($"JSON has no form for {Describe.Item(number)}");

        Span<byte> digits = stackalloc byte[32];
        var isPlain = number.IsDouble && Math.Abs(number.AsDouble) is >= 1e-4 and < 1e15;
        if (isPlain && number.AsDouble.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture))
            Output.Write(digits[..length]);
        else
            Output.Write(number.StringValue);
    }

    private void WriteString(ReadOnlySpan<byte> text)
    {
        Output.Write('"');
        characters.Write(text, escaping);
        Output.Write('"');
    }

    private void WriteArray(ArrayItem array)
    {
        layout.Open('[');
        foreach (var member in array.Members)
        {
            layout.BeginMember();
            Write(member);
        }

        layout.Close(']');
    }

    private void WriteObject(MapItem map)
    {
        if (FindDuplicateName(map) is { } name)
            throw ErrorCode.SERE0022.Error($"two keys of a map have the same name in JSON: {Errors.Quote(name)}");

        layout.Open('{');
        foreach (var (key, value) in map.Entries)
        {
            layout.BeginMember();
            WriteString(scratch.StringValue(key));
            layout.EndName();
            Write(value);
        }

        layout.Close('}');
    }

    private string? FindDuplicateName(MapItem map)
    {
        if (allowsDuplicates)
            return null;

        // Keys that are strings differ from each other already, so only the other keys need a look.
        HashSet<string>? names = null;
        foreach (var (key, _) in map.Entries)
        {
            if (key.Kind.IsStringLike)
                continue;

            var name = key.StringValue;
            if (map.TryGet(Item.String(name), out _) || !(names ??= []).Add(name))
                return name;
        }

        return null;
    }
}
