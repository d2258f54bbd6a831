using System.Text;
using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Model;
using Xylem.PlanFiles;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Schema;

namespace Xylem.Tests.PlanFiles;

/// <summary>A host that saves and loads plans. It has a schema, a collation and a function of its own.</summary>
internal static class PlanHost
{
    public const string CaselessUri = "urn:example:caseless";

    private const string Shop = """
        <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:s="urn:example:shop" targetNamespace="urn:example:shop">
          <simpleType name="size"><restriction base="integer"><maxInclusive value="5"/></restriction></simpleType>
          <simpleType name="code"><restriction base="integer"><pattern value="\d{3}"/></restriction></simpleType>
          <simpleType name="price"><restriction base="decimal"/></simpleType>
          <simpleType name="label"><restriction base="string"/></simpleType>
          <simpleType name="kind"><restriction base="NOTATION"><enumeration value="s:gif"/></restriction></simpleType>
          <notation name="gif" public="image/gif"/>
          <element name="box"><simpleType><restriction base="s:size"/></simpleType></element>
        </schema>
        """;

    /// <summary>All that loading needs: no schema, and no declaration of the function.</summary>
    public static CompileSettings Loading { get; } = new()
    {
        Collations = uri => uri == CaselessUri ? Collation.From(uri, StringComparer.OrdinalIgnoreCase) : null,
    };

    public static CompileSettings Compiling { get; } = Loading with
    {
        Namespaces = NamespaceScope.Empty.Declare("s", "urn:example:shop"),
        Schemas = SchemaSet.Restore([new SchemaDocument("urn:example:shop.xsd", Encoding.UTF8.GetBytes(Shop), true)]),
        Functions = [new(new QName("urn:example:host", "twice"), new([SequenceType.Integer], SequenceType.Integer))],
    };

    public static ExecutionSettings Running { get; } = new()
    {
        Functions = (name, _) => name.LocalName == "twice" ? values => Item.Integer(2 * values[0].Single.Bits) : null,
    };

    public static string StoredFolder { get; } = Path.Combine(Root(), "tests", "Xylem.Tests", "PlanFiles", "Stored");

    public static string Stored(string name) => File.ReadAllText(Path.Combine(StoredFolder, name));

    public static QueryPlan Compile(string query, CompileSettings? settings = null) =>
        QueryCompiler.Compile(new SourceText(query, "query.xq"), settings ?? Compiling).Plan;

    public static string Save(string query, CompileSettings? settings = null) => Save(Compile(query, settings));

    public static string Save(QueryPlan plan)
    {
        using var file = new StringWriter();
        PlanFile.Write(plan, file);
        return file.ToString();
    }

    public static QueryPlan Load(string file, CompileSettings? host = null) =>
        PlanFile.Read(file, "urn:example:plan.xml", host ?? Loading);

    /// <summary>The string value of each item, on a line of its own.</summary>
    public static string Run(QueryPlan plan) =>
        string.Join('\n', new Executable(plan).Evaluate(Running).ToArray().Select(item => item.StringValue));

    /// <summary>Changes a file and gives it the checksum that fits, as a faulty writer would.</summary>
    public static string Resealed(string file, Action<XElement> change)
    {
        var root = XElement.Parse(file);
        change(root);
        root.SetAttributeValue(Checksum.Attribute, Checksum.Of(ElementParser.Parse(root.ToString(), null)));
        return root.ToString();
    }

    private static string Root()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Xylem.slnx")))
            root = root.Parent ?? throw new DirectoryNotFoundException("the tests are not run inside the repository");
        return root.FullName;
    }
}
