namespace Xylem;

/// <summary>The namespace URIs that the specifications define.</summary>
internal static class Namespaces
{
    public const string Xml = "http://www.w3.org/XML/1998/namespace";
    public const string Xmlns = "http://www.w3.org/2000/xmlns/";
    public const string Schema = "http://www.w3.org/2001/XMLSchema";
    public const string SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";
    public const string Functions = "http://www.w3.org/2005/xpath-functions";
    public const string Math = "http://www.w3.org/2005/xpath-functions/math";
    public const string Map = "http://www.w3.org/2005/xpath-functions/map";
    public const string Array = "http://www.w3.org/2005/xpath-functions/array";
    public const string Local = "http://www.w3.org/2005/xquery-local-functions";
    public const string Errors = "http://www.w3.org/2005/xqt-errors";
    public const string Scripting = "http://www.w3.org/2008/xquery-sx-10";
    public const string Output = "http://www.w3.org/2010/xslt-xquery-serialization";
    public const string XQuery = "http://www.w3.org/2012/xquery";
    public const string Xhtml = "http://www.w3.org/1999/xhtml";
    public const string Xslt = "http://www.w3.org/1999/XSL/Transform";

    /// <summary>Of the functions that stylesheets are compiled to, which no expression can name.</summary>
    public const string XsltSupport = "urn:xylem:xslt";
}
