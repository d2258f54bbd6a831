namespace Xylem;

/// <summary>What runs a prepared query. Every back end gives the same results and raises the same errors.</summary>
public enum Backend
{
    /// <summary>Starts in the interpreter, and compiles the functions and loops that prove hot.</summary>
    Auto,

    /// <summary>Never generates code.</summary>
    Interpreter,

    /// <summary>
    /// Compiles all functions and loops to IL when the query is prepared. Where the runtime cannot generate code, as
    /// under Native AOT, the interpreter runs instead.
    /// </summary>
    Compiler,
}
