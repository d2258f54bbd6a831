using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>The questions that the compiler asks of a plan as a whole.</summary>
internal static class PlanSurvey
{
    // Beyond these the JIT compiler is slow and stops optimizing, and a method's frame outgrows the stack's reserve.
    private const int MostNodes = 800, MostLevels = 100, MostParameters = 32;

    public static bool IsCompilable(Plan plan, RoutineSource source)
    {
        var meter = new Meter();
        meter.Map(plan);
        return meter.Fits && !source.IsAmbiguous && source.Parameters.Length <= MostParameters;
    }

    /// <summary>The variables that a plan reads, free or not.</summary>
    public static List<Variable> VariablesOf(Plan plan)
    {
        var finder = new VariableFinder();
        finder.Map(plan);
        return finder.Variables;
    }

    /// <summary>The functions that a function calls last, if the compiler may look into it.</summary>
    public static List<Routine>? TailCalleesOf(Routine function)
    {
        // A function has no hot spot only if it makes no calls.
        if (function.HotSpot is not { } spot)
            return [];
        if (function.Source!.IsAmbiguous)
            return null;

        var callees = new List<Routine>();
        for (var plans = new Stack<Plan>([spot.Plan]); plans.TryPop(out var plan);)
        {
            switch (plan)
            {
                case If choice:
                    plans.Push(choice.Then);
                    plans.Push(choice.Else);
                    break;
                case Let let:
                    plans.Push(let.Body);
                    break;
                case DeclaredCall when function.Source.OperatorOf(plan) is TailCallOperator call:
                    callees.Add(call.Callee);
                    break;
            }
        }

        return callees;
    }

    /// <summary>Tells whether tail calls may lead from one function to another.</summary>
    public static bool MayTailCall(Routine first, Routine last)
    {
        var seen = new HashSet<Routine> { first };
        for (var open = new Stack<Routine>([first]); open.TryPop(out var function);)
        {
            if (TailCalleesOf(function) is not { } callees || callees.Contains(last))
                return true;
            callees.FindAll(seen.Add).ForEach(open.Push);
        }

        return false;
    }

    private sealed class Meter : PlanMapper
    {
        private int nodes;
        private int levels;

        public bool Fits { get; private set; } = true;

        protected override PlanNode Visit(PlanNode node)
        {
            levels++;
            Fits &= ++nodes <= MostNodes && levels <= MostLevels;
            if (Fits)
                MapChildren(node);
            levels--;
            return node;
        }
    }

    private sealed class VariableFinder : PlanMapper
    {
        public List<Variable> Variables { get; } = [];

        protected override PlanNode Visit(PlanNode node)
        {
            if (node is VariableReference { Variable: var variable } && !Variables.Contains(variable))
                Variables.Add(variable);
            return MapChildren(node);
        }
    }
}
