"""The workbook: a summary, the inputs, and every step as a formula over named cells."""

import io
from datetime import datetime
from itertools import groupby

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell

from prestress.render.cells import Answer
from prestress.render.figures import unit_text
from prestress.render.page import Listing
from prestress.render.workbook.contents import Compared, Contents, Quantity
from prestress.render.workbook.formulas import Translator, cell_names, numeral
from prestress.render.workbook.tab import Formula, Styled, Styles, Tab
from prestress.trace.sheet import GIVEN

# No symbol has a dot, so no step takes this name.
_EDITED = "workbook.edited"
WARNING = (
    "EDITED: do not rely on these figures. Roots, table rows, branches and governing sections are still those of the "
    "inputs that were sent. Run the calculation again."
)
_AS_SENT = "The inputs are as they were sent, and every step agrees with the service."
_NO_VERDICT = "No verdict: the workbook has been edited."
_KINDS = {
    "given": "constant",
    "formula": "formula",
    "table": "table: rows fixed",
    "solve": "root or search: fixed",
}
# The same request gives the same bytes.
_CREATED = datetime(2000, 1, 1)


def as_workbook(answer: Answer, contents: Contents) -> bytes:
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"title": contents.block.title, "created": _CREATED})
        _Writer(book, answer, contents).write()
    return file.getvalue()


def _over(text: str, size: float) -> str:
    return text if size == 1 else f"{text}/{numeral(size)}"


def _unit(unit: str) -> Styled:
    return Styled(unit_text(unit), "unit")


def _differs(agrees: str) -> Styled:
    return Styled(Formula(f"IFERROR(IF({agrees},0,1),1)", 0), "soft")


