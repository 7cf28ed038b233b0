using System.Buffers;
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using LanguageExt;

namespace Epi.Host.Display;

/// <summary>
/// Any value as one line of JSON, in which a field is the property of the same name. It walks the value itself
/// because JsonSerializer would need a converter for each closed <c>Validation</c>, and is slow to start.
/// </summary>
internal static class JsonText
{
    private const int Deepest = 64;

    public static string Of(object? value)
    {
        var buffer = new ArrayBufferWriter<byte>();

        // "Unsafe" is for JSON pasted into HTML. It still escapes quotes and control characters, and leaves Greek readable.
        using (var writer = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            Write(writer, value);
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter writer, object? wrapped)
    {
        if (writer.CurrentDepth > Deepest)
            throw new InvalidOperationException("This value holds itself, or is nested too deeply for JSON.");
        switch (Values.Unwrap(wrapped))
        {
            case null:
                writer.WriteNullValue();
                break;
            case bool truth:
                writer.WriteBooleanValue(truth);
                break;
            case double number when double.IsFinite(number):
                writer.WriteNumberValue(number + 0.0);
                break;
            case float number when float.IsFinite(number):
                writer.WriteNumberValue(number);
                break;
            case DateTime time:
                writer.WriteStringValue(time);
                break;
            case DateTimeOffset time:
                writer.WriteStringValue(time);
                break;
            case DateOnly date:
                writer.WriteStringValue(date.ToString("O", CultureInfo.InvariantCulture));
                break;
            case var whole and (int or long or short or sbyte or byte or ushort or uint or ulong or decimal):
                writer.WriteRawValue(Text(whole));
                break;
            case ITuple tuple:
                WriteArray(writer, Enumerable.Range(0, tuple.Length).Select(i => tuple[i]));
                break;
            case var text and (string or char or IFormattable or Condition or MemberInfo or Delegate or FileSystemInfo):
                writer.WriteStringValue(Text(text));
                break;
            case IDictionary map:
                WriteObject(writer, map.Keys.Cast<object>().Select(key => (Text(key), map[key])));
                break;
            case IEnumerable items:
                WriteArray(writer, items);
                break;
            case var value:
                WriteObject(
                    writer,
                    Values
                        .Members(value)
                        .Where(member => Applies(value.GetType(), member.Name, member.Value))
                        .Select(member => (JsonNamingPolicy.CamelCase.ConvertName(member.Name), member.Value))
                );
                break;
        }
    }

    // Epi's own results have only the fields that apply to them. Those that declare Warnings themselves always have that one.
    private static bool Applies(Type owner, string name, object? value) =>
        value switch
        {
            IOptional { IsNone: true } => owner.Assembly != typeof(Problem).Assembly,
            IReadOnlyList<Warning> and [] => owner.GetProperty(name)?.DeclaringType != typeof(Finding),
            _ => true,
        };

    private static string Text(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static void WriteArray(Utf8JsonWriter writer, IEnumerable items)
    {
        writer.WriteStartArray();
        foreach (var item in items)
            Write(writer, item);
        writer.WriteEndArray();
    }

    private static void WriteObject(Utf8JsonWriter writer, IEnumerable<(string Name, object? Value)> members)
    {
        writer.WriteStartObject();
        foreach (var (name, value) in members)
        {
            writer.WritePropertyName(name);
            Write(writer, value);
        }

        writer.WriteEndObject();
    }
}
