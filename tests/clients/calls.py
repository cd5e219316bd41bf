"""Calls through the generated Python client: `python calls.py URL KEY`."""

import sys

from prestress_client import Client
from prestress_client import models as m
from prestress_client.api.flexure import batch_flexure_is_1343, post_flexure_is_1343
from prestress_client.api.member import post_member_is_1343

client = Client(sys.argv[1], headers={"X-API-Key": sys.argv[2]}, httpx_args={"trust_env": False})


def beam(b):
    return m.FlexureIs1343Request(m.FlexureIs1343RequestTendon.PRETENSIONED, b=b, d=300, ap=461, fp=1600, fck=40)


print(post_flexure_is_1343.sync(client=client, body=beam(150)).results.moment_capacity)

strands = m.MemberTendon(
    m.MemberTendonTendon.PRETENSIONED, area=93, count=4, depth=350, fp=1860, jacking_stress=1300, wire_diameter=12.5
)
section = m.Section(m.SectionShape.RECTANGLE, b=300, h=500)
member = m.MemberIs1343Request(length=8, section=section, tendons=[strands], fck=50, fci=35, w_live=9, member_type=2)
print(post_member_is_1343.sync(client=client, body=member).ok)
member.limit_service_tension, member.compression_may_grow = 0, False
answer = post_member_is_1343.sync(client=client, body=member)
print(answer.ok, answer.inputs["compression_may_grow"])

good, bad = batch_flexure_is_1343.sync(client=client, body=[beam(150), beam(1)])
print(good.results.moment_capacity, bad.status, bad.errors[0].pointer)
