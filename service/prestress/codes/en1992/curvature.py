"""What cracks and shrinkage add to a member's curvature, by clause 7.4.3. Everything here is plain."""

from prestress.mechanics import cracked
from prestress.mechanics.bars import BAR_MODULUS
from prestress.mechanics.section import Piece
from prestress.member.cracks import Loaded, loaded_section
from prestress.member.records import Setting, Station
from prestress.member.steel import bars_here
from prestress.member.stresses import in_service
from prestress.trace import Sheet


def curvatures(setting: Setting, station: Station, hogging: bool, fctm: float, stays: float) -> tuple[float, float]:
    """As `Code.crack_curvatures`, by equation 7.18. ζ is that of the characteristic load, as cracks do not heal."""
    quiet, live, (member, materials, _) = Sheet(), station.live[hogging], setting
    effective = materials.ec / (1 + materials.creep)
    uncracked = 0.0 if hogging else _held_by_bars(setting, station, effective)
    lasting, whole = (in_service(quiet, station, "", "", share * live) for share in (stays, 1))
    if (tension := whole.top if hogging else whole.bottom) <= fctm:
        return uncracked, 0.0
    zeta = 1 - 0.5 * (fctm / tension) ** 2
    slow, quick = (loaded_section(quiet, member, station, each, not hogging) for each in (lasting, whole))
    return (
        uncracked + zeta * _added_by_cracks(slow, effective, materials.shrinkage, hogging),
        zeta * (_added_by_cracks(quick, materials.ec, 0, hogging) - _added_by_cracks(slow, materials.ec, 0, hogging)),
    )


def _held_by_bars(setting: Setting, station: Station, effective: float) -> float:
    """Equation 7.21 on the uncracked section, sagging positive. The tendons' part is in their loss of force."""
    whole = station.part.whole
    bars = [
        (share * bar.area * BAR_MODULUS / effective, bar.depth - whole.y_top)
        for _, bar, share in bars_here(setting.member, station)
        if bar.depth > 0
    ]
    area, first = whole.area + sum(a for a, _ in bars), sum(a * y for a, y in bars)
    inertia = whole.inertia + sum(a * y * y for a, y in bars) - first**2 / area
    return setting.materials.shrinkage * first * whole.area / area / inertia


def _added_by_cracks(loaded: Loaded, ec: float, shrinkage: float, top: bool) -> float:
    """That of the fully cracked section less the uncracked one's, with equation 7.21 in each. All must be plain."""
    section, force, moment, held = loaded.turned_over() if top else loaded
    if moment / section.z_bottom <= force / section.area:
        return 0.0
    steel = [Piece(each.area * each.modulus / ec, each.depth) for each in held]
    # With little steel or none, a crack's own check fails. The curvature only has to stay finite.
    most = 50 * moment / (ec * section.inertia)
    axis = cracked.neutral_axis(section, steel, force, section.y_top, moment) if steel else None
    if axis is None:
        return 0.0 if steel and force > 0 else most
    _, centroid, inertia = cracked.cracked_section(Sheet(), section, steel, axis)

    def curvature(centroid: float, inertia: float) -> float:
        held_back = shrinkage * ec * sum(area * (depth - centroid) for area, depth, _ in steel)
        return (moment - force * (section.y_top - centroid) + held_back) / (ec * inertia)

    return min(max(curvature(centroid, inertia or 1.0) - curvature(section.y_top, section.inertia), 0.0), most)
