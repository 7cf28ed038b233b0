namespace Epi;

// What can be taken from a cell's text, as it is written.
public abstract partial record Variable
{
    /// <summary>
    /// True where the cell lists this whole choice, a text or a number, alone or among others that are parted by spaces, commas,
    /// semicolons or bars. So "chest_pain" does not have pain, and "1,10" has 1 and 10.
    /// </summary>
    /// <example>LineListOf([new { Signs = "pain fever" }, new { Signs = "chest_pain" }]).Prevalence(Column("signs").Has("pain"))</example>
    public Condition Has(object choice) => new Having(this, Literal.Of(choice));

    /// <summary>The <paramref name="n"/>th piece of the text, from 1. It is missing where there are fewer.</summary>
    /// <example>Read("oswego.csv").Frequencies(Column("meal.time").Part(" ", 2))</example>
    public DerivedColumn Part(string separator, int n) => new PartOf(this, separator, n);

    /// <summary>
    /// The number in a cell such as "1043 p", or the hours in one such as 84:00:00. It is missing where there is none or there are
    /// several, and a result says what text was passed over.
    /// </summary>
    /// <example>LineListOf([new { Deaths = "1043 p" }, new { Deaths = "250" }]).Max(Column("deaths").AsNumber())</example>
    public DerivedColumn AsNumber() => new NumberIn(this);
}
