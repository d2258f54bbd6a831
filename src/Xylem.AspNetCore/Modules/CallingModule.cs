using System.Globalization;
using System.Text;
using Xylem.Binding;
using Xylem.Model;

namespace Xylem.AspNetCore;

/// <summary>
/// The main module through which a library's functions are called. Its text holds only names from the library: the
/// choice of function and the arguments are external variables.
/// </summary>
internal static class CallingModule
{
    private const string Namespace = "urn:xylem:call";

    public static string Text(string target, string uri, IReadOnlyList<FunctionSymbol> functions)
    {
        var text = new StringBuilder($"import module namespace served = {Literal(target)} at {Literal(uri)};\n");
        text.Append(CultureInfo.InvariantCulture, $"declare variable {Variable(0)} as xs:integer external;\n");
        foreach (var position in Enumerable.Range(1, functions.Select(f => f.Arity).DefaultIfEmpty().Max()))
            text.Append(CultureInfo.InvariantCulture, $"declare variable {Variable(position)} external;\n");
        return text.Append(functions.Count == 0 ? "()" : Choice(functions, 0, functions.Count)).ToString();
    }

    /// <summary>The value of one of the module's own variables, or null for any other.</summary>
    public static Sequence? Value(QName? name, ServiceFunction function, Sequence[] arguments) =>
        name?.NamespaceUri != Namespace ? default(Sequence?)
        : int.Parse(name.LocalName.AsSpan(1), CultureInfo.InvariantCulture) is > 0 and var position
            ? position <= arguments.Length ? arguments[position - 1] : Sequence.Empty
            : Item.Integer(function.Index);

    private static string Choice(IReadOnlyList<FunctionSymbol> functions, int start, int end)
    {
        if (end - start == 1)
        {
            var arguments = Enumerable.Range(1, functions[start].Arity).Select(Variable);
            return $"served:{functions[start].Name.LocalName}({string.Join(", ", arguments)})";
        }

        var middle = (start + end) / 2;
        var (lower, upper) = (Choice(functions, start, middle), Choice(functions, middle, end));
        return $"if ({Variable(0)} lt {middle}) then ({lower}) else ({upper})";
    }

    private static string Variable(int position) => $"$Q{{{Namespace}}}v{position}";

    private static string Literal(string text) => $"\"{text.Replace("&", "&amp;").Replace("\"", "&quot;")}\"";
}
