namespace Xylem.AspNetCore;

/// <summary>What a client is told of a call that failed.</summary>
internal sealed class SoapFaultException(QName code, string reason) : Exception(reason)
{
    public QName Code { get; } = code;

    /// <summary>SOAP 1.1 marks a fault of the body, as against one of the envelope, by a <c>detail</c>.</summary>
    public bool ConcernsBody { get; init; }

    public static SoapFaultException InEnvelope(string reason, string code = "Client") =>
        new(SoapNames.InEnvelope(code), reason);

    public static SoapFaultException InBody(string reason) =>
        new(SoapNames.InEnvelope("Client"), reason) { ConcernsBody = true };
}
