"""`POST /outline` and `prestress outline`."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner
from jsonschema import Draft202012Validator

from prestress.cli import main
from prestress.contract import contract
from prestress.http import outline as view
from prestress.http.app import create_app
from prestress.outlines.job import FILE_BYTES
from prestress.settings import Settings

FILES = Path(__file__).parent / "files"
TEE = (FILES / "gdal-tee-lines.dxf").read_bytes()


@pytest.mark.parametrize(("units", "area"), [("si", 432 * 25.4**2), ("us", 432)])
def test_a_section_is_ready_to_send(client, units, area):
    answer = client.post(f"/outline?units={units}", data=TEE, content_type="application/x-www-form-urlencoded").json
    results = client.post(f"/section?units={units}", json={"section": answer["sections"][0]}).json["results"]
    assert results["area"] == pytest.approx(area) == pytest.approx(answer["found"][0]["area"], rel=1e-5)


def test_the_contracts_example_works_and_its_answer_keeps_the_contract(client):
    operation = contract()["paths"]["/outline"]["post"]
    answer = client.post("/outline", data=operation["requestBody"]["content"]["application/octet-stream"]["example"])
    schema = operation["responses"]["200"]["content"]["application/json"]["schema"]
    Draft202012Validator(schema | {"components": contract()["components"]}).validate(answer.json)
    assert answer.json["found"] == [{"layer": "0", "x": 0, "y": 0, "b": 300, "h": 600, "area": 180_000}]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (b"AC1032\0\0\0\0\0\x9c\x03", "DWG"),
        (b"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));", "IFC"),
        (b"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));", "STEP"),
        (b"%PDF-1.7\n%\xe2\xe3", "PDF"),
        (b"PK\x03\x04\x14\0", "ZIP"),
        (b"\x89PNG\r\n", "picture"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "Revit"),
        (b'<?xml version="1.0"?>\n<svg>', "SVG"),
        (b'--x\r\nContent-Disposition: form-data; name="f"\r\n\r\n' + TEE, "--data-binary"),
        (TEE.replace(b"\n", b""), "line breaks"),
        (b"POLYGON ((0 0, 1 0, 1 1))", "wkt"),
        (b'{"file": "a.dxf"}', "JSON"),
        (b"", "empty"),
        (b"b,h\n300,600\n", "not a DXF"),
        (TEE[: TEE.index(b"LWPOLYLINE") + 300], "damaged"),
        (TEE.replace(b"\n48\n", b"\n48,0\n"), "near line"),
        (TEE.replace(b"\n48\n", b"\nnan\n"), "LWPOLYLINE on layer '0'"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_file_is_told_what_it_is(client, body, words):
    response = client.post("/outline", data=body)
    assert (response.status_code, response.json["errors"][0]["code"]) == (400, "invalid_dxf")
    assert words in response.json["detail"]


@pytest.mark.parametrize(
    ("query", "pointer"),
    [
        ("drawing_units=yd", "/drawing_units"),
        ("drawing_units=mm&drawing_units=m", "/drawing_units"),
        ("drawing_unit=mm", "/drawing_unit"),
        ("format=csv", "/format"),
        ("layer=0&layer=none", "/layer"),
    ],
)
def test_a_bad_option(client, query, pointer):
    response = client.post(f"/outline?{query}", data=TEE)
    assert (response.status_code, response.json["errors"][0]["pointer"]) == (422, pointer)


def test_keys_methods_size_and_turns(client, monkeypatch):
    locked = create_app(Settings(log_level="error", api_keys=("secret",))).test_client()
    assert locked.post("/outline", data=TEE).status_code == 401
    assert locked.post("/outline?key=secret", data=TEE).status_code == 200
    assert client.get("/outline").status_code == 405
    assert "/outline?" in client.post("/outlines").json["detail"]
    assert client.post("/outline", data=TEE.ljust(FILE_BYTES + 1)).status_code == 413
    monkeypatch.setattr(view, "SECONDS", 0)
    with view._TURN:
        assert client.post("/outline", data=TEE).status_code == 503


def test_the_command(client, tmp_path):
    run, box = CliRunner().invoke, str(FILES / "gdal-box-hatch.dxf")
    result = run(main, ["outline", "-", "--units", "us"], input=TEE)
    assert result.exit_code == 0 and json.loads(result.stdout) == client.post("/outline?units=us", data=TEE).json
    result = run(main, ["outline", box])
    assert (result.exit_code, result.stdout) == (2, "") and "--drawing-units" in result.stderr
    assert run(main, ["outline", box, "--drawing-units", "MM", "-o", str(tmp_path / "out.json")]).exit_code == 0
    assert json.loads((tmp_path / "out.json").read_text())["found"][0]["area"] == 540_000
    assert run(main, ["outline", box, "--drawing-units", "mm", "-o", str(tmp_path / "no/out.json")]).exit_code == 2


def test_ezdxf_is_not_loaded_until_a_dxf_is_sent():
    script = (
        "import sys, prestress.cli; from prestress.wsgi import app; client = app.test_client(); "
        "client.get('/openapi.json'); client.post('/outline', data=b'%PDF'); "
        "print(sorted({'ezdxf', 'numpy'} & sys.modules.keys()))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
