// A form built from a request's schema. It keeps what was typed as text, which the service reads.

import { element, prose } from "./dom.js";
import { resolve } from "./service.js";
import { converted, unitOf } from "./units.js";

const isNested = (schema) => schema.type === "object" || schema.type === "array";

// The fields that the chosen shape or model uses, each with whether it is required.
function fieldsOf(record, values) {
  const { selector, uses = {} } = record["x-variants"] ?? {};
  const varying = Object.values(uses).flatMap((use) => [...use.required, ...use.optional]);
  const chosen = Object.hasOwn(uses, values[selector]) ? uses[values[selector]] : { required: [], optional: [] };
  const required = [...(record.required ?? []), ...chosen.required];
  return Object.entries(record.properties)
    .filter(([name]) => !varying.includes(name) || required.includes(name) || chosen.optional.includes(name))
    .map(([name, schema]) => ({ name, schema: resolve(schema), required: required.includes(name) }));
}

// The values for a schema, taken from flat names. Names that the schema does not have are never read.
function valuesFrom(schema, flat, path) {
  if (schema.type === "array") {
    const rows = [];
    const names = [...flat.keys()];
    while (names.some((name) => name.startsWith(`${path}.${rows.length}.`))) {
      rows.push(valuesFrom(resolve(schema.items), flat, `${path}.${rows.length}`));
    }
    return rows;
  }
  if (schema.type !== "object") return flat.get(path) ?? "";
  const parts = Object.entries(schema.properties);
  return Object.fromEntries(parts.map(([name, part]) => [name, valuesFrom(resolve(part), flat, join(path, name))]));
}

const join = (path, name) => (path ? `${path}.${name}` : String(name));

export function flatten(value, path = "") {
  if (typeof value !== "object") return [[path, String(value)]];
  return Object.entries(value).flatMap(([name, part]) => flatten(part, join(path, name)));
}

export class Form {
  constructor(root, schema, flat, system, onChange) {
    Object.assign(this, { root, schema, system, onChange, values: valuesFrom(schema, flat, ""), earlier: new Map() });
    this.draw();
  }

  // Converts every value, shown or not. One that is untouched since the last switch goes back to what was typed.
  switchTo(system, decimal) {
    if (system === this.system) return;
    const earlier = new Map();
    const walk = (schema, value, path) => {
      if (schema.type === "array") return value.map((row, index) => walk(resolve(schema.items), row, join(path, index)));
      if (schema.type === "object") {
        const parts = Object.entries(schema.properties);
        return Object.fromEntries(parts.map(([name, part]) => [name, walk(resolve(part), value[name], join(path, name))]));
      }
      const last = this.earlier.get(path);
      const now = last?.now === value && last.decimal === decimal ? last.was : converted(value, schema, system, decimal);
      earlier.set(path, { was: value, now, decimal });
      return now;
    };
    Object.assign(this, { values: walk(this.schema, this.values, ""), system, earlier });
    this.draw();
  }

  // The request as [name, text] pairs. Empty rows are left out, so `places` maps each name sent to the form's own.
  pairs() {
    const places = (this.places = new Map());
    const units = (this.units = new Map());
    const walk = (schema, value, sent, own) => {
      places.set(sent, own);
      if (schema.type === "object") {
        const fields = fieldsOf(schema, value);
        return fields.flatMap(({ name, schema }) => walk(schema, value[name], join(sent, name), join(own, name)));
      }
      if (schema.type !== "array") {
        units.set(sent, unitOf(schema, this.system));
        return value.trim() ? [[sent, value.trim()]] : [];
      }
      let count = 0;
      return value.flatMap((row, index) => {
        const found = walk(resolve(schema.items), row, join(sent, count), join(own, index));
        count += found.length > 0;
        return found;
      });
    };
    return walk(this.schema, this.values, "", "");
  }

