using Xylem.Parsing;
using Xylem.Runtime;

namespace Xylem;

/// <summary>Makes an execution report what it reads, and each use of host code, whose answers may change.</summary>
internal static class ObservedSettings
{
    public static ExecutionSettings Of(ExecutionSettings plain, PreparedProgram program, IDependencyObserver observer)
    {
        return plain with
        {
            Parsing = plain.Parsing with { Access = plain.Parsing.Access with { Observer = observer } },
            Functions = Function,
            Documents = plain.Documents is { } documents ? uri => Ask(documents, uri, "the document resolver") : null,
            Texts = plain.Texts is { } texts ? uri => Ask(texts, uri, "the text resolver") : null,
            Collections = plain.Collections is { } collections
                ? uri => Ask(collections, uri, "the collection resolver")
                : null,
            Validation = plain.Validation is { } validate && program.Loader.FollowsSchemaLocations
                ? document => Ask(validate, document, "the schemas that a document names")
                : plain.Validation,
        };

        HostFunction? Function(QName name, int arity)
        {
            observer.OnUnmonitorable($"the host function {name}#{arity}");
            return plain.Functions?.Invoke(name, arity);
        }

        // A query can catch the failure of a resolver, so that counts as an answer too.
        TAnswer Ask<TKey, TAnswer>(Func<TKey, TAnswer> resolver, TKey key, string source)
        {
            var declined = false;
            try
            {
                var answer = resolver(key);
                declined = answer is null;
                return answer;
            }
            finally
            {
                if (!declined)
                    observer.OnUnmonitorable(source);
            }
        }
    }
}
