using Xylem.Model;
using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>A global variable that a module declares, or with no syntax the host.</summary>
internal sealed record GlobalSymbol(
    QName Name, SequenceType DeclaredType, bool IsPrivate, VariableDeclarationSyntax? Syntax)
{
    private GlobalVariable? variable;

    /// <summary>A reference that comes before the initializer is bound knows only the declared type.</summary>
    public GlobalVariable Variable => variable ??= new GlobalVariable(Name, DeclaredType);

    /// <summary>In a script, assignments and updates leave only the declared type true.</summary>
    public GlobalDeclaration Define(Plan value, bool isInScript = false)
    {
        var mayChange = isInScript && (Syntax!.IsAssignable || value.Type.ItemType is not AtomicItemType);
        return new(variable ??= new GlobalVariable(Name, mayChange ? DeclaredType : value.Type), value);
    }
}

/// <summary>A function that a module declares, or with no syntax the host.</summary>
internal sealed record FunctionSymbol(DeclaredFunction Function, bool IsPrivate, FunctionDeclarationSyntax? Syntax)
{
    public QName Name => Function.Name;

    /// <summary>What a reference that is made at run time finds under this name, if anything.</summary>
    public DeclaredFunction? LookedUp { get; set; } = Function;

    public int Arity => Function.Signature.Parameters.Length;

    public override string ToString() => $"{Name}#{Arity}";
}

/// <summary>Global variables by name and functions by name and arity, in the order of their addition.</summary>
internal sealed class SymbolTable
{
    private readonly Dictionary<QName, GlobalSymbol> variablesByName = [];
    private readonly Dictionary<QName, List<FunctionSymbol>> functionsByName = [];

    public List<GlobalSymbol> Variables { get; } = [];

    public List<FunctionSymbol> Functions { get; } = [];

    public GlobalSymbol? FindVariable(QName name) => variablesByName.TryGetValue(name, out var found) ? found : null;

    public FunctionSymbol? FindFunction(QName name, int arity) =>
        functionsByName.TryGetValue(name, out var overloads) ? overloads.Find(symbol => symbol.Arity == arity) : null;

    public bool TryAdd(GlobalSymbol symbol)
    {
        if (!variablesByName.TryAdd(symbol.Name, symbol))
            return false;

        Variables.Add(symbol);
        return true;
    }

    public bool TryAdd(FunctionSymbol symbol)
    {
        if (FindFunction(symbol.Name, symbol.Arity) is not null)
            return false;

        functionsByName.TryAdd(symbol.Name, []);
        functionsByName[symbol.Name].Add(symbol);
        Functions.Add(symbol);
        return true;
    }
}
