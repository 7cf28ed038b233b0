using System.Reflection;
using System.Text.RegularExpressions;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Epi.Mutation;

/// <summary>Finds xUnit's test cases, and runs them one at a time in this process.</summary>
internal sealed class Suite : Xunit.LongLivedMarshalByRefObject, IMessageSink, IMessageBus, ITestFrameworkDiscoveryOptions
{
    private readonly TaskCompletionSource found = new();
    private readonly List<IXunitTestCase> cases = [];

    public Suite(string filter)
    {
        var assembly = Reflector.Wrap(Assembly.Load("Epi.Properties"));
        using var framework = new XunitTestFramework(this);
        using var discoverer = framework.GetDiscoverer(assembly);
        discoverer.Find(includeSourceInformation: false, this, this);
        found.Task.Wait();
        Cases = cases
            .Where(test => Regex.IsMatch(test.DisplayName, filter))
            .DistinctBy(test => test.UniqueID)
            .ToDictionary(test => test.UniqueID);
    }

    public Dictionary<string, IXunitTestCase> Cases { get; }

    /// <summary>Whether a test passes, or null if it does not end in time.</summary>
    public bool? Passes(string id, TimeSpan patience)
    {
        var run = Task.Run(() => Cases[id].RunAsync(this, this, [], new(), new()));
        return run.Wait(patience) ? run.Result.Failed == 0 : null;
    }

    public bool OnMessage(IMessageSinkMessage message)
    {
        if (message is ITestCaseDiscoveryMessage { TestCase: IXunitTestCase test })
            cases.Add(test);
        if (message is IDiscoveryCompleteMessage)
            found.SetResult();
        return true;
    }

    public bool QueueMessage(IMessageSinkMessage message) => true;

    public TValue GetValue<TValue>(string name) => default!;

    public void SetValue<TValue>(string name, TValue value) { }

    public void Dispose() { }
}
