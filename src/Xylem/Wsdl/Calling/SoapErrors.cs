namespace Xylem.Wsdl;

/// <summary>The failures of a call that are no fault of SOAP, for which no specification has a code.</summary>
internal static class SoapErrors
{
    public static XylemException Unreachable(SoapOperation operation, string cause) =>
        Error("XYWS0001", operation, cause);

    public static XylemException TimedOut(SoapOperation operation) => Error(
        "XYWS0002",
        operation,
        FormattableString.Invariant($"there is no answer after {operation.TimeoutMilliseconds / 1000.0} seconds"));

    public static XylemException WrongAnswer(SoapOperation operation, string cause) =>
        Error("XYWS0003", operation, $"the answer is not what the WSDL describes: {cause}");

    private static XylemException Error(string code, SoapOperation operation, string cause) => new(
        new QName("urn:xylem:errors", code, "xylem"),
        $"the call of {operation.Name} at {operation.Address} failed: {cause}");
}
