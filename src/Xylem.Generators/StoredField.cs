using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Xylem.Generators;

/// <summary>A constructor parameter or an init property of a record, and the code that writes and reads it.</summary>
/// <param name="owner">The record.</param>
/// <param name="member">The parameter or the property.</param>
/// <param name="type">Its type.</param>
internal sealed class StoredField(INamedTypeSymbol owner, ISymbol member, ITypeSymbol type)
{
    public string Name => member.Name;

    public bool IsParameter => member is IParameterSymbol;

    /// <summary>The statement that adds the field of <c>value</c> to <c>element</c>.</summary>
    public string Writing
    {
        get
        {
            var condition = IsOptional ? $"if (value.{Name} is not null) "
                : Default is not null ? $"if (value.{Name} != {Default}) "
                : "";
            return IsList
                ? $"foreach (var entry in value.{Name}) {Write("entry")};"
                : $"{condition}{Write($"value.{Name}")};";
        }
    }

    /// <summary>
    /// The expression that reads the field from <c>element</c>. A property that a file is too old to have keeps the
    /// value that it has in <c>initial</c>.
    /// </summary>
    public string Reading =>
        IsList ? $"element.List({Quoted}, () => {Read()})"
        : IsOptional || Default is not null ? $"element.Has({Quoted}) ? {Read()} : {Default ?? "null"}"
        : IsParameter ? Read()
        : $"element.Has({Quoted}) ? {Read()} : initial.{Name}";

    /// <summary>All that a stored file depends on: the name, the type and the default.</summary>
    public string Description =>
        $"{XmlName(Name)}:{Single.Name}{(IsList ? "*" : IsOptional ? "?" : "")}"
        + (Default is null ? "" : $"={Default.Split('.').Last()}");

    /// <summary>The type of the field, or of each entry if it is a list.</summary>
    public ITypeSymbol Single => (IsList ? ((INamedTypeSymbol)type).TypeArguments[0] : type)
        .WithNullableAnnotation(NullableAnnotation.NotAnnotated);

    private bool IsList => type.Name == "ImmutableArray";

    private bool IsOptional => type.NullableAnnotation == NullableAnnotation.Annotated;

    private bool IsBinding => Single.Name == "Variable" && owner.Name != "VariableReference";

    private string Quoted => $"\"{XmlName(Name)}\"";

    private string? Default => member is IParameterSymbol { HasExplicitDefaultValue: true } parameter
        ? parameter.ExplicitDefaultValue switch
        {
            null => null,
            var value when type.TypeKind == TypeKind.Enum => $"{type}.{EnumMember(value)}",
            string text => SymbolDisplay.FormatLiteral(text, quote: true),
            var value => Convert.ToString(value, CultureInfo.InvariantCulture).ToLowerInvariant(),
        }
        : null;

    /// <summary><c>IsEmptyGreatest</c> → <c>is-empty-greatest</c>.</summary>
    public static string XmlName(string name) =>
        Regex.Replace(name, "(?<=[a-z])(?=[A-Z][a-z])", "-").ToLowerInvariant();

    public static bool Derives(ITypeSymbol? type, string baseName) =>
        type is not null && (type.Name == baseName || Derives(type.BaseType, baseName));

    private string EnumMember(object value) =>
        type.GetMembers().OfType<IFieldSymbol>().First(constant => value.Equals(constant.ConstantValue)).Name;

    private string Write(string value) =>
        Derives(Single, "PlanNode") || IsBinding || Single.Name == "Sequence"
            ? $"encoder.AddPart(element, {Quoted}, {value})"
            : $"element.{(IsList ? "AddEntry" : "Set")}({Quoted}, {Text(value)})";

    private string Text(string value) =>
        Single.TypeKind == TypeKind.Enum ? $"{value}.ToString()"
        : Single.Name == "Variable" ? $"encoder.IdOf({value})"
        : $"encoder.Values.Text({value})";

    private string Read()
    {
        var text = $"element.{(IsList ? "Entry" : "Attribute")}({Quoted})";
        return Derives(Single, "PlanNode") ? $"decoder.Node<{Single}>(element, {Quoted})"
            : IsBinding ? $"decoder.Bind(element.Part({Quoted}))"
            : Single.Name == "Sequence" ? $"decoder.Items(element, {Quoted})"
            : Single.Name == "Variable" ? $"decoder.Use({text})"
            : Single.TypeKind == TypeKind.Enum ? $"{text}.AsEnum<{Single}>()"
            : Single.Name == "SequenceType" ? $"decoder.Values.SequenceTypeOf({text})"
            : Single.Name is "String" or "Boolean" or "Int32" or "Int64" or "QName" ? $"{text}.As{Single.Name}()"
            : $"decoder.Values.Find<{Single}>({text})";
    }
}
