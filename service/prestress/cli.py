"""The `prestress` command."""

import os
import sys
from typing import BinaryIO

import click

from prestress import __version__, server
from prestress.answers.batch import Batch, looks_like_json
from prestress.answers.single import respond
from prestress.catalogue import CALCULATIONS
from prestress.catalogue.calculation import Calculation
from prestress.reading.json_body import read_json
from prestress.reading.options import CHOICES, Options
from prestress.schema import limits
from prestress.schema.fields import nearest
from prestress.schema.problems import Problem
from prestress.settings import SettingsError, load_settings
from prestress.trace import Refusal

PASSED, FAILED, REFUSED = 0, 1, 2
_LONG_BATCH = 500


@click.group()
@click.version_option(__version__)
def main() -> None:
    """Prestressed-concrete design, with a trace of every step."""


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
@click.option("--output", "-o", type=click.File("wb", lazy=True), default="-", help="Write here, not to the terminal.")
def calc(
    route: str,
    file: BinaryIO,
    format: str | None,
    select: str | None,
    decimal: str | None,
    units: str | None,
    trace: bool | None,
    output: BinaryIO,
) -> None:
    """Run a JSON request, a JSON array or a CSV schedule from FILE (- for standard input), with no server.

    The exit status is 0 if nothing fails, 1 if a check fails, and 2 if a request or a row is refused.
    """
    name = route.strip("/").lower().removeprefix("batch/")
    if name not in CALCULATIONS:
        hint = f"Did you mean {guess}?" if (guess := nearest(name, CALCULATIONS)) else "--help lists them."
        raise click.BadParameter(f"There is no such route. {hint}", param_hint="ROUTE")
    options = Options(format or ("value" if select else None), select, decimal, trace, units)
    try:
        sys.exit(_calculate(CALCULATIONS[name], file, options, output))
    except click.FileError as error:
        raise click.UsageError(error.format_message()) from None
    except (Problem, Refusal) as error:
        for fault in error.faults:
            click.echo(f"{fault.pointer or 'Error'}: {fault.detail}", err=True)
        sys.exit(REFUSED)


def _calculate(calculation: Calculation, file: BinaryIO, options: Options, output: BinaryIO) -> int:
    body, extension = file.read(), getattr(file, "name", "").lower().rpartition(".")[2]
    is_json = extension == "json" or (extension != "csv" and looks_like_json(body))
    if not is_json:
        batch = Batch.read(calculation, body, False, options, limits.BATCH_ROWS)
    elif isinstance(request := read_json(body), list):
        batch = Batch.of_requests(calculation, request, options, limits.BATCH_ROWS)
    else:
        answer, text = respond(calculation, request, options)
        output.write(text if text.endswith(b"\n") else text + b"\n")
        return FAILED if answer["ok"] is False else PASSED

    if batch.schedule and batch.schedule.unused:
        click.echo(f"Columns not used: {', '.join(batch.schedule.unused)}", err=True)
    count, shown = len(batch.rows), 0
    for chunk in batch.chunks():
        output.write(chunk)
        if count >= _LONG_BATCH and (tenths := 10 * batch.outcomes.total() // count) > shown:
            shown = tenths
            click.echo(f"{batch.outcomes.total()} of {count} rows", err=True)
    failed, refused = batch.outcomes["failed"], batch.outcomes["refused"]
    click.echo(f"Rows: {count}. Failed a check: {failed}. Refused: {refused}.", err=True)
    return REFUSED if refused else FAILED if failed else PASSED
