"""The query and the body of an HTTP request, within their limits."""

import io
from contextlib import suppress
from typing import IO, Any
from urllib.parse import parse_qsl

from flask import Request
from werkzeug.exceptions import ClientDisconnected

from prestress.reading.options import Options, Pairs, split_query
from prestress.schema import limits
from prestress.schema.problems import URL_TOO_LONG, Problem

_NO_QUERY: tuple[Options, Pairs] = (Options(), [])
_PIECE = 65536


def read_options(request: Request, takes_fields: bool) -> tuple[Options, Pairs]:
    if not request.query_string:
        return _NO_QUERY
    if len(request.path) + len("?") + len(request.query_string) > limits.URL_BYTES:
        raise Problem(414, "too_large", URL_TOO_LONG)
    return split_query(query_pairs(request), takes_fields)


def query_pairs(request: Request) -> Pairs:
    """A client that sends raw bytes from a Windows code page, as for mm², must not cause a failure."""
    return parse_qsl(request.query_string.decode(errors="replace"), keep_blank_values=True)


def read_body(request: Request, most: int) -> bytes:
    if (request.content_length or 0) <= most and len(body := _read(request, most + 1)) <= most:
        return body
    raise Problem(413, "too_large", f"The body is over the limit of {most // 2**20} MiB. Split it, or send less.")


def peek_body(request: Request, most: int) -> bytes:
    """The start of the body, which stays there to be read."""
    start = _read(request, most)
    request.stream = io.BytesIO(start) if len(start) < most else io.BufferedReader(_Rejoined(start, request.stream))
    return start


def discard_body(request: Request) -> None:
    with suppress(OSError, ClientDisconnected):
        for _ in range(limits.BATCH_BYTES // _PIECE):
            if not request.stream.read(_PIECE):
                return


def _read(request: Request, most: int) -> bytes:
    """A chunked body has no length, so it is measured as it comes."""
    length = request.content_length
    wanted, chunks, size = most if length is None else min(length, most), [], 0
    try:
        while size < wanted and (chunk := request.stream.read(wanted - size if length else min(wanted - size, _PIECE))):
            chunks.append(chunk)
            size += len(chunk)
    except (OSError, ClientDisconnected):
        pass
    else:
        # Half a schedule would read as a shorter one.
        if length is None or size == wanted:
            return b"".join(chunks)
    raise Problem(400, "incomplete_body", "The body did not arrive whole, or its chunks are broken. Send it again.")


class _Rejoined(io.RawIOBase):
    def __init__(self, start: bytes, rest: IO[bytes]) -> None:
        self._start, self._rest = io.BytesIO(start), rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        piece = self._start.read(len(buffer)) or self._rest.read(len(buffer))
        buffer[: len(piece)] = piece
        return len(piece)
