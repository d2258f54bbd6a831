namespace Xylem.Model;

/// <summary>Parses the parts of a regular expression that match one character.</summary>
internal sealed class CharacterClassParser(PatternScanner scanner)
{
    private static CodePointSet NameStarts => field ??= NameCharacters(XmlChars.IsNameStart);

    private static CodePointSet NameParts => field ??= NameCharacters(XmlChars.IsNameChar);

    /// <summary>A character, with its case variants if case is ignored.</summary>
    public PatternNode Character(int codePoint)
    {
        if (!scanner.Has(PatternFlags.IgnoreCase))
            return new LiteralCharacter(codePoint);

        var variants = new List<CodePointRange>();
        Add(variants, new(codePoint, codePoint));
        return variants.Count == 1 ? new LiteralCharacter(codePoint) : new CharacterClass(new(variants));
    }

    public CharacterClass Wildcard() => new(
        scanner.Has(PatternFlags.DotAll) ? CodePointSet.Empty : new([new('\n', '\n'), new('\r', '\r')]),
        isNegated: true);

    /// <summary>Parses what follows a backslash. A class that results is never a negated one.</summary>
    public PatternNode ParseEscape() => scanner.Next() switch
    {
        'n' => new LiteralCharacter('\n'),
        'r' => new LiteralCharacter('\r'),
        't' => new LiteralCharacter('\t'),
        ('\\' or '|' or '.' or '?' or '*' or '+' or '(' or ')' or '{' or '}' or '-' or '[' or ']' or '^') and var c =>
            new LiteralCharacter(c),
        '$' when !scanner.Has(PatternFlags.Facet) => new LiteralCharacter('$'),
        ('s' or 'i' or 'c' or 'd' or 'w' or 'p') and var c => ParseClassEscape(c),
        ('S' or 'I' or 'C' or 'D' or 'W' or 'P') and var c => Complement(ParseClassEscape(c - 'A' + 'a')),
        PatternScanner.End => throw scanner.Error("nothing follows the backslash"),
        _ => throw scanner.Error("there is no such escape"),
    };

    /// <summary>Parses what follows an opening square bracket.</summary>
    public CharacterClass ParseExpression()
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(this, static parser => parser.ParseExpression());

        var wasInClass = scanner.IsInClass;
        scanner.IsInClass = true;
        scanner.Enter();
        var group = ParseGroup();
        if (scanner.Skip('-'))
        {
            scanner.Expect('[');
            group = new CharacterClass(group.ToCodePoints().Except(ParseExpression().ToCodePoints()));
        }

        scanner.Expect(']');
        scanner.Leave();
        scanner.IsInClass = wasInClass;
        return group;
    }

    private CharacterClass ParseGroup()
    {
        var isNegated = scanner.Skip('^');
        if (IsGroupEnd(0))
            throw scanner.Error("the character class is empty");

        var ranges = new List<CodePointRange>();
        var categories = default(CategorySet);
        for (var isFirst = true; !IsGroupEnd(0); isFirst = false)
        {
            if (scanner.Skip('-'))
            {
                if (!isFirst && !IsGroupEnd(0))
                    throw scanner.Error("'-' must be escaped unless it is first or last");
                ranges.Add(new('-', '-'));
                continue;
            }

            switch (ParseMember())
            {
                case LiteralCharacter first:
                    Add(ranges, ParseRangeFrom(first.CodePoint));
                    break;
                case CharacterClass escape:
                    ranges.AddRange(escape.Ranges.Ranges);
                    categories = categories.Union(escape.Categories);
                    break;
            }
        }

        return new CharacterClass(new(ranges), categories, isNegated);
    }

    private bool IsGroupEnd(int ahead) =>
        scanner.Peek(ahead) is ']' or PatternScanner.End
        || (scanner.Peek(ahead) == '-' && scanner.Peek(ahead + 1) == '[');

    private PatternNode ParseMember() => scanner.Next() switch
    {
        '\\' => ParseEscape(),
        ('[' or '-') and var c => throw scanner.Error($"'{(char)c}' must be escaped"),
        var c => new LiteralCharacter(c),
    };

    private CodePointRange ParseRangeFrom(int first)
    {
        if (IsGroupEnd(0) || IsGroupEnd(1) || !scanner.Skip('-'))
            return new(first, first);
        if (ParseMember() is not LiteralCharacter { CodePoint: var last })
            throw scanner.Error("a range must end with a single character");
        return last >= first ? new(first, last) : throw scanner.Error("the range ends before it starts");
    }

    private void Add(List<CodePointRange> ranges, CodePointRange range)
    {
        ranges.Add(range);
        if (scanner.Has(PatternFlags.IgnoreCase))
            CaseVariants.AddTo(ranges, range);
    }

    private CharacterClass ParseClassEscape(int letter) => letter switch
    {
        's' => new(new([new('\t', '\n'), new('\r', '\r'), new(' ', ' ')])),
        'i' => new(NameStarts),
        'c' => new(NameParts),
        'd' => new(CodePointSet.Empty, CategorySet.Named("Nd")),
        'w' => new(
            CodePointSet.Empty,
            CategorySet.Named("P").Union(CategorySet.Named("Z")).Union(CategorySet.Named("C")).Complement()),
        _ => ParseProperty(),
    };

    private CharacterClass ParseProperty()
    {
        scanner.Expect('{');
        var letters = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        while (scanner.Peek() is not ('}' or PatternScanner.End))
            letters.AppendCodePoint(scanner.Next());
        scanner.Expect('}');

        var name = letters.Finish();
        if (name is ['I', 's', .. var block])
            return new(UnicodeBlocks.Find(block) ?? throw scanner.Error($"there is no block {Errors.Quote(block)}"));
        return CategorySet.Named(name) is { IsEmpty: false } categories
            ? new(CodePointSet.Empty, categories)
            : throw scanner.Error($"there is no category {Errors.Quote(name)}");
    }

    // An escape has ranges or categories, and never both.
    private static CharacterClass Complement(CharacterClass escape) => escape.Categories.IsEmpty
        ? new(escape.Ranges.Complement())
        : new(CodePointSet.Empty, escape.Categories.Complement());

    // Names may have every character of the planes 1 to 14, so those need not be tried one by one.
    private static CodePointSet NameCharacters(Func<int, bool> isMember) =>
        CodePointSet.Where(isMember, char.MaxValue).Union(new([new(':', ':'), new(0x10000, 0xEFFFF)]));
}
