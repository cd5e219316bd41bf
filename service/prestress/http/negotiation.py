"""Which format an Accept header asks for."""

from functools import lru_cache

from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from prestress.answers.batch import FORMATS
from prestress.reading.options import MEDIA_TYPES
from prestress.reading.xlsx.kinds import MEDIA_TYPE as XLSX

_FORMAT_OF = {media_type: format for format, media_type in MEDIA_TYPES.items()} | {"text/xml": "xml"}
_BATCH_TYPES = {format: XLSX if format == "xlsx" else MEDIA_TYPES[format] for format in FORMATS}


def _parsed(accept: str) -> MIMEAccept:
    """Without parameters such as charset, with which a type would match nothing."""
    # Java writes q=.2, which the standard does not allow.
    items = parse_accept_header(accept.replace("q=.", "q=0."))
    return MIMEAccept([(each.partition(";")[0].strip().lower(), q) for each, q in items])


@lru_cache(maxsize=64)
def single_format(accept: str, is_get: bool, selects: bool) -> str:
    """Plain text is one value, so it needs `select`. Only a caller who asks for nothing else is told that."""
    offers = [each for each, format in _FORMAT_OF.items() if format != "value" or selects or each == accept.strip()]
    format = _FORMAT_OF[_parsed(accept).best_match(offers, "application/json")]
    # Java's HTTP client prefers HTML unless told otherwise, but a program that posts JSON wants JSON.
    return "json" if format == "html" and not is_get and accept.startswith("text/html, image/gif") else format


def batch_format(accept: str, sent: str) -> str:
    """The kind that was sent, unless the caller prefers another."""
    accepted = _parsed(accept)
    named = set(accepted.values())

    def preference(format: str) -> tuple[float, bool, bool]:
        media_type = _BATCH_TYPES[format]
        # Libraries name JSON beside */* in every request, so that alone is no preference.
        return accepted.quality(media_type), media_type in named and format in (sent, "csv", "xlsx"), format == sent

    best = max(FORMATS, key=preference)
    return best if preference(best)[0] else sent
