namespace Epi.Script.Terminals;

/// <summary>Text from a pipe or a file. Its buffer is large and most runs read nothing, so it is made at the first read.</summary>
internal sealed class PipedInput(Stream stream) : TextReader
{
    /// <summary>
    /// The size of the buffer, and of the blocks to ask for. It is more than a pipe holds, because a <see cref="StreamReader"/>
    /// that fills either waits for more before it gives what it has.
    /// </summary>
    public const int BlockLength = 1 << 17;

    private StreamReader Reader => field ??= new(stream, Encoding.UTF8, bufferSize: BlockLength);

    public override int Peek() => Reader.Peek();

    public override int Read() => Reader.Read();

    public override int Read(char[] buffer, int index, int count) => Reader.Read(buffer, index, count);

    public override string? ReadLine() => Reader.ReadLine();
}
