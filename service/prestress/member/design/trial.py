"""One member, checked in full with no trace and no tables."""

from collections.abc import Iterable
from typing import NamedTuple

from prestress.mechanics.section import measure
from prestress.member.assembly import assemble
from prestress.member.code import Code
from prestress.member.description import Member
from prestress.member.examination import TOPICS
from prestress.member.model import Model
from prestress.member.run import check_as_a_whole
from prestress.member.survey import Located, Survey
from prestress.trace import Check, Sheet

# A check with no capacity at all counts as this far gone.
_HOPELESS = 100.0


def load_on(check: Check) -> float:
    """Its utilisation, which is above 1 whenever it fails."""
    if check.utilisation is None or (not check.ok and check.utilisation <= 1):
        return _HOPELESS
    return min(check.utilisation, _HOPELESS)


def utilisation(checks: Iterable[Check]) -> float:
    """As the verdict has it."""
    return max([load_on(each) for each in checks if not (each.detailing and each.ok)], default=0.0)


class Trial(NamedTuple):
    """`checks` has each one where it is worst."""

    checks: list[Located]
    survey: Survey

    @property
    def ok(self) -> bool:
        return all(each.check.ok for each in self.checks)

    @property
    def governing(self) -> Located:
        return max(self.checks, key=lambda each: utilisation([each.check]))


def model_of(member: Member, code: Code) -> Model:
    quiet = Sheet()
    return assemble(quiet, member, measure(quiet, member.section), code).bare


def try_out(member: Member, code: Code) -> Trial:
    """Everything must be plain. Raises `Refusal`."""
    model = model_of(member, code)
    survey = Survey(model, TOPICS)
    return Trial(survey.worst + check_as_a_whole(Sheet(), model, code)[0], survey)
