"""The table that binds terms to a format's paths. One table serves reading and writing; `steps.py` has the paths."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

from viewer.formats.steps import Step, Variables, parse_path
from viewer.invoice.terms import ROOT, SCOPE_OF, SECTIONS, TERMS, BusinessTerm, Kind


@dataclass(frozen=True)
class Term:
    """A term may have several rows. All are read, and a new value goes to the first that suits it."""

    id: str
    path: str
    read: Callable[[str], str | None] | None = None  # from the node's text; None where it does not hold the term
    write: Callable[[str, str], str] | None = None  # from the node's old text and the new value
    suits: Callable[[str], bool] | None = None

    @property
    def term(self) -> BusinessTerm:
        return TERMS[self.id]


class Own:
    """A value without an EN 16931 term. Code finds it with `scope.own(name)`."""

    def __init__(self, path: str, label: str, kind: Kind = Kind.TEXT, name: str = "", code_list: str = "") -> None:
        self.path = path
        self.term = BusinessTerm("", name, label, kind, code_list)


class Group:
    """Each element of a repeating group opens a scope. Any group is the section of the unbound values inside it."""

    def __init__(self, id: str, path: str, *rows: Row) -> None:
        self.id = id
        self.path = path
        self.rows = rows


def Within(path: str, *rows: Row) -> Group:
    """Rows that only share the start of their paths."""
    return Group("", path, *rows)


Row = Term | Own | Group


def terms_at(paths: str, *terms: str) -> tuple[Row, ...]:
    """A row for each term, with the paths in the same order and spaces between them."""
    return tuple(Term(term, path) for path, term in zip(paths.split(), terms, strict=True))


def with_scheme(term: str, path: str) -> tuple[Row, ...]:
    return Term(term, path), Term(f"{term}-1", f"{path}/@schemeID")


@dataclass(frozen=True)
class Route:
    """The way from the element of a scope to a value or to a repeating group."""

    steps: tuple[Step, ...]
    row: Row


@dataclass
class Branch:
    """What the table says of the elements that one path leads to."""

    step: Step
    children: dict[str, list[Branch]] = field(default_factory=dict)
    values: list[Term | Own] = field(default_factory=list)
    group: str = ""

    def follow(self, step: Step) -> Branch:
        alike = self.children.setdefault(step.name, [])
        found = next((branch for branch in alike if branch.step == step), None)
        if found is None:
            alike.append(found := Branch(step))
        return found


class Table:
    """`technical` names what only tells the kind of its parent, as "Name", "Parent/Name" or "Name/@attribute"."""

    def __init__(
        self,
        *rows: Row,
        namespaces: Mapping[str, str] | None = None,
        variables: Variables | None = None,
        technical: Collection[str] = (),
    ) -> None:
        self.namespaces = namespaces or {}
        self.technical = frozenset(technical)
        self.top = Branch(Step(""))
        self.routes: dict[str, list[Route]] = {}  # by term, repeating group, or the name of an own value
        self._variables = variables or {}
        self._add(rows, (), {ROOT: 0})

    def _add(self, rows: tuple[Row, ...], above: tuple[Step, ...], depth_of: dict[str, int]) -> None:
        for row in rows:
            steps = above + parse_path(row.path, self.namespaces, self._variables)
            branch = self._branch(steps)
            if isinstance(row, Group):
                repeats = bool(row.id) and SECTIONS[row.id].repeats
                branch.group = row.id or branch.group
                if repeats:
                    self._route(row.id, steps[depth_of[SCOPE_OF[row.id]] :], row)
                self._add(row.rows, steps, depth_of | {row.id: len(steps)} if repeats else depth_of)
                continue
            branch.values.append(row)
            if isinstance(row, Term):
                self._route(row.id, steps[depth_of[SCOPE_OF[row.id]] :], row)
            elif row.term.name:
                self._route(row.term.name, steps[max(depth_of.values()) :], row)

    def _route(self, name: str, steps: tuple[Step, ...], row: Row) -> None:
        self.routes.setdefault(name, []).append(Route(steps, row))

    def _branch(self, steps: tuple[Step, ...]) -> Branch:
        trail = [self.top]
        for step in steps:
            if step.name == "..":
                trail.pop()
            else:
                trail.append(trail[-1].follow(step))
        return trail[-1]
