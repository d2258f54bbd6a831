namespace Xylem;

/// <summary>Calls the host's delegates, so that what they throw becomes an error with a code and a place.</summary>
internal static class HostCode
{
    /// <summary>False for the exceptions that mean something to the engine or its caller as they are.</summary>
    public static bool IsFault(Exception error) =>
        error is not (XylemException or OperationCanceledException or OutOfMemoryException);

    public static XylemException Wrap(Exception error, ErrorCode code, string subject) =>
        new(code.Name(), $"{subject} threw {error.GetType().Name}: {error.Message}", error);

    public static T Call<T>(Func<T> work, ErrorCode code, string subject)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (IsFault(error))
        {
            throw Wrap(error, code, subject);
        }
    }
}
