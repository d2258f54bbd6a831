using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>Methods that are compiled together. IL cannot hold objects, so they share an array of them.</summary>
/// <param name="functions">The functions of all batches; null for one that stays interpreted.</param>
internal sealed class Batch(Dictionary<Routine, CompiledFunction?> functions)
{
    private readonly Dictionary<object, int> indexes = new(ReferenceEqualityComparer.Instance);
    private readonly Queue<CompiledFunction> unwritten = [];
    private readonly List<(HotSpot Spot, DynamicMethod Method)> entries = [];

    /// <summary>Is filled once all the methods are written.</summary>
    public object[] Constants { get; private set; } = [];

    public int IndexOf(object constant) =>
        indexes.TryGetValue(constant, out var index) ? index : indexes[constant] = indexes.Count;

    public void Compile(HotSpot spot)
    {
        if (spot == spot.Routine.HotSpot && !spot.Routine.Source!.IsInline)
            FunctionOf(spot.Routine);
        else
            AddEntry(spot).WriteSpot();

        while (unwritten.TryDequeue(out var function))
        {
            CompilerOf(function.Spot, function.Method).WriteFunction();
            AddEntry(function.Spot).WriteEntryOf(function);
        }

        Publish();
    }

    /// <summary>
    /// The method of a declared function, which may not be written yet; null if it stays interpreted.
    /// </summary>
    public CompiledFunction? FunctionOf(Routine routine)
    {
        if (functions.TryGetValue(routine, out var known))
            return known;
        if (routine.HotSpot is not { } spot || !PlanSurvey.IsCompilable(spot.Plan, routine.Source!))
            return functions[routine] = null;

        var parameters = new List<Type>();
        foreach (var parameter in routine.Source!.Parameters)
            parameters.AddRange([typeof(object), Register.BitsTypeOf(parameter.Type)]);

        var function = new CompiledFunction(spot, NewMethod("function", parameters), this);
        unwritten.Enqueue(function);
        return functions[routine] = function;
    }

    private static DynamicMethod NewMethod(string name, List<Type> arguments)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
            throw new PlatformNotSupportedException();

        Type[] parameters = [typeof(object[]), typeof(Execution), typeof(Sequence[]), .. arguments];
        return new DynamicMethod(name, typeof(Sequence), parameters, typeof(Batch).Module, skipVisibility: true)
        {
            InitLocals = false,
        };
    }

    private MethodCompiler AddEntry(HotSpot spot)
    {
        var method = NewMethod("entry", []);
        entries.Add((spot, method));
        return CompilerOf(spot, method);
    }

    private MethodCompiler CompilerOf(HotSpot spot, DynamicMethod method) =>
        new(this, spot, new IlWriter(method.GetILGenerator(), this));

    // A method becomes machine code at its first call. One with no execution returns at once, so that happens here.
    private void Publish()
    {
        Constants = new object[indexes.Count];
        foreach (var (constant, index) in indexes)
            Constants[index] = constant;

        var codes = new Code[entries.Count];
        for (var i = 0; i < codes.Length; i++)
        {
            codes[i] = (Code)entries[i].Method.CreateDelegate(typeof(Code), Constants);
            codes[i](null!, entries[i].Spot.Routine.NewSlots());
        }

        for (var i = 0; i < codes.Length; i++)
            entries[i].Spot.Code = codes[i];
    }
}
