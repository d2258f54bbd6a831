using System.Globalization;
using Xylem.Binding;
using Xylem.Cli.Input;

namespace Xylem.Cli.Arguments;

/// <summary>
/// Parts the command line into flags, their values, the query and the files. Only the text of an argument tells
/// where the pairs of -s end, or whether "-1" is a query, so a parser that goes by arity cannot do it.
/// </summary>
internal sealed class ArgumentReader(string[] arguments, Flag[] flags)
{
    private readonly Options options = new();
    private readonly List<string> operands = [];
    private int next;
    private string written = "";
    private string? valueName;

    // The value in "--flag=value", until the flag takes it.
    private string? attached;

    public Options Read()
    {
        Scan();
        if (!options.ShowsHelp && !options.ShowsVersion)
            Finish();
        return options;
    }

    /// <summary>Applies the flags, and gives the other arguments no meaning.</summary>
    public (Options Options, List<string> Operands) Scan()
    {
        while (next < arguments.Length && arguments[next] != "--")
        {
            var argument = arguments[next++];
            if (IsFlag(argument))
                ReadFlag(argument);
            else
                operands.Add(argument);
        }

        while (++next < arguments.Length)
            operands.Add(arguments[next]);
        return (options, operands);
    }

    /// <summary>Takes the value that the current flag must have.</summary>
    public string Value() => ValueIf(_ => true) ?? throw new UsageException($"{written} needs a value: {valueName}");

    /// <summary>Takes a value that is attached to the flag, or else the next argument if it passes a test.</summary>
    public string? ValueIf(Func<string, bool> isValue)
    {
        var value = attached ?? (next < arguments.Length && isValue(arguments[next]) ? arguments[next++] : null);
        attached = null;
        return value;
    }

    public string Path() => Value() is { Length: > 0 } path ? path : throw Wrong("", "the name of a file");

    public long Number(long largest)
    {
        var text = Value();
        return long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            && number >= 1 && number <= largest
            ? number
            : throw Wrong(text, FormattableString.Invariant($"a whole number from 1 to {largest}"));
    }

    public TimeSpan Seconds()
    {
        var text = Value();
        return double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds)
            && seconds is > 0 and <= int.MaxValue
            ? TimeSpan.FromSeconds(seconds)
            : throw Wrong(text, "a number of seconds above 0, such as 30 or 0.5");
    }

    /// <summary>Takes one pair, and those after it for as long as they have known names.</summary>
    public List<Pair> Pairs(IEnumerable<string> names)
    {
        var text = Value();
        var first = Pair.Parse(text) ?? throw Wrong(text, "name=value");
        if (!names.Contains(first.Name))
        {
            var suggestion = Spelling.Suggest(first.Name, names.Select(name => (name, name)));
            throw new UsageException($"{written} has no setting {Errors.Quote(first.Name)}{suggestion}");
        }

        List<Pair> pairs = [first];
        while (ValueIf(IsPair) is { } more)
            pairs.Add(Pair.Parse(more)!);
        return pairs;

        bool IsPair(string other) => Pair.Parse(other) is { } pair && names.Contains(pair.Name) && !File.Exists(other);
    }

    public UsageException Wrong(string value, string expected) =>
        new($"{written} cannot be {Errors.Quote(value)}; it must be {expected}");

    // "-1", "-$x" and "-count(//a)" are queries.
    private bool IsFlag(string argument)
    {
        if (argument is not ['-', _, ..])
            return false;

        var name = NameIn(argument);
        var word = name.AsSpan().TrimStart('-');
        foreach (var c in word)
        {
            if (!char.IsAsciiLetterOrDigit(c) && c != '-')
                return name == "-?";
        }

        return !word.IsEmpty && (char.IsAsciiLetter(word[0]) || Flags.Find(flags, name) is not null);
    }

    private static string NameIn(string argument) =>
        argument.IndexOf('=') is > 0 and var end ? argument[..end] : argument;

    private UsageException Unknown(string name)
    {
        var suggestion = Spelling.Suggest(
            name.TrimStart('-'), flags.Select(flag => (flag.Name.TrimStart('-'), flag.Name)));
        var mayBeQuery = suggestion.Length == 0 && name[1] != '-' && flags == Flags.All;
        var advice = mayBeQuery ? "; if it is a query, put -i before it" : suggestion;
        return new UsageException($"there is no option {name}{advice}");
    }

    private void ReadFlag(string argument)
    {
        written = NameIn(argument);
        attached = written.Length < argument.Length ? argument[(written.Length + 1)..] : null;
        var flag = Flags.Find(flags, written) ?? throw Unknown(written);
        valueName = flag.ValueName;
        flag.Apply(options, this);
        if (attached is not null)
            throw new UsageException($"{written} takes no value");
    }

    private void Finish()
    {
        if (options.IsSandboxed && (options.SavesUpdates || options.ShowsDiff))
            throw new UsageException("--sandbox denies the query files, so it cannot go with -x or --diff");
        foreach (var operand in operands)
        {
            if (options.Query is null)
                options.SetQuery(InputSource.Literal(operand));
            else
                options.Inputs.Add(InputSource.File(operand));
        }

        if (options.Query is null)
            throw new UsageException("no query is given; the usage is: xylem [options] QUERY [FILE...]");
        options.Check();
    }
}
