// A list of rows as a table. Its columns are the fields in use, and each row can open the rest of its own.

import { element } from "./dom.js";
import { resolve } from "./service.js";
import { unitOf } from "./units.js";
import { fieldsOf, isFilled, isNested, join, valuesFrom } from "./values.js";

// A row with no more fields than this shows them all.
const FEW = 6;
// A longer list starts folded, and a list of corners sooner.
const [LONG, MANY_CORNERS] = [24, 8];

function columnsOf(item, rows) {
  const singles = Object.entries(item.properties).filter(([, part]) => !isNested(resolve(part)));
  const used = rows.flatMap((row) => fieldsOf(item, row).filter(({ name, required }) => required || isFilled(row[name])));
  const names = new Set(used.map(({ name }) => name));
  return singles.filter(([name]) => singles.length <= FEW || names.has(name)).map(([name, part]) => ({ name, schema: resolve(part) }));
}

function rowOf(form, schema, rows, index, path, columns) {
  const [row, own, noun] = [rows[index], join(path, index), schema["x-label"].toLowerCase()];
  const fields = fieldsOf(resolve(schema.items), row);
  const shown = columns.map((column) => fields.find(({ name }) => name === column.name));
  const rest = fields.filter((field) => !shown.includes(field));
  const cells = shown.map((field) => {
    const label = field && `${field.schema["x-label"]}, row ${index + 1} of ${noun}`;
    return element("td", {}, field && form.control(field, row, own, { "aria-label": label }));
  });
  const button = (text, verb, onclick, more = {}) =>
    element("button", { type: "button", onclick, title: verb, "aria-label": `${verb} row ${index + 1} of ${noun}`, ...more }, text);
  const change = (removed, added, focus) => () => {
    rows.splice(index + 1 - removed, removed, ...added());
    form.folds.set(path, true);
    form.forgetFolds(`${path}.`);
    form.redraw(focus);
  };
  // A path or a section that a row holds is open while the list is short.
  const holds = rest.some(({ name, schema, required }) => isNested(schema) && (required || isFilled(row[name])));
  const isOpen = form.folds.get(own) ?? (!isFilled(row) || (holds && rows.length === 1));
  const toggle = () => {
    form.folds.set(own, !isOpen);
    form.draw(`more:${own}`);
  };
  const held = rest.filter(({ name }) => isFilled(row[name])).map(({ name }) => name);
  const opener = () => button(`${isOpen ? "▾" : "▸"} ${index + 1}${held.length ? `: ${held[0]}` : ""}`, "More of", toggle, { id: `more:${own}`, "aria-expanded": String(isOpen) });
  const actions = [
    button("+", "Copy", change(0, () => [structuredClone(row)], `field:${join(path, index + 1)}.${columns[0]?.name}`)),
    button("×", "Remove", change(1, () => [], `add:${path}`)),
  ];
  const slots = [own, ...shown.filter(Boolean).map(({ name }) => join(own, name))].map((name) => form.errorSlot(name));
  if (rest.length && isOpen) form.folds.set(own, true);
  const more = isOpen && rest.length > 0 && element("div", { class: "more" }, form.folded(rest, row, own, isFilled(row) && held.length > 0));
  return [
    element("tr", {}, element("th", { scope: "row" }, rest.length ? opener() : String(index + 1)), cells, element("td", { class: "actions" }, actions)),
    element("tr", { class: "under" }, element("td", { colspan: columns.length + 2 }, element("div", {}, slots, more))),
  ];
}

function tableOf(form, schema, rows, path) {
  const columns = columnsOf(resolve(schema.items), rows);
  const heads = columns.map(({ name, schema: part }) =>
    element("th", { scope: "col", title: part.description }, name.replaceAll("_", " "), element("span", { class: "unit" }, unitOf(part, form.system))),
  );
  const head = element("thead", {}, element("tr", {}, element("td"), heads, element("td")));
  const body = element("tbody", {}, rows.flatMap((_, index) => rowOf(form, schema, rows, index, path, columns)));
  return element("div", { class: "rows", id: `rows:${path}` }, element("table", {}, head, body));
}

export function rowsOf(form, schema, rows, path) {
  const item = resolve(schema.items);
  const add = () => {
    rows.push(valuesFrom(item));
    form.folds.set(path, true);
    form.redraw(`field:${path}.${rows.length - 1}.${Object.keys(item.properties)[0]}`);
  };
  const attributes = { type: "button", id: `add:${path}`, onclick: add, "aria-label": `Add a row to ${schema["x-label"].toLowerCase()}` };
  const table = () => [tableOf(form, schema, rows, path)];
  const isLong = rows.length > (item.properties.x && item.properties.y ? MANY_CORNERS : LONG);
  const shown = isLong ? form.fold(path, `${rows.length} rows`, table) : rows.length > 0 && table()[0];
  return [shown, element("button", attributes, "Add a row")];
}
