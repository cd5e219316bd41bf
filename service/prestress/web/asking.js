// Sending the form's request: as a query, which the service reads as people type, or as JSON if it is too long for one.

import { call, problemOf } from "./service.js";
import { nested, plainValue } from "./values.js";

const LONGEST_URL = 8000;

export const queryOf = (pairs) => pairs.map((pair) => pair.map((text) => encodeURIComponent(text.toWellFormed?.() ?? text)).join("=")).join("&");

export class Refused extends Error {
  constructor({ detail, errors }) {
    super(detail);
    this.errors = errors;
  }
}

export const messageOf = (error) => (error instanceof Refused ? error.message : "The service could not be reached.");

export async function answered(url, options) {
  const response = await call(url, options);
  if (!response.ok) throw new Refused(await problemOf(response));
  return response;
}

export class Request {
  // `options` say how its text is read, and `titles` fill the title block. Both are [name, text] pairs.
  constructor(route, fields, options, titles) {
    Object.assign(this, { route, fields, options, titles, ...Object.fromEntries(options) });
    this.pairs = [...fields.map(({ name, text }) => [name, text]), ...options];
  }

  url(more) {
    const url = `${this.route}?${queryOf([...this.pairs, ...more])}`;
    return url.length > LONGEST_URL ? undefined : url;
  }

  // Throws `Refused`.
  async send(more, signal) {
    const url = this.url(more);
    if (url) return answered(url, { signal });
    const errors = this.fields
      .filter((field) => plainValue(field, this.decimal) === undefined)
      .map(({ name, unit }) => ({
        pointer: `/${name.replaceAll(".", "/")}`,
        detail: `In a request as long as this, ${name} must be a plain number${unit && `, in ${unit}`}.`,
      }));
    if (errors.length) throw new Refused({ detail: errors[0].detail, errors });
    const body = JSON.stringify(nested(this.fields, (field) => plainValue(field, this.decimal)));
    const headers = { "Content-Type": "application/json" };
    return answered(`${this.route}?${queryOf([...this.options, ...more])}`, { method: "POST", headers, body, signal });
  }

  // As the service understood it, with its defaults.
  async inputs() {
    return (await (await this.send([["trace", "false"], ["tables", "false"]])).json()).inputs;
  }
}
