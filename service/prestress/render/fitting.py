"""Keeping the summary to one printed page: first its rows close up, and then its drawings give way.

Browsers do not shrink a drawing to fit a page, so its height is estimated here, in CSS pixels, for a wide font.
"""

from collections.abc import Iterable
from math import ceil

from prestress.render.cells import Answer
from prestress.render.drawings.canvas import WIDTH
from prestress.render.page import Presentation

_PAGE_WIDTH, _PAGE_HEIGHT = 688, 1020
# The title block, the head of the table, and the padding around each box.
_FIXED = 118
_LINE, _ROW_PADDING = 12.1, 2
_SIZES = (100, 90, 80, 70, 60)


def _lines(texts: Iterable[str], letters: int) -> int:
    return sum(ceil(len(text) / letters) for text in texts)


def fit(answer: Answer, page: Presentation) -> str:
    """The summary's classes in `sheet.css`."""
    results, checks, figures = answer["results"], answer["checks"], page.figures[:2]
    notes = [f"{each['message']} {each['code']}" for each in answer["warnings"]]
    notes.append(f"Not checked: {'; '.join(results.get('not_checked') or ())}")
    lines = (
        _lines((check["label"] for check in checks), 80)
        + _lines(notes, 116)
        + _lines((figure.caption for figure in figures), 132)
        + 1.4 * _lines([f"{results['verdict']} 10 of 30 checks fail. Read the warning below."], 92)
        + 1.2 * max(_lines([text], 22) for text in (page.block.project, page.block.mark, " "))
        + 1.2 * max(_lines([page.block.by], 22) - 1, 0)
    )
    room = _PAGE_HEIGHT - _FIXED - _LINE * lines - len(checks)
    drawings = sum(figure.height for figure in figures) * _PAGE_WIDTH / WIDTH
    if drawings + _ROW_PADDING * len(checks) <= room:
        return "whole"
    return f"whole crowded at-{next((size for size in _SIZES if drawings * size / 100 <= room), _SIZES[-1])}"
