using System.Diagnostics;
using Xylem.FullText;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Binds <c>contains text</c>, and hands the match options down to the words that they apply to.</summary>
internal sealed class FullTextBinder(ExpressionBinder binder)
{
    private readonly MatchOptionBinder options = new(binder.Module);

    public static void RequireFeature(ModuleContext module, SourcePosition at)
    {
        if (!module.Settings.Features.HasFlag(LanguageFeatures.FullText))
            throw ErrorCode.XPST0003.Error("full-text search is turned off", at);
    }

    public ContainsText Bind(ContainsTextSyntax syntax, Scope scope)
    {
        RequireFeature(binder.Module, syntax.Position);
        try
        {
            var input = binder.Bind(syntax.Input, scope);
            var selection = Bind(syntax.Selection, new Surroundings(scope, options.Defaults, 0));
            var ignored = syntax.Ignored is null
                ? null
                : Check.Of(binder.Bind(syntax.Ignored, scope), ItemType.AnyNode.ZeroOrMore, "the content to leave out");
            return new ContainsText(input, selection, ignored, syntax.IsScored);
        }
        catch (XylemException error) when (error.Locate(syntax.Position))
        {
            throw;
        }
    }

    private FtSelection Bind(FtSelectionSyntax syntax, Surroundings outer)
    {
        var inner = outer.Deeper(1);
        return syntax switch
        {
            FtWordsSyntax words => new FtWords(
                Convert(words.Value, ItemType.String.ZeroOrMore, "the words to search for", inner.Scope),
                words.Mode,
                options.Bind(inner.Options),
                BindRange(words.Occurs, inner.Scope)),
            FtJunctionSyntax junction =>
                new FtJunction(junction.Connective, [.. junction.Operands.Select(operand => Bind(operand, inner))]),
            FtNotSyntax not => new FtNot(Bind(not.Operand, inner)),
            FtWeightSyntax weighted => new FtWeight(
                Bind(weighted.Operand, inner), Convert(weighted.Weight, ItemType.Double.One, "a weight", inner.Scope)),
            FtWithOptionsSyntax with => Bind(
                with.Operand,
                inner with { Options = options.Check(with.Options, inner.Scope.Prefixes).Over(inner.Options) }),
            FtFilteredSyntax filtered => BindFilters(filtered, outer.Deeper(filtered.Filters.Count)),
            FtExtensionSyntax extension => BindExtension(extension, inner),
            _ => throw new UnreachableException(),
        };
    }

    // "ordered" applies first wherever it is written, since a window or a distance joins what it would compare.
    private FtSelection BindFilters(FtFilteredSyntax syntax, Surroundings around) => syntax.Filters
        .OrderBy(filter => filter.Kind != FtFilterKind.Ordered)
        .Aggregate(
            Bind(syntax.Operand, around),
            (operand, next) => new FtFilter(operand, next.Kind, next.Unit, BindRange(next.Range, around.Scope)));

    private FtSelection BindExtension(FtExtensionSyntax syntax, Surroundings around)
    {
        foreach (var pragma in syntax.Pragmas)
            around.Scope.Prefixes.Resolve(pragma.Name);

        return syntax.Operand is not null
            ? Bind(syntax.Operand, around)
            : throw ErrorCode.XQST0079.Error(
                $"the pragma {syntax.Pragmas[0].Name} is not known, so the braces need a selection", syntax.Position);
    }

    private FtRange? BindRange(FtRangeSyntax? range, Scope scope) =>
        range is null ? null
        : ReferenceEquals(range.Least, range.Most) ? new(BindEnd(range.Least, scope), null, IsExact: true)
        : new(BindEnd(range.Least, scope), BindEnd(range.Most, scope));

    private Plan? BindEnd(ExpressionSyntax? end, Scope scope) =>
        end is null ? null : Convert(end, ItemType.Integer.One, "a number of a full-text selection", scope);

    private Plan Convert(ExpressionSyntax syntax, SequenceType type, string role, Scope scope) =>
        Conversion.Of(binder.Bind(syntax, scope), type, role);

    private readonly record struct Surroundings(Scope Scope, MatchOptionsSyntax Options, int Depth)
    {
        public Surroundings Deeper(int levels) => Depth + levels > MatcherBuilder.MostLevels
            ? throw MatcherBuilder.TooDeep()
            : this with { Depth = Depth + levels };
    }
}
