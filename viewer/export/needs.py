"""Collects what a target needs and the source lacks, so that the user is asked for all of it at once."""

from collections import defaultdict
from dataclasses import dataclass, replace

from viewer.export.content import GROUP_OF, PARENT_OF, Content, Part, Party
from viewer.export.examples import example_for
from viewer.export.result import Missing
from viewer.invoice.terms import TERMS
from viewer.language import _


@dataclass(frozen=True)
class _Question:
    part: Part
    name: str
    example: str
    message: str
    label: str


class Needs:
    def __init__(self, content: Content, format_name: str, usual_country: str = "AT") -> None:
        self.format_name = format_name
        self._content = content
        self._usual_country = usual_country
        self._questions: list[_Question] = []

    def ask(self, part: Part, name: str, example: str = "", message: str = "", label: str = "") -> None:
        """`message` may hold {format} and {label}. `label` is for a value that is narrower than its term."""
        self._questions.append(_Question(part, name, example, message, label))

    def require(self, part: Part, *names: str) -> None:
        for name in names:
            if not part.has(name):
                self.ask(part, name)

    def require_within(self, part: Part, name: str, length: int) -> None:
        """For an identifier, which would name something else if it were cut."""
        self.require(part, name)
        if len(part.get(name)) > length:
            message = _("{format} has room for {length} characters here. Give a shorter form.")
            self.ask(part, name, message=message.replace("{length}", str(length)))

    def ask_for_another(self, group: str, name: str, example: str = "", label: str = "") -> None:
        """Ask for a value in an occurrence of a group that the invoice does not have yet."""
        self.ask(Part(group=group, position=(len(self._content.members(group)) + 1,)), name, example, label=label)

    def require_account(self) -> None:
        if not self._content.accounts:
            self.ask_for_another("BG-17", "account")

    def likely_country(self, party: Party) -> str:
        """For examples, and for asking ahead what that country demands. It is never written."""
        from_vat_id = party.vat_id[:2] if party.vat_id[:2] in ("AT", "DE", "EE", "FR", "NO") else ""
        return party.country or from_vat_id or self._usual_country

    def missing(self, invoice: int) -> list[Missing]:
        """Each key once. What every line lacks is asked for once, with `@*`."""
        self._content.number_parts()
        by_term: dict[str, dict[str, Missing]] = defaultdict(dict)
        for question in self._questions:
            found = self._describe(question, invoice)
            by_term[question.part.term(question.name).id].setdefault(found.key, found)
        asked: list[Missing] = []
        for term, same in by_term.items():
            first, *others = same.values()
            in_every_line = GROUP_OF[term] == "BG-25" and others and len(same) == len(self._content.lines)
            if in_every_line and all(other.example == first.example for other in others):
                label = _("{label}, every line").format(label=_(TERMS[term].label))
                asked.append(replace(first, key=f"{term}@*", label=label))
            else:
                asked += same.values()
        return asked

    def _describe(self, question: _Question, invoice: int) -> Missing:
        part, term = question.part, question.part.term(question.name)
        label = question.label or _(term.label)
        message = question.message or _("{format} needs a value for “{label}”.")
        message = message.replace("{format}", self.format_name).replace("{label}", label)
        if "BG-25" in (part.group, PARENT_OF.get(part.group)):
            label = _("{label}, line {number}").format(label=label, number=part.position[0])
        country = self.likely_country(part if isinstance(part, Party) else self._content.seller)
        example = question.example or example_for(term, self._content, country)
        return Missing(part.key(question.name), label, message, example, invoice, bool(question.message))
