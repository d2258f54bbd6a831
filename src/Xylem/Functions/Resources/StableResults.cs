namespace Xylem.Functions;

/// <summary>Remembers what reading gave, a failure too, so that one execution always sees the same.</summary>
internal sealed class StableResults<T>
    where T : class
{
    private readonly Dictionary<string, object> outcomes = [];

    public bool Has(string key) => outcomes.GetValueOrDefault(key) is T;

    public T Get(string key, Func<T> read)
    {
        if (!outcomes.TryGetValue(key, out var outcome))
            outcomes[key] = outcome = Attempt(read);

        // An error takes the place of the call that raises it, so each call needs its own.
        return outcome is XylemException error
            ? throw new XylemException(error.Code, error.Message, error.InnerException) { Location = error.Location }
            : (T)outcome;
    }

    private static object Attempt(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (XylemException error)
        {
            return error;
        }
    }
}