  // Puts each error beside its field, or beside the nearest group that is on the form.
  showErrors(errors) {
    for (const slot of this.root.querySelectorAll(".error")) slot.textContent = "";
    for (const input of this.root.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
    for (const { pointer, detail } of errors) {
      for (let steps = pointer.split("/").slice(1); steps.length; steps.pop()) {
        const path = this.places.get(steps.join("."));
        const slot = path && document.getElementById(`error:${path}`);
        if (!slot) continue;
        slot.append(`${detail} `);
        document.getElementById(`field:${path}`)?.setAttribute("aria-invalid", "true");
        break;
      }
    }
  }

  draw(focus) {
    this.root.replaceChildren(...this.record(this.schema, this.values, ""));
    if (focus) document.getElementById(focus)?.focus();
  }

  redraw(focus) {
    this.draw(focus);
    this.onChange();
  }

  record(schema, values, path) {
    return fieldsOf(schema, values).map(({ name, schema: part, required }) => {
      const own = join(path, name);
      if (!isNested(part)) return this.input(part, values, name, own, required, name === schema["x-variants"]?.selector);
      const inside = part.type === "array" ? this.rows(part, values[name], own) : this.record(part, values[name], own);
      return this.group(part["x-label"] + (required ? " *" : ""), own, inside);
    });
  }

  group(legend, path, inside) {
    const slot = element("p", { class: "error", id: `error:${path}` });
    return element("fieldset", {}, element("legend", {}, legend), slot, inside);
  }

  rows(schema, rows, path) {
    const item = resolve(schema.items);
    const name = schema["x-label"].toLowerCase();
    const add = () => {
      rows.push(valuesFrom(item, new Map(), ""));
      this.redraw(`field:${path}.${rows.length - 1}.${Object.keys(item.properties)[0]}`);
    };
    const drawn = rows.map((row, index) => {
      const remove = () => {
        rows.splice(index, 1);
        this.redraw(`add:${path}`);
      };
      const label = `Remove row ${index + 1} of ${name}`;
      const button = element("button", { type: "button", onclick: remove, "aria-label": label }, "Remove");
      return this.group(`Row ${index + 1}`, join(path, index), [...this.record(item, row, join(path, index)), button]);
    });
    const attributes = { type: "button", id: `add:${path}`, onclick: add, "aria-label": `Add a row to ${name}` };
    return [...drawn, element("button", attributes, "Add a row")];
  }

  input(schema, values, name, path, required, reshapes) {
    const id = `field:${path}`;
    const choices = schema.enum ?? (schema.type === "boolean" ? ["true", "false"] : undefined);
    const isUs = this.system === "us";
    const inSi = String(schema.default ?? "");
    const fallback = isUs ? converted(inSi, schema, "us") : inSi;
    const attributes = { id, name: path, "aria-describedby": `error:${path} hint:${path}`, "aria-required": required };
    let control;
    if (choices) {
      // A link may hold a value that is not a choice. It is shown, so that the error beside it makes sense.
      const options = [...new Set(["", ...choices, values[name]])];
      const label = (value) => value || (fallback && `(${fallback})`);
      control = element("select", attributes, options.map((value) => element("option", { value }, label(value))));
    } else {
      control = element("input", { ...attributes, type: "text", placeholder: fallback, spellcheck: "false" });
    }
    control.value = values[name];
    control.addEventListener("input", () => {
      values[name] = control.value;
      if (reshapes) this.redraw(id);
      else this.onChange();
    });
    const unit = unitOf(schema, this.system);
    const note = (isUs && schema["x-note-us"]) || schema.description.split(". ").slice(1).join(". ");
    return element(
      "div",
      { class: "field" },
      element("label", { for: id }, `${schema["x-label"]}${required ? " *" : ""} `, element("code", {}, name)),
      control,
      element("span", { class: "unit" }, unit),
      element("p", { class: "error", id: `error:${path}` }),
      Boolean(note) && element("p", { class: "hint", id: `hint:${path}` }, prose(note)),
    );
  }
}
