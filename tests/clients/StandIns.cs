// What the generated client needs from NuGet and Debian does not have. None of it decides what is sent.
using System;
using System.Threading.Tasks;

// Used only where a caller sets a retry policy.
namespace Polly
{
    public enum OutcomeType { Successful }
    public class PolicyResult<T> { public OutcomeType Outcome; public T Result; public Exception FinalException; }
    public interface ISyncPolicy<T> { }
    public interface IAsyncPolicy<T> { Task<PolicyResult<T>> ExecuteAndCaptureAsync(Func<Task<T>> action); }
}

// Newtonsoft.Json 9 added naming strategies. Every generated property states its own name, so none applies.
namespace Org.OpenAPITools
{
    public class CamelCaseNamingStrategy { public bool OverrideSpecifiedNames; }
    public class DefaultContractResolver : Newtonsoft.Json.Serialization.DefaultContractResolver
    {
        public CamelCaseNamingStrategy NamingStrategy;
    }
}
