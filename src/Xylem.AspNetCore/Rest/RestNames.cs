namespace Xylem.AspNetCore;

internal static class RestNames
{
    public const string Rest = "http://exquery.org/ns/restxq";

    public const string Http = "http://expath.org/ns/http-client";

    /// <summary>The error of a module whose annotations cannot be followed.</summary>
    public static XylemException Invalid(string message, SourcePosition position) =>
        new(new QName(Rest, "annotation", "rest"), message) { Location = position.ToLocation() };

    /// <summary>The error of a function whose <c>rest:response</c> cannot be sent.</summary>
    public static HttpError BadResponse(string cause) =>
        new(500, "The function's rest:response is not valid.") { Detail = $"in rest:response, {cause}" };

    /// <summary>True for the name of a method or a header.</summary>
    public static bool IsToken(string text) =>
        text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || "!#$%&'*+-.^_`|~".Contains(c));
}
