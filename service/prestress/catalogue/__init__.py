"""Every calculation that the service offers. A module here adds its own by declaring them."""

from importlib import import_module
from pkgutil import iter_modules

from prestress.catalogue.calculation import Calculation

# These lead the list, in this order. Any others follow by name.
_FIRST = ("table_flexure", "flexure", "beam", "losses", "serviceability", "shear", "deflection", "elastic", "endblock")

CALCULATIONS: dict[str, Calculation] = {
    each.name: each
    for module in dict.fromkeys([*_FIRST, *(found.name for found in iter_modules(__path__))])
    for each in vars(import_module(f"{__name__}.{module}")).values()
    if isinstance(each, Calculation)
}
