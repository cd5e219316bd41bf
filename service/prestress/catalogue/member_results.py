"""What every /member route returns, and what those with a code add."""

from prestress.catalogue import endblock
from prestress.schema.outputs import Count, Flag, Output, Table, Value, Word, Words

_AT = Value("Position, from the left end", "m")
_JACKED = "the losses are worked out"
_WEB = "there is a web"


def _stresses(stage: str, when: str) -> dict[str, Output]:
    return {
        f"{stage}_{fibre}": Value(f"{fibre.capitalize()} fibre stress {when}", "MPa") for fibre in ("top", "bottom")
    }


def _extremes(name: str, words: str, unit: str) -> dict[str, Output]:
    return {f"{name}_max": Value(f"Greatest {words}", unit), f"{name}_min": Value(f"Least {words}", unit)}


_STATIONS: dict[str, Output] = {
    "at": _AT,
    "side": Word("Which side of a step", ("left", "right"), "something steps here"),
    "force_initial": Value("Prestress just after transfer", "kN"),
    "force": Value("Prestress after losses", "kN"),
    "e": Value("Its eccentricity", "mm", "a tendon reaches here"),
    "moment_dead": Value("Moment of all permanent load", "kNm"),
    "shear_dead": Value("Shear of all permanent load", "kN"),
    **_extremes("moment_live", "moment of live load", "kNm"),
    **_extremes("shear_live", "shear of live load", "kN"),
    "moment_secondary": Value("Secondary moment of the prestress after losses", "kNm"),
    "shear_secondary": Value("Secondary shear", "kN"),
    **_stresses("transfer", "at transfer"),
    **_stresses("sustained", "under permanent load"),
    **_stresses("service", "under the greatest live moment"),
    **_stresses("hogging", "under the least live moment"),
    "topping_top": Value(
        "Stress at the top of the topping, under the greatest live moment", "MPa", "there is a topping"
    ),
    "handling_max": Value("Most tensile stress in handling", "MPa", "there is handling"),
    "handling_min": Value("Most compressive stress in handling", "MPa", "there is handling"),
    "deflection_at_transfer": Value("Deflection at transfer, from the supports at that stage", "mm"),
    "deflection_live": Value("Greatest deflection under live load", "mm"),
    "deflection_permanent": Value("Long-term deflection with no live load", "mm"),
    "deflection_long_term": Value("Long-term deflection with the live load", "mm"),
}
_CHECKED: dict[str, Output] = {
    "ok": Flag("Whether every check at this station passes"),
    **_extremes("moment_factored", "factored moment", "kNm"),
    "moment_capacity": Value("Design strength in sagging", "kNm"),
    "hogging_capacity": Value("Design strength in hogging, as a magnitude", "kNm"),
    **_extremes("shear_factored", "factored shear", "kN"),
    "shear": Value("The factored shear that governs the web", "kN", _WEB),
    "web_width": Value("Narrowest net width of the web", "mm", _WEB),
    "vc": Value("Shear resistance of the concrete", "kN", _WEB),
    "asv_per_spacing": Value("Stirrup area needed per length", "mm2/mm", "there are stirrups here"),
    "spacing": Value("Largest spacing of the stirrups, not rounded", "mm", "there are stirrups here"),
}

ANALYSED: dict[str, Output] = {
    **_extremes("moment", "moment of dead and live load, anywhere", "kNm"),
    "shear_max": Value("Largest shear of dead and live load, anywhere", "kN"),
    "sag": Value("Largest long-term sag, with the live load", "mm"),
    "camber": Value("Largest upward deflection at transfer or in the long term, as a magnitude", "mm"),
    "steel_mass": Value("Mass of the tendons, from end to end or from anchor to anchor", "kg"),
    "reactions": Table(
        "Each support, with upward positive",
        {
            "at": _AT,
            "dead": Value("Reaction to permanent load", "kN"),
            **_extremes("live", "reaction to live load", "kN"),
            "secondary": Value("Reaction to the prestress", "kN"),
        },
    ),
    "tendons": Table(
        "Each entry of tendons, with its losses half way along it",
        {
            "number": Count("Its place in the list, counted from 1"),
            "name": Word("Your name for it", when="it has one"),
            "at": _AT,
            "force_jacking": Value("Force at the jack, for one strand or cable", "kN", _JACKED),
            "elongation": Value("Stretch before lock-off, both jacks together", "mm", _JACKED),
            "set_length": Value("Length from a jack that draw-in reaches", "m", f"it is post-tensioned, and {_JACKED}"),
            "transmission_length": Value("Length over which bond builds up its force", "mm", "it is pretensioned"),
            **{
                f"loss_{name}": Value(words, "MPa", _JACKED)
                for name, words in {
                    "friction": "Loss by friction",
                    "draw_in": "Loss by draw-in",
                    "elastic": "Loss by elastic shortening",
                    "creep": "Loss by creep",
                    "shrinkage": "Loss by shrinkage",
                    "relaxation": "Loss by relaxation",
                    "total": "All losses",
                }.items()
            },
            "fpi": Value("Stress just after transfer", "MPa"),
            "fpe": Value("Stress after losses", "MPa"),
        },
    ),
    "stations": Table("Each station, from the left", _STATIONS),
}
VERDICT: dict[str, Output] = {
    "verdict": Word("The outcome, in a sentence"),
    "governing_check": Word("Governing check. It is the id of the one nearest to failing, or furthest past it"),
    "governing_at": Value("Place of the governing check", "m", "the governing check has a place"),
    "utilisation": Value("Utilisation of the governing check", "1", "it has a capacity"),
    "not_checked": Words("What this verdict does not cover"),
}
STIRRUP_ZONES = Table(
    "Lengths of one stirrup spacing",
    {
        "start": Value("Start of the zone", "m"),
        "end": Value("End of the zone", "m"),
        "spacing": Value("Spacing: as sent, or rounded down", "mm"),
    },
)


def anchors_with(bursting: dict[str, Output]) -> Table:
    return Table(
        "Each end of each tendon that has an anchor, in both directions",
        {
            "tendon": Count("Which entry of tendons, counted from 1"),
            "at": _AT,
            "direction": endblock.WHICH["direction"],
            **endblock.BEARING,
            "prism_side": Value("Side of the prism", "mm"),
            **bursting,
        },
    )


_SEARCHED: dict[str, Output] = {
    "least_fci": Value("Least fci with which it would pass, rounded up", "MPa", "it is designed, and some fci will do"),
    "least_steel": Flag("Whether the search showed that no design with less steel passes", "a design is found"),
    "live_load_factor": Value(
        "Most by which all live loads may be multiplied", "1", "it is rated, and passes with no live load"
    ),
    "rating_check": Word("The id of the check that stops more live load", when="it is rated"),
    "rating": Word("The rating, in a sentence", when="it is rated"),
}
CHECKED: dict[str, Output] = {
    **VERDICT,
    **_SEARCHED,
    **ANALYSED,
    "stations": Table("Each station, from the left", _STATIONS | _CHECKED),
    "stirrup_zones": STIRRUP_ZONES,
    "anchors": anchors_with({name: each for name, each in endblock.STEEL.items() if name != "bar_count"}),
}


def checked_with(results: dict[str, Output], columns: dict[str, Output]) -> dict[str, Output]:
    """With a code's own results, and its own columns for `stations`."""
    return (
        VERDICT | results | CHECKED | {"stations": Table("Each station, from the left", _STATIONS | _CHECKED | columns)}
    )
