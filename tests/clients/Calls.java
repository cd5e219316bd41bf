// Calls through the generated Java client: `java Calls URL KEY`.
// The test writes a null for each query option of an operation in place of OPTIONS(operation).
import java.math.BigDecimal;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.FlexureApi;
import org.openapitools.client.api.MemberApi;
import org.openapitools.client.model.*;

public class Calls {
    static BigDecimal n(double value) {
        return BigDecimal.valueOf(value);
    }

    static FlexureIs1343Request beam(double b) {
        return new FlexureIs1343Request().tendon(FlexureIs1343Request.TendonEnum.PRETENSIONED)
            .b(n(b)).d(n(300)).ap(n(461)).fp(n(1600)).fck(n(40));
    }

    public static void main(String[] args) throws Exception {
        var client = new ApiClient();
        client.updateBaseUri(args[0]);
        client.setRequestInterceptor(request -> request.header("X-API-Key", args[1]));
        var flexure = new FlexureApi(client);
        System.out.println(flexure.postFlexureIs1343(beam(150), OPTIONS(postFlexureIs1343)).getResults().getMomentCapacity());

        var strands = new MemberTendon().tendon(MemberTendon.TendonEnum.PRETENSIONED)
            .area(n(93)).count(4).depth(n(350)).fp(n(1860)).jackingStress(n(1300)).wireDiameter(n(12.5));
        var member = new MemberIs1343Request().length(n(8)).addTendonsItem(strands)
            .section(new Section().shape(Section.ShapeEnum.RECTANGLE).b(n(300)).h(n(500)))
            .fck(n(50)).fci(n(35)).wLive(n(9)).memberType(2);
        var members = new MemberApi(client);
        System.out.println(members.postMemberIs1343(member, OPTIONS(postMemberIs1343)).getOk());
        member.limitServiceTension(n(0)).compressionMayGrow(false);
        var answer = members.postMemberIs1343(member, OPTIONS(postMemberIs1343));
        System.out.println(answer.getOk() + " " + answer.getInputs().get("compression_may_grow"));

        var rows = flexure.batchFlexureIs1343(List.of(beam(150), beam(1)), OPTIONS(batchFlexureIs1343));
        System.out.println(rows.get(0).getResults().getMomentCapacity());
        System.out.println(rows.get(1).getStatus() + " " + rows.get(1).getErrors().get(0).getPointer());
    }
}
