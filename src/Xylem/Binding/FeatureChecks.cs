using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Binding;

/// <summary>Refuses the optional features that the host has turned off.</summary>
internal static class FeatureChecks
{
    public static void Require(this LanguageFeatures features, ErrorCode failure, SourcePosition at)
    {
        var (feature, subject) = failure switch
        {
            ErrorCode.XQST0009 => (LanguageFeatures.SchemaAwareness, "schema import is"),
            ErrorCode.XQST0075 => (LanguageFeatures.SchemaAwareness, "validation is"),
            ErrorCode.XQST0016 => (LanguageFeatures.Modules, "module import is"),
            _ => (LanguageFeatures.HigherOrderFunctions, "higher-order functions are"),
        };
        if (!features.HasFlag(feature))
            throw failure.Error($"{subject} turned off", at);
    }

    public static void RequireUpdates(this LanguageFeatures features, SourcePosition at)
    {
        if (!features.HasFlag(LanguageFeatures.Updates))
            throw ErrorCode.XPST0003.Error("updates are turned off", at);
    }

    public static void Require(this LanguageFeatures features, BuiltInFunction function, SourcePosition at)
    {
        if (!features.HasFlag(LanguageFeatures.Updates) && function.Signature.IsUpdating)
            throw ErrorCode.XPST0017.Error($"{function.Name}() is an updating function; those are turned off", at);
        if (!features.HasFlag(LanguageFeatures.HigherOrderFunctions) && IsHigherOrder(function))
            throw ErrorCode.XPST0017.Error($"{function.Name}() is a higher-order function; those are turned off", at);
    }

    // The two that are named give their functions inside a map.
    private static bool IsHigherOrder(BuiltInFunction function) =>
        function.Name.LocalName is "load-xquery-module" or "random-number-generator"
        || function.Signature.Parameters.Append(function.Signature.Result)
            .Any(type => type.ItemType is FunctionType or AnyFunctionType);
}
