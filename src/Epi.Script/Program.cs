using System.Globalization;
using Epi.Script.Commands;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
if (OperatingSystem.IsWindows())
    WindowsConsole.RestoreAtExit();
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (Console.IsOutputRedirected && !OperatingSystem.IsWindows())
    Console.SetOut(new StreamWriter(new PipedOutput(Console.OpenStandardOutput()), Console.OutputEncoding) { AutoFlush = true });
if (Console.IsInputRedirected)
    Console.SetIn(new PipedInput(Console.OpenStandardInput()));
else if (OperatingSystem.IsWindows())
    Console.InputEncoding = Encoding.Unicode;
return CommandLine.Run(args, Terminal.OfProcess());
