"""Every calculation that the service offers."""

from prestress.catalogue import (
    beam,
    deflection,
    elastic,
    endblock,
    flexure,
    losses,
    serviceability,
    shear,
    table_flexure,
)
from prestress.catalogue.calculation import Calculation

CALCULATIONS: dict[str, Calculation] = {
    each.name: each
    for module in (table_flexure, flexure, beam, losses, serviceability, shear, deflection, elastic, endblock)
    for each in vars(module).values()
    if isinstance(each, Calculation)
}
