"""The tables of docs/verification.md. `make verification` runs this to rewrite them."""

import re

from prestress.codes.bs8110.flexure import INDEX as BS_INDEX
from prestress.codes.is1343.flexure import BONDED_INDEX
from support import ROOT, WORKED_EXAMPLES, rectangle, results

PAGE = ROOT / "docs/verification.md"


def markdown(header, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def figure(value):
    return value if isinstance(value, str) else f"{value:.5g}"


def examples():
    rows = []
    for case in WORKED_EXAMPLES:
        for index, (name, printed) in enumerate(case.get("printed", {}).items()):
            found = results(case["route"][1:], case["request"])[name]
            title, why = ("", "") if index else (f"`{case['name']}`", case.get("why", ""))
            rows.append([title, name, figure(printed), figure(found), why])
    return markdown(["Example", "Result", "Printed", "Computed", "Why they differ"], rows)


def difference(code, tendon, prestress, omega):
    ap, fpe = omega * 40 * 400 * 500 / 1600, 1600 * prestress
    strength = {"fck" if code == "is1343" else "fcu": 40}
    table = results(f"flexure/{code}", strength, tendon=tendon, b=400, d=500, ap=ap, fp=1600, fpe=fpe)
    exact = results(
        "flexure/strain-compatibility",
        section=rectangle(400, 600),
        concrete={"model": code, "strength": 40},
        steel={"model": code, "ep": 200000, "fp": 1600},
        tendons=[{"area": ap, "depth": 500, "fpe": fpe}],
    )
    return f"{round(100 * (table['moment_capacity'] / exact['moment_capacity'] - 1), 1) + 0:+.1f}%".replace("-", "−")


def tables():
    columns = {f"IS, {tendon}": ("is1343", tendon, 0.6) for tendon in ("pretensioned", "bonded")}
    columns |= {f"BS, fpe = {ratio} fp": ("bs8110", "bonded", ratio) for ratio in (0.6, 0.5, 0.4)}
    rows = [
        [
            f"{omega:g}",
            *(
                difference(*each, omega) if omega in (BS_INDEX, BONDED_INDEX)[each[0] == "is1343"] else ""
                for each in columns.values()
            ),
        ]
        for omega in sorted({*BONDED_INDEX, *BS_INDEX})
    ]
    return markdown(["Index", *columns], rows)


def rewritten():
    makers = {"examples": examples, "tables": tables}
    return re.sub(
        r"(?s)<!-- (examples|tables) -->.*?<!-- end -->",
        lambda m: f"<!-- {m[1]} -->\n{makers[m[1]]()}\n<!-- end -->",
        PAGE.read_text(),
    )


if __name__ == "__main__":
    PAGE.write_text(rewritten())
