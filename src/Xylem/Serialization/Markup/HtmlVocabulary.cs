namespace Xylem.Serialization;

/// <summary>What HTML says of its elements and attributes. All names are in lower case.</summary>
internal static class HtmlVocabulary
{
    public static bool IsVoid(string element, bool isHtml5) => element switch
    {
        "area" or "base" or "br" or "col" or "embed" or "hr" or "img" or "input" or "link" or "meta" or "param" => true,
        "keygen" or "source" or "track" or "wbr" => isHtml5,
        "basefont" or "frame" or "isindex" => !isHtml5,
        _ => false,
    };

    /// <summary>False for the phrasing elements and for those that HTML does not define.</summary>
    public static bool IsBlock(string element) => element
        is "address" or "article" or "aside" or "base" or "blockquote" or "body" or "caption" or "center" or "col"
        or "colgroup" or "dd" or "details" or "dialog" or "dir" or "div" or "dl" or "dt" or "fieldset" or "figcaption"
        or "figure" or "footer" or "form" or "frame" or "frameset" or "h1" or "h2" or "h3" or "h4" or "h5" or "h6"
        or "head" or "header" or "hgroup" or "hr" or "html" or "isindex" or "legend" or "li" or "main" or "menu"
        or "nav" or "noframes" or "ol" or "optgroup" or "option" or "p" or "pre" or "section" or "style" or "summary"
        or "table" or "tbody" or "td" or "tfoot" or "th" or "thead" or "title" or "tr" or "ul";

    public static bool IsFormatted(string element) => element is "pre" or "script" or "style" or "title" or "textarea";

    public static bool IsBooleanAttribute(string attribute) => attribute
        is "allowfullscreen" or "async" or "autofocus" or "autoplay" or "checked" or "compact" or "controls"
        or "declare" or "default" or "defer" or "disabled" or "formnovalidate" or "hidden" or "inert" or "ismap"
        or "itemscope" or "loop" or "multiple" or "muted" or "nohref" or "nomodule" or "noresize" or "noshade"
        or "novalidate" or "nowrap" or "open" or "playsinline" or "readonly" or "required" or "reversed" or "scoped"
        or "seamless" or "selected" or "typemustmatch";

    /// <summary>The list in appendix D of the serialization specification.</summary>
    public static bool IsUriAttribute(string element, string attribute) => attribute switch
    {
        "action" => element is "form",
        "archive" or "classid" or "data" => element is "object",
        "background" => element is "body",
        "cite" => element is "blockquote" or "del" or "ins" or "q",
        "codebase" => element is "applet" or "object",
        "datasrc" => element is "button" or "div" or "input" or "object" or "select" or "span" or "table" or "textarea",
        "for" => element is "script",
        "formaction" => element is "button" or "input",
        "href" => element is "a" or "area" or "base" or "link",
        "icon" => element is "command",
        "longdesc" => element is "frame" or "iframe" or "img",
        "manifest" => element is "html",
        "name" => element is "a",
        "poster" => element is "video",
        "profile" => element is "head",
        "src" => element is "audio" or "embed" or "frame" or "iframe" or "img" or "input" or "script" or "source"
            or "track" or "video",
        "usemap" => element is "img" or "input" or "object",

        // The appendix lists the value of an input too, but that is a URI only where the input's type says so.
        _ => false,
    };
}
