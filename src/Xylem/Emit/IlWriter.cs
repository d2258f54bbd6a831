using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using Xylem.Model;

namespace Xylem.Emit;

/// <summary>
/// Writes the instructions that move values about in one method, whose first arguments are the constants, the execution
/// and the slots. The evaluation stack is empty at every label.
/// </summary>
internal sealed class IlWriter(ILGenerator il, Batch batch)
{
    private const DynamicallyAccessedMemberTypes Methods = DynamicallyAccessedMemberTypes.PublicMethods;

    private static readonly FieldInfo IntegerTagField = typeof(IntegerTag).GetField(nameof(IntegerTag.Plain))!;
    private static readonly FieldInfo DoubleTagField = typeof(DoubleTag).GetField(nameof(DoubleTag.Plain))!;
    private static readonly FieldInfo BooleanTagField = typeof(BooleanTag).GetField(nameof(BooleanTag.Plain))!;
    private static readonly ConstructorInfo NewItem = typeof(Item).GetConstructor([typeof(object), typeof(long)])!;
    private static readonly MethodInfo ReferenceOfItem = typeof(Item).GetProperty(nameof(Item.Reference))!.GetMethod!;
    private static readonly MethodInfo BitsOfItem = typeof(Item).GetProperty(nameof(Item.Bits))!.GetMethod!;
    private static readonly MethodInfo SingleOf = typeof(Sequence).GetProperty(nameof(Sequence.Single))!.GetMethod!;

    private readonly LocalBuilder receivedItem = il.DeclareLocal(typeof(Item));
    private readonly LocalBuilder receivedSequence = il.DeclareLocal(typeof(Sequence));

    public ILGenerator Generator => il;

    public Value Empty => new(SequenceType.Empty, Form.Any, () => il.Emit(OpCodes.Ldnull), () => Load(0));

    public void Emit(OpCode code) => il.Emit(code);

    public Label NewLabel() => il.DefineLabel();

    public void Mark(Label label) => il.MarkLabel(label);

    public void Jump(Label target) => il.Emit(OpCodes.Br, target);

    public void Jump(OpCode condition, Label target) => il.Emit(condition, target);

    /// <summary>Takes a boolean or a reference from the stack.</summary>
    public void JumpIf(bool outcome, Label target) => il.Emit(outcome ? OpCodes.Brtrue : OpCodes.Brfalse, target);

    public void JumpIfEmpty(Value value, Label target)
    {
        if (!value.MayBeEmpty)
            return;

        value.LoadReference();
        JumpIf(false, target);
    }

    /// <summary>Jumps unless the reference is of a class, which its form may prove.</summary>
    public void JumpUnless(Value value, Type tag, Label target)
    {
        if (value.Form != Form.Any && tag == (value.Form == Form.Long ? typeof(IntegerTag) : typeof(DoubleTag)))
            return;

        value.LoadReference();
        il.Emit(OpCodes.Isinst, tag);
        JumpIf(false, target);
    }

    public LocalBuilder NewLocal(Type type) => il.DeclareLocal(type);

    /// <summary>Takes what is on the stack into a new local.</summary>
    public LocalBuilder Keep(Type type)
    {
        var local = il.DeclareLocal(type);
        Store(local);
        return local;
    }

    public void Load(LocalBuilder local) => il.Emit(OpCodes.Ldloc, local);

    public void LoadAddress(LocalBuilder local) => il.Emit(OpCodes.Ldloca, local);

    public void Store(LocalBuilder local) => il.Emit(OpCodes.Stloc, local);

    public void Clear(LocalBuilder local)
    {
        LoadAddress(local);
        il.Emit(OpCodes.Initobj, local.LocalType);
    }

    public void Increment(LocalBuilder counter)
    {
        Load(counter);
        Load(1);
        il.Emit(OpCodes.Add);
        Store(counter);
    }

    public void Load(long number) => il.Emit(OpCodes.Ldc_I8, number);

    public void LoadInt32(int number) => il.Emit(OpCodes.Ldc_I4, number);

    public void LoadConstants() => il.Emit(OpCodes.Ldarg_0);

    public void LoadExecution() => il.Emit(OpCodes.Ldarg_1);

    public void LoadSlots() => il.Emit(OpCodes.Ldarg_2);

