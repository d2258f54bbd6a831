using System.CommandLine;
using System.CommandLine.Help;

namespace Xylem.Cli.Arguments;

/// <summary>The texts of --help and --version.</summary>
internal static class Help
{
    private const int Width = 110;

    private const string Examples = """
        Examples:
          xylem '//title' books.xml
          xylem -e id:=b2 '//book[@id = $id]/title/string()' 'shelves/**/*.xml'
          xylem 'sum(?*?price)' orders.csv
          xylem -f report.xq -s method=html indent=yes -o report.html books.xml
          xylem xslt page.xsl books.xml -o page.html    (see xylem xslt --help)
          xylem serve FOLDER    (modules as web services; see xylem serve --help)

        The exit status is 0, 1 for an error in the query or its input, and 2 for wrong usage.

        """;

    public static string Version => typeof(Help).Assembly.GetName().Version!.ToString(3);

    public static string Text()
    {
        var command = new Command("xylem", "Runs an XQuery 3.1 or XPath 3.1 query over XML, JSON, HTML, CSV or text.")
        {
            new Argument<string>("QUERY") { Description = "The query, unless -f or -i gives it" },
            new Argument<string[]>("FILE")
            {
                Description = "Files or wildcards. The query runs once for each file, or else on piped input",
            },
        };
        return Format(command, Flags.All) + Examples;
    }

    public static string ServeText(Flag[] flags)
    {
        var command = new Command("serve", "Serves the XQuery modules of a folder over HTTP, with RESTXQ and SOAP.")
        {
            new Argument<string>("FOLDER") { Description = "The modules, and all that they may read" },
        };
        return Format(command, flags).Replace("  serve <", "  xylem serve <", StringComparison.Ordinal);
    }

    public static string XsltText(Flag[] flags)
    {
        var command = new Command("xslt", "Runs an XSLT 3.0, 2.0 or 1.0 stylesheet. Its parameters are set with -e.")
        {
            new Argument<string>("STYLESHEET") { Description = "The principal module" },
            new Argument<string>("FILE") { Description = "The source, unless it is piped or a template needs none" },
        };
        return Format(command, flags).Replace("  xslt <", "  xylem xslt <", StringComparison.Ordinal);
    }

    private static string Format(Command command, Flag[] flags)
    {
        foreach (var flag in flags.Where(flag => flag.Description is not null))
            command.Add(OptionOf(flag));

        using var text = new StringWriter { NewLine = "\n" };
        var configuration = new InvocationConfiguration { Output = text };
        command.Action = new HelpAction { MaxWidth = Width };
        command.Parse(["."]).Invoke(configuration);
        return text.ToString();
    }

    private static Option OptionOf(Flag flag)
    {
        string[] aliases = flag.ShortName is null ? [] : [flag.ShortName];
        return flag.ValueName is null
            ? new Option<bool>(flag.Name, aliases) { Description = flag.Description }
            : new Option<string>(flag.Name, aliases) { Description = flag.Description, HelpName = flag.ValueName };
    }
}
