using Epi.Host.Lessons;
using Epi.Host.Saving;
using LanguageExt;

namespace Epi.Host.Homework;

/// <summary>A folder with a sheet for each student, and the key.</summary>
internal static class Handout
{
    public const string KeyFile = "key.csv";

    /// <summary>One student for each name, and what to tell the teacher of the rest.</summary>
    public static (Student[] Students, string[] Warnings) Roster(ClassList list)
    {
        var named = list.Rows.Select(row => row.Student).Where(student => student.Name != "").ToArray();
        var warnings = list
            .Repeats.Select(rows =>
                $"{Words.List(rows.Select(row => Words.Quote(row.Student.Name)).Distinct())} is in {Words.Counted(rows.Length, "row")}, "
                + "which get the same numbers. If they are different people, use student numbers."
            )
            .ToList();
        warnings.AddRange(list.Doubts.Select(doubt => doubt.Message));
        if (named.Length < list.Rows.Length)
            warnings.Add($"No sheet is made for {Words.Counted(list.Rows.Length - named.Length, "row")} with no student.");
        return ([.. named.DistinctBy(student => Notation.Folded(student.Name))], [.. warnings]);
    }

    /// <summary>Gives the key's path. The key comes first, so that a folder which cannot take it gets no sheets.</summary>
    public static Validation<Problem, string> Write(
        LessonFile lesson,
        Student[] students,
        IReadOnlyList<Key> keys,
        string folder,
        Inputs inputs
    )
    {
        if (!Disk.Try(() => Directory.CreateDirectory(folder)))
            return Problems.UnwritableFile($"The folder {folder} cannot be made.", "Choose another name or place.");
        var key = OutputFile.Write(Path.Combine(folder, KeyFile), Csv.Of(Answers(students, keys)), inputs);
        var sheet = new QuestionSheet(lesson);
        foreach (var (student, own) in students.Zip(keys))
            key = key.Then(path =>
                OutputFile.Write(Path.Combine(folder, student.FileName), sheet.Page(student, own), inputs).To(_ => path)
            );
        return key;
    }

    private static Grid Answers(Student[] students, IReadOnlyList<Key> keys)
    {
        GridColumn[] columns =
        [
            .. Enumerable.Range(1, keys.Max(key => key.Exercises.Count)).Select(number => new GridColumn(Digits.Count(number))),
        ];
        Cell[] Row(Student student, Key key) =>
            [
                student.Shown,
                .. columns.Select((_, i) => i < key.Exercises.Count ? Key.CellOf(key.Exercises[i].Answer) : Cell.Blank),
            ];
        return new([GridColumn.Words("student"), .. columns], [.. students.Zip(keys, Row)]);
    }
}
