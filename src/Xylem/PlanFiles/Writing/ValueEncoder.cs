using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Schema;
using Xylem.Serialization;

namespace Xylem.PlanFiles;

/// <summary>Gives the text of each field that is no plan node: the value itself, or the id of its definition.</summary>
[SuppressMessage("Performance", "CA1822", Justification = "Generated code picks an overload on one instance.")]
internal sealed class ValueEncoder(PlanEncoder records)
{
    private readonly DefinitionTable table = new();

    public PlanElement Definitions => table.Element;

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public string Text(string text) => text;

    public string Text(bool value) => value ? "true" : "false";

    public string Text(long value) => Number(value);

    [return: NotNullIfNotNull(nameof(name))]
    public string? Text(QName? name) =>
        name is null or { NamespaceUri: "" } ? name?.Lexical : $"Q{{{name.NamespaceUri}}}{name.Lexical}";

    public string Text(SequenceType type) => Text(type.ItemType) + OccurrenceMarks.Of(type.Occurrence);

    // The parentheses keep the occurrence of a function's result apart from that of the function.
    public string Text(ItemType type) =>
        type is AtomicItemType atomic ? Text(atomic.Type)
        : StackGuard.IsLow ? StackGuard.Continue(type, Text)
        : table.Find(type) ?? ShareRecord(type, type is FunctionType ? $"({type})" : type.ToString());

    public string Text(SchemaType type) => type.Designator is null
        ? $"xs:{type.Name!.LocalName}"
        : table.Find(type) ?? table.Share(
            type,
            type.Name?.Expanded ?? "anonymous",
            new PlanElement("schema-type").Set("schemas", Text(SchemaSet.Defining(type))).Set("path", type.Designator));

    public string Text(StaticEnvironment environment) =>
        table.Find(environment) ?? ShareRecord(environment, "environment");

    public string Text(DecimalFormat format) => table.Find(format) ?? ShareRecord(format, "decimal-format");

    /// <summary>
    /// Only the fact that modules can be loaded is kept. How they are is for the loading host to say.
    /// </summary>
    public string Text(IModuleBinder modules) =>
        table.Find(modules) ?? table.Share(modules, "modules", new PlanElement("host-modules"));

    public string Text(Collation collation) => table.Find(collation)
        ?? table.Share(collation, collation.Uri.Split('/')[^1], new PlanElement("collation").Set("uri", collation.Uri));

    public string Text(BuiltInFunction function)
    {
        var arity = Number(function.Signature.Parameters.Length);
        return table.Find(function) ?? table.Share(
            function,
            $"{function.Name}#{arity}",
            new PlanElement("built-in-function").Set("name", Text(function.Name)).Set("arity", arity));
    }

    public string Text(DeclaredFunction function) => table.Find(function) ?? table.Add(
        function,
        $"{function.Name}#{function.Signature.Parameters.Length}",
        new PlanElement("declared-function").Set("name", Text(function.Name)).Set("type", Text(function.Signature)));

    public string Text(GlobalVariable variable) => table.Find(variable) ?? table.Add(
        variable,
        $"${variable.Name}",
        new PlanElement("global-variable").Set("name", Text(variable.Name)).Set("type", Text(variable.Type)));

    public string Text(NamespaceScope scope)
    {
        var undefined = new Stack<NamespaceScope>();
        for (var link = scope; link is not null && table.Find(link) is null; link = link.Outer)
            undefined.Push(link);
        foreach (var link in undefined)
            table.Share(link, "namespaces", Define(link));
        return table.Find(scope)!;
    }

    public string Text(SchemaSet schemas) => table.Find(schemas) ?? table.Share(schemas, "schemas", Define(schemas));

    public string Text(SerializationParameters parameters)
    {
        var element = new PlanElement("serialization");
        foreach (var (name, value) in parameters.Pairs)
            element.AddPart("parameters", new PlanElement("parameter").Set("name", name).Set("value", value));
        return table.Share(parameters, "serialization", element);
    }

    private string ShareRecord(object value, string label) =>
        table.Share(value, label, RecordCodec.Write(value, records));

    private PlanElement Define(NamespaceScope link) => link.Outer is null
        ? new PlanElement("no-namespaces")
        : new PlanElement("namespace")
            .Set("outer", table.Find(link.Outer))
            .Set("prefix", link.Prefix)
            .Set("uri", link.Uri);

    private PlanElement Define(SchemaSet schemas)
    {
        var element = new PlanElement("schemas");
        foreach (var document in schemas.Documents)
        {
            var stored = new PlanElement("schema").Set("uri", document.Uri).Set("is-root", Text(document.IsRoot));
            element.AddPart("documents", stored.Set("base64", Convert.ToBase64String(document.Content.Span)));
        }

        return element;
    }
}
