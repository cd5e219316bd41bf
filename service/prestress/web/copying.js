// The request, written for other programs.

import { call, problemOf, usesKey } from "./service.js";

const EXCEL_TEXT = 250; // Excel refuses a longer piece of quoted text in a formula.
const EXCEL_URL = 2048;

export const queryOf = (pairs) => pairs.map((pair) => pair.map(encodeURIComponent).join("=")).join("&");

export const asLink = (route, pairs) => `${location.origin}/#${route}?${queryOf(pairs)}`;

export async function asCurl(route, pairs) {
  const response = await call(`${route}?${queryOf([...pairs, ["trace", "false"]])}`);
  if (!response.ok) throw new Error((await problemOf(response)).detail);
  const body = JSON.stringify((await response.json()).inputs);
  const key = usesKey() ? " -H 'X-API-Key: YOUR_KEY'" : "";
  const isUs = pairs.some(([name, text]) => name === "units" && text === "us");
  const url = isUs ? `'${location.origin}${route}?units=us'` : location.origin + route;
  return `curl ${url} -H 'Content-Type: application/json'${key} -d '${body}'`;
}

export function asExcel(route, pairs, select) {
  const options = [["format", "value"], ["select", select], ["errors", "inline"], ...(usesKey() ? [["key", "YOUR_KEY"]] : [])];
  const url = `${location.origin}${route}?${queryOf([...pairs, ...options])}`;
  if (url.length > EXCEL_URL) throw new Error(`Excel takes a URL of up to ${EXCEL_URL} characters, and this has ${url.length}.`);
  return `=WEBSERVICE("${url.match(new RegExp(`.{1,${EXCEL_TEXT}}`, "g")).join('"&"')}")`;
}

// Headings carry any `units`, so that the file means the same however it is run.
export function asSchedule(pairs, units) {
  const heading = ([name]) => (units?.get(name) ? `${name} (${units.get(name)})` : name);
  const inert = (text) => (/^[=+\-@]/.test(text) && !/^[+-]?[\d.,]+$/.test(text) ? `'${text}` : text);
  const line = (cells) => cells.map((cell) => `"${inert(cell).replaceAll('"', '""')}"`).join(",");
  return `${line(["mark", ...pairs.map(heading)])}\r\n${line(["B1", ...pairs.map(([, text]) => text)])}\r\n`;
}
