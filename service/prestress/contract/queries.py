"""The parameters of a GET, which spell a request out field by field."""

import json
from collections import Counter

from prestress.catalogue.calculation import Calculation
from prestress.contract.schemas import Json, input_schema
from prestress.reading.flat import flat_names, flatten, locate

# A generator makes an argument of each parameter, and a Java method can have no more than 255.
_MOST_LISTED = 120


def lists_every_field(calculation: Calculation) -> bool:
    return len(list(flat_names(calculation.request))) <= _MOST_LISTED


def query_parameters(calculation: Calculation, schemas: Json) -> list[Json]:
    """The first row of each list, and any further rows that the example has. For a member, only what it needs."""
    example, parameters = dict(flatten(calculation.example)), []
    every = lists_every_field(calculation)
    for name in dict.fromkeys([*flat_names(calculation.request), *example]):
        field = locate(calculation.request, name).field
        assert field is not None
        schema = input_schema(field, schemas)
        del schema["x-label"]
        for key in ("x-note-us", "x-emit-default-value"):
            schema.pop(key, None)
        parameter = {"name": name, "in": "query", "description": schema.pop("description"), "schema": schema}
        if "." in name:
            # A client that sent a default for each part would make up a point load that nobody asked for.
            schema.pop("default", None)
        elif field.required:
            parameter["required"] = True
        if name in example:
            parameter["example"] = example[name]
        if every or "required" in parameter or name in example:
            parameters.append(parameter)
    return parameters


def share_parameters(paths: Json) -> Json:
    """Replace each nested field that several routes repeat, such as `section.bw`, by a reference. Returns them."""
    lists = [verbs["get"]["parameters"] for verbs in paths.values() if "get" in verbs]
    uses = Counter(
        json.dumps(each) for listed in lists for each in listed if "." in each.get("name", "") and "example" not in each
    )
    shared: Json = {}
    for parameter in (json.loads(text) for text, count in uses.most_common() if count > 1):
        shared.setdefault(parameter["name"], parameter)
    for listed in lists:
        listed[:] = [
            {"$ref": f"#/components/parameters/{each['name']}"} if shared.get(each.get("name", "")) == each else each
            for each in listed
        ]
    return dict(sorted(shared.items()))
