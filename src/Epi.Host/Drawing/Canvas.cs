namespace Epi.Host.Drawing;

/// <summary>
/// A grid of characters with row 0 at the bottom. Series differ by their characters and not by color, and Braille dots
/// are avoided, since many fonts lack them.
/// </summary>
internal sealed class Canvas(int columns, int rows)
{
    private const int Left = 1,
        Right = 2,
        Down = 4,
        Up = 8;

    // Indexed by the directions in which a line leaves a cell.
    private static readonly string[] Joints = ["────│┐┌┬│┘└┴│┤├┼", "════║╗╔╦║╝╚╩║╣╠╬"];

    private readonly char[][] cells = [.. Enumerable.Range(0, rows).Select(_ => new string(' ', columns).ToCharArray())];

    public string this[int row] => new(cells[row]);

    public static char Stroke(int series, int directions = Left | Right) =>
        series < Joints.Length ? Joints[series][directions] : "*+ox#~"[(series - Joints.Length) % 6];

    public static char Fill(int series) => "█░▓▒#x+o·"[series % 9];

    public static char Glyph(Shape shape) => "●○■◆×|◄►▲▼"[(int)shape];

    public void Put(int column, int row, char glyph) =>
        cells[Math.Clamp(row, 0, rows - 1)][Math.Clamp(column, 0, columns - 1)] = glyph;

    /// <summary>Puts a tick across a level line, and leaves any other cell as it is.</summary>
    public void Cross(int column, int row) =>
        cells[row][column] = cells[row][column] switch
        {
            '─' => '┼',
            '═' => '╪',
            var other => other,
        };

    /// <summary>The cells on the way from one to another, each beside the last.</summary>
    public static IEnumerable<(int Column, int Row)> Path((int Column, int Row) from, (int Column, int Row) to)
    {
        var (across, up, x, y) = (Math.Abs(to.Column - from.Column), Math.Abs(to.Row - from.Row), 0, 0);
        while (x < across || y < up)
        {
            if (y == up || (x < across && ((2 * x) + 1) * up <= ((2 * y) + 1) * across))
                x++;
            else
                y++;
            yield return (from.Column + (x * Math.Sign(to.Column - from.Column)), from.Row + (y * Math.Sign(to.Row - from.Row)));
        }
    }

    public void Draw((int Column, int Row)[] corners, int series)
    {
        var (joints, last) = (new Dictionary<(int Column, int Row), int> { [corners[0]] = 0 }, corners[0]);
        foreach (var next in Enumerable.Zip(corners, corners.Skip(1)).SelectMany(leg => Path(leg.First, leg.Second)))
        {
            var (leaves, arrives) = (next.Row - last.Row, next.Column - last.Column) switch
            {
                (> 0, _) => (Up, Down),
                (< 0, _) => (Down, Up),
                (_, > 0) => (Right, Left),
                _ => (Left, Right),
            };
            joints[last] |= leaves;
            joints[next] = joints.GetValueOrDefault(next) | arrives;
            last = next;
        }

        foreach (var (cell, directions) in joints)
            Put(cell.Column, cell.Row, Stroke(series, directions));
    }
}
