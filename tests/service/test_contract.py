import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator
from openapi_spec_validator import validate

from prestress.catalogue import CALCULATIONS
from prestress.contract import contract
from prestress.reading.options import NAMES
from support import BEAM_CAPACITY, ROOT

SCHEMAS = contract()["components"]["schemas"]
BIN = Path(sys.executable).parent


def test_the_committed_file_is_current_and_served(client):
    committed = (ROOT / "openapi.yaml").read_bytes()
    assert committed == client.get("/openapi.yaml").data, "run `make contract`"
    assert yaml.load(committed, getattr(yaml, "CSafeLoader", yaml.SafeLoader)) == client.get("/openapi.json").json


def test_it_is_valid_openapi():
    assert validate(contract()) is None


@pytest.mark.parametrize("name", SCHEMAS)
def test_every_field_has_a_description_a_unit_and_a_range(name):
    for field, schema in SCHEMAS[name]["properties"].items():
        assert schema["description"], field
        if {"number", "integer"} & set(
            schema["type"] if isinstance(schema.get("type"), list) else [schema.get("type")]
        ):
            assert schema["x-unit"], field
            assert "x-label" not in schema or schema["minimum"] < schema["maximum"], field


def test_one_name_has_one_unit_and_none_is_an_option():
    units = {}
    for calculation in CALCULATIONS.values():
        assert not set(NAMES) & calculation.fields.keys()
        for name, each in (*calculation.fields.items(), *calculation.results.items()):
            assert units.setdefault(name, each.unit) == each.unit, name


def test_real_answers_keep_the_contract(server, http):
    listed = http.get(f"{server.url}/calculations").json()
    assert [each["name"] for each in listed] == list(CALCULATIONS)
    for each in listed:
        operation = contract()["paths"][each["route"]]["post"]
        response = http.post(
            server.url + each["route"], json=operation["requestBody"]["content"]["application/json"]["example"]
        )
        schema = operation["responses"][str(response.status_code)]["content"][response.headers["Content-Type"]][
            "schema"
        ]
        Draft202012Validator(schema | {"components": contract()["components"]}).validate(response.json())


def test_schemathesis_finds_no_failure_and_no_broken_answer(server, tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    examples = os.environ.get("FUZZ_EXAMPLES", "5")
    command = [
        BIN / "schemathesis",
        "run",
        f"{server.url}/openapi.json",
        "--checks",
        checks,
        "--phases",
        "examples,fuzzing",
    ]
    command += [
        "--seed",
        "1343",
        "--max-examples",
        examples,
        "--suppress-health-check",
        "all",
        "--generation-database",
        "none",
    ]
    result = subprocess.run(
        command, cwd=tmp_path, capture_output=True, text=True, env=os.environ | {"NO_PROXY": "127.0.0.1"}
    )
    assert result.returncode == 0, result.stdout[-5000:]


GENERATED_CALLS = """
import sys
from generated import Client, models as m
from generated.api.flexure import post_flexure_is_1343
from generated.api.section import post_section

client = Client(sys.argv[1], httpx_args={"trust_env": False})
beam = m.FlexureIs1343Request(m.FlexureIs1343RequestTendon.PRETENSIONED, b=150, d=300, ap=461, fp=1600, fck=40)
section = m.Section(m.SectionShape.RECTANGLE, b=200, h=300, ducts=[m.Duct(depth=225, b=50, h=75)])
print(post_flexure_is_1343.sync(client=client, body=beam).results.moment_capacity)
print(post_section.sync(client=client, body=m.SectionRequest(section)).results.area)
"""


def test_a_generated_client_calls_a_flat_route_and_a_nested_one(server, tmp_path):
    (tmp_path / "config.yaml").write_text("post_hooks: []")
    generate = [
        BIN / "openapi-python-client",
        "generate",
        "--path",
        ROOT / "openapi.yaml",
        "--meta",
        "none",
    ]
    subprocess.run([*generate, "--config", "config.yaml", "--output-path", "generated"], cwd=tmp_path, check=True)
    output = subprocess.check_output([sys.executable, "-c", GENERATED_CALLS, server.url], cwd=tmp_path, text=True)
    assert [float(line) for line in output.split()] == pytest.approx([BEAM_CAPACITY, 56250])
