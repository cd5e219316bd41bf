// Calling Prestress as a Revit or Tekla add-in would. It needs no NuGet package, so it cannot clash with the host's.
using System;
using System.IO;
using System.Net.Http;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Threading.Tasks;

// Tekla has a Beam of its own, so none of these names is global.
namespace Prestress
{
    [DataContract]
    public class FlexureRequest
    {
        [DataMember] public string tendon;
        [DataMember] public double b, d, ap, fp, fck;
        // The service refuses null, so an optional field is left out when it is not set.
        [DataMember(EmitDefaultValue = false)] public double? moment;
    }

    [DataContract] public class Results { [DataMember] public double moment_capacity; }
    [DataContract] public class Warning { [DataMember] public string code, message; }
    [DataContract] public class Problem { [DataMember] public string detail; }

    [DataContract]
    public class Answer
    {
        [DataMember] public Results results;
        [DataMember] public bool? ok;
        [DataMember] public Warning[] warnings;
    }

    public class PrestressClient
    {
        static readonly HttpClient Http = new HttpClient { Timeout = TimeSpan.FromSeconds(60) };
        readonly string service, key;

        public PrestressClient(string service = "http://127.0.0.1:8000", string key = null)
        {
            this.service = service.TrimEnd('/');
            this.key = key;
        }

        public Task<Answer> Flexure(FlexureRequest request) => Post<FlexureRequest, Answer>("/flexure/is1343", request);

        async Task<TAnswer> Post<TRequest, TAnswer>(string route, TRequest request)
        {
            var body = new MemoryStream();
            new DataContractJsonSerializer(typeof(TRequest)).WriteObject(body, request);
            var message = new HttpRequestMessage(HttpMethod.Post, service + route + "?trace=false");
            message.Content = new StringContent(Encoding.UTF8.GetString(body.ToArray()), Encoding.UTF8, "application/json");
            if (!string.IsNullOrEmpty(key)) message.Headers.Add("X-API-Key", key);
            // ConfigureAwait(false) lets a command wait for this on the host's UI thread without a deadlock.
            using (var response = await Http.SendAsync(message).ConfigureAwait(false))
            {
                var stream = await response.Content.ReadAsStreamAsync().ConfigureAwait(false);
                if (response.Content.Headers.ContentType?.MediaType == "application/problem+json")
                    throw new InvalidOperationException(Read<Problem>(stream).detail);
                response.EnsureSuccessStatusCode();
                return Read<TAnswer>(stream);
            }
        }

        static T Read<T>(Stream stream) => (T)new DataContractJsonSerializer(typeof(T)).ReadObject(stream);

        // In an add-in, this is the body of the command. Revit's lengths are in feet: convert them to mm first.
        public static void Main(string[] args)
        {
            var client = new PrestressClient(args.Length > 0 ? args[0] : "http://127.0.0.1:8000", args.Length > 1 ? args[1] : null);
            var beam = new FlexureRequest { tendon = "pretensioned", b = 150, d = 300, ap = 461, fp = 1600, fck = 40, moment = 100 };
            var answer = client.Flexure(beam).GetAwaiter().GetResult();
            Console.WriteLine($"{answer.results.moment_capacity:F1} kNm, ok: {answer.ok}");
            foreach (var warning in answer.warnings) Console.WriteLine("Warning: " + warning.message);
        }
    }
}
