namespace Xylem;

/// <summary>An error in a query or in a document.</summary>
public sealed class XylemException : Exception
{
    private CallTrace? calls;

    /// <summary>Creates an error that a query can catch by its code, as if <c>fn:error</c> had raised it.</summary>
    /// <param name="code">The error code.</param>
    /// <param name="message">What is wrong.</param>
    /// <param name="innerException">The cause, if there is one.</param>
    public XylemException(QName code, string message, Exception? innerException = null)
        : base(message, innerException)
    {
        ArgumentNullException.ThrowIfNull(code);
        Code = code;
    }

    /// <summary>The error code. For the standard errors its local name is such as <c>XPTY0004</c>.</summary>
    public QName Code { get; }

    /// <summary>Where in the query or the document the error is, or null if it has no place.</summary>
    public SourceLocation? Location { get; internal set; }

    /// <summary>In a stylesheet, the innermost templates that led to the error, a line for each.</summary>
    public IReadOnlyList<string> Callers => calls?.Lines ?? [];

    /// <summary>The boxed sequence that was given to <c>fn:error</c>.</summary>
    internal object? ErrorObject { get; init; }

    /// <summary>
    /// True for an error in a global variable, which is outside every try/catch that uses the variable.
    /// </summary>
    internal bool IsUncatchable { get; set; }

    /// <summary>Notes a call that the error passes on its way out, and returns false, as an exception filter.</summary>
    internal bool PassCall(string kind, object callee, SourcePosition call)
    {
        (calls ??= new()).Add(kind, callee, call);
        return Locate(call);
    }

    internal bool Is(ErrorCode code) => Code.Equals(code.Name());

    /// <summary>
    /// Gives the error a place if it has none, and returns false. As an exception filter it costs nothing until
    /// something is thrown, and the innermost expression wins.
    /// </summary>
    internal bool Locate(SourcePosition position)
    {
        Location ??= position.ToLocation();
        return false;
    }
}
