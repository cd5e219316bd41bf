"""Limits on stress for classes 1 and 2, from secondary sources."""

from dataclasses import dataclass

from prestress.methods.stress_limits import Limits
from prestress.trace import Sheet, sqrt

LIMITS = "BS 8110:1985, limits on stress (from secondary sources)"
SERVICE_COMPRESSION, OVER_SUPPORTS = 0.33, 0.4


@dataclass(kw_only=True)
class Criteria:
    """What sets the limits. `member_type` is the code's class. A limit that the caller gives replaces the code's."""

    pretensioned: bool
    member_type: float
    fcu: float
    fci: float
    limit_transfer_compression: float | None = None
    limit_transfer_tension: float | None = None
    limit_service_compression: float | None = None
    limit_service_tension: float | None = None

    def limits(self, sheet: Sheet) -> Limits:
        sheet, kind = sheet.part("Stress limits", LIMITS), round(self.member_type)
        factor = 0.45 if self.pretensioned else 0.36
        own = {
            "transfer_compression": (0.5 * self.fci, "compression at transfer"),
            "transfer_tension": (1.0 if kind == 1 else factor * sqrt(self.fci), f"tension at transfer, class {kind}"),
            "service_compression": (SERVICE_COMPRESSION * self.fcu, "compression in service"),
            "service_tension": (0.0 if kind == 1 else factor * sqrt(self.fcu), f"tension in service, class {kind}"),
        }
        return Limits(
            *(
                sheet.let(f"limit_{name}", value, f"Limit on {words}", "MPa") if given is None else given
                for name, (value, words) in own.items()
                for given in [getattr(self, f"limit_{name}")]
            )
        )
