using System.Text;
using Xylem.Model;

namespace Xylem.Tests.Model;

public sealed class CaseMappingTests
{
    [Theory]
    [InlineData("Straße ﬃ ı", "STRASSE FFI I", "straße ﬃ ı")]
    [InlineData("İǅ𐐀", "İǄ𐐀", "i\u0307ǆ𐐨")]
    [InlineData("ΟΔΟΣ. ΣΑΣ'Α Σ", "ΟΔΟΣ. ΣΑΣ'Α Σ", "οδος. σασ'α σ")]
    [InlineData("aZ{@", "AZ{@", "az{@")]
    public void The_full_mappings_apply(string text, string upper, string lower)
    {
        Assert.Equal(upper, CaseMapping.ToUpper(text));
        Assert.Equal(lower, CaseMapping.ToLower(text));
    }

    [Fact]
    public void The_tables_have_every_simple_mapping_of_the_base_library()
    {
        foreach (var rune in Enumerable.Range(0, 0x20000).Where(Rune.IsValid).Select(value => new Rune(value)))
        {
            if (Rune.ToLowerInvariant(rune) is var lower && lower != rune)
                Assert.Equal(lower.ToString(), CaseMapping.ToLower(rune.ToString()));

            // A full mapping to several characters takes the place of the simple one.
            if (Rune.ToUpperInvariant(rune) is var upper && upper != rune)
            {
                var mapped = CaseMapping.ToUpper(rune.ToString());
                Assert.True(mapped == upper.ToString() || CodePoints.Count(mapped) > 1, rune.ToString());
            }
        }
    }
}
