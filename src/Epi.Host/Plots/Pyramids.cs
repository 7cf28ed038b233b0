using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>People by age, with one sex to the left and the other to the right.</summary>
internal static class Pyramids
{
    private const int MostBands = 60,
        EnoughForNarrowBands = 300;

    public static Validation<Problem, Graphic> Of(Validation<Problem, LineList> list, Variable? givenAge, Variable? givenSex)
    {
        var (age, sex) = (Variable.OrUnnamed(givenAge), Variable.OrUnnamed(givenSex));
        return list.Then(l => Selection.For(l, age, sex))
            .Then(rows =>
                rows.Read(Bands(rows, age), Levels.Of(sex, rows), (read, bands, sexes) => Of(read, age, bands, sex, sexes))
            );
    }

    // Years go in bands of five, or of ten for few people. Anything else is in bands already.
    private static Traced<Levels> Bands(Selection rows, Variable age) =>
        age.Evaluate(rows)
            .Then(column =>
            {
                var values = column.Values;
                if (values.Listed > 0 || values.Kind != ColumnKind.Number)
                    return Levels.Of(age, column, rows);
                if (Strays.Find(rows, age, column, value => values.Numbers[value] is < 0 or > 125) is { } odd)
                    return Problems.OutOfRange(
                        $"{rows.Place(age)} has {odd}, which is no age in years.",
                        $"{odd.IfMissing} For another unit, give the bands, as in {age.Code}.Bands(…)."
                    );
                var oldest = rows.Held(column).Zip(values.Numbers, (held, years) => held > 0 && years > 0 ? years : 0).Max();
                var width = rows.Total >= EnoughForNarrowBands || oldest < 40 ? 5.0 : 10;
                return Levels.Of(age.Bands(Enumerable.Range(1, Math.Max(1, (int)(oldest / width))).Select(i => i * width)), rows);
            });

    private static Validation<Problem, Graphic> Of(Selection rows, Variable age, Levels bands, Variable sex, Levels sexes)
    {
        var (kept, context) = rows.Complete(row => bands.Codes[row] >= 0 && sexes.Codes[row] >= 0);
        if (kept is [])
            return PlotData.NothingToDraw(rows);
        var sides = kept.GroupBy(row => sexes.Codes[row]).OrderBy(side => side.Key).ToArray();
        string[] names = [.. sides.Select(side => sexes.Names[side.Key])];
        if (names.Length > 2)
            return Problems.Unsupported(
                $"A pyramid has two sides, and {sex.Label} has {Words.SomeQuoted(names, 6)}.",
                $"Keep two with Where({sex.Code}.Is(…)), or draw them all with Crosstab(…).Plot()."
            );
        var first = kept.Min(row => bands.Codes[row]);
        var labels = bands.Names[first..(kept.Max(row => bands.Codes[row]) + 1)];
        if (labels.Length > MostBands)
            return Problems.Unsupported(
                $"{labels.Length} bands are too many to read.",
                $"Use fewer, as in {age.Code}.Bands(15, 45, 65)."
            );

        var counts = Array.ConvertAll(sides, _ => new long[labels.Length]);
        foreach (var (i, side) in sides.Index())
        {
            foreach (var row in side)
                counts[i][bands.Codes[row] - first] += rows.Weight(row);
        }

        return Drawn(age.Label, labels, sex.Label, names, counts, context);
    }

    private static Chart Drawn(string age, string[] bands, string sex, string[] names, long[][] counts, Context context)
    {
        var most = counts.Max(side => side.Max());
        var x = Axis.Linear("People", [-most, most], whole: true);
        var oldestFirst = Enumerable.Range(0, bands.Length).Reverse().ToArray();
        Mark Side(long[] own, int side) =>
            new Mark.Bars([
                .. oldestFirst
                    .Select(
                        (band, row) =>
                            (
                                From: new Point(side == 0 ? -own[band] : 0, -row - 0.45),
                                To: new Point(side == 0 ? 0 : own[band], 0.45 - row)
                            )
                    )
                    .Where(box => box.From.X < box.To.X),
            ])
            {
                Series = side,
                Name = $"{Captions.Spaced(sex)}: {names[side]}",
            };

        return new(
            $"People by {Captions.Spaced(age)} and {Captions.Spaced(sex)}",
            Captions.Of(context, $"{counts.Sum(side => side.Sum())} in all."),
            x with
            {
                Ticks = [.. x.Ticks.Select(tick => tick with { Label = tick.Label.TrimStart('-') })],
            },
            Axis.Rows(oldestFirst.Select(band => (bands[band], ""))) with
            {
                Title = Captions.AxisTitle(age),
            },
            [.. counts.Select(Side)]
        )
        {
            Data = () =>
                PlotData.Of(
                    [age, .. names.Select(name => $"{sex}: {name}")],
                    bands.Select(Cell[] (band, i) => [band, .. counts.Select(side => (Cell)side[i])])
                ),
        };
    }
}
