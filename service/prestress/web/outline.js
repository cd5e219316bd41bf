// A section from a DXF drawing. The service finds the outlines, and the page asks for whatever is left to choose.

import { answered, messageOf, queryOf } from "./asking.js";
import { element } from "./dom.js";

const DRAWING_UNITS = ["mm", "cm", "m", "in", "ft"];
const SVG = "http://www.w3.org/2000/svg";

function ringsOf(section) {
  const rings = [section, ...(section.holes ?? [])].map((ring) => ring.points ?? []);
  return rings[0].length ? rings : [];
}

// A small picture of a section, and its size in mm.
function preview(section, isUs) {
  const rings = ringsOf(section);
  if (!rings.length) return [];
  const [xs, ys] = ["x", "y"].map((axis) => rings[0].map((point) => point[axis]));
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const [width, height] = [Math.max(...xs) - left, top - Math.min(...ys)];
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS(SVG, tag));
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  path.setAttribute("d", rings.map((ring) => `M${ring.map(({ x, y }) => `${x - left} ${top - y}`).join("L")}Z`).join(""));
  svg.append(path);
  const size = [width, height].map((each) => Number((isUs ? each / 25.4 : each).toPrecision(4))).join(" × ");
  const holes = rings.length - 1;
  return [svg, `${size} ${isUs ? "in" : "mm"}${holes ? `, ${holes} hole${holes > 1 ? "s" : ""}` : ""}`];
}

// `use` is given the chosen section, in mm.
export async function readOutline(file, panel, isUs, use, units) {
  const show = (...content) => {
    panel.replaceChildren(element("h2", {}, file.name), ...content);
    panel.hidden = false;
    panel.focus();
  };
  const choices = (buttons) => element("p", { class: "buttons" }, buttons);
  const again = (unit) => element("button", { type: "button", onclick: () => readOutline(file, panel, isUs, use, unit) }, unit);
  show(element("p", {}, "Reading the drawing…"));
  let answer;
  try {
    const query = units ? `?${queryOf([["drawing_units", units]])}` : "";
    const headers = { "Content-Type": "application/octet-stream" };
    answer = await (await answered(`/outline${query}`, { method: "POST", body: file, headers })).json();
  } catch (error) {
    const asks = error.errors?.some(({ pointer }) => pointer.endsWith("drawing_units"));
    const question = asks ? [element("p", {}, "Which unit is the drawing in?"), choices(DRAWING_UNITS.map(again))] : [];
    return show(element("p", { class: "error" }, messageOf(error)), ...question);
  }
  const { sections, warnings = [], drawing_units: readIn = units } = answer;
  // What was left out of a drawing may be a void, so the warnings stay in sight.
  const notes = warnings.map(({ message }) => element("p", { class: "warning" }, message));
  if (readIn) notes.push(choices([`Read in ${readIn}. Read it again in`, ...DRAWING_UNITS.filter((unit) => unit !== readIn).map(again)]));
  const take = (section) => {
    show(element("p", {}, "The section is now this outline."), element("p", { class: "outline" }, preview(section, isUs)), ...notes);
    use(section);
  };
  if (sections.length === 1) return take(sections[0]);
  const choice = (section, index) =>
    element("button", { type: "button", class: "outline", onclick: () => take(section) }, `Outline ${index + 1}`, preview(section, isUs));
  show(element("p", {}, `The drawing has ${sections.length} outlines. Choose the section.`), choices(sections.map(choice)), ...notes);
}
