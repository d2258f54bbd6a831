namespace Xylem.Wsdl;

internal static class SoapNamespaces
{
    public const string Wsdl = "http://schemas.xmlsoap.org/wsdl/";
    public const string Binding = "http://schemas.xmlsoap.org/wsdl/soap/";
    public const string Envelope = "http://schemas.xmlsoap.org/soap/envelope/";
}
