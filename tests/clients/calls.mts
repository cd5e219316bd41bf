// Calls through the generated TypeScript types: `node calls.mjs URL KEY`.
import createClient from "openapi-fetch";
import type { components, paths } from "./prestress.js";

declare const process: { argv: string[] };
type Schemas = components["schemas"];

const client = createClient<paths, "application/json">({ baseUrl: process.argv[2], headers: { "X-API-Key": process.argv[3] } });
const beam: Schemas["FlexureIs1343Request"] = { tendon: "pretensioned", b: 150, d: 300, ap: 461, fp: 1600, fck: 40 };
console.log((await client.POST("/flexure/is1343", { body: beam })).data!.results.moment_capacity);

const member: Schemas["MemberIs1343Request"] = {
  length: 8,
  section: { shape: "rectangle", b: 300, h: 500 },
  tendons: [{ tendon: "pretensioned", area: 93, count: 4, depth: 350, fp: 1860, jacking_stress: 1300, wire_diameter: 12.5 }],
  fck: 50,
  fci: 35,
  w_live: 9,
  member_type: 2,
};
const first = (await client.POST("/member/is1343", { body: member })).data!;
console.log(first.ok);
const again = { ...(first.inputs as typeof member), limit_service_tension: 0, compression_may_grow: false };
const second = (await client.POST("/member/is1343", { body: again })).data!;
// This compiles only if `inputs` can hold values.
const echoed: typeof second.inputs = { grows: second.inputs.compression_may_grow, more: 1 };
console.log(second.ok, echoed.grows);

const [good, bad] = (await client.POST("/batch/flexure/is1343", { body: [beam, { ...beam, b: 1 }] })).data!;
console.log(good.results!.moment_capacity, bad.status, bad.errors![0].pointer);
