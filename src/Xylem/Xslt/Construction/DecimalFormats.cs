using Xylem.Binding;
using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Xslt;

/// <summary>Merges the xsl:decimal-format declarations of a package.</summary>
internal static class DecimalFormats
{
    public static void Declare(PackageCompiler package)
    {
        var groups = package.Source.OfKind("decimal-format")
            .GroupBy(each => each.Element["name"] is null ? null : Variables.NameOf(each.Element));
        foreach (var group in groups)
        {
            var others = package.Contexts.DecimalFormats.Where(format => format.Name != group.Key);
            package.Contexts.DecimalFormats = [.. others, Merge(group.Key, [.. group])];
        }
    }

    private static DecimalFormat Merge(QName? name, List<Declaration> declarations)
    {
        var format = new DecimalFormat(name);
        foreach (var property in DecimalFormatBinder.Properties)
        {
            if (Winner(declarations, property) is { } attribute)
            {
                format = DecimalFormatBinder.With(
                    format,
                    new DecimalFormatPropertySyntax(property, attribute.Value, attribute.Position),
                    ErrorCode.XTSE0020,
                    ErrorCode.XTSE1295);
            }
        }

        DecimalFormatBinder.RequireDistinctCharacters(format, ErrorCode.XTSE1300, declarations[^1].Element.Position);
        return format;
    }

    private static XslAttribute? Winner(List<Declaration> declarations, string property)
    {
        var giving = declarations.FindAll(each => each.Element[property] is not null);
        if (giving is not [.., var last])
            return null;

        var winner = last.Element[property]!;
        var rivals = giving.FindAll(each => each.Precedence == last.Precedence);
        return rivals.Exists(each => each.Element[property]!.Value != winner.Value)
            ? throw winner.Error(ErrorCode.XTSE1290, $"the decimal format is given two values for {property}")
            : winner;
    }
}
