using System.Text;
using System.Text.Json;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Reads JSON as its XML representation, at any depth without recursion.</summary>
internal sealed class JsonTreeParser
{
    private static readonly NamespaceScope Scope = NamespaceScope.Empty.Declare("", Namespaces.Functions);
    private static readonly QName MapElement = new(Namespaces.Functions, "map");
    private static readonly QName ArrayElement = new(Namespaces.Functions, "array");
    private static readonly QName StringElement = new(Namespaces.Functions, "string");
    private static readonly QName NumberElement = new(Namespaces.Functions, "number");
    private static readonly QName BooleanElement = new(Namespaces.Functions, "boolean");
    private static readonly QName NullElement = new(Namespaces.Functions, "null");
    private static readonly QName Key = new("key");
    private static readonly QName Escaped = new("escaped");
    private static readonly QName EscapedKey = new("escaped-key");

    private readonly TreeBuilder builder = new();
    private readonly JsonOptions options;

    // The names met in each open object, unless duplicates are retained.
    private readonly Stack<HashSet<string>>? seen;

    private JsonTreeParser(JsonOptions options)
    {
        this.options = options;
        seen = options.Duplicates == JsonDuplicates.Retain ? null : new();
    }

    /// <summary>The document node for a JSON text that a query has as a string.</summary>
    public static Node Parse(ReadOnlySpan<byte> utf8, string? baseUri, JsonOptions options)
    {
        var parser = new JsonTreeParser(options);
        var tokens = new JsonTokens(utf8, file: null, options);
        parser.builder.Tree.BaseUri = baseUri;
        parser.builder.StartDocument();
        while (tokens.Read())
            parser.Take(ref tokens);
        parser.builder.EndDocument();
        return parser.builder.Tree.Root;
    }

    private static QName ElementFor(JsonTokenType type) => type switch
    {
        JsonTokenType.StartObject => MapElement,
        JsonTokenType.StartArray => ArrayElement,
        JsonTokenType.String => StringElement,
        JsonTokenType.Number => NumberElement,
        JsonTokenType.Null => NullElement,
        _ => BooleanElement,
    };

    private void Take(ref JsonTokens tokens)
    {
        if (tokens.Type is JsonTokenType.EndObject or JsonTokenType.EndArray)
        {
            if (tokens.Type == JsonTokenType.EndObject)
                seen?.Pop();
            builder.EndElement();
        }
        else if (tokens.Type == JsonTokenType.PropertyName)
        {
            TakeMember(ref tokens);
        }
        else
        {
            builder.StartElement(ElementFor(tokens.Type), Scope);
            TakeContent(ref tokens);
        }
    }

    private void TakeMember(ref JsonTokens tokens)
    {
        var key = tokens.Utf8Value;
        if (seen is not null && Encoding.UTF8.GetString(key) is var name && !seen.Peek().Add(name))
        {
            if (options.Duplicates == JsonDuplicates.Reject)
                throw tokens.Duplicate(name, tokens.Offset);
            tokens.SkipValue();
            return;
        }

        tokens.Read();
        builder.StartElement(ElementFor(tokens.Type), Scope);
        builder.Attribute(Key, key);
        MarkIfEscaped(EscapedKey, key);
        TakeContent(ref tokens);
    }

    private void TakeContent(ref JsonTokens tokens)
    {
        switch (tokens.Type)
        {
            case JsonTokenType.StartObject:
                seen?.Push([]);
                return;
            case JsonTokenType.StartArray:
                return;
            case JsonTokenType.String:
                var text = tokens.Utf8Value;
                MarkIfEscaped(Escaped, text);
                builder.Text(text);
                break;
            case not JsonTokenType.Null:
                builder.Text(tokens.Lexical);
                break;
        }

        builder.EndElement();
    }

    private void MarkIfEscaped(QName attribute, ReadOnlySpan<byte> text)
    {
        if (options.Escapes && text.Contains((byte)'\\'))
            builder.Attribute(attribute, "true"u8);
    }
}
