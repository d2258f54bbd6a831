namespace Xylem;

/// <summary>What happens to white space that stands alone between the tags of a direct constructor.</summary>
public enum BoundarySpacePolicy
{
    /// <summary>It is dropped.</summary>
    Strip,

    /// <summary>It is kept.</summary>
    Preserve,
}

/// <summary>What happens to the type annotations of nodes that a constructor copies.</summary>
public enum ConstructionMode
{
    /// <summary>They are kept.</summary>
    Preserve,

    /// <summary>The copies are untyped.</summary>
    Strip,
}

/// <summary>Whether the order of a result that has no <c>order by</c> matters.</summary>
public enum OrderingMode
{
    /// <summary>It is the order that the specification defines.</summary>
    Ordered,

    /// <summary>Any order will do.</summary>
    Unordered,
}

/// <summary>Where <c>order by</c> puts an empty key, unless the clause says.</summary>
public enum EmptyOrder
{
    /// <summary>Before every other key.</summary>
    Least,

    /// <summary>After every other key.</summary>
    Greatest,
}