class _Writer:
    def __init__(self, book: Workbook, answer: Answer, contents: Contents) -> None:
        self.book, self.answer, self.contents, self.styles = book, answer, contents, Styles(book)
        self.trace = {step["symbol"]: step for step in answer["trace"]}
        self.names = cell_names(self.trace)
        self.largest: dict[str, float] = {}
        for step in answer["trace"]:
            self.largest[step["unit"]] = max(self.largest.get(step["unit"], 1.0), abs(step["value"]))
        given = {symbol for symbol, step in self.trace.items() if (step["kind"], step["part"]) == ("given", GIVEN)}
        # The steps whose cells are on the tab of inputs.
        self.entered = given & {each.symbol for each in contents.inputs}
        self.summary = self._tab("Summary", (66, 20, 14, 11, 11, 9, 20, 60))
        self.inputs = self._tab("Inputs", (52, 28, 15, 11, 27, 26, 14, 11, 15, 9))
        self.steps = self._tab("Steps", (58, 28, 14, 11, 20, 46, 15, 9, 60))

    def _tab(self, name: str, widths: tuple[float, ...]) -> Tab:
        """Each starts with the warning, which stays in view."""
        tab = Tab(self.book, self.styles, name, widths)
        tab.paragraph(Formula(f'IF({_EDITED},"{WARNING}","{_AS_SENT}")', _AS_SENT), "strong", len(WARNING))
        tab.redden("A1", f'$A$1<>"{_AS_SENT}"')
        tab.sheet.freeze_panes(1 if name == "Summary" else 2, 0)
        return tab

    def write(self) -> None:
        self._write_inputs()
        self._write_steps()
        self._write_summary()
        for name, table in self.contents.tables.items():
            self._write_table(name, table)

    def _formula(self, tab: Tab, expression: str, first_spare: int) -> str:
        """For the next row. The parts of an overlong one go in spare columns to its right."""
        parts: list[str] = []

        def spill(text: str) -> str:
            tab.put(tab.row, first_spare + len(parts), Formula(text, ""), "soft")
            parts.append(xl_rowcol_to_cell(tab.row - 1, first_spare + len(parts)))
            return parts[-1]

        return Translator(self.names, spill).formula(expression)

    def _write_inputs(self) -> None:
        tab = self.inputs
        heads = "Input", "Field", "Value", "Unit", "Source", "Name", "In N and mm", "Unit", "As sent", "Differs"
        tab.add(*heads, style="head")
        for each in self.contents.inputs:
            row, source, value = tab.row, "default" if each.default else "sent", Styled(each.value, "input")
            named: tuple[object, ...] = (None, None, None)
            if each.symbol in self.entered:
                step, scaled = self.trace[each.symbol], "" if each.size == 1 else f"*{numeral(each.size)}"
                named = self.names[each.symbol], Formula(f"C{row}{scaled}", step["value"]), _unit(step["unit"])
                tab.name_cell(self.names[each.symbol], "G")
            elif each.symbol and each.default:
                source, value = "worked out in Steps", Styled(self._value_of(each), "right")
            else:
                source += "; no formula reads it"
            near = f"ABS(C{row}-I{row})<=1E-12*ABS(I{row})" if each.unit else f"C{row}=I{row}"
            tab.add(
                Styled(each.label, "text"), Styled(each.name, "soft"), value, _unit(each.unit),
                Styled(source, "soft"), *named, Styled(each.value, "sent"), _differs(near),
            )  # fmt: skip
        tab.redden(f"C3:C{tab.row}", "$J3=1")

    def _value_of(self, quantity: Quantity) -> object:
        if not quantity.symbol:
            return quantity.value
        return Formula(_over(self.names[quantity.symbol], quantity.size), quantity.value)

    def _write_steps(self) -> None:
        tab = self.steps
        tab.add(
            "Step", "Name", "Value", "Unit", "Kind", "Expression", "The service's", "Differs", "Reference", style="head"
        )
        worked = (step for symbol, step in self.trace.items() if symbol not in self.entered)
        for title, steps in groupby(worked, key=lambda step: step["part"]):
            tab.add(title, style="part")
            for step in steps:
                row, name, value = tab.row, self.names[step["symbol"]], step["value"]
                live = Formula(self._formula(tab, step["expression"], 10), value) if step["expression"] else value
                differs = _differs(f"ABS(C{row}-G{row})<={self._slack(step, row)}")
                tab.name_cell(name, "C")
                tab.add(
                    Styled(step["label"], "text"), name, live, _unit(step["unit"]),
                    Styled(_KINDS[step["kind"]], "soft"), Styled(step["expression"], "soft"), Styled(value, "soft"),
                    differs, Styled(step["reference"], "soft"),
                )  # fmt: skip
        tab.redden(f"C3:C{tab.row - 1}", "$H3=1")

    def _slack(self, step: Answer, row: int) -> str:
        """What rounding may do. A difference that is all but zero keeps the noise of its large terms."""
        noise = 1e-9 * self.largest[step["unit"]] if step["expression"] else 0.0
        return f"1E-9*ABS(G{row})+{noise:.0E}"

    def _write_summary(self) -> None:
        tab, answer, block = self.summary, self.answer, self.contents.block
        tab.add(block.title, style="title")
        tab.add(f"{answer['standard']} · Prestress {answer['version']} · /{answer['calculation']}", style="soft")
        titles = {"Project": block.project, "Member": block.mark, "Designed, date": block.by, "Checked, date": ""}
        for label, text in titles.items():
            tab.add(Styled(label, "soft"), text)
        tab.add()
        # A formula holds 255 characters of text, so the verdict is quoted from a cell below.
        verdict_row = tab.row
        tab.paragraph("", "strong", 200)
        self._write_checks()
        for warning in answer["warnings"]:
            tab.paragraph(f"Warning ({warning['code']}): {warning['message']}")
        if omitted := answer["results"].get("not_checked"):
            tab.paragraph(f"Not checked: {'; '.join(omitted)}.")
        tab.add()
        tab.add("Result", "Value", "Unit", "Name", *[""] * 4, style="head")
        for each in self.contents.results:
            if each.name not in ("verdict", "not_checked"):
                value = Styled(self._value_of(each), "right")
                tab.add(Styled(each.label, "text"), value, _unit(each.unit), Styled(each.name, "soft"))
        tab.add()
        verdict = self._verdict()
        tab.put(verdict_row, 0, Formula(f'IF({_EDITED},"{_NO_VERDICT}",B{tab.row})', verdict), "strong")
        tab.redden(f"A{verdict_row}", f'LEFT($A${verdict_row},6)<>"Passes"')
        tab.add("The service's verdict, for the inputs as sent", verdict, style="soft")
        self._write_edited()

    def _write_edited(self) -> None:
        tab = self.summary
        changed = f"SUM(Inputs!$J$3:$J${self.inputs.row},Steps!$H$3:$H${self.steps.row})"
        tab.name_cell(_EDITED, "B")
        tab.add(
            "Whether an input or a step has been edited", Formula(f"IFERROR({changed}>0,TRUE)", False), style="soft"
        )
        tab.paragraph(
            "Prestress has not been checked against the printed standards. "
            "The engineer who signs is responsible for the inputs and for the use of the results.",
            "note",
        )

    def _verdict(self) -> str:
        checks = self.answer["checks"]
        if not checks:
            return "Nothing checked. This workbook gives values, and compares none with a limit."
        failed = sum(not check["ok"] for check in checks)
        plain = f"Fails {failed} of {len(checks)} checks." if failed else "Passes every check."
        return str(self.answer["results"].get("verdict") or plain)

    def _write_checks(self) -> None:
        tab = self.summary
        if not self.answer["checks"]:
            return
        tab.add("Check", "Demand", "Capacity", "Unit", "Utilisation", "Result", "Fixed", "Reference", style="head")
        first = tab.row
        for check, compared in zip(self.answer["checks"], self.contents.checks, strict=True):
            self._write_check(check, compared)
        tab.redden(f"A{first}:F{tab.row - 1}", f'$F{first}<>"Pass"')
        bar = {"min_type": "num", "min_value": 0, "max_type": "num", "max_value": 1, "bar_color": "#9CC7AE"}
        tab.sheet.conditional_format(f"E{first}:E{tab.row - 1}", {"type": "data_bar", **bar})
        tab.add()

    def _write_check(self, check: Answer, compared: Compared) -> None:
        tab, row = self.summary, self.summary.row
        sides = {"demand": compared.demand, "capacity": compared.capacity}
        cells = [
            Formula(_over(f"MAX(0,{self._formula(tab, text, spare)})", compared.size), check[side])
            if text
            else check[side]
            for (side, text), spare in zip(sides.items(), (10, 100), strict=True)
        ]
        tiny = numeral(1e-9 / compared.size)
        ratio = Formula(
            f'IF(C{row}>{tiny},B{row}/C{row},IF(B{row}>{tiny},"no capacity",0))',
            "no capacity" if check["utilisation"] is None else check["utilisation"],
        )
        outcome = Formula(
            f'IF(ISNUMBER(E{row}),IF(E{row}<=1+1E-9,"Pass","FAIL"),"FAIL")', "Pass" if check["ok"] else "FAIL"
        )
        fixed = [side for side, text in sides.items() if not text] + ["result"] * (not compared.valid)
        tab.add(
            Styled(check["label"], "text"), *cells, _unit(check["unit"]), Styled(ratio, "ratio"),
            Styled(outcome if compared.valid else "FAIL", "unit"),
            Styled(", ".join(fixed), "soft"), Styled(check["reference"], "note"),
        )  # fmt: skip

    def _write_table(self, name: str, table: Listing) -> None:
        """As the service gave it: only the governing rows have steps."""
        tab = self._tab(name.replace("_", " ").capitalize()[:31], (15,) * max(len(table.columns), 8))
        heads = [f"{each.label}, {unit_text(each.unit)}".removesuffix(", ").replace("_", " ") for each in table.columns]
        tab.add(*heads, style="head")
        for row in table.rows:
            tab.add(*row)
