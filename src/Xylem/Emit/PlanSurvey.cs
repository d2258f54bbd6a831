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

    /// <summary>The variables that a plan reads and does not bind.</summary>
    public static List<Variable> FreeVariablesOf(Plan plan)
    {
        var finder = new VariableFinder();
        finder.Map(plan);
        return finder.Read.FindAll(variable => !finder.Bound.Contains(variable));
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
        public List<Variable> Read { get; } = [];

        public List<Variable> Bound { get; } = [];

        public override Variable Map(Variable variable)
        {
            Bound.Add(variable);
            return variable;
        }

        protected override PlanNode Visit(PlanNode node)
        {
            if (node is not VariableReference { Variable: var variable })
                return MapChildren(node);

            if (!Read.Contains(variable))
                Read.Add(variable);
            return node;
        }
    }
}
