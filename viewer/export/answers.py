"""The values that the user gives for an export, by key."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import zip_longest

from viewer.export.content import GROUP_OF, PARENT_OF, Content, Part
from viewer.export.result import BadAnswer
from viewer.formats.writing import NOT_IN_XML
from viewer.invoice.terms import NUMERIC, OWNER_OF, ROOT, TERMS, BusinessTerm, Kind
from viewer.invoice.values import parse_date, parse_number
from viewer.invoice.view import Field, split_key
from viewer.language import _

_KEY = re.compile(r"(BT-[0-9]+(?:-[0-9])?)(?:@((?:\*|[1-9][0-9]{0,8})(?:\.(?:\*|[1-9][0-9]{0,8}))*))?")
_WITH_SCHEME = re.compile(r"([0-9]{4}):(.+)")
_ENDPOINTS = ("BT-34", "BT-49")
_IDENTIFIERS = ("BT-29", "BT-30", "BT-46", "BT-47", "BT-60", "BT-61", "BT-71", "BT-157", *_ENDPOINTS)


@dataclass(frozen=True)
class Answer:
    key: str
    term: BusinessTerm
    position: tuple[int | None, ...]  # None is every occurrence
    text: str

    def names(self, field: Field) -> bool:
        """A position that is not given is 1."""
        if field.term is not self.term:
            return False
        steps = zip_longest(self.position, split_key(field.key)[1], fillvalue=1)
        return all(wanted in (None, place) for wanted, place in steps)


def parse_answers(given: Mapping[str, str]) -> list[Answer]:
    """Raises `BadAnswer`. An identifier brings its scheme, as in 0088:4012345000009, or else loses the old one."""
    answers = [_parsed(key, text.strip()) for key, text in given.items()]
    named = {(answer.term.id, answer.position) for answer in answers}
    complete = []
    for answer in sorted(answers, key=lambda answer: answer.term.id in OWNER_OF):
        scheme_id = f"{answer.term.id}-1"
        if answer.term.id not in _IDENTIFIERS or (scheme_id, answer.position) in named:
            complete.append(answer)
            continue
        scheme, text = _scheme_and_identifier(answer)
        scheme_key = answer.key.replace(answer.term.id, scheme_id)
        complete.append(Answer(answer.key, answer.term, answer.position, text))
        complete.append(Answer(scheme_key, TERMS[scheme_id], answer.position, scheme))
    return complete


def apply_answer(content: Content, answer: Answer) -> None:
    """The position after the last one adds an occurrence, such as a first account."""
    for part in list(_parts(content, _way_to(GROUP_OF[answer.term.id]), answer.position, answer)):
        part.put(answer.term.name, answer.text)


def _way_to(group: str) -> list[str]:
    return [] if group == ROOT else [*_way_to(PARENT_OF[group]), group]


def _parts(part: Part, way: list[str], position: tuple[int | None, ...], answer: Answer) -> Iterator[Part]:
    if not way:
        if position not in ((), (1,), (None,)):
            raise _no_such_field(answer.key)
        yield part
        return
    members, number = part.members(way[0]), position[0] if position else 1
    if number == len(members) + 1 and way[0] not in ("BG-23", "BG-25"):
        part.add(way[0])
    if number is not None and number > len(members):
        raise _no_such_field(answer.key)
    for member in members if number is None else [members[number - 1]]:
        yield from _parts(member, way[1:], position[1:], answer)


def _parsed(key: str, text: str) -> Answer:
    found = _KEY.fullmatch(key)
    if not found or found[1] not in TERMS:
        raise _no_such_field(key)
    term = TERMS[found[1]]
    about = {"label": _(term.label), "key": key, "value": text}
    if NOT_IN_XML.search(text):
        raise BadAnswer(_("{label} ({key}) holds a character that no invoice file can hold.").format(**about))
    if text and term.kind in NUMERIC and parse_number(text) is None:
        raise BadAnswer(_("{label} ({key}) must be a number such as 1234.50, not “{value}”.").format(**about))
    if text and term.kind is Kind.DATE:
        day = parse_date(text)
        if day is None:
            raise BadAnswer(_("{label} ({key}) must be a date such as 2026-01-31, not “{value}”.").format(**about))
        text = day.isoformat()
    position = tuple(None if step == "*" else int(step) for step in found[2].split(".")) if found[2] else ()
    return Answer(key, term, position, text)


def _scheme_and_identifier(answer: Answer) -> tuple[str, str]:
    if found := _WITH_SCHEME.fullmatch(answer.text):
        return found[1], found[2]
    return "EM" if answer.term.id in _ENDPOINTS and "@" in answer.text else "", answer.text


def _no_such_field(key: str) -> BadAnswer:
    return BadAnswer(_("{key} names no field of this invoice.").format(key=key))
