using System.Globalization;
using System.Text;
using Epi.Script.Commands;
using Epi.Script.Terminals;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
if (OperatingSystem.IsWindows())
    WindowsConsole.RestoreAtExit();
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (Console.IsOutputRedirected && !OperatingSystem.IsWindows())
    Console.SetOut(new StreamWriter(new PipedOutput(Console.OpenStandardOutput()), Console.OutputEncoding) { AutoFlush = true });

// The buffer holds more than a pipe does, because a reader that fills its buffer waits for more before it gives what it has.
if (Console.IsInputRedirected)
    Console.SetIn(new StreamReader(Console.OpenStandardInput(), Encoding.UTF8, bufferSize: 1 << 17));
else if (OperatingSystem.IsWindows())
    Console.InputEncoding = Encoding.Unicode;
return CommandLine.Run(args, Terminal.OfProcess());
