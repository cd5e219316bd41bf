"""The view that turns a drawing into sections."""

import threading

from flask import Request, Response, request

from prestress.answers.single import to_json
from prestress.http.access import Keys
from prestress.http.incoming import read_body, read_options
from prestress.outlines.answer import TOO_LARGE, outline_answer
from prestress.outlines.job import DRAWING_UNITS, FILE_BYTES, FRAME_CHOICES, SECONDS, Asked
from prestress.schema.fields import nearest, shown
from prestress.schema.problems import Problem
from prestress.schema.records import pointer_to
from prestress.trace import Fault, Refusal

_CHOICES = {"drawing_units": tuple(DRAWING_UNITS), "frame": FRAME_CHOICES}
_NAMES = (*_CHOICES, "layer", "units")
# A worker reads one drawing at a time, which bounds its memory.
_TURN = threading.Lock()


def _asked(request: Request) -> Asked:
    options, pairs = read_options(request, takes_fields=True)
    found: dict[str, str] = {}
    layers, faults = [], []
    for name, text in ((name.strip().lower(), text.strip()) for name, text in pairs if text.strip()):
        if name == "layer":
            layers.append(text)
        elif name not in _CHOICES:
            remedy = f"Did you mean {guess}?" if (guess := nearest(name, _NAMES)) else f"They are {', '.join(_NAMES)}."
            faults.append(Fault(pointer_to(name), "unknown_field", f"There is no option '{shown(name)}'. {remedy}"))
        elif name in found:
            faults.append(Fault(f"/{name}", "duplicate_key", f"The option {name} is sent twice. Send it once."))
        elif text.lower() not in _CHOICES[name]:
            detail = f"The option {name} is '{shown(text)}'. Send one of {', '.join(_CHOICES[name])}."
            faults.append(Fault(f"/{name}", "invalid_choice", detail))
        else:
            found[name] = text.lower()
    if options.format not in (None, "json"):
        faults.append(Fault("/format", "not_applicable", "Sections are given only as JSON. Leave format out."))
    if faults:
        raise Refusal(faults)
    return Asked(found.get("drawing_units"), options.units, tuple(layers), found.get("frame", "auto"))


def outline(keys: Keys) -> Response:
    keys.require(request)
    asked = _asked(request)
    if (request.content_length or 0) > FILE_BYTES:
        raise Problem(413, "too_large", TOO_LARGE)
    body = read_body(request, FILE_BYTES)
    if not _TURN.acquire(timeout=SECONDS):
        raise Problem(503, "unavailable", "Other drawings are being read. Send this one again in a few seconds.")
    try:
        return Response(to_json(outline_answer(body, asked)), content_type="application/json")
    finally:
        _TURN.release()
