namespace Xylem.AspNetCore;

/// <summary>The names that SOAP 1.1 and the mapping of sequences fix.</summary>
internal static class SoapNames
{
    public const string ContentType = "text/xml; charset=utf-8";
    public const string Envelope = "http://schemas.xmlsoap.org/soap/envelope/";
    public const string NextActor = "http://schemas.xmlsoap.org/soap/actor/next";

    /// <summary>The part that holds a function's result.</summary>
    public const string Return = "return";

    /// <summary>The element that holds one item of a sequence.</summary>
    public const string Item = "item";

    public static QName InEnvelope(string localName) => new(Envelope, localName, "soap");
}
