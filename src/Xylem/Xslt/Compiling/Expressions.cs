using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Xslt;

/// <summary>Compiles the XPath in a stylesheet, each piece in the static context of its element.</summary>
internal static class Expressions
{
    extension(XslScope scope)
    {
        public Plan Expression(XslAttribute attribute) => scope.Expression(attribute.Source, attribute.Owner);

        public Plan Expression(SourceText text, XslElement element) =>
            scope.Bind(Parser.ParseXPath(text, scope.Package.Settings.Compiling.Parsing), element);

        public Plan Bind(ExpressionSyntax syntax, XslElement element) =>
            scope.Package.Contexts.BinderFor(element).Bind(syntax, scope.XPathAt(element));

        /// <summary>The scope in which the binder of an element binds.</summary>
        public Scope XPathAt(XslElement element) => scope.XPath with
        {
            Prefixes = scope.Package.Contexts.PrefixesFor(element),
            Host = new XsltFunctions(scope, element),
        };

        /// <summary>The type in an <c>as</c> attribute, or null for no attribute.</summary>
        public SequenceType? Type(XslAttribute? attribute) => attribute is null
            ? null
            : scope.Package.Contexts.TypesFor(attribute.Owner).Bind(Parser.ParseSequenceType(attribute.Source));

        /// <summary>An attribute value template, as one string; a constant if it has no expression.</summary>
        public Plan Template(XslAttribute attribute) =>
            ValueTemplates.Compile(attribute.Value, attribute.Position, attribute.Owner, scope);

        /// <summary>The same for an attribute that may be absent, with the empty sequence for that.</summary>
        public Plan OptionalTemplate(XslAttribute? attribute) =>
            attribute is null ? Constant.Empty : scope.Template(attribute);
    }
}
