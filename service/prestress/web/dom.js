// Building elements. Text only ever enters the page as text nodes, so no input can become markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child !== undefined && child !== false));
  return node;
}

// The contract's descriptions mark code with backticks.
export const prose = (text = "") => text.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));

export function table(headings, rows) {
  const head = element("tr", {}, headings.map((heading) => element("th", { scope: "col" }, heading)));
  const body = rows.map((row) => element("tr", {}, row.map((cell) => element("td", {}, cell))));
  const grid = element("table", {}, element("thead", {}, head), element("tbody", {}, body));
  return element("div", { class: "wide", tabindex: 0 }, grid);
}

export function offerDownload(link, blob) {
  if (link.href) URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(blob);
  return link;
}

export function save(blob, name) {
  const link = offerDownload(element("a", { download: name }), blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
