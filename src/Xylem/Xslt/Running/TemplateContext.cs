using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>
/// What XSLT adds to the dynamic context. It is an item that templates take as an argument, and it is changed only in a
/// fresh copy, so that lazy evaluation and the optimizer need know nothing of it.
/// </summary>
internal sealed class TemplateContext() : ItemData(ItemKind.Tuple)
{
    public ParameterSet Parameters { get; set; }

    public ParameterSet TunnelParameters { get; set; }

    /// <summary>The current mode, or null for the unnamed one.</summary>
    public object? Mode { get; set; }

    /// <summary>The current template rule, or null if it is absent.</summary>
    public object? Rule { get; set; }

    /// <summary>The current group and grouping key, or null if they are absent.</summary>
    public object? Group { get; set; }

    /// <summary>The current merge group and merge key, or null if they are absent.</summary>
    public object? MergeGroup { get; set; }

    /// <summary>The current captured substrings.</summary>
    public Sequence Captures { get; set; }

    /// <summary>True in temporary output state.</summary>
    public bool IsTemporary { get; set; }

    /// <summary>The URI of the xsl:result-document that is being written, or null for the principal result.</summary>
    public string? OutputUri { get; set; }

    /// <summary>True below a function or a global variable, where there is no current output URI.</summary>
    public bool IsOutputUriAbsent { get; init; }

    public static TemplateContext Of(Item item) => (TemplateContext)item.Reference!;

    public Item AsItem() => new(this, 0);

    public TemplateContext Copy() => (TemplateContext)MemberwiseClone();
}

/// <summary>Values by name. The default has none.</summary>
internal readonly struct ParameterSet(QName[] names, Sequence[] values)
{
    private readonly QName[]? names = names;

    public bool IsEmpty => names is null or [];

    public Sequence this[int index] => values[index];

    public int IndexOf(QName name)
    {
        for (var i = 0; i < names?.Length; i++)
        {
            if (names[i].Equals(name))
                return i;
        }

        return -1;
    }

    public ParameterSet OverriddenBy(QName[] newNames, Sequence[] newValues)
    {
        if (names is null || newNames.Length == 0)
            return names is null ? new(newNames, newValues) : this;

        List<QName> allNames = [.. newNames];
        List<Sequence> allValues = [.. newValues];
        for (var i = 0; i < names.Length; i++)
        {
            if (Array.IndexOf(newNames, names[i]) >= 0)
                continue;
            allNames.Add(names[i]);
            allValues.Add(values[i]);
        }

        return new([.. allNames], [.. allValues]);
    }
}
