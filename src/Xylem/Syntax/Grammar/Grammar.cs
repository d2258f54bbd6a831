namespace Xylem.Syntax;

internal enum Dialect
{
    XQuery,
    XPath,
}

/// <summary>
/// One parse: a scanner, and the parts of the grammar that share it and call each other. A part is made when it is
/// first needed, so that a short query loads little code.
/// </summary>
internal sealed class Grammar(SourceText source, Dialect dialect, ParserOptions? options)
{
    private readonly int nestingLimit = options?.NestingLimit ?? ParserOptions.DefaultNestingLimit;

    public bool IsContinuous { get; } = options?.IsContinuous ?? false;

    public bool IsScripting { get; } = dialect == Dialect.XQuery && options is { IsScripting: true };

    public Scanner Scanner { get; } = new(source);

    public Dialect Dialect => dialect;

    /// <summary>The depth in parentheses, brackets, braces and direct elements.</summary>
    public Nesting Brackets => field ??= new(Scanner, nestingLimit);

    /// <summary>
    /// The depth in expressions that start with a keyword. It is counted apart from <see cref="Brackets"/>, because
    /// whoever writes <c>(if ...)</c> sees one level and not two.
    /// </summary>
    public Nesting Keywords => field ??= new(Scanner, nestingLimit);

    public LiteralParser Literals => field ??= new(this);

    public NameParser Names => field ??= new(this);

    public ExpressionParser Expressions => field ??= new(this);

    public FlworParser Flwor => field ??= new(this);

    public ConditionalParser Conditionals => field ??= new(this);

    public ScriptParser Scripts => field ??= new(this);

    public OperatorParser Operators => field ??= new(this);

    public OperandParser Operands => field ??= new(this);

    public PathParser Paths => field ??= new(this);

    public PrimaryParser Primaries => field ??= new(this);

    public FunctionParser Functions => field ??= new(this);

    public DirectConstructorParser DirectConstructors => field ??= new(this);

    public ComputedConstructorParser ComputedConstructors => field ??= new(this);

    public UpdateParser Updates => field ??= new(this);

    public TypeParser Types => field ??= new(this);

    public KindTestParser KindTests => field ??= new(this);
}
