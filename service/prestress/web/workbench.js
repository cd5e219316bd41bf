// The workbench: choose a calculation, fill in its form, and the sheet follows.

import { asCurl, asExcel, asLink, asSchedule, queryOf } from "./copying.js";
import { byId, element, offerDownload } from "./dom.js";
import { Form, flatten } from "./form.js";
import { runSchedule } from "./schedule.js";
import { call, contract, problemOf, requestBody, resolve, resultsSchema } from "./service.js";

const TYPING_PAUSE_MS = 200;

const routes = Object.keys(contract.paths).filter((path) => contract.paths[`/batch${path}`]);
const chooser = byId("calculation");
let form, timer, inFlight;

const isUs = () => byId("units").value === "us";
const options = () => [["decimal", byId("decimal").value], ["units", isUs() && "us"]].filter(([, value]) => value);
const request = () => [...form.pairs(), ...options()];

function report(message, isError = false) {
  byId("status").textContent = message;
  byId("status").className = isError ? "error" : "";
  // A sheet for other inputs must not stay beside an error, where it could be printed.
  if (isError) byId("sheet").replaceChildren();
}

async function calculate() {
  const route = chooser.value;
  const pairs = request();
  history.replaceState(null, "", asLink(route, pairs));
  offerDownload(byId("template"), new Blob([asSchedule(form.pairs(), isUs() ? form.units : undefined)], { type: "text/csv" }));
  inFlight?.abort();
  const { signal } = (inFlight = new AbortController());
  try {
    const response = await call(`${route}?${queryOf([...pairs, ["format", "html"]])}`, { signal });
    if (!response.ok) {
      const problem = await problemOf(response);
      form.showErrors(problem.errors);
      return report(problem.detail, true);
    }
    // The page has the sheet's styles already, and its policy would refuse an inline copy.
    const html = await response.text();
    const page = new DOMParser().parseFromString(html.slice(html.indexOf("<article")), "text/html");
    form.showErrors([]);
    byId("sheet").replaceChildren(page.querySelector(".sheet"));
    report(byId("sheet").querySelector(".verdict b").textContent);
  } catch {
    if (!signal.aborted) report("The service could not be reached.", true);
  }
}

function calculateSoon() {
  clearTimeout(timer);
  inFlight?.abort();
  timer = setTimeout(calculate, TYPING_PAUSE_MS);
}

function open(route, query) {
  const { post } = contract.paths[route];
  const { schema, example } = requestBody(route);
  chooser.value = route;
  byId("about").textContent = post.description;
  byId("batch").hidden = byId("copied").hidden = true;
  byId("sheet").replaceChildren();
  const results = Object.entries(resultsSchema(post).properties).filter(([, result]) => result.items?.type !== "object");
  const names = [...results.map(([name]) => name), "ok", "failed_checks", "warnings"];
  byId("select").replaceChildren(...names.map((name) => element("option", {}, name)));
  const marked = ([name, text]) => [name, byId("decimal").value === "comma" ? text.replace(/^(-?\d+)\.(\d+)$/, "$1,$2") : text];
  const flat = new Map(query ? new URLSearchParams(query) : flatten(example).map(marked));
  const system = flat.get("units")?.trim().toLowerCase();
  if (query) {
    byId("decimal").value = flat.get("decimal")?.toLowerCase() ?? "";
    byId("units").value = system === "us" ? "us" : "si";
  }
  // A link is in its own units, and an example in SI.
  form = new Form(byId("request"), resolve(schema), flat, system === "us" ? "us" : "si", calculateSoon);
  form.switchTo(byId("units").value, byId("decimal").value);
  const used = new Set([...request().map(([name]) => name), system === "si" && "units"]);
  const dropped = [...flat].filter(([name, text]) => text.trim() && !used.has(name)).map(([name]) => name);
  byId("dropped").textContent = dropped.length ? `The link's ${dropped.join(", ")} did not fit this form, and was left out.` : "";
  calculate();
}

function openLink() {
  const [route, ...query] = location.hash.slice(1).split("?");
  if (routes.includes(route)) open(route, query.join("?"));
  else open(routes[0]);
}

async function copy(write) {
  const box = byId("copied");
  try {
    box.value = await write(chooser.value, request(), byId("select").value);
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

const run = (file) => file && runSchedule(chooser.value, file, options(), byId("select").value, byId("batch"));

chooser.append(...routes.map((route) => element("option", { value: route }, contract.paths[route].post.summary)));
chooser.addEventListener("change", () => open(chooser.value));
byId("request").addEventListener("submit", (event) => event.preventDefault());
for (const id of ["key", "decimal"]) byId(id).addEventListener("input", calculateSoon);
byId("units").addEventListener("change", () => {
  form.switchTo(byId("units").value, byId("decimal").value);
  byId("batch").hidden = byId("copied").hidden = true;
  calculate();
});
byId("copy-curl").addEventListener("click", () => copy(asCurl));
byId("copy-excel").addEventListener("click", () => copy(asExcel));
byId("copy-link").addEventListener("click", () => copy(asLink));
byId("print").addEventListener("click", () => print());
byId("schedule").addEventListener("change", async ({ target }) => {
  await run(target.files[0]);
  target.value = "";
});
for (const name of ["dragover", "dragleave", "drop"]) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", name === "dragover");
    if (name === "drop") run(event.dataTransfer.files[0]);
  });
}
addEventListener("hashchange", openLink);
openLink();
