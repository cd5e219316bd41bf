// A form built from a request's schema. It keeps what was typed as text, which the service reads.

import { byId, element, prose } from "./dom.js";
import { grouped, isUnfolded } from "./groups.js";
import { rowsOf } from "./rows.js";
import { converted, unitOf } from "./units.js";
import { fieldsOf, isFilled, isNested, join, mapTexts, sentOf } from "./values.js";

// A form with no more fields than this has no headings, and folds nothing.
const FEW = 10;
const NAMED_IN_A_FOLD = 5;

export class Form {
  // `folds` has whether each fold is open, and `kept` the fields that stay in sight although they were emptied.
  constructor(root, schema, values, system, onChange) {
    Object.assign(this, { root, schema, values, system, onChange, earlier: new Map(), folds: new Map(), kept: new Set() });
    this.draw();
  }

  // Converts every value, shown or not. One that is untouched since the last switch goes back to what was typed.
  switchTo(system, decimal) {
    if (system === this.system) return;
    const earlier = new Map();
    const values = mapTexts(this.schema, this.values, (text, schema, path) => {
      const last = this.earlier.get(path);
      const now = last?.now === text && last.decimal === decimal ? last.was : converted(text, schema, system, decimal);
      earlier.set(path, { was: text, now, decimal });
      return now;
    });
    Object.assign(this, { values, system, earlier });
    this.draw();
  }

  // Each field that has a value, as { name, text, schema, unit }.
  sent() {
    const { fields, places } = sentOf(this.schema, this.values, this.system);
    this.places = places;
    return fields;
  }

  // Puts each error beside its field, or beside the nearest group that is on the form, and unfolds the way to it.
  showErrors(errors) {
    for (const slot of this.root.querySelectorAll(".error")) slot.textContent = "";
    for (const input of this.root.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
    for (const { pointer, detail } of errors) {
      for (let steps = pointer.split("/").slice(1); steps.length; steps.pop()) {
        const path = this.places.get(steps.join("."));
        const slot = path && byId(`error:${path}`);
        if (!slot) continue;
        slot.append(`${detail} `);
        byId(`field:${path}`)?.setAttribute("aria-invalid", "true");
        for (let fold = slot.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
        break;
      }
    }
  }

  draw(focus) {
    const fields = fieldsOf(this.schema, this.values);
    const scrolled = [...this.root.querySelectorAll(".rows")].map(({ id, scrollLeft }) => [id, scrollLeft]);
    const group = ([title, members]) =>
      element("section", { class: "group", "aria-label": title }, element("h2", {}, title), this.folded(members, this.values, "", true, title));
    this.root.replaceChildren(...(fields.length > FEW ? grouped(fields).map(group) : this.folded(fields, this.values, "", false)));
    for (const [id, left] of scrolled) byId(id)?.scrollTo(left, 0);
    if (focus) byId(focus)?.focus();
  }

  redraw(focus) {
    this.draw(focus);
    this.onChange();
  }

  forgetFolds(prefix) {
    for (const key of this.folds.keys()) if (key.startsWith(prefix)) this.folds.delete(key);
  }

  // The fields that are required or in use, and then a fold for the others. One field alone is not worth a fold.
  folded(fields, values, path, folding, title = "") {
    const inSight = ({ name, required }) => required || isFilled(values[name]) || isUnfolded(name) || this.kept.has(join(path, name));
    const optional = fields.filter((field) => !inSight(field));
    const hidden = folding && (optional.length > 1 || optional.some(({ schema }) => schema.type === "object")) ? optional : [];
    const drawn = (some) => some.map((field) => this.field(field, values, path));
    const names = hidden.slice(0, NAMED_IN_A_FOLD).map(({ name }) => name);
    const summary = `Optional: ${names.join(", ")}${hidden.length > names.length ? `, and ${hidden.length - names.length} more` : ""}`;
    const fold = hidden.length ? [this.fold(`${path}:${title}`, summary, () => drawn(hidden), true)] : [];
    return [...drawn(fields.filter((field) => !hidden.includes(field))), ...fold];
  }

  // Unless it is `eager`, its content is made when it is first opened.
  fold(key, summary, content, eager = false) {
    const open = this.folds.get(key) ?? false;
    const fold = element("details", { open: open && "" }, element("summary", {}, summary), eager || open ? content() : []);
    fold.addEventListener("toggle", () => {
      this.folds.set(key, fold.open);
      if (fold.childElementCount === 1) fold.append(...content());
    });
    return fold;
  }

  errorSlot(path) {
    return element("p", { class: "error", id: `error:${path}` });
  }

  field(field, values, parent) {
    const { name, schema, required } = field;
    const [path, label] = [join(parent, name), schema["x-label"] + (required ? " *" : "")];
    if (isNested(schema)) {
      if (isFilled(values[name]) || values[name].length) this.kept.add(path);
      const inside =
        schema.type === "array" ? rowsOf(this, schema, values[name], path) : this.folded(fieldsOf(schema, values[name]), values[name], path, isFilled(values[name]));
      return element("fieldset", {}, element("legend", {}, prose(label)), this.errorSlot(path), inside);
    }
    const note = (this.system === "us" && schema["x-note-us"]) || schema.description.split(". ").slice(1).join(". ");
    return element(
      "div",
      { class: "field" },
      element("label", { for: `field:${path}` }, `${label} `, element("code", {}, name)),
      this.control(field, values, parent),
      element("span", { class: "unit" }, unitOf(schema, this.system)),
      this.errorSlot(path),
      Boolean(note) && element("p", { class: "hint", id: `hint:${path}` }, prose(note)),
    );
  }

  control({ name, schema, required, reshapes }, values, parent, more = {}) {
    const path = join(parent, name);
    const id = `field:${path}`;
    const choices = schema.enum ?? (schema.type === "boolean" ? ["true", "false"] : undefined);
    const inSi = String(schema.default ?? "");
    const fallback = this.system === "us" ? converted(inSi, schema, "us") : inSi;
    const attributes = { id, name: path, "aria-describedby": `error:${path} hint:${path}`, "aria-required": required, ...more };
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
    return control;
  }
}
