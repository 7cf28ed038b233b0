namespace Epi;

/// <summary>How much credit kappa gives to two ratings that are near but not the same.</summary>
public enum Weights
{
    /// <summary>None: only the same category is agreement.</summary>
    None,

    /// <summary>Credit falls in step with the distance between the categories.</summary>
    Linear,

    /// <summary>Credit falls with the square of the distance.</summary>
    Quadratic,
}

/// <summary>How far two observers agree, from a table with one observer's ratings as rows and the other's as columns.</summary>
internal static class ObserverAgreement
{
    private const int MostCategories = 1000;

    public static Validation<Problem, Estimate> Observed(Validation<Problem, CrossTable> table, Method method, double level) =>
        (
            table.Then(CrossTables.Peopled).Then(t => Square(t, ordered: false)),
            Proportions.Ask(Measure.Agreement, method, level)
        ).Then((t, request) => Proportions.Of(new Share(t.Cells.Select((row, i) => row[i]).Sum(), t.Total), request, t.Context));

    public static Validation<Problem, Estimate> Kappa(Validation<Problem, CrossTable> table, Weights weights, double level) =>
        (
            table.Then(CrossTables.Peopled).Then(t => Square(t, ordered: weights != Weights.None)),
            Request.Of(Measure.Kappa, Method.Wald, level),
            Check.OneOf(weights, Enum.GetValues<Weights>(), "kappa")
        ).Then((t, request, _) => Kappa(t, weights, request));

    // It works with disagreement, 1 − the usual weight, which keeps its digits when nearly everyone is in one cell.
    private static Validation<Problem, Estimate> Kappa(CrossTable t, Weights weights, Request request)
    {
        var (all, n) = (Enumerable.Range(0, t.Cells.Length).ToArray(), (double)t.Total);
        double Apart(int i, int j) => i == j ? 0 : Math.Pow(Math.Abs(i - j) / (all.Length - 1.0), (int)weights);
        var cells = all.SelectMany(i => all.Select(j => (I: i, J: j))).ToArray();
        var differing = Array.FindAll(cells, c => c.I != c.J);
        Expr Distance((int I, int J) c) =>
            Expr.Input("w", weights == Weights.None ? "1 where the ratings differ" : "how far apart they are", Apart(c.I, c.J));
        Expr Share((int I, int J) c) => Expr.Input("p", "a cell's share of the subjects", t.Cells[c.I][c.J] / n);
        var seen = Expr.Sum(differing, c => Distance(c) * Share(c)).Called("Dₒ", "observed disagreement");
        var chance = Expr.Sum(differing, c =>
                Distance(c)
                * Expr.Input("r", "its row's share", t.RowTotals[c.I] / n)
                * Expr.Input("c", "its column's share", t.ColumnTotals[c.J] / n)
            )
            .Called("Dₑ", "disagreement expected by chance");
        var kappa = (1 - (seen / chance)).Called(Measure.Kappa);
        if (chance.Value == 0)
        {
            return Problems
                .NoInformation(
                    "Both observers put everyone in the same category, so chance alone explains their agreement.",
                    "Use Agreement(), or rate subjects who differ."
                )
                .At(kappa);
        }

        var byRow = Array.ConvertAll(all, i => all.Sum(j => Apart(i, j) * t.ColumnTotals[j] / n));
        var byColumn = Array.ConvertAll(all, j => all.Sum(i => Apart(i, j) * t.RowTotals[i] / n));
        Expr Influence((int I, int J) c) =>
            Distance(c)
            + seen
            - (
                seen
                / chance
                * Expr.Input("m", "mean w of the cell's row by chance, plus that of its column", byRow[c.I] + byColumn[c.J])
            );
        var spread = Expr.Sum(Array.FindAll(cells, c => t.Cells[c.I][c.J] > 0), c => Share(c) * Influence(c).Squared());
        var wald = Wald.Linear(
            kappa,
            spread / (Expr.Input("N", "subjects", n) * chance.Squared()),
            Interval.Differences,
            "Cohen 1960, 1968; Fleiss, Cohen and Everitt 1969"
        );
        var constant = t.RowTotals.Max() == t.Total || t.ColumnTotals.Max() == t.Total;
        if (wald.Error.Value > 1e-14 && !constant)
        {
            var sparse = Warnings.Sparse(Math.Min(seen.Value, 1 - seen.Value) * n, () => "Agreement() beside it");
            return Estimate.Of(request, kappa, wald, t.Context, sparse);
        }

        var why = seen.Value == 0 ? "the observers never disagree" : "they never agree";
        if (constant)
            why = "one observer gave everyone the same rating";
        return Problems
            .ZeroCell(
                $"Kappa is {Digits.Short(Math.Round(kappa.Value, 12))}, but its standard error is 0, because {why}.",
                "Use Agreement(), whose interval needs no standard error."
            )
            .At(kappa, wald.Error);
    }

    /// <summary>The same categories in the same order, down and across.</summary>
    private static Validation<Problem, CrossTable> Square(CrossTable t, bool ordered)
    {
        var (rows, columns) = (t.RowNames, t.ColumnNames);
        if (t.IsTyped)
        {
            return rows.Count == columns.Count
                ? t
                : Problems.LengthMismatch(
                    $"The table has {Words.Counted(rows.Count, "row")} and {Words.Counted(columns.Count, "column")}.",
                    "Give both observers the same categories, in the same order, with 0 where one never used a category."
                );
        }

        if (rows.Count + columns.Count > 2 * MostCategories)
            return Problems.TooLarge(
                "The number of categories",
                Digits.Count(Math.Max(rows.Count, columns.Count)),
                Digits.Count(MostCategories)
            );

        // One observer's 0 and 1 are called no and yes, and another's 0, 1 and 2 are not. The longer list names them.
        var longer = rows.Count >= columns.Count ? rows : columns;
        string Shared(string name) =>
            longer.Contains(name) ? name : longer.FirstOrDefault(other => Sameness.Means(name, other), name);
        (rows, columns) = ([.. rows.Select(Shared)], [.. columns.Select(Shared)]);
        string[] found = [.. rows.Union(columns)];
        var hasGivenOrder = t.GivenPlaces is not null && found.Length == rows.Count;
        var order = hasGivenOrder ? [.. Enumerable.Range(0, found.Length).OrderBy(i => t.GivenPlaces![i])] : Band.InOrder(found);
        var names = Array.ConvertAll(order, i => found[i]);
        var listed = Words.SomeQuoted(names, 8);

        if (!rows.Intersect(columns).Any())
            return Problems.UnclearValues(
                $"The two columns share none of the categories {listed}.",
                "Code both in the same way."
            );
        if (ordered && names.Length > 2 && !hasGivenOrder && !Band.HaveOrder(names))
            return Problems.UnclearValues(
                $"Weights need an order, and Epi does not guess that of {listed}.",
                "Code the categories as 1, 2, 3 and so on."
            );

        var square = Array.ConvertAll(names, _ => new long[names.Length]);
        var across = columns.Select(name => Array.IndexOf(names, name)).ToArray();
        foreach (var (i, row) in rows.Index())
        {
            var counts = square[Array.IndexOf(names, row)];
            for (var j = 0; j < across.Length; j++)
                counts[across[j]] += t.Cells[i][j];
        }

        return new CrossTable(square) { Context = t.Context };
    }
}
