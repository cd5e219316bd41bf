"""The OpenAPI document as a whole."""

import json
from functools import cache

import yaml

from prestress import __version__
from prestress.catalogue import CALCULATIONS
from prestress.contract.operations import paths_of, shared_components
from prestress.contract.schemas import Json, closed, shared_schemas, typed

_ABOUT = (
    "Prestressed-concrete design to IS 1343, BS 8110 and ACI 318, with a trace of every step. Tension, sagging, "
    "downward deflection and eccentricity below the centroid are positive. Depths are from the top fibre."
)


def _service_paths() -> Json:
    listing = closed(
        "A calculation.",
        {
            "name": typed("string", "Its name, as an answer's `calculation` gives it."),
            "route": typed("string", "Its path."),
            "title": typed("string", "Its title."),
            "standard": typed("string", "The code of practice or method that it follows."),
            "description": typed("string", "What it does."),
            "example": typed("object", "A request that works."),
        },
    )
    health = closed(
        "The service is up.", {"status": typed("string", "`ok`."), "version": typed("string", "Its version.")}
    )
    text = {"type": "string"}
    routes: tuple[tuple[str, str, str, str, Json], ...] = (
        (
            "/calculations",
            "listCalculations",
            "What there is",
            "application/json",
            typed("array", "All of them.", items=listing),
        ),
        ("/openapi.json", "getContractJson", "This contract, as JSON", "application/json", {"type": "object"}),
        ("/openapi.yaml", "getContractYaml", "This contract, as YAML", "application/yaml", {}),
        ("/healthz", "getHealth", "Whether the service is up", "application/json", health),
        ("/metrics", "getMetrics", "Prometheus metrics, over all workers", "text/plain", text),
    )
    return {
        route: {
            "get": {
                "operationId": name,
                "tags": ["service"],
                "summary": summary,
                "description": f"{summary}. It needs no key.",
                "responses": {"200": {"description": f"{summary}.", "content": {media_type: {"schema": schema}}}},
            }
        }
        for route, name, summary, media_type, schema in routes
    }


@cache
def contract() -> Json:
    schemas = shared_schemas()
    paths: Json = {}
    for calculation in CALCULATIONS.values():
        paths |= paths_of(calculation, schemas)
    return {
        "openapi": "3.1.0",
        "info": {"title": "Prestress", "version": __version__, "description": _ABOUT},
        "paths": paths | _service_paths(),
        "components": {"schemas": schemas, **shared_components()},
    }


@cache
def contract_yaml() -> bytes:
    # The round trip through JSON unshares objects, so that the YAML has no anchors for other tools to trip on.
    document = json.loads(json.dumps(contract()))
    return yaml.safe_dump(document, sort_keys=False, width=120, default_flow_style=None).encode()
