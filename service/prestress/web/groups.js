// The heading under which each field stands. The sheet reads the same file, so that the two agree.

const rules = await (await fetch("/static/groups.json")).json();

function titleOf({ name, schema }) {
  if (schema.description.includes(rules.national.note)) return rules.national.title;
  const fits = (each) => name === each || (each.endsWith("_") && name.startsWith(each));
  return Object.keys(rules.groups).find((title) => rules.groups[title].some(fits)) ?? rules.other;
}

export const grouped = (fields) =>
  [...Object.keys(rules.groups), rules.other, rules.national.title]
    .map((title) => [title, fields.filter((field) => titleOf(field) === title)])
    .filter(([, members]) => members.length);

// Optional fields that most people want.
export const isUnfolded = (name) => rules.unfolded.includes(name);
