using System.Collections.Concurrent;
using Xylem.Model;

namespace Xylem.Contexts;

/// <summary>The names by which queries and templates reach contexts. A name is a key here, and never a type.</summary>
internal sealed class ContextNames
{
    public const string TagNamespace = "http://xforge.org/xforge/3.0/";
    public const string NamespacePrefix = TagNamespace + "context/";

    // X:Forge's documents name a context by its Java class.
    private const string JavaPackage = "org.bibop.xml.xforge.helpers.";

    private readonly ConcurrentDictionary<string, IVariablesContext> contexts = new(StringComparer.Ordinal);

    public ContextNames()
    {
        contexts["user"] = contexts[JavaPackage + "DefaultVariablesContext"] = new UserContext();
        contexts["thread"] = contexts[JavaPackage + "ThreadContext"] = new ThreadContext();
        contexts["request"] = contexts[JavaPackage + "RequestContext"] = new RequestContext();
        contexts["unique"] = contexts[JavaPackage + "UniqueContext"] = new UniqueContext();
    }

    /// <summary>The name in a context's namespace, or null for any other namespace.</summary>
    public static string? NameIn(string namespaceUri) =>
        namespaceUri.StartsWith(NamespacePrefix, StringComparison.Ordinal)
            ? namespaceUri[NamespacePrefix.Length..]
            : null;

    public static string Check(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return XmlChars.IsNCName(name)
            ? name
            : throw new ArgumentException($"\"{name}\" is no XML name without a colon.", nameof(name));
    }

    public void Add(string name, IVariablesContext context)
    {
        if (!contexts.TryAdd(Check(name), context))
            throw new ContextException($"A context is already registered as \"{name}\".");
    }

    public IVariablesContext? Find(string name) => contexts.GetValueOrDefault(name);
}
