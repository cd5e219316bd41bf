"""What a program can rely on in a release, in a form that two releases can be compared by."""

import re
import subprocess
import sys

_KEPT = ("type", "minimum", "maximum", "minItems", "maxItems", "enum", "default", "x-unit")


def _fields(schema, schemas, path=""):
    """Each property under a schema, by its dotted path."""
    if "$ref" in schema:
        schema = schemas[schema["$ref"].rpartition("/")[2]] | schema
    if "items" in schema:
        yield from _fields(schema["items"], schemas, f"{path}0.")
    for name, each in schema.get("properties", {}).items():
        whole = schemas[each["$ref"].rpartition("/")[2]] | each if "$ref" in each else each
        facts = {key: whole[key] for key in _KEPT if key in whole}
        yield path + name, facts | ({"required": True} if name in schema.get("required", ()) else {})
        yield from _fields(each, schemas, f"{path}{name}.")


def surface(contract):
    """The operations, options and schemas of an OpenAPI contract."""
    components = contract["components"]
    schemas = components["schemas"]
    return {
        "operations": {
            f"{verb} {path}": operation["operationId"]
            for path, verbs in contract["paths"].items()
            for verb, operation in verbs.items()
        },
        # Those with a dot are fields that several routes share.
        "options": {
            name: each["schema"].get("enum", []) for name, each in components["parameters"].items() if "." not in name
        },
        "requests": {name: dict(_fields(each, schemas)) for name, each in schemas.items() if name.endswith("Request")},
        "answers": {
            name: dict(_fields(each, schemas))
            for name, each in schemas.items()
            if name.endswith("Results") or name in ("Check", "Warning", "Step", "Problem")
        },
        "schemas": list(schemas),
    }


def flags():
    """The flags of each command, from its help."""
    helps = {
        command: subprocess.check_output([sys.executable, "-m", "prestress", *command.split(), "--help"], text=True)
        for command in ("", "serve", "calc")
    }
    return {command: sorted(set(re.findall(r"(?<!\w)--?[a-z][a-z-]*", text))) for command, text in helps.items()}
