// A request as a file. It is the plain JSON that the service and the command take, and its name says what it is for.

import { Refused } from "./asking.js";
import { resolve, requestBody } from "./service.js";
import { nested, plainValue } from "./values.js";

const slug = (route) => route.slice(1).replaceAll("/", "-");

// Such as B-12.member-is1343.si.json.
export function fileName(request, extension) {
  const mark = (new Map(request.titles).get("mark") ?? "").replace(/[^\p{L}\p{N}_-]+/gu, "-").replace(/^-|-$/g, "");
  return [mark, slug(request.route), extension].filter(Boolean).join(".");
}

// Only what was typed is saved: a default that was worked out would go stale. A request that is refused is saved as typed.
export async function asFile(request) {
  const inputs = await request.inputs().catch(() => ({}));
  const understood = ({ name }) => name.split(".").reduce((node, step) => node?.[step], inputs);
  const json = nested(request.fields, (field) => plainValue(field, request.decimal) ?? understood(field) ?? field.text);
  return [new Blob([`${JSON.stringify(json, null, 2)}\n`], { type: "application/json" }), fileName(request, `${request.units ?? "si"}.json`)];
}

function misfit(route, json) {
  const { properties, required = [] } = resolve(requestBody(route).schema);
  return Object.keys(json).filter((name) => !Object.hasOwn(properties, name)).length + required.filter((name) => !(name in json)).length;
}

// The route is that of the file's name or else, with `current` first, the one that its fields fit best.
export async function readRequest(file, routes, current) {
  const refuse = (detail) => {
    throw new Refused({ detail: `${file.name} ${detail}`, errors: [] });
  };
  let json;
  try {
    json = JSON.parse(await file.text());
  } catch {
    refuse("is not JSON. Open a file that holds one request.");
  }
  if (json?.constructor !== Object) refuse("does not hold one request. Open a JSON object, or run a list of them as a batch.");
  if (json.calculation && json.inputs) refuse("is an answer. Open a file that holds only its inputs.");
  // A browser saves a second copy as "name (1).json".
  const parts = file.name.replace(/ ?\(\d+\)/, "").split(".");
  const named = routes.find((route) => parts.includes(slug(route)));
  const route = named ?? [current, ...routes].reduce((best, each) => (misfit(each, json) < misfit(best, json) ? each : best));
  return { route, json, system: ["si", "us"].find((system) => parts.length > 2 && parts.at(-2) === system) };
}
