// SI and US units on the form. The contract says what each unit becomes, and its size.

import { contract } from "./service.js";

const SIZES = contract.components.parameters.units["x-sizes"];

export const unitOf = (schema, system) => {
  const unit = schema[system === "us" ? "x-unit-us" : "x-unit"];
  return unit === "1" ? "" : (unit ?? "");
};

// What was typed in the other system, as the same quantity in `system`.
export function converted(text, schema, system, decimal = "") {
  // A polygon as one text is in mm or inches, with points for decimals.
  if (schema.type === "string" && /polygon[\w\s]*\(\s*\(/i.test(text)) {
    const factor = system === "us" ? 1 / SIZES.mm : SIZES.mm;
    return text.replace(/(?<=\(.*)-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gis, (digits) => String(Number((digits * factor).toFixed(5))));
  }
  const size = SIZES[schema["x-unit"]];
  const typed = text.trim();
  // A grade, or a number with its own unit, means the same in both systems.
  if (!size || !/^[+-]?[\d.,' ]*\d[\d.,' ]*(e[+-]?\d+)?$/i.test(typed)) return text;
  const value = Number(decimal === "comma" ? typed.replaceAll(".", "x").replace(",", ".") : typed);
  // Only the service knows what 1,650 means, so such a number keeps its digits and takes its unit along.
  if (!Number.isFinite(value)) return `${typed} ${unitOf(schema, system === "us" ? "si" : "us")}`;
  const exact = system === "us" ? value / size : value * size;
  // A coordinate far from the origin needs more than six figures.
  const isCoordinate = schema.maximum >= 1e10 && schema.minimum < 0 && Math.abs(exact) > 100;
  const written = String(Number(isCoordinate ? exact.toFixed(4) : exact.toPrecision(6)));
  return decimal === "comma" ? written.replace(".", ",") : written;
}
