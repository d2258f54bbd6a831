using System.Collections.Immutable;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>How one sort key or merge key orders its values: the effective values of its attributes.</summary>
internal sealed class SortRules(bool isDescending, Collation collation, string? dataType) : ItemData(ItemKind.Tuple)
{
    /// <summary>In the order of the arguments of <c>xsl:sort-rules</c>.</summary>
    public static readonly ImmutableArray<string> Attributes =
        ["order", "collation", "lang", "case-order", "data-type", "stable"];

    public bool IsDescending { get; } = isDescending;

    public Collation Collation { get; } = collation;

    public string? DataType { get; } = dataType;

    public static SortRules Of(Item item) => (SortRules)item.Reference!;

    /// <summary>What the value of an attribute should be, or null if it is that.</summary>
    public static string? Expected(string attribute, string value) => attribute switch
    {
        "order" when value is not ("ascending" or "descending") => "ascending or descending",
        "case-order" when value is not ("upper-first" or "lower-first") => "upper-first or lower-first",
        "data-type" when value is not ("text" or "number") && value.AsSpan().IndexOfAny(':', '{') < 0 =>
            "text, number or a name in a namespace",
        "stable" when XslAttribute.BooleanOf(value) is null => "yes or no",
        "lang" when value.Length > 0 && !IsLanguage(value) => "a language code",
        _ => null,
    };

    [Function("xsl:sort-rules($order as xs:string?, $collation as xs:string?, $lang as xs:string?, "
        + "$case-order as xs:string?, $data-type as xs:string?, $stable as xs:string?) as item()")]
    public static Item Create(
        Execution execution, StaticEnvironment environment, string? order, string? collation, string? language,
        string? caseOrder, string? dataType, string? stable)
    {
        // Every sort is stable.
        Checked("stable", stable);
        (language, caseOrder) = (Checked("lang", language), Checked("case-order", caseOrder));
        var chosen = collation is not null ? Find(collation, execution, environment, ErrorCode.XTDE1035)
            : string.IsNullOrEmpty(language) && caseOrder is null ? environment.DefaultCollation
            : ForLanguage(language, caseOrder);
        return new(new SortRules(Checked("order", order) == "descending", chosen, Checked("data-type", dataType)), 0);
    }

    /// <summary>The collation in an attribute, or the error that the instruction has for an unknown one.</summary>
    public static Collation Find(string uri, Execution execution, StaticEnvironment environment, ErrorCode unknown)
    {
        try
        {
            return execution.FindCollation(XmlChars.Trim(uri), environment.BaseUri);
        }
        catch (XylemException error) when (error.Is(ErrorCode.FOCH0002))
        {
            throw unknown.Error(error.Message);
        }
    }

    /// <summary>A key value, or absent, as the data-type attribute has it compared.</summary>
    public Item Convert(Item value) => DataType switch
    {
        "text" when value.IsAbsent => Item.String(""),
        "text" when !value.Kind.IsStringLike => Item.String(value.StringValue),
        "number" => Item.Double(NumericFunctions.Number(value)),
        _ => value,
    };

    public bool OrdersAs(SortRules other) =>
        IsDescending == other.IsDescending && Collation.Uri == other.Collation.Uri && DataType == other.DataType;

    private static Collation ForLanguage(string? language, string? caseOrder) => UcaCollations.Find(
        $"{Collation.UcaUri}?lang={language}{(caseOrder is null ? "" : $";caseFirst={caseOrder.Split('-')[0]}")}");

    private static string? Checked(string attribute, string? written) =>
        written is null ? null
        : Expected(attribute, XmlChars.Trim(written)) is not { } expected ? XmlChars.Trim(written)
        : throw ErrorCode.XTDE0030.Error($"the attribute {attribute} must be {expected}, not {Errors.Quote(written)}");

    private static bool IsLanguage(string tag) => tag.Split('-') is var parts && parts[0].All(char.IsAsciiLetter)
        && parts.All(part => part.Length is >= 1 and <= 8 && part.All(char.IsAsciiLetterOrDigit));
}
