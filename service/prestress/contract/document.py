"""The OpenAPI document as a whole."""

import json
from functools import cache

import yaml

from prestress import __version__
from prestress.catalogue import CALCULATIONS
from prestress.contract.operations import paths_of, shared_components
from prestress.contract.outline import outline_path
from prestress.contract.queries import share_parameters
from prestress.contract.schemas import Json, any_object, closed, shared_schemas, typed

_ABOUT = (
    "Prestressed-concrete design to IS 1343, BS 8110, ACI 318 and Eurocode 2, with a trace of every step. "
    "Tension, sagging, "
    "downward deflection and eccentricity below the centroid are positive. Depths are from the top fibre."
)
# A generated client calls the first unless it is given another.
_SERVERS = [
    {"url": "http://127.0.0.1:8000", "description": "`prestress serve` on your own machine."},
    {"url": "/", "description": "The service that served this contract."},
]
_SECURITY: list[Json] = [{}, {"keyInHeader": []}, {"keyAsBearer": []}, {"keyInQuery": []}]


def _service_paths() -> Json:
    listing = closed(
        "A calculation.",
        {
            "name": typed("string", "Its name, as an answer's `calculation` gives it."),
            "route": typed("string", "Its path."),
            "title": typed("string", "Its title."),
            "standard": typed("string", "The code of practice or method that it follows."),
            "description": typed("string", "What it does."),
            "example": any_object("A request that works."),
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
        ("/openapi.json", "getContractJson", "This contract, as JSON", "application/json", any_object("OpenAPI 3.1.")),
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
                "security": [],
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
    components = {"schemas": schemas, **shared_components()}
    components["parameters"] |= share_parameters(paths)
    return {
        "openapi": "3.1.0",
        "info": {"title": "Prestress", "version": __version__, "description": _ABOUT},
        "servers": _SERVERS,
        "security": _SECURITY,
        "paths": paths | outline_path(paths, schemas) | _service_paths(),
        "components": components,
    }


class _Dumper(yaml.SafeDumper):
    def represent_fields(self, data: Json) -> yaml.Node:
        """A field's schema goes on a line or two, not a line for each of its keys."""
        parts = [part for value in data.values() for part in (value if isinstance(value, list) else [value])]
        is_flat = not any(isinstance(part, dict) for part in parts)
        return self.represent_mapping("tag:yaml.org,2002:map", data, flow_style=is_flat)


_Dumper.add_representer(dict, _Dumper.represent_fields)


@cache
def contract_yaml() -> bytes:
    # The round trip through JSON unshares objects, so that the YAML has no anchors for other tools to trip on.
    document = json.loads(json.dumps(contract()))
    return yaml.dump(document, Dumper=_Dumper, sort_keys=False, width=120, default_flow_style=None).encode()
