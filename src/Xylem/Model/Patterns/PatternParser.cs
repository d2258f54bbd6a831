namespace Xylem.Model;

/// <summary>Parses the regular expressions of XML Schema, with the additions of XPath.</summary>
internal sealed class PatternParser
{
    // A matcher keeps some state for each turn of a loop, even one that reads nothing.
    private const int MostEmptySteps = 1_000_000;

    private readonly PatternScanner scanner;
    private readonly CharacterClassParser classes;
    private readonly List<int> parentGroups = [0];
    private int openGroup;
    private bool hasBackReferences;
    private bool hasOptionalGroups;
    private bool repeatsEmpty;

    private PatternParser(PatternScanner scanner)
    {
        this.scanner = scanner;
        classes = new CharacterClassParser(scanner);
    }

    private bool IsXPath => !scanner.Has(PatternFlags.Facet);

    public static PatternTree Parse(string pattern, PatternFlags flags)
    {
        var isLiteral = (flags & PatternFlags.Literal) != 0;
        var parser = new PatternParser(new(pattern, isLiteral ? flags & PatternFlags.IgnoreCase : flags));
        var root = isLiteral ? parser.ParseLiteral() : parser.ParseAlternation();
        if (parser.scanner.Next() != PatternScanner.End)
            throw parser.scanner.Error("')' closes no group");
        if (!parser.IsXPath)
            root = new Branch([new Anchor(isStart: true, false), root, new Anchor(isStart: false, false)]);
        return new PatternTree(root, parser.parentGroups)
        {
            HasBackReferences = parser.hasBackReferences,
            HasOptionalGroups = parser.hasOptionalGroups,
            RepeatsEmpty = parser.repeatsEmpty,
        };
    }

    private Branch ParseLiteral()
    {
        var characters = new List<PatternNode>();
        while (scanner.Peek() != PatternScanner.End)
            characters.Add(classes.Character(scanner.Next()));
        return new Branch(characters);
    }

    private PatternNode ParseAlternation()
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(this, static parser => parser.ParseAlternation());

        List<PatternNode> branches = [ParseBranch()];
        while (scanner.Skip('|'))
            branches.Add(ParseBranch());
        return branches.Count == 1 ? branches[0] : new Alternation(branches);
    }

    private PatternNode ParseBranch()
    {
        var pieces = new List<PatternNode>();
        while (scanner.Peek() is not (PatternScanner.End or '|' or ')'))
            pieces.Add(ParsePiece());
        return pieces.Count == 1 ? pieces[0] : new Branch(pieces);
    }

    private PatternNode ParsePiece()
    {
        var atom = ParseAtom();
        if (scanner.Peek() is not ('?' or '*' or '+' or '{'))
            return atom;

        var (min, max) = scanner.Next() switch
        {
            '?' => (0, 1),
            '*' => (0, null),
            '+' => (1, null),
            _ => ParseQuantity(),
        };
        hasOptionalGroups |= min == 0 && atom is CapturingGroup;
        repeatsEmpty |= atom.MatchesEmpty;
        var piece = new Repetition(atom, min, max, isReluctant: IsXPath && scanner.Skip('?'));
        return piece.EmptySteps <= MostEmptySteps
            ? piece
            : throw scanner.Error("what may be empty is repeated too often", ErrorCode.XPDY0130);
    }

    private (int Min, int? Max) ParseQuantity()
    {
        var min = ParseDigits();
        var max = !scanner.Skip(',') ? min : scanner.Peek() == '}' ? null : ParseDigits();
        scanner.Expect('}');
        if (max is not null && IsGreater(min, max))
            throw scanner.Error("the minimum of the quantifier is above its maximum");
        return (ToCount(min), max is null ? null : ToCount(max));
    }

    // Without leading zeros, so that numbers of any size can be compared.
    private string ParseDigits()
    {
        var digits = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        while (scanner.Peek() is >= '0' and <= '9')
            digits.AppendCodePoint(scanner.Next());
        return digits.Finish() is { Length: > 0 } number
            ? number.TrimStart('0')
            : throw scanner.Error("the quantifier lacks a number");
    }

    private static bool IsGreater(string digits, string other) =>
        digits.Length == other.Length ? string.CompareOrdinal(digits, other) > 0 : digits.Length > other.Length;

    // No string is as long as the limit, so every greater count means the same.
    private static int ToCount(string digits)
    {
        long count = 0;
        foreach (var digit in digits)
            count = Math.Min((count * 10) + (digit - '0'), 1 << 30);
        return (int)count;
    }

    private PatternNode ParseAtom() => scanner.Next() switch
    {
        '(' => ParseGroup(),
        '[' => classes.ParseExpression(),
        '.' => classes.Wildcard(),
        '\\' when IsXPath && scanner.Peek() is >= '1' and <= '9' => ParseBackReference(),
        '\\' => classes.ParseEscape(),
        ('^' or '$') and var c when IsXPath => new Anchor(isStart: c == '^', scanner.Has(PatternFlags.Multiline)),
        ('?' or '*' or '+' or '{') and var c => throw scanner.Error($"'{(char)c}' has nothing to repeat"),
        (']' or '}') and var c => throw scanner.Error($"'{(char)c}' must be escaped"),
        var c => classes.Character(c),
    };

    private PatternNode ParseGroup()
    {
        scanner.Enter();
        var isCapturing = !(IsXPath && scanner.Skip('?'));
        var (enclosing, number) = (openGroup, parentGroups.Count);
        if (isCapturing)
        {
            openGroup = number;
            parentGroups.Add(enclosing);
        }
        else
        {
            scanner.Expect(':');
        }

        var body = ParseAlternation();
        scanner.Expect(')');
        scanner.Leave();
        openGroup = enclosing;
        return isCapturing ? new CapturingGroup(number, body) : body;
    }

    private BackReference ParseBackReference()
    {
        var group = scanner.Next() - '0';
        while (scanner.Peek() - '0' is >= 0 and <= 9 and var digit && (group * 10L) + digit < parentGroups.Count)
            group = (group * 10) + (scanner.Next() - '0');
        if (group >= parentGroups.Count || IsOpen(group))
            throw scanner.Error($"no group {group} ends before the back-reference");

        hasBackReferences = true;
        return new BackReference(group);
    }

    private bool IsOpen(int group)
    {
        var open = openGroup;
        while (open > group)
            open = parentGroups[open];
        return open == group;
    }
}
