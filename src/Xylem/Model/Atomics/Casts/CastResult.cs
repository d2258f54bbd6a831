namespace Xylem.Model;

/// <summary>The value that a cast gives, or why it gives none; so that <c>castable</c> throws nothing.</summary>
internal readonly struct CastResult
{
    private CastResult(Sequence value, ErrorCode code, string? reason)
    {
        Value = value;
        Code = code;
        Reason = reason;
    }

    public static CastResult Invalid => Failure(ErrorCode.FORG0001, "it is not a valid value of that type");

    public static CastResult Forbidden => Failure(ErrorCode.XPTY0004, "no value of its type can be");

    public Sequence Value { get; }

    public ErrorCode Code { get; }

    public string? Reason { get; }

    public bool Failed => Reason is not null;

    public static implicit operator CastResult(Item value) => new(value, default, null);

    public static implicit operator CastResult(Sequence value) => new(value, default, null);

    public static CastResult Failure(ErrorCode code, string reason) => new(default, code, reason);
}
