"""The marshmallow fields for objects and lists. A record reports every fault in it at once."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from inspect import signature
from typing import Any, NamedTuple

from marshmallow import EXCLUDE, Schema, ValidationError, missing

from prestress.schema.fields import Input, Number, nearest, reject, shown
from prestress.schema.rules import Rule, Values
from prestress.trace import Fault, Sheet

# One request can hold a million misspelt keys; a reader needs only the first few.
MAX_FAULTS = 100


class Variants(NamedTuple):
    """Which fields each value of `selector` requires, and which it allows besides. Other fields are common to all."""

    selector: str
    uses: Mapping[str, tuple[Sequence[str], Sequence[str]]]


def pointer_to(key: object) -> str:
    return "/" + shown(key).replace("~", "~0").replace("/", "~1")


class Record(Input):
    """An object. `fill` adds the defaults that depend on other fields; `build` makes what the method takes.

    With a `noun`, its fields are `<noun>_<field>` on a sheet.
    """

    def __init__(
        self,
        title: str,
        label: str,
        members: Mapping[str, Input],
        *,
        note: str = "",
        variants: Variants | None = None,
        rules: Sequence[Rule] = (),
        fill: Callable[[Values], None] | None = None,
        build: Callable[..., Any] | None = None,
        noun: str = "",
    ) -> None:
        super().__init__(label, note)
        self.title, self.members, self.variants = title, dict(members), variants
        self.rules, self.fill, self.build, self.noun = rules, fill, build, noun
        self._schema = Schema.from_dict(dict(members), name=title)(unknown=EXCLUDE)
        self._plan = [(name, each.parse, each.required, each.load_default) for name, each in members.items()]
        self._simple = not (variants or rules or fill) and all(member.required for member in members.values())
        numbers = {name: each for name, each in members.items() if type(each) is Number}
        in_order = build is not None and tuple(signature(build).parameters) == tuple(members)
        # Its fields, if they are all required numbers that `build` takes in order.
        self.plain_numbers = numbers if self._simple and in_order and not noun and numbers == self.members else {}
        uses = variants.uses.values() if variants else ()
        self._varying = [name for name in members if any(name in (*needs, *allows) for needs, allows in uses)]
        self._optional_lists = {
            name: each for name, each in members.items() if isinstance(each, Rows) and not each.required
        }

    def wanted(self) -> str:
        return f"an object with {', '.join(name for name, member in self.members.items() if member.required)}"

    def parse(self, value: Any, name: str) -> Any:
        if type(value) is not dict:
            self.wrong_type(value, name)
        # A generated client sends every list that it knows of, so an empty one is an absent one.
        empty = self._optional_lists and [key for key in self._optional_lists if value.get(key) == []]
        if empty:
            value = {key: each for key, each in value.items() if key not in empty}
        values, failed = self._quickly(value), None
        if values is None:
            values, failed = self._by_schema(value)
        elif self._simple and len(values) == len(value):
            return values
        faults = [fault.under(f"/{key}") for key, found in failed.items() for fault in found] if failed else []
        if not value.keys() <= self.members.keys():
            faults += self._unknown(value)
        if self.variants and self.variants.selector in values:
            failed = {*(failed or ())}
            for fault in self._misfits(self.variants, values[self.variants.selector], value):
                faults.append(fault)
                failed.add(fault.pointer[1:])
        for rule in self.rules:
            if not failed or rule.reads.isdisjoint(failed):
                faults += rule.check(values, self.members)
        if faults:
            reject(faults[:MAX_FAULTS])
        if empty:
            values = self._echoing(empty, values)
        if self.fill:
            self.fill(values)
        return values

    def _echoing(self, empty: Iterable[str], values: Values) -> Values:
        """A list that applies here and may have no items stays in `inputs`, as released answers have it."""
        needs, allows = (
            self.variants.uses.get(values.get(self.variants.selector, ""), ((), ())) if self.variants else ((), ())
        )
        barred = set(self._varying).difference(needs, allows)
        values = values | {name: [] for name in empty if not self._optional_lists[name].fewest and name not in barred}
        return {name: values[name] for name in self.members if name in values}

    def _quickly(self, value: Values) -> Any:
        """A valid record, or else None.

        A polygon or a batch has thousands of these, and the schema's bookkeeping for faults costs more than they do.
        """
        values = {}
        try:
            for name, parse, required, default in self._plan:
                if name in value:
                    values[name] = parse(value[name], name)
                elif required:
                    return None
                elif default is not missing:
                    values[name] = default
        except ValidationError:
            return None
        return values or None

    def _by_schema(self, value: Values) -> tuple[Any, Any]:
        """The valid values, and the faults of each other field."""
        try:
            return self._schema.load(value), None
        except ValidationError as error:
            return error.valid_data, error.messages

    def _unknown(self, value: Values) -> Iterator[Fault]:
        for key in [key for key in value if key not in self.members][:MAX_FAULTS]:
            guess = nearest(key, [name for name in self.members if name not in value]) or nearest(key, self.members)
            remedy = f"Did you mean {guess}?" if guess else f"The fields are {', '.join(self.members)}."
            yield Fault(pointer_to(key), "unknown_field", f"There is no field '{shown(key)}'. {remedy}")

    def _misfits(self, variants: Variants, chosen: str, value: Values) -> Iterator[Fault]:
        needs, allows = variants.uses[chosen]
        when = f" when {variants.selector} is {chosen}"
        for name in self._varying:
            if name in needs:
                if name not in value:
                    yield self.members[name].absence(name, when).under(f"/{name}")
            elif name in value and name not in allows:
                takes = f", which takes {', '.join([*needs, *allows])}" if needs or allows else ""
                yield Fault(f"/{name}", "not_applicable", f"{name} does not apply{when}{takes}. Leave it out.")

    def enter(self, sheet: Sheet, value: Values, prefix: str = "", suffix: str = "", of: str = "") -> Any:
        """Valid values as a method takes them: in N and mm, and written on the sheet."""
        entered, recording, members = {}, sheet.recording, self.members
        prefix = f"{self.noun}_" if self.noun else prefix
        for name, each in value.items():
            member = members[name]
            if type(member) is Number:
                each = each * member.scale
                if recording:
                    each = sheet.given(prefix + name + suffix, each, member.label + of, member.base_unit)
            elif isinstance(member, (Record, Rows)):
                each = member.enter(sheet, each, prefix, suffix, of)
            entered[name] = each
        return self.build(**entered) if self.build else entered


_UNRECORDED = Sheet()


class Rows(Input):
    """A list of records. On a sheet, the fields of row 2 are `<noun>_<field>_2`; with no noun they are left off it."""

    def __init__(self, label: str, row: Record, noun: str | None, fewest: int, most: int, note: str = "") -> None:
        super().__init__(label, note)
        self.row, self.noun, self.fewest, self.most = row, noun, fewest, most

    def wanted(self) -> str:
        return f"a list of {self.fewest} to {self.most} items, each {self.row.wanted()}"

    def parse(self, value: Any, name: str) -> Any:
        if type(value) is not list:
            self.wrong_type(value, name)
        if not self.fewest <= len(value) <= self.most:
            reject([Fault("", "out_of_range", f"{name} has {len(value)} items. Send {self.wanted()}.")])
        if self.row.plain_numbers and self._are_plainly_valid(value):
            return [{name: item[name] for name in self.row.members} for item in value]
        rows, faults, item_name = [], list[Fault](), f"An item of {name}"
        for index, item in enumerate(value):
            try:
                rows.append(self.row.parse(item, item_name))
            except ValidationError as error:
                faults += [fault.under(f"/{index}") for fault in faults_in(error)]
                if len(faults) >= MAX_FAULTS:
                    break
        if faults:
            reject(faults)
        return rows

    def enter(self, sheet: Sheet, value: Sequence[Values], prefix: str = "", suffix: str = "", of: str = "") -> Any:
        if self.row.plain_numbers and (build := self.row.build):
            return self._enter_by_column(sheet, value, build, suffix, of)
        if self.noun is None or not sheet.recording:
            return [self.row.enter(_UNRECORDED, row) for row in value]
        return [
            self.row.enter(sheet, row, *_naming(self.noun, number, suffix, of)) for number, row in enumerate(value, 1)
        ]

    def _are_plainly_valid(self, items: list[Any]) -> bool:
        """A polygon's points or a girder's strands, tested a column at a time. If not, each is parsed in turn."""
        columns = self.row.plain_numbers
        if set(map(type, items)) != {dict} or set(map(len, items)) != {len(columns)}:
            return False
        try:
            return all(field.takes_as_they_are([item[name] for item in items]) for name, field in columns.items())
        except KeyError:
            return False

    def _enter_by_column(
        self, sheet: Sheet, rows: Sequence[Values], build: Callable[..., Any], suffix: str, of: str
    ) -> list[Any]:
        fields = self.row.plain_numbers
        columns = [[row[name] * field.scale for row in rows] for name, field in fields.items()]
        if self.noun is None or not sheet.recording:
            return list(map(build, *columns))
        values = [each for row in zip(*columns, strict=True) for each in row]
        terms = iter(sheet.all_given(_headings(self, len(rows), suffix, of), values))
        return list(map(build, *[terms] * len(fields)))


@lru_cache(maxsize=64)
def _headings(rows: Rows, count: int, suffix: str, of: str) -> list[tuple[str, str, str]]:
    """The symbol, label and unit of each cell, row by row."""
    return [
        (prefix + name + own_suffix, field.label + own_of, field.base_unit)
        for prefix, own_suffix, own_of in (_naming(rows.noun or "", n + 1, suffix, of) for n in range(count))
        for name, field in rows.row.plain_numbers.items()
    ]


@lru_cache(maxsize=2048)
def _naming(noun: str, number: int, suffix: str, of: str) -> tuple[str, str, str]:
    return f"{noun}_", f"{suffix}_{number}", f"{of} ({noun} {number})"


def faults_in(error: ValidationError) -> list[Fault]:
    return [each for each in error.messages if isinstance(each, Fault)]
