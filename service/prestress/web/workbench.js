// The workbench: choose a calculation, fill in its form, and the sheet follows.

import { Refused, Request, messageOf } from "./asking.js";
import { asCurl, asExcel, asLink, asSchedule } from "./copying.js";
import { byId, element, offerDownload, save } from "./dom.js";
import { asFile, fileName, readRequest } from "./files.js";
import { Form } from "./form.js";
import { readOutline } from "./outline.js";
import { runSchedule } from "./schedule.js";
import { contract, requestBody, resolve, resultsSchema } from "./service.js";
import { flatten, marked, typedIn, valuesFrom } from "./values.js";

const TYPING_PAUSE_MS = 200;
const TITLES = ["project", "mark", "by"];
const FIRST_MEMBER = "bridge-girder";

const routes = Object.keys(contract.paths).filter((path) => contract.paths[`/batch${path}`]);
const members = await (await fetch("/static/members.json")).json();
const [chooser, units, decimal] = ["calculation", "units", "decimal"].map(byId);
let form, timer, inFlight;

const summaryOf = (route) => contract.paths[route].post.summary;
const filled = (pairs) => pairs.filter(([, value]) => value);
const options = () => filled([["decimal", decimal.value], ["units", units.value === "us" && "us"]]);
const current = () => new Request(chooser.value, form.sent(), options(), filled(TITLES.map((name) => [name, byId(name).value.trim()])));

function notify(message, isError = false) {
  byId("dropped").textContent = message;
  byId("dropped").className = isError ? "error" : "hint";
}

function report(message, outcome) {
  byId("status").textContent = message;
  byId("glance").className = outcome;
  // A sheet for other inputs must not stay beside an error, where it could be printed. Its drawing stays, dimmed.
  if (outcome === "refused") byId("sheet").replaceChildren();
}

async function calculate() {
  const request = current();
  history.replaceState(null, "", asLink(request));
  offerDownload(byId("template"), new Blob([asSchedule(request)], { type: "text/csv" }));
  byId("workbook").href = request.url([...request.titles, ["format", "xlsx"]]) ?? location.href;
  inFlight?.abort();
  const { signal } = (inFlight = new AbortController());
  try {
    const html = await (await request.send([...request.titles, ["format", "html"]], signal)).text();
    // The page has the sheet's styles already, and its policy would refuse an inline copy.
    const sheet = new DOMParser().parseFromString(html.slice(html.indexOf("<article")), "text/html").querySelector(".sheet");
    form.showErrors([]);
    byId("sheet").replaceChildren(sheet);
    byId("drawings").replaceChildren(...[...sheet.querySelectorAll(".leading svg")].map((svg) => svg.cloneNode(true)));
    report(sheet.querySelector(".verdict b").textContent, sheet.querySelector(".verdict").classList[1]);
  } catch (error) {
    if (signal.aborted) return;
    form.showErrors(error.errors ?? []);
    report(messageOf(error), "refused");
  }
}

function calculateSoon() {
  clearTimeout(timer);
  inFlight?.abort();
  timer = setTimeout(calculate, TYPING_PAUSE_MS);
}

// `flat` has the request's texts by name, in the units of `system`. Returns a note of those that found no field.
function open(route, flat, system, isJson) {
  const { post } = contract.paths[route];
  const schema = resolve(requestBody(route).schema);
  chooser.value = route;
  byId("about").textContent = post.description;
  byId("example").value = "";
  byId("batch").hidden = byId("copied").hidden = true;
  for (const id of ["sheet", "drawings"]) byId(id).replaceChildren();
  const results = Object.entries(resultsSchema(post).properties).filter(([, result]) => result.items?.type !== "object");
  const names = [...results.map(([name]) => name), "ok", "failed_checks", "warnings"];
  byId("select").replaceChildren(...names.map((name) => element("option", {}, name)));
  const values = valuesFrom(schema, flat);
  form = new Form(byId("request"), schema, isJson ? marked(schema, values, decimal.value) : values, system, calculateSoon);
  form.switchTo(units.value, decimal.value);
  notify("");
  calculate();
  const used = new Set(form.sent().map(({ name }) => name));
  const dropped = [...flat].filter(([name, text]) => text.trim() && !used.has(name)).map(([name]) => name);
  return dropped.length ? `${dropped.slice(0, 20).join(", ")} did not fit this form, and was left out.` : "";
}

// An example is in SI.
const openExample = (route, json = requestBody(route).example) => open(route, new Map(flatten(json)), "si", true);

function openMember(index) {
  openExample(members[index].route, members[index].request);
  byId("example").value = index;
}