    /// <summary>
    /// Loads an object. It is not cast: its class is known here, and dynamic methods are not verified.
    /// </summary>
    public void LoadObject(object constant)
    {
        LoadConstants();
        LoadInt32(batch.IndexOf(constant));
        il.Emit(OpCodes.Ldelem_Ref);
    }

    /// <summary>Calls the one public method that has a name, and gives its return type.</summary>
    public Type Call([DynamicallyAccessedMembers(Methods)] Type owner, string name)
    {
        var method = owner.GetMethod(name)!;
        il.Emit(method.IsVirtual && !owner.IsSealed ? OpCodes.Callvirt : OpCodes.Call, method);
        return method.ReturnType;
    }

    public Register NewRegister(SequenceType type) => new(il, type);

    public Value Long(Action load) =>
        new(SequenceType.Integer, Form.Long, () => il.Emit(OpCodes.Ldsfld, IntegerTagField), load);

    public Value Long(LocalBuilder local) => Long(() => Load(local));

    public Value Double(Action load) =>
        new(ItemType.Double.One, Form.Double, () => il.Emit(OpCodes.Ldsfld, DoubleTagField), load);

    public Value Double(LocalBuilder local) => Double(() => Load(local));

    public Value Boolean(Action loadBits) =>
        new(SequenceType.Boolean, Form.Any, () => il.Emit(OpCodes.Ldsfld, BooleanTagField), loadBits);

    public Value Constant(Sequence constant, SequenceType type)
    {
        var (reference, bits) = (constant.Single.Reference, constant.Single.Bits);
        var value = reference is null ? Empty
            : reference == IntegerTag.Plain ? Long(() => Load(bits))
            : reference == DoubleTag.Plain ? Double(() => il.Emit(OpCodes.Ldc_R8, constant.Single.AsDouble))
            : reference == BooleanTag.Plain ? Boolean(() => Load(bits))
            : new Value(type, Form.Any, () => LoadObject(reference), () => Load(bits));
        return constant.IsMany ? value : value with { Constant = constant.Single };
    }

    /// <summary>
    /// Loads the bits as a <see cref="double"/> for that form, and otherwise as a <see cref="long"/>.
    /// </summary>
    public void LoadBits(Value value, Form form)
    {
        value.LoadBits();
        if (form == Form.Double && value.Form != Form.Double)
            Call(typeof(BitConverter), nameof(BitConverter.Int64BitsToDouble));
        else if (form != Form.Double && value.Form == Form.Double)
            Call(typeof(BitConverter), nameof(BitConverter.DoubleToInt64Bits));
    }

    public void LoadHalves(Value value, Form form)
    {
        value.LoadReference();
        LoadBits(value, form);
    }

    public void LoadItem(Value value)
    {
        LoadHalves(value, Form.Any);
        il.Emit(OpCodes.Newobj, NewItem);
    }

    public void LoadSequence(Value value)
    {
        LoadHalves(value, Form.Any);
        Call(typeof(Intrinsics), nameof(Intrinsics.SequenceOf));
    }

    public void StoreHalves(Register target)
    {
        Store(target.Bits);
        Store(target.Reference);
    }

    public void Assign(Register target, Value value)
    {
        LoadHalves(value, target.Value.Form);
        StoreHalves(target);
    }

    /// <summary>Takes an <see cref="Item"/> or a <see cref="Sequence"/> from the stack.</summary>
    public void Receive(Type received, Register target)
    {
        if (received == typeof(Sequence))
        {
            Store(receivedSequence);
            LoadAddress(receivedSequence);
            il.Emit(OpCodes.Call, SingleOf);
        }

        Store(receivedItem);
        Assign(target, new(SequenceType.Any, Form.Any, () => Read(ReferenceOfItem), () => Read(BitsOfItem)));

        void Read(MethodInfo getter)
        {
            LoadAddress(receivedItem);
            il.Emit(OpCodes.Call, getter);
        }
    }

    public Value Receive(Type received, SequenceType type)
    {
        var target = NewRegister(type);
        Receive(received, target);
        return target.Value;
    }

    public void Return(Value value)
    {
        LoadSequence(value);
        il.Emit(OpCodes.Ret);
    }
}
