namespace Xylem.Stemming;

/// <summary>Gives full-text search the Snowball stemmers and stop word lists.</summary>
public static class StemmingExtensions
{
    /// <summary>Lets the queries and plans of a context use stemming and default stop words, and returns it.</summary>
    public static StaticContext UseSnowball(this StaticContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        context.LanguageRules = new SnowballRules();
        return context;
    }
}
