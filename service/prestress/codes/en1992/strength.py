"""The strengths that follow from the cylinder strength, by Table 3.1, which was read in the standard."""

from prestress.trace import log, root

EN = "EN 1992-1-1:2004"


def mean_tensile_strength(fc: float) -> float:
    """fctm. The two formulas do not quite meet at C50."""
    if fc > 50:
        return 2.12 * log(1 + (fc + 8) / 10)
    return 0.3 * root(fc, 3) ** 2


def cracked_strength_factor(fc: float) -> float:
    """ν of equation 6.6N."""
    return 0.6 * (1 - fc / 250)
