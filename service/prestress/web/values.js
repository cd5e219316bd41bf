// A request as the form holds it: a tree of text, shaped by the request's schema.

import { resolve } from "./service.js";
import { converted, unitOf } from "./units.js";

export const join = (path, name) => (path ? `${path}.${name}` : String(name));

export const isNested = (schema) => schema.type === "object" || schema.type === "array";

export const isFilled = (value) => (typeof value === "string" ? value.trim() !== "" : Object.values(value).some(isFilled));

export function flatten(value, path = "") {
  if (value === null) return [];
  if (typeof value !== "object") return [[path, String(value)]];
  return Object.entries(value).flatMap(([name, part]) => flatten(part, join(path, name)));
}

// The fields that the chosen shape or model uses, each with whether it is required.
export function fieldsOf(record, values) {
  const { selector, uses = {} } = record["x-variants"] ?? {};
  const varying = Object.values(uses).flatMap((use) => [...use.required, ...use.optional]);
  const chosen = Object.hasOwn(uses, values[selector]) ? uses[values[selector]] : { required: [], optional: [] };
  const required = [...(record.required ?? []), ...chosen.required];
  return Object.entries(record.properties)
    .filter(([name]) => !varying.includes(name) || required.includes(name) || chosen.optional.includes(name))
    .map(([name, schema]) => ({ name, schema: resolve(schema), required: required.includes(name), reshapes: name === selector }));
}

// The values for a schema, taken from flat names. Names that the schema does not have are never read.
export function valuesFrom(schema, flat = new Map()) {
  const parents = new Set();
  for (const name of flat.keys()) {
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) parents.add(name.slice(0, dot));
  }
  const read = (schema, path) => {
    if (schema.type === "array") {
      const rows = [];
      while (parents.has(join(path, rows.length))) rows.push(read(resolve(schema.items), join(path, rows.length)));
      return rows;
    }
    if (schema.type !== "object") return flat.get(path) ?? "";
    return Object.fromEntries(Object.entries(schema.properties).map(([name, part]) => [name, read(resolve(part), join(path, name))]));
  };
  return read(schema, "");
}

// The same tree, with `change(text, schema, path)` for each text, shown or not.
export function mapTexts(schema, value, change, path = "") {
  if (schema.type === "array") return value.map((row, index) => mapTexts(resolve(schema.items), row, change, join(path, index)));
  if (schema.type !== "object") return change(value, schema, path);
  const parts = Object.entries(schema.properties);
  return Object.fromEntries(parts.map(([name, part]) => [name, mapTexts(resolve(part), value[name], change, join(path, name))]));
}

// JSON writes a point, and the form may be reading commas.
export const marked = (schema, values, decimal) =>
  mapTexts(schema, values, (text, part) => (decimal === "comma" && part["x-unit"] ? text.replace(/^(-?\d+)\.(\d+(e.*)?)$/, "$1,$2") : text));

// Values from JSON in SI, as they would be typed in `system`.
export function typedIn(schema, json, system, decimal) {
  const values = marked(schema, valuesFrom(schema, new Map(flatten(json))), decimal);
  return system === "us" ? mapTexts(schema, values, (text, part) => converted(text, part, system, decimal)) : values;
}

// What is sent. Empty rows are left out, so `places` maps each name sent to the form's own.
export function sentOf(root, values, system) {
  const places = new Map();
  const walk = (schema, value, name, own) => {
    places.set(name, own);
    if (schema.type === "object") {
      return fieldsOf(schema, value).flatMap((field) => walk(field.schema, value[field.name], join(name, field.name), join(own, field.name)));
    }
    if (schema.type !== "array") return value.trim() ? [{ name, text: value.trim(), schema, unit: unitOf(schema, system) }] : [];
    let count = 0;
    return value.flatMap((row, index) => {
      const found = walk(resolve(schema.items), row, join(name, count), join(own, index));
      count += found.length > 0;
      return found;
    });
  };
  return { fields: walk(root, values, "", ""), places };
}

// What a text is in JSON, or undefined if only the service can read it, as with 0.41 m or 1,650.
export function plainValue({ text, schema }, decimal) {
  if (schema.type === "string") return text;
  if (schema.type === "boolean") return { true: true, false: false }[text];
  const plain = decimal === "comma" ? /^[+-]?\d+(,\d+)?(e[+-]?\d+)?$/i : /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
  const value = Number(text.replace(",", "."));
  return plain.test(text) && Number.isFinite(value) ? value : undefined;
}

// The fields as one JSON object, each with the value that `valueOf` gives it.
export function nested(fields, valueOf) {
  const request = {};
  for (const field of fields) {
    const steps = field.name.split(".");
    const parent = steps.slice(0, -1).reduce((node, step, index) => (node[step] ??= /^\d+$/.test(steps[index + 1]) ? [] : {}), request);
    parent[steps.at(-1)] = valueOf(field);
  }
  return request;
}
