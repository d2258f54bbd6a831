using Xylem.Plans;

namespace Xylem.Functions;

/// <summary>
/// Makes a static method a built-in function; the operator that calls it and its entry in <c>FunctionLibrary</c> are
/// generated. Arguments arrive converted to the signature, in whichever of these forms the method declares:
/// <list type="bullet">
/// <item><c>Sequence</c>, or <c>ItemIterator</c> to read lazily;</item>
/// <item><c>Item</c> for the first item, absent if there is none;</item>
/// <item><c>Length</c> or <c>Truth</c> for no more than the count or the effective boolean value;</item>
/// <item><c>string</c> (empty for no item), <c>long</c> (saturated), <c>double</c>, <c>bool</c>, <c>Node</c>,
/// <c>QName</c>, <c>FunctionItem</c>, <c>MapItem</c> or <c>ArrayItem</c>; each nullable for null if there is
/// none.</item>
/// </list>
/// The result has one of those forms too. Parameters of the types <c>Execution</c>, <c>StaticEnvironment</c>,
/// <c>Collation</c> and <c>ComparisonContext</c> are supplied by the call. A method may have several signatures: a
/// shorter one leaves the last parameters to their C# defaults.
/// </summary>
/// <param name="signature">As the specification writes it: <c>fn:name($a as xs:string?) as xs:boolean</c>.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class FunctionAttribute(string signature) : Attribute
{
    public string Signature { get; } = signature;

    /// <summary>Adds a form whose further, last argument is a collation URI.</summary>
    public bool Collated { get; set; }

    /// <summary>
    /// For <c>Item</c> and <c>StringValue</c>, adds a form that takes the last argument from the focus. The other
    /// values give this form further arguments.
    /// </summary>
    public FocusArgument Focus { get; set; }

    /// <summary>
    /// A method that takes the <c>Execution</c> or a <c>ComparisonContext</c> reads the context unasked.
    /// </summary>
    public FunctionTraits Traits { get; set; }
}
