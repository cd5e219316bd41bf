// The request, written for other programs.

import { queryOf } from "./asking.js";
import { usesKey } from "./service.js";

const EXCEL_TEXT = 250; // Excel refuses a longer piece of quoted text in a formula.
const EXCEL_URL = 2048;

export const asLink = ({ route, pairs, titles }) => `${location.origin}/#${route}?${queryOf([...pairs, ...titles])}`;

export async function asCurl(request) {
  const { route, units } = request;
  // A tendon's name may hold a quotation mark, which would end the shell's text.
  const body = JSON.stringify(await request.inputs()).replaceAll("'", "\\u0027");
  const key = usesKey() ? " -H 'X-API-Key: YOUR_KEY'" : "";
  const url = units === "us" ? `'${location.origin}${route}?units=us'` : location.origin + route;
  return `curl ${url} -H 'Content-Type: application/json'${key} -d '${body}'`;
}

export function asExcel({ route, pairs }, select) {
  const options = [["format", "value"], ["select", select], ["errors", "inline"], ...(usesKey() ? [["key", "YOUR_KEY"]] : [])];
  const url = `${location.origin}${route}?${queryOf([...pairs, ...options])}`;
  if (url.length > EXCEL_URL) throw new Error(`Excel takes a URL of up to ${EXCEL_URL} characters, and this has ${url.length}.`);
  return `=WEBSERVICE("${url.match(new RegExp(`.{1,${EXCEL_TEXT}}`, "g")).join('"&"')}")`;
}

// Headings carry any `units`, so that the file means the same however it is run.
export function asSchedule({ fields, units, titles }) {
  const heading = ({ name, unit }) => (units && unit ? `${name} (${unit})` : name);
  const mark = new Map(titles).get("mark") ?? "B1";
  const inert = (text) => (/^[=+\-@]/.test(text) && !/^[+-]?[\d.,]+$/.test(text) ? `'${text}` : text);
  const line = (cells) => cells.map((cell) => `"${inert(cell).replaceAll('"', '""')}"`).join(",");
  return `${line(["mark", ...fields.map(heading)])}\r\n${line([mark, ...fields.map(({ text }) => text)])}\r\n`;
}
