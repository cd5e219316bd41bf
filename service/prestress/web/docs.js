// The API reference: every operation of the contract, with a form that sends it.

import { queryOf } from "./asking.js";
import { byId, element, prose, table } from "./dom.js";
import { call, contract, resolve, resultsSchema } from "./service.js";

const MOST_SHOWN = 200_000;

function allowed(schema) {
  const range = schema.minimum === undefined ? [schema.type].flat().join(" or ") : `${schema.minimum} to ${schema.maximum}`;
  const values = schema.enum?.filter(Boolean).join(", ") ?? range;
  return schema.default === undefined ? values : `${values}; default ${schema.default}`;
}

const row = (name, required, schema, description) => [
  element("code", {}, name + (required ? " *" : "")),
  [...new Set([schema["x-unit"], schema["x-unit-us"]])].filter(Boolean).join("; US: "),
  allowed(schema),
  prose(description),
];

function rowsOf(record, prefix = "") {
  return Object.entries(record.properties ?? {}).flatMap(([name, property]) => {
    const schema = resolve(property);
    const inner = property.$ref ?? schema.items?.$ref;
    const about = inner ? `${schema.description} ${resolve({ $ref: inner }).description}` : schema.description;
    const own = row(prefix + name, record.additionalProperties === false && record.required?.includes(name), schema, about);
    return [own, ...rowsOf(resolve(schema.items ?? schema), `${prefix}${name}${schema.items ? "[]" : ""}.`)];
  });
}

function section(title, rows) {
  return rows.length ? [element("h3", {}, title), table(["Name", "Unit", "Values", "Meaning"], rows)] : [];
}

function trial(path, method, operation, parameters) {
  const [type, body] = Object.entries(operation.requestBody?.content ?? {}).at(-1) ?? [];
  const example = typeof body?.example === "string" ? body.example : JSON.stringify(body?.example, null, 2);
  const query = element("textarea", { rows: method === "get" ? 3 : 1, spellcheck: "false" });
  query.value = queryOf(parameters.filter((each) => "example" in each).map((each) => [each.name, each.example]));
  const text = element("textarea", { rows: 10, spellcheck: "false" }, example);
  const output = element("pre", { tabindex: 0, role: "status", hidden: true });
  const send = async () => {
    try {
      const url = path + (query.value.trim() && `?${query.value.trim()}`);
      const response = await call(url, { method, body: body && text.value });
      const answer = await response.text();
      const pretty = response.headers.get("Content-Type")?.includes("json") ? JSON.stringify(JSON.parse(answer), null, 2) : answer;
      output.textContent = `${response.status} ${response.headers.get("Content-Type")}\n\n${pretty.slice(0, MOST_SHOWN)}`;
    } catch {
      output.textContent = "The service could not be reached.";
    }
    output.hidden = false;
  };
  return [
    element("h3", {}, "Try it"),
    parameters.length > 0 && element("label", { class: "stacked" }, "Query", query),
    Boolean(body) && element("label", { class: "stacked" }, `Body (${type})`, text),
    element("button", { type: "button", onclick: send }, "Send"),
    output,
  ];
}

function describe(path, method, operation) {
  const parameters = (operation.parameters ?? []).map(resolve);
  const request = resolve(operation.requestBody?.content["application/json"]?.schema ?? {});
  const statuses = Object.entries(operation.responses).map(([status, each]) => [status, prose(resolve(each).description)]);
  return element(
    "div",
    {},
    element("p", {}, prose(operation.description), " Operation id: ", element("code", {}, operation.operationId), "."),
    trial(path, method, operation, parameters),
    section("Request fields (* required)", rowsOf(resolve(request.items ?? request))),
    section("Query", parameters.map((each) => row(each.name, each.required, each.schema, each.description))),
    section("Results", rowsOf(resultsSchema(operation) ?? {})),
    element("h3", {}, "Statuses"),
    table(["Status", "Meaning"], statuses),
  );
}

function entry(summary, content) {
  const details = element("details", {}, element("summary", {}, summary));
  details.addEventListener("toggle", () => details.append(content()), { once: true });
  return details;
}

const groups = new Map();
for (const [path, operations] of Object.entries(contract.paths)) {
  for (const [method, operation] of Object.entries(operations)) {
    const summary = [element("b", {}, method.toUpperCase()), " ", element("code", {}, path), " ", operation.summary];
    const [tag] = operation.tags;
    groups.set(tag, [...(groups.get(tag) ?? []), entry(summary, () => describe(path, method, operation))]);
  }
}
const shared = ["Check", "Warning", "Step", "Problem"];
const fieldsOf = (name) => element("div", {}, section("Fields", rowsOf(contract.components.schemas[name])));
groups.set("in every answer", shared.map((name) => entry(name, () => fieldsOf(name))));

byId("about").textContent = `Version ${contract.info.version}. ${contract.info.description}`;
byId("routes").append(...[...groups].map(([tag, entries]) => element("section", {}, element("h2", {}, tag), entries)));
byId("filter").addEventListener("input", ({ target }) => {
  for (const group of byId("routes").children) {
    for (const details of group.querySelectorAll("details")) {
      details.hidden = !details.firstChild.textContent.toLowerCase().includes(target.value.trim().toLowerCase());
    }
    group.hidden = !group.querySelector("details:not([hidden])");
  }
});
