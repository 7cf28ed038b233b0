// Shows how long some work takes, with the time that .NET needs to compile its code.
void Time(string name, Func<object> work)
{
    var clock = System.Diagnostics.Stopwatch.StartNew();
    work();
    Show($"{name,-50}{clock.ElapsedMilliseconds,6} ms");
}