function openLink() {
  const [route, ...query] = location.hash.slice(1).split("?");
  if (!routes.includes(route)) {
    return members.length ? openMember(Math.max(members.findIndex(({ name }) => name === FIRST_MEMBER), 0)) : openExample(routes[0]);
  }
  if (!query.join("")) return openExample(route);
  const flat = new Map(new URLSearchParams(query.join("?")));
  // An option with a value that is not a choice stays in `flat`, so that it is reported.
  for (const select of [decimal, units]) {
    const value = flat.get(select.id)?.trim().toLowerCase();
    select.selectedIndex = Math.max([...select.options].findIndex((option) => option.value === value), 0);
    if (select.value === value) flat.delete(select.id);
  }
  for (const name of TITLES) {
    byId(name).value = flat.get(name) ?? "";
    flat.delete(name);
  }
  const dropped = open(route, flat, units.value, false);
  if (dropped) notify(`The link's ${dropped}`, true);
}

async function openRequest(file) {
  try {
    const { route, json, system = units.value } = await readRequest(file, routes, chooser.value);
    units.value = system;
    const dropped = open(route, new Map(flatten(json)), system, true);
    notify(`Opened ${file.name} as ${summaryOf(route)}, in ${system.toUpperCase()} units. ${dropped && `Its ${dropped}`}`, Boolean(dropped));
  } catch (error) {
    notify(error instanceof Refused ? error.message : `${file.name} could not be read.`, true);
  }
}

function openDrawing(file) {
  const target = form;
  const schema = target.schema.properties.section;
  if (!schema) return notify(`${summaryOf(chooser.value)} takes no outline. Choose a calculation that has a section, and try again.`, true);
  readOutline(file, byId("batch"), units.value === "us", (section) => {
    if (target !== form) return;
    form.values.section = typedIn(resolve(schema), section, form.system, decimal.value);
    form.forgetFolds("section");
    form.redraw();
  });
}

// The service tells a DWG or an IFC file what to send instead.
function take(file) {
  if (!file) return undefined;
  notify("");
  if (/\.json$/i.test(file.name)) return openRequest(file);
  if (/\.(dxf|dwg|ifc)$/i.test(file.name)) return openDrawing(file);
  return runSchedule(chooser.value, file, options(), byId("select").value, byId("batch"));
}

async function copy(write) {
  const box = byId("copied");
  try {
    box.value = await write(current(), byId("select").value);
  } catch (error) {
    box.hidden = true;
    byId("copy-status").textContent = error.message;
    return;
  }
  box.hidden = false;
  try {
    await navigator.clipboard.writeText(box.value);
    byId("copy-status").textContent = "Copied.";
  } catch {
    // Browsers offer the clipboard only over HTTPS and on localhost.
    box.select();
    byId("copy-status").textContent = "Press Ctrl+C to copy.";
  }
}

// The link is followed by script, because a key goes in a header and a long request in a body.
async function saveWorkbook(event) {
  event.preventDefault();
  const request = current();
  try {
    save(await (await request.send([...request.titles, ["format", "xlsx"]])).blob(), fileName(request, "xlsx"));
  } catch (error) {
    notify(messageOf(error), true);
  }
}

chooser.append(...routes.map((route) => element("option", { value: route }, summaryOf(route))));
for (const route of new Set(members.map((member) => member.route))) {
  const option = ({ name, route: own }, value) => own === route && element("option", { value }, name[0].toUpperCase() + name.slice(1).replaceAll("-", " "));
  byId("example").append(element("optgroup", { label: summaryOf(route) }, members.map(option)));
}
chooser.addEventListener("change", () => openExample(chooser.value));
byId("example").addEventListener("change", ({ target }) => target.value && openMember(target.value));
byId("request").addEventListener("submit", (event) => event.preventDefault());
for (const id of ["key", "decimal", ...TITLES]) byId(id).addEventListener("input", calculateSoon);
units.addEventListener("change", () => {
  form.switchTo(units.value, decimal.value);
  byId("batch").hidden = byId("copied").hidden = true;
  calculate();
});
byId("copy-curl").addEventListener("click", () => copy(asCurl));
byId("copy-excel").addEventListener("click", () => copy(asExcel));
byId("copy-link").addEventListener("click", () => copy(asLink));
byId("print").addEventListener("click", () => print());
byId("workbook").addEventListener("click", saveWorkbook);
byId("save").addEventListener("click", async () => save(...(await asFile(current()))));
byId("open").addEventListener("click", () => byId("file").click());
for (const id of ["file", "schedule"]) {
  byId(id).addEventListener("change", async ({ target }) => {
    await take(target.files[0]);
    target.value = "";
  });
}
for (const name of ["dragover", "dragleave", "drop"]) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", name === "dragover");
    if (name === "drop") take(event.dataTransfer.files[0]);
  });
}
addEventListener("hashchange", openLink);
openLink();
