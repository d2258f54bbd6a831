namespace Xylem;

/// <summary>
/// The optional features of the languages. A query that uses one that is off gets the standard error.
/// </summary>
[Flags]
public enum LanguageFeatures
{
    /// <summary>Only what every processor has.</summary>
    None = 0,

    /// <summary>Schema types, <c>import schema</c> (else XQST0009) and <c>validate</c> (else XQST0075).</summary>
    SchemaAwareness = 1,

    /// <summary><c>import module</c> (else XQST0016) and <c>fn:load-xquery-module</c> (else FOQM0006).</summary>
    Modules = 2,

    /// <summary>Function items (else XQST0129) and the built-in functions that take them (else XPST0017).</summary>
    HigherOrderFunctions = 4,

    /// <summary><c>fn:serialize</c> (else FODC0010) and output declarations (else ignored).</summary>
    Serialization = 8,

    /// <summary>The Update Facility (else XPST0003) and <c>fn:put</c> (else XPST0017).</summary>
    Updates = 16,

    /// <summary><c>contains text</c>, score variables and <c>declare ft-option</c> (else XPST0003).</summary>
    FullText = 64,

    /// <summary>Every feature, including those that later versions add.</summary>
    All = -1,
}
