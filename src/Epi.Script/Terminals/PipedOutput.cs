using System.Runtime.InteropServices;

namespace Epi.Script.Terminals;

/// <summary>
/// Unix's standard output, which ends the process once nobody is reading, as in <c>epi run endless.csx | head</c>. .NET's
/// own stream ignores a closed pipe, so the script would run on for ever.
/// </summary>
internal sealed class PipedOutput(Stream console) : Stream
{
    // What a shell reports of any program that a closed pipe has ended.
    private const int BrokenPipe = 141;
    private const short ErrorOrHangUp = 0x8 | 0x10;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var output = new Watched { Descriptor = 1 };
        if (Poll(ref output, 1, 0) > 0 && (output.Happened & ErrorOrHangUp) != 0)
            Environment.Exit(BrokenPipe);
        console.Write(buffer);
    }

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref Watched descriptors, nuint count, int milliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private struct Watched
    {
        public int Descriptor;
        public short Wanted;
        public short Happened;
    }
}
