"""The query and the body of an HTTP request, within their limits."""

from urllib.parse import parse_qsl

from flask import Request
from werkzeug.exceptions import ClientDisconnected

from prestress.reading.options import Options, Pairs, split_query
from prestress.schema import limits
from prestress.schema.problems import URL_TOO_LONG, Problem

_NO_QUERY: tuple[Options, Pairs] = (Options(), [])


def read_options(request: Request, takes_fields: bool) -> tuple[Options, Pairs]:
    if not request.query_string:
        return _NO_QUERY
    if len(request.query_string) > limits.URL_BYTES:
        raise Problem(414, "too_large", URL_TOO_LONG)
    return split_query(query_pairs(request), takes_fields)


def query_pairs(request: Request) -> Pairs:
    """A client that sends raw bytes from a Windows code page, as for mm², must not cause a failure."""
    return parse_qsl(request.query_string.decode(errors="replace"), keep_blank_values=True)


def read_body(request: Request, most: int) -> bytes:
    if (length := request.content_length or 0) <= most:
        chunks, size = [], 0
        try:
            # A chunked body has no length, so it is measured as it comes.
            while size <= most and (chunk := request.stream.read(length - size if length else 65536)):
                chunks.append(chunk)
                size += len(chunk)
                if size == length:
                    break
        except (OSError, ClientDisconnected):
            raise Problem(400, "incomplete_body", "The body did not arrive whole. Send it again.") from None
        if size <= most:
            return b"".join(chunks)
    raise Problem(413, "too_large", f"The body is over the limit of {most // 2**20} MiB. Split it, or send less.")
