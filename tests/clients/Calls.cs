// Calls through the generated C# client: `mono Calls.exe URL KEY`.
using System;
using System.Collections.Generic;
using Newtonsoft.Json;
using Org.OpenAPITools.Api;
using Org.OpenAPITools.Client;
using Org.OpenAPITools.Model;

public static class Calls
{
    static FlexureIs1343Request Beam(decimal b) =>
        new FlexureIs1343Request(FlexureIs1343Request.TendonEnum.Pretensioned, b: b, d: 300, ap: 461, fp: 1600, fck: 40);

    public static void Main(string[] args)
    {
        var configuration = new Configuration { BasePath = args[0] };
        configuration.DefaultHeaders["X-API-Key"] = args[1];
        var flexure = new FlexureApi(configuration);
        var members = new MemberApi(configuration);
        var serviceability = new ServiceabilityApi(configuration);
        foreach (var client in new[] { flexure.ApiClient, members.ApiClient, serviceability.ApiClient })
            client.SerializerSettings.NullValueHandling = NullValueHandling.Ignore;
        Console.WriteLine(flexure.PostFlexureIs1343(Beam(150)).Results.MomentCapacity);

        var strands = new MemberTendon(
            MemberTendon.TendonEnum.Pretensioned, area: 93, count: 4, depth: 350, fp: 1860, jackingStress: 1300, wireDiameter: 12.5m);
        var section = new Section(Section.ShapeEnum.Rectangle, b: 300, h: 500);
        var member = new MemberIs1343Request(
            length: 8, section: section, tendons: new List<MemberTendon> { strands }, fck: 50, fci: 35, wLive: 9, memberType: 2);
        Console.WriteLine(members.PostMemberIs1343(member).Ok);
        member.LimitServiceTension = 0;
        member.CompressionMayGrow = false;
        var answer = members.PostMemberIs1343(member);
        Console.WriteLine($"{answer.Ok} {answer.Inputs["compression_may_grow"]}");

        var rows = flexure.BatchFlexureIs1343(new List<FlexureIs1343Request> { Beam(150), Beam(1) });
        Console.WriteLine($"{rows[0].Results.MomentCapacity} {rows[1].Status} {rows[1].Errors[0].Pointer}");

        // A switch with no default in the contract: unset it is not sent, and false it is.
        var span = new ServiceabilityIs1343Request(
            ServiceabilityIs1343Request.TendonEnum.Bonded, section, span: 8, forceInitial: 500, force: 400, fck: 50, fci: 35,
            profile: new Profile(Profile.ShapeEnum.Straight, eMid: 100));
        Console.WriteLine(serviceability.PostServiceabilityIs1343(span).Inputs["whole_span"]);
        span.WholeSpan = false;
        Console.WriteLine(serviceability.PostServiceabilityIs1343(span).Inputs["whole_span"]);
    }
}
