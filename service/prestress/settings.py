"""Settings, from the environment. A wrong one stops start-up."""

import difflib
import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

PREFIX = "PRESTRESS_"
LOG_LEVELS = ("debug", "info", "warning", "error")


class SettingsError(Exception):
    pass


@dataclass(frozen=True)
class Settings:
    host: str = "127.0.0.1"
    port: int = 8000
    workers: int = min(os.cpu_count() or 1, 4)
    api_keys: tuple[str, ...] = field(default=(), repr=False)
    cors_origins: tuple[str, ...] = ()
    log_level: str = "info"
    batch_seconds: int = 20
    stop_seconds: int = 25
    wait_seconds: int = 5


def _whole(low: int, high: int) -> tuple[Callable[[str], Any], str]:
    def read(text: str) -> int | None:
        return int(text) if re.fullmatch("[0-9]{1,6}", text) and low <= int(text) <= high else None

    return read, f"a whole number from {low} to {high}"


def _list_of(pattern: str) -> Callable[[str], Any]:
    def read(text: str) -> tuple[str, ...] | None:
        items = tuple(item.strip() for item in text.split(","))
        return items if all(re.fullmatch(pattern, item) for item in items) else None

    return read


_READERS: dict[str, tuple[Callable[[str], Any], str]] = {
    "host": (lambda text: text if re.fullmatch(r"[\w.:\-\[\]]+", text) else None, "a host name or an IP address"),
    "port": _whole(1, 65535),
    "workers": _whole(1, 256),
    "api_keys": (_list_of(r"[!-~]+"), "keys of printable ASCII with no spaces, separated by commas"),
    "cors_origins": (
        _list_of(r"\*|https?://[a-z0-9.\-\[\]:]+"),
        "origins such as https://app.example.com, in lower case with no path, separated by commas, or *",
    ),
    "log_level": (lambda text: text.lower() if text.lower() in LOG_LEVELS else None, f"one of {', '.join(LOG_LEVELS)}"),
    "batch_seconds": _whole(1, 3600),
    "stop_seconds": _whole(1, 3600),
    "wait_seconds": _whole(0, 3600),
}


def _resembles(variable: str) -> str | None:
    if not variable.upper().startswith(PREFIX):
        return None
    name = variable[len(PREFIX) :].lower()
    near = difflib.get_close_matches(name, _READERS, 1, 0.75) or [
        each for each in _READERS if len(name) > 2 and name in each
    ]
    return PREFIX + near[0].upper() if near else None


def load_settings(environ: Mapping[str, str], flags: Mapping[str, str | None]) -> Settings:
    """Flags from the command line win over the environment. An empty value counts as unset."""
    faults, values = [], {}
    for variable in environ:
        # Other programs may use the prefix too, but a near miss such as PRESTRESS_API_KEY would leave the door open.
        if (meant := _resembles(variable)) and variable != meant:
            faults.append(f"{variable} is not a setting. Did you mean {meant}?")
    for name, (read, wanted) in _READERS.items():
        source = f"--{name}" if flags.get(name) else PREFIX + name.upper()
        if text := (flags.get(name) or environ.get(source, "")).strip():
            values[name] = read(text)
            if values[name] is None:
                faults.append(f"{source} must be {wanted}" + ("." if name == "api_keys" else f", not {text!r}."))
    if faults:
        raise SettingsError("\n".join(faults))
    return Settings(**values)
