"""The `prestress` command."""

import errno
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import BinaryIO, TextIO

import click

from prestress import __version__, server
from prestress.answers.batch import Batch, as_requests, kind_of, read_rows
from prestress.answers.single import respond
from prestress.catalogue import CALCULATIONS
from prestress.catalogue.calculation import Calculation
from prestress.outlines.command import outline
from prestress.reading.json_body import read_json
from prestress.reading.options import CHOICES, Options
from prestress.schema import limits
from prestress.schema.fields import nearest
from prestress.schema.problems import Problem
from prestress.settings import SettingsError, load_settings
from prestress.trace import Refusal

PASSED, FAILED, REFUSED, INTERRUPTED = 0, 1, 2, 130
_LONG_BATCH = 500


@click.group()
@click.version_option(__version__)
def main() -> None:
    """Prestressed-concrete design, with a trace of every step."""


main.add_command(outline)


@main.command()
@click.option("--host", help="Address to listen on. [default: 127.0.0.1]")
@click.option("--port", metavar="INTEGER", help="Port to listen on. [default: 8000]")
@click.option("--workers", metavar="INTEGER", help="Processes, or threads on Windows. [default: one a core, up to 4]")
def serve(**flags: str | None) -> None:
    """Run the service. PRESTRESS_* variables hold the other settings."""
    try:
        settings = load_settings(os.environ, flags)
    except SettingsError as error:
        raise click.UsageError(str(error)) from None
    server.serve(settings)


@main.command(epilog="\b\nRoutes:\n" + "\n".join(f"  {name}" for name in CALCULATIONS))
@click.argument("route")
@click.argument("file", type=click.File("rb"))
@click.option("--format", type=click.Choice(CHOICES["format"]), help="By default, that of FILE.")
@click.option("--select", help="The result that --format value prints.")
@click.option("--decimal", type=click.Choice(CHOICES["decimal"]), help="The decimal mark, to read and to write.")
@click.option(
    "--units",
    type=click.Choice(CHOICES["units"], case_sensitive=False),
    help="us is in, ft, kip and psi, to read and to write. [default: si]",
)
@click.option("--trace/--no-trace", default=None, help="By default, on for one request and off for a batch.")
@click.option("--tables/--no-tables", default=True, help="Whether to give the results that are tables.")
@click.option("--project", default="", help="For the title block of a sheet or a workbook.")
@click.option("--mark", default="", help="The member's mark, for the same.")
@click.option("--by", default="", help="Who designed it, for the same.")
@click.option("--output", "-o", metavar="FILENAME", default="-", help="Write here, not to the terminal.")
def calc(
    route: str,
    file: BinaryIO,
    format: str | None,
    select: str | None,
    decimal: str | None,
    units: str | None,
    trace: bool | None,
    tables: bool,
    project: str,
    mark: str,
    by: str,
    output: str,
) -> None:
    """Run a JSON request, a JSON array, or a CSV or .xlsx schedule from FILE (- for standard input), with no server.

    The exit status is 0 if nothing fails, 1 if a check fails, and 2 if a request or a row is refused, or the
    answer cannot be written.
    """
    name = route.strip("/").lower().removeprefix("batch/")
    if name not in CALCULATIONS:
        hint = f"Did you mean {guess}?" if (guess := nearest(name, CALCULATIONS)) else "--help lists them."
        raise click.BadParameter(f"There is no such route. {hint}", param_hint="ROUTE")
    options = Options(format or ("value" if select else None), select, decimal, trace, units, tables, project, mark, by)
    try:
        sys.exit(_calculate(CALCULATIONS[name], file, options, output))
    except (Problem, Refusal) as error:
        for fault in error.faults:
            _say(f"{fault.pointer or 'Error'}: {fault.detail}")
        sys.exit(REFUSED)
    except KeyboardInterrupt:
        # Click would exit with 1, which says that a check failed.
        sys.exit(INTERRUPTED)


def _calculate(calculation: Calculation, file: BinaryIO, options: Options, output: str) -> int:
    try:
        body = file.read()
    except OSError as error:
        raise Problem(400, "incomplete_body", f"The file could not be read: {error.strerror}.") from None
    kind = kind_of(body, _extension(str(getattr(file, "name", ""))))
    options = options._replace(format=options.format or _implied_format(kind, output))
    if options.format == "xlsx" and _is_terminal(output):
        raise click.UsageError("A workbook cannot be shown in a terminal. Name a file with -o.")
    if kind != "json":
        rows = read_rows(calculation, body, kind, options, limits.BATCH_ROWS)
    elif isinstance(request := read_json(body), list):
        rows = as_requests(calculation, request, limits.BATCH_ROWS)
    else:
        answer, text = respond(calculation, request, options)
        write(output, [text if text.endswith(b"\n") or options.format == "xlsx" else text + b"\n"])
        return FAILED if answer["ok"] is False else PASSED
    return _run_batch(Batch(calculation, rows, options), output)


def _extension(name: str) -> str:
    return name.lower().rpartition(".")[2]


def _is_terminal(output: str) -> bool:
    return output == "-" and sys.stdout is not None and sys.stdout.isatty()


def _implied_format(kind: str, output: str) -> str | None:
    """A workbook goes only where one can be opened, and nothing else goes to a file that is named as one."""
    extension = _extension(output)
    if extension == "xlsx" or (kind == "xlsx" and extension in ("csv", "json")):
        return extension
    return "csv" if kind == "xlsx" and _is_terminal(output) else None


def _run_batch(batch: Batch, output: str) -> int:
    def show_progress() -> None:
        done = batch.outcomes.total()
        if batch.count >= _LONG_BATCH and 10 * done // batch.count > 10 * (done - 1) // batch.count:
            _say(f"{done} of {batch.count} rows")

    if batch.unused:
        _say(f"Columns not used: {', '.join(batch.unused)}")
    write(output, batch.chunks(show_progress))
    failed, refused = batch.outcomes["failed"], batch.outcomes["refused"]
    others = f" Passed through: {batch.passed_through}." if batch.passed_through else ""
    _say(f"Rows: {batch.count}. Failed a check: {failed}. Refused: {refused}.{others}")
    return REFUSED if refused else FAILED if failed else PASSED


def write(output: str, chunks: Iterable[bytes]) -> None:
    """To a file, or - for standard output. A failure exits with 2, where Click or Python would say 1."""
    try:
        if output == "-" and sys.stdout is None:
            raise OSError(errno.EBADF, "Standard output is closed")
        # The file is opened for the first chunk, so a refusal leaves it as it was.
        with click.open_file(output, "wb", lazy=output != "-") as file:
            for chunk in chunks:
                # An unbuffered stream may take only part.
                while chunk:
                    chunk = chunk[file.write(chunk) or 0 :]
            file.flush()
    except (OSError, click.FileError) as error:
        reason = error.message if isinstance(error, click.FileError) else error.strerror
        _say(f"Error: The answer could not be written to {'standard output' if output == '-' else output}: {reason}.")
        if output == "-":
            _abandon(sys.stdout)
        sys.exit(REFUSED)


def _say(message: str) -> None:
    """A message that is lost does not change the exit status."""
    try:
        click.echo(message, err=True)
    except OSError:
        _abandon(sys.stderr)


def _abandon(stream: TextIO) -> None:
    """Python flushes the stream as it exits, and would fail again with a status of its own."""
    with suppress(OSError, AttributeError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())
