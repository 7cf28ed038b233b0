using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Epi.Host.Display;
using Epi.Properties.Facade;
using Epi.Script;

namespace Epi.Properties.Core;

/// <summary>What holds of every kind of result, whichever function made it.</summary>
public partial class ResultLaws
{
    public static TheoryData<string> Kinds => [.. Makers.Select(kind => kind.Key).Order()];

    private static ILookup<string, MethodInfo> Makers { get; } =
        Surface
            .Functions.Where(f =>
                f.IsStatic && f.ReturnType.GenericTypeArguments is [_, var kind] && kind.IsAssignableTo(typeof(Printable))
            )
            .DistinctBy(f =>
                (f.Name, f.ReturnType, f.GetParameters().FirstOrDefault()?.ParameterType.GenericTypeArguments.LastOrDefault())
            )
            .ToLookup(f => f.ReturnType.GenericTypeArguments[1].Name);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Its_text_and_its_data_say_the_same(string kind)
    {
        foreach (var function in Makers[kind])
        {
            Arguments.Check(Math.Max(8, 80 / Makers[kind].Count()), any =>
            {
                if (Values.Unwrap(any.Call(function, 1)) is not Printable result)
                    return;
                WarningsAgree(result is LineList list && list.Shown.TryGet(out var shown) ? shown : result);
                RowsHoldWhatIsPrinted(result);
            });
        }
    }

    private static void WarningsAgree(Printable result)
    {
        Note[] printed = [.. result.Described().In(Medium.Screen).OfType<Note>().Where(note => note.Kind == NoteKind.Warning)];
        Assert.All(printed, note => Assert.DoesNotMatch(Call(), note.Says.ToString()));
        if (result.GetType().GetProperty(nameof(Finding.Warnings))?.GetValue(result) is not IReadOnlyList<Warning> held)
        {
            Assert.Empty(printed);
            return;
        }

        string[] expected = [.. held.Select(warning => $"{warning.Code}: {warning.Message}").Order()];
        Assert.Equal(expected, printed.Select(note => $"{note.Code}: {note.Text}").Order());
        // A table of bare numbers is an array in JSON.
        if (JsonNode.Parse(Effects.Json(result)) is not JsonObject fields)
            return;
        var json = fields["warnings"]?.AsArray() ?? [];
        Assert.Equal(expected, json.Select(each => $"{each!["code"]}: {each["message"]}").Order());
    }

    private static void RowsHoldWhatIsPrinted(Printable result)
    {
        if (
            result is ICorrected and IHasParts { Parts: [{ Result.IsFail: true }] }
            || !Checked.Ok(result).AsLineList().Rows().TryGet(out var rows)
        )
            return;
        var printed = result
            .Described()
            .In(Medium.File)
            .OfType<Grid>()
            .SelectMany(grid => grid.Rows.SelectMany(row => row))
            .SelectMany(cell => new[] { cell.First, cell.Second })
            .OfType<double>()
            .ToArray();
        foreach (var row in rows)
        {
            // A table of counts prints no limits, nor a life table those of its risks. Those of a number needed may be words.
            var isBare =
                (result, row.Text("measure").IfNone("")) is (StudyTable, _) or (LifeTable, "Risk") or (_, "NumberNeeded");
            string[] names = isBare ? ["value"] : ["value", "lower", "upper"];
            // Rates are printed per a power of ten that reads well. A median survival is in a sentence.
            double[] scales = row.Text("unit").IsSome ? [1, 10, 100, 1e3, 1e4, 1e5, 1e6] : [1];
            Assert.All(names.SelectMany(name => row.Number(name)).Where(double.IsFinite), x =>
                Assert.True(
                    (result is FollowUpAnalysis && result.ToString().Contains(Digits.Amount(x)))
                        || printed.Any(y => x == y || scales.Skip(1).Any(k => Math.Abs((k * x / y) - 1) < 1e-14)),
                    $"{x} is not in\n{result}"
                )
            );
        }
    }

    // Such as Method.Score or Bands(…). What is said of the data may quote the user's own variable, such as ln(x).
    [GeneratedRegex(@"\b(Method|Test)\.[A-Z]|\b[A-Z][a-z]+([A-Z][a-z]+)*\(")]
    private static partial Regex Call();
}
