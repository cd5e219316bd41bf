import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

from prestress.cli import main
from support import BEAM, BEAM_CAPACITY, ROOT


def run(*arguments, text=None, **environment):
    return CliRunner().invoke(main, arguments, input=text, env=environment, catch_exceptions=False)


def test_one_request_gives_what_the_service_gives(client):
    result = run("calc", "/flexure/is1343", "-", text=json.dumps(BEAM).encode("utf-16"))
    assert result.exit_code == 0 and result.stdout_bytes == client.post("/flexure/is1343", json=BEAM).data + b"\n"


def test_one_value():
    result = run("calc", "flexure/is1343", str(ROOT / "examples/flexure.json"), "--select", "moment_capacity")
    assert float(result.stdout) == pytest.approx(BEAM_CAPACITY)


@pytest.mark.parametrize(
    ("request_", "status"),
    [
        (BEAM | {"moment": 200}, 1),
        (BEAM | {"b": 0}, 2),
        ([BEAM], 0),
        ([BEAM, BEAM | {"moment": 200}], 1),
        ([{}, BEAM | {"moment": 200}], 2),
    ],
)
def test_exit_status(request_, status):
    assert run("calc", "flexure/is1343", "-", text=json.dumps(request_)).exit_code == status


def test_a_long_schedule_shows_progress_apart_from_its_answer(tmp_path):
    header, row, *_ = (ROOT / "examples/schedule.csv").read_text().splitlines()
    result = run(
        "calc", "flexure/is1343", "-", "-o", str(tmp_path / "out.csv"), text="\n".join([header, *[row] * 1000])
    )
    assert "500 of 1000 rows" in result.stderr and "Columns not used: mark" in result.stderr
    assert len((tmp_path / "out.csv").read_text().splitlines()) == 1001 and not result.stdout


def test_an_output_that_cannot_be_written_is_not_a_failed_check(tmp_path):
    assert run("calc", "flexure/is1343", "-", "-o", str(tmp_path / "no/file"), text=json.dumps(BEAM)).exit_code == 2


SCHEDULE = ROOT / "examples/schedule.csv"


def command(file, *more, **streams):
    arguments = [sys.executable, "-m", "prestress", "calc", "flexure/is1343", str(file), *more]
    return subprocess.run(arguments, text=True, timeout=60, **({"stderr": subprocess.PIPE} | streams))


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


def test_a_closed_pipe_is_not_a_failed_check(closed_pipe):
    result = command(SCHEDULE, stdout=closed_pipe)
    assert result.returncode == 2 and "could not be written" in result.stderr and "Exception" not in result.stderr


def test_a_lost_message_does_not_change_the_status(closed_pipe, tmp_path):
    (tmp_path / "good.csv").write_text("\n".join(SCHEDULE.read_text().splitlines()[:2]))
    assert command(tmp_path / "good.csv", stdout=subprocess.DEVNULL, stderr=closed_pipe).returncode == 0


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_full_disk_is_not_a_failed_check():
    result = run("calc", "flexure/is1343", str(SCHEDULE), "-o", "/dev/full")
    assert result.exit_code == 2 and "No space left" in result.stderr
    with open("/dev/full", "wb") as full:
        assert command(ROOT / "examples/flexure.json", "--select", "ok", stdout=full).returncode == 2


def test_a_refusal_leaves_the_output_as_it_was(tmp_path):
    (tmp_path / "out.csv").write_text("earlier")
    assert run("calc", "flexure/is1343", "-", "-o", str(tmp_path / "out.csv"), text="nothing").exit_code == 2
    assert (tmp_path / "out.csv").read_text() == "earlier"
    assert run("calc", "flexure/is1343", str(SCHEDULE), "-o", str(tmp_path)).exit_code == 2


@pytest.mark.parametrize(("moment", "status"), [("100", 0), ("200", 1), ("much", 2)])
def test_headings_and_totals_do_not_change_the_status(moment, status):
    text = f"mark,tendon,b,d,ap,fp,fck,moment\nLevel 1\nB1,bonded,150,300,461,1600,40,{moment}\nGrand total: 1\n"
    result = run("calc", "flexure/is1343", "-", text=text.replace("bonded", "pretensioned"))
    assert result.exit_code == status and "Rows: 1." in result.stderr and "Passed through: 2." in result.stderr


def test_an_unknown_route():
    result = run("calc", "flexure/is1434", "-")
    assert result.exit_code == 2 and "flexure/is1343?" in result.stderr


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("PORT", "eighty", "1 to 65535"),
        ("WORKERS", "0", "1 to 256"),
        ("LOG_LEVEL", "loud", "debug"),
        ("CORS_ORIGINS", "example.com", "https://"),
        ("API_KEYS", "hush hush", "no spaces"),
        ("KEYS", "hush", "PRESTRESS_API_KEYS?"),
        ("API_KEY", "hush", "PRESTRESS_API_KEYS?"),
    ],
)
def test_a_wrong_setting_stops_start_up(name, value, words):
    result = run("serve", **{f"PRESTRESS_{name}": value})
    assert result.exit_code == 2 and f"PRESTRESS_{name}" in result.stderr and words in result.stderr
    assert "hush" not in result.stderr
