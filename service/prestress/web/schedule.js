// Running a schedule, in CSV or a workbook, and showing what came of it.

import { queryOf } from "./asking.js";
import { element, offerDownload, save, table } from "./dom.js";
import { call, problemOf } from "./service.js";

const MOST_SHOWN = 200;
const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

function outcome(answer) {
  if (answer.errors) return ["Refused", answer.detail];
  const failed = answer.checks.filter((check) => !check.ok).map((check) => `${check.label}.`);
  const notes = [...failed, ...answer.warnings.map((warning) => warning.message)].join(" ");
  return [answer.ok === null ? "Nothing checked" : answer.ok ? "Passes" : "Fails", notes];
}

export async function runSchedule(route, file, options, headline, panel) {
  const isWorkbook = /\.xlsx$/i.test(file.name);
  const headers = { "Content-Type": isWorkbook ? WORKBOOK : "text/csv" };
  const send = (...more) => call(`/batch${route}?${queryOf([...options, ...more])}`, { method: "POST", body: file, headers });
  const show = (...content) => {
    panel.replaceChildren(element("h2", {}, `${file.name}, by ${route}`), ...content);
    panel.hidden = false;
    panel.focus();
  };
  show(element("p", {}, "Calculating…"));
  try {
    // First the caller's own file with results added, and then JSON for the summary. A busy service may refuse two at once.
    const inKind = await send();
    if (!inKind.ok) return show(element("p", { class: "error" }, (await problemOf(inKind)).detail));
    const [blob, name] = [await inKind.blob(), `${file.name.replace(/\.\w+$/, "")}-results.${isWorkbook ? "xlsx" : "csv"}`];
    const link = offerDownload(element("a", { download: name }, "Download the results"), blob);
    if (isWorkbook) save(blob, name);
    const asJson = await send(["format", "json"], ["tables", "false"]);
    if (!asJson.ok) return show(element("p", {}, link), element("p", { class: "error" }, `No summary: ${(await problemOf(asJson)).detail}`));
    const answers = await asJson.json();
    const rows = answers.map((answer, index) => {
      const [verdict, notes] = outcome(answer);
      const value = answer.results?.[headline];
      const text = typeof value === "number" ? `${Number(value.toPrecision(5))} ${answer.units[headline]}` : String(value ?? "");
      return [String(index + 1), verdict, text, notes];
    });
    const count = (verdict) => rows.filter((row) => row[1] === verdict).length;
    const unused = inKind.headers.get("Prestress-Unused-Columns");
    const troubled = rows.filter((row) => row[1] === "Fails" || row[1] === "Refused");
    const shown = rows.length > MOST_SHOWN ? troubled.slice(0, MOST_SHOWN) : rows;
    show(
      element("p", {}, `Rows: ${rows.length}. Failing: ${count("Fails")}. Refused: ${count("Refused")}. `, link),
      element("p", { class: "hint" }, unused ? `Columns not used: ${decodeURIComponent(unused)}.` : "Every column was used."),
      element("p", { class: "hint" }, shown === rows ? "" : `Only rows that fail or are refused are shown, up to ${MOST_SHOWN}.`),
      table(["Row", "Outcome", headline, "Notes"], shown),
    );
  } catch {
    show(element("p", { class: "error" }, "The service could not be reached."));
  }
}
