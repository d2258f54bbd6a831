using System.Globalization;

namespace Xylem.PlanFiles;

/// <summary>
/// A 128-bit FNV-1a hash of the elements and attributes, and of nothing that an XML tool may change. It guards against
/// accidents and not forgery, which no hash without a key could, so it need not load a library of cryptography.
/// </summary>
internal sealed class Checksum
{
    public const string Attribute = "checksum";

    // No UTF-16 code unit has these values.
    private const uint EndOfText = 0x1_0000;
    private const uint EndOfAttributes = 0x1_0001;
    private const uint EndOfElement = 0x1_0002;

    private static readonly UInt128 Prime = new(0x0000_0000_0100_0000, 0x0000_0000_0000_013B);

    private UInt128 hash = new(0x6C62_272E_07BB_0142, 0x62B8_2175_6295_C58D);

    public static string Of(PlanElement root)
    {
        var sum = new Checksum();
        foreach (var (element, isEnd) in root.Walk())
        {
            if (isEnd)
                sum.Add(EndOfElement);
            else
                sum.AddStart(element, ignored: element == root ? Attribute : null);
        }

        return sum.hash.ToString("x32", CultureInfo.InvariantCulture);
    }

    private void AddStart(PlanElement element, string? ignored)
    {
        Add(element.Name);
        (string Name, string Value)[] attributes = [.. element.Attributes];
        Array.Sort(attributes, static (x, y) => string.CompareOrdinal(x.Name, y.Name));
        foreach (var (name, value) in attributes)
        {
            if (name == ignored)
                continue;

            Add(name);
            Add(value);
        }

        Add(EndOfAttributes);
    }

    private void Add(string text)
    {
        foreach (var unit in text)
            Add(unit);
        Add(EndOfText);
    }

    private void Add(uint unit) => hash = (hash ^ unit) * Prime;
}
