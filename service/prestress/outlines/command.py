"""`prestress outline`."""

import sys
from typing import BinaryIO

import click
import msgspec

from prestress.outlines.answer import outline_answer
from prestress.outlines.job import DRAWING_UNITS, FILE_BYTES, FRAME_CHOICES, Asked
from prestress.schema.problems import Problem
from prestress.trace import Refusal

_REFUSED = 2
# Messages name the query's options.
_AS_FLAGS = {
    "drawing_units": "--drawing-units",
    "send frame=": "send --frame ",
    "to read in layer": "to read with --layer",
}


def _tell(lead: str, message: str) -> None:
    for option, flag in _AS_FLAGS.items():
        message = message.replace(option, flag)
    click.echo(f"{lead}: {message}", err=True)


@click.command()
@click.argument("file", type=click.File("rb"))
@click.option(
    "--drawing-units",
    type=click.Choice(list(DRAWING_UNITS), case_sensitive=False),
    help="The unit that FILE is drawn in. By default, the one that it states.",
)
@click.option("--units", type=click.Choice(["si", "us"], case_sensitive=False), help="us writes inches. [default: si]")
@click.option("--layer", multiple=True, help="Read only this layer. Repeat it for several.")
@click.option(
    "--frame",
    type=click.Choice(FRAME_CHOICES, case_sensitive=False),
    default="auto",
    help="Whether the outermost rectangle is a frame. [default: auto]",
)
@click.option("--output", "-o", type=click.File("wb", lazy=True), default="-", help="Write here, not to the terminal.")
def outline(
    file: BinaryIO, drawing_units: str | None, units: str | None, layer: tuple[str, ...], frame: str, output: BinaryIO
) -> None:
    """Turn the DXF drawing in FILE (- for standard input) into sections, each ready to send.

    The exit status is 0, or 2 if the drawing is refused.
    """
    try:
        answer = outline_answer(file.read(FILE_BYTES + 1), Asked(drawing_units, units, layer, frame))
        output.write(msgspec.json.encode(answer) + b"\n")
        output.flush()
    except (Problem, Refusal) as error:
        for fault in error.faults:
            _tell("Error", fault.detail)
        sys.exit(_REFUSED)
    except (OSError, click.FileError) as error:
        _tell("Error", error.format_message() if isinstance(error, click.FileError) else str(error))
        sys.exit(_REFUSED)
    for warning in answer["warnings"]:
        _tell("Warning", warning["message"])
