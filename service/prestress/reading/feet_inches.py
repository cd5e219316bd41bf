"""Lengths as US drawings give them: 30' - 6 1/2"."""

import re

_LENGTH = re.compile(
    r"""
    (?P<sign>[+-]?)\ ?
    (?:(?P<feet>[0-9]{1,4})\ ?(?:'(?!')|ft\.?|feet|foot)\ ?-?\ ?)?
    (?:
        (?:(?P<whole>[0-9]{1,4})(?:\ |\ ?-\ ?))?(?P<over>[0-9]{1,3})[/⁄](?P<under>[0-9]{1,3})
        | (?P<inches>[0-9]{1,4}(?:\.[0-9]+|,[0-9]{1,2})?)
    )
    \ ?(?P<mark>"|''|in\.?|inch|inches)?
    """,
    re.VERBOSE | re.IGNORECASE,
)
# 1'650 and 1'650.5 have a Swiss thousands mark.
_THOUSANDS = re.compile(r"[+-]? ?[0-9]+'[0-9]{3}")


def inches_of(text: str) -> float | None:
    """None unless the text has both feet and inches, or a fraction of an inch. Raises `ValueError` with a remedy."""
    match = _LENGTH.fullmatch(text)
    if not match or _THOUSANDS.match(text) or not (match["feet"] or (match["mark"] and match["over"])):
        if match and match["mark"] == "''" and not match["feet"] and "," not in text:
            return float(match["sign"] + match["inches"])
        return None
    if match["over"]:
        over, under = int(match["over"]), int(match["under"])
        if over >= under:
            raise ValueError('Put a space between the whole inches and the fraction, as in 1 1/2"')
        inches = int(match["whole"] or 0) + over / under
    else:
        inches = float(match["inches"].replace(",", "."))
    if match["feet"] and inches >= 12:
        raise ValueError("After feet, the inches must be under 12, as in 30' - 6 1/2\"")
    return (12 * int(match["feet"] or 0) + inches) * (-1 if match["sign"] == "-" else 1)
