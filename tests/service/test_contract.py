import json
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
from prestress.contract.queries import lists_every_field
from prestress.reading.options import NAMES
from support import ROOT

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
    for field, schema in SCHEMAS[name].get("properties", {}).items():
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
        "--url",
        server.url,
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


def test_a_batch_row_is_one_schema_that_fits_an_answer_and_a_problem(client):
    assert "oneOf" not in json.dumps(contract())
    for name, calculation in CALCULATIONS.items():
        rows = client.post(f"/batch/{name}", json=[calculation.example, {"no_such_field": 1}]).json
        schema = contract()["paths"][f"/batch/{name}"]["post"]["responses"]["200"]["content"]["application/json"]
        Draft202012Validator(schema["schema"] | {"components": contract()["components"]}).validate(rows)
        assert {*rows[0], *rows[1]} == {*SCHEMAS["BatchRow"]["properties"], "results"}


def test_a_get_has_few_enough_parameters_for_java_and_a_released_one_has_them_all():
    released = json.loads((ROOT / "tests/released/v1/surface.json").read_text())["operations"]
    for each in CALCULATIONS.values():
        assert len(contract()["paths"][each.route]["get"]["parameters"]) < 250
        assert lists_every_field(each) or f"get {each.route}" not in released


def test_an_si_default_that_a_generated_client_sends_is_refused_in_us_units():
    """Such a client fills the defaults in itself. 24 kN/m3 must not pass for 24 lb/ft3."""
    for name, schema in SCHEMAS.items():
        for field, each in schema.get("properties", {}).items():
            if each.get("default") and "x-range-us" in each:
                low, high = each["x-range-us"]
                assert not low <= each["default"] <= high, (name, field)
