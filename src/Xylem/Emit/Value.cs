using System.Reflection.Emit;
using Xylem.Model;

namespace Xylem.Emit;

/// <summary>What is known of a value's representation when compiling.</summary>
internal enum Form
{
    /// <summary>The reference and the bits of any sequence.</summary>
    Any,

    /// <summary>One integer that fits 64 bits.</summary>
    Long,

    /// <summary>One xs:double, whose bits are held as a <see cref="double"/>.</summary>
    Double,
}

/// <summary>A sequence that has been computed, as the instructions that load its two halves.</summary>
internal sealed record Value(SequenceType Type, Form Form, Action LoadReference, Action LoadBits)
{
    /// <summary>The item, if the value is one that is known when compiling.</summary>
    public Item Constant { get; init; }

    public bool MayBeEmpty => Form == Form.Any && Type.Occurrence.AllowsZero;

    public bool MayBeLong => Form == Form.Long || (Form == Form.Any && MayHave(ItemType.Integer));

    public bool MayBeDouble => Form == Form.Double || (Form == Form.Any && MayHave(ItemType.Double));

    public bool IsBoolean => Type.Occurrence == Occurrence.One && Type.ItemType == ItemType.Boolean;

    private bool MayHave(ItemType type) =>
        Constant.IsAbsent && (type.IsSubtypeOf(Type.ItemType) || Type.ItemType.IsSubtypeOf(type));
}

/// <summary>Two locals that hold a sequence. A double keeps its reference too, since its type may be derived.</summary>
internal sealed class Register
{
    public Register(ILGenerator il, SequenceType type)
    {
        Reference = il.DeclareLocal(typeof(object));
        Bits = il.DeclareLocal(BitsTypeOf(type));
        Value = new(type, FormOf(type), () => il.Emit(OpCodes.Ldloc, Reference), () => il.Emit(OpCodes.Ldloc, Bits));
    }

    public LocalBuilder Reference { get; }

    public LocalBuilder Bits { get; }

    public Value Value { get; }

    public static Form FormOf(SequenceType type) =>
        type.Occurrence == Occurrence.One && type.ItemType != ItemType.None
        && type.ItemType.IsSubtypeOf(ItemType.Double)
            ? Form.Double
            : Form.Any;

    public static Type BitsTypeOf(SequenceType type) => FormOf(type) == Form.Double ? typeof(double) : typeof(long);
}
