using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Schema;
using Xylem.Serialization;

namespace Xylem.PlanFiles;

/// <summary>Reads the definitions of a plan file, and finds them by id. Each can refer only to earlier ones.</summary>
internal sealed class ValueDecoder(PlanDecoder records, CompileSettings host)
{
    private readonly Dictionary<string, object> definitions = [];

    public IReadOnlyDictionary<string, object> All => definitions;

    public void Define(ElementReader element)
    {
        var id = element.Attribute("id");
        try
        {
            if (!definitions.TryAdd(id.Text, Read(element)))
                throw id.Wrong("is defined twice");
        }
        catch (XylemException error) when (error.Location is null)
        {
            error.Location = element.Element.Location;
            throw;
        }

        element.Finish();
    }

    public T Find<T>(StoredValue id)
        where T : class
    {
        var found = definitions.GetValueOrDefault(id.Text)
            ?? (id.Text.StartsWith("xs:", StringComparison.Ordinal) ? BuiltInTypes.Find(id.Text[3..]) : null)
            ?? throw id.Wrong("is not defined");
        return found as T
            ?? (found is SimpleType simple ? new AtomicItemType(simple) as T : null)
            ?? throw id.Wrong("is defined as something else");
    }

    public SequenceType SequenceTypeOf(StoredValue type)
    {
        var (occurrence, mark) = OccurrenceMarks.AtEndOf(type.Text);
        return new SequenceType(Find<ItemType>(type with { Text = type.Text[..^mark.Length] }), occurrence);
    }

    private static SchemaSet ReadSchemas(ElementReader element) => SchemaSet.Restore(element.List(
        "documents",
        () => element.Part("documents").Read("schema", schema => new SchemaDocument(
            schema.Attribute("uri").Text,
            schema.Attribute("base64").AsBytes(),
            schema.Attribute("is-root").AsBoolean()))));

    private static SerializationParameters ReadSerialization(ElementReader element)
    {
        var parameters = SerializationParameters.None;
        while (element.Has("parameters"))
        {
            parameters = element.Part("parameters").Read("parameter", parameter => parameters.With(
                parameter.Attribute("name").Text, parameter.Attribute("value").Text, NamespaceScope.Empty));
        }

        return parameters;
    }

    private static BuiltInFunction ReadBuiltInFunction(ElementReader element)
    {
        var (name, arity) = (element.Attribute("name").AsQName(), element.Attribute("arity").AsInt32());
        return FunctionLibrary.Find(name, arity)
            ?? throw PlanErrors.Newer($"the function {name}#{arity} is not known", element.Element);
    }

    private object Read(ElementReader element) => element.Name switch
    {
        "no-namespaces" => NamespaceScope.Empty,
        "namespace" => Find<NamespaceScope>(element.Attribute("outer"))
            .Declare(element.Attribute("prefix").Text, element.Attribute("uri").Text),
        "global-variable" =>
            new GlobalVariable(element.Optional("name")?.AsQName(), SequenceTypeOf(element.Attribute("type"))),
        "declared-function" =>
            new DeclaredFunction(element.Attribute("name").AsQName(), Find<FunctionType>(element.Attribute("type"))),
        "built-in-function" => ReadBuiltInFunction(element),
        "collation" => FindCollation(element.Attribute("uri").Text),
        "schemas" => ReadSchemas(element),
        "schema-type" => Find<SchemaSet>(element.Attribute("schemas")).FindDesignated(element.Attribute("path").Text)
            ?? throw element.Attribute("path").Wrong("is not in its schemas"),
        "serialization" => ReadSerialization(element),
        "host-modules" => new DynamicModuleBinder(host),
        _ => RecordCodec.Read(element, records) ?? throw element.Unknown(),
    };

    private Collation FindCollation(string uri) => host.Collations?.Invoke(uri) ?? Collation.Find(uri)
        ?? throw ErrorCode.FOCH0002.Error($"the plan needs the collation {uri}, which its host has not declared");
}
