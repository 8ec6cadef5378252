"""The edits of a document, as plain data. An address is the way down from the root, by child index."""

from dataclasses import asdict, dataclass
from typing import Any

Address = tuple[int, ...]


@dataclass(frozen=True)
class Set:
    address: Address
    text: str
    attribute: str = ""  # as written, with its prefix


@dataclass(frozen=True)
class Insert:
    address: Address  # that the new element will have
    xml: str


@dataclass(frozen=True)
class Remove:
    address: Address
    attribute: str = ""


@dataclass(frozen=True)
class Move:
    address: Address
    index: int  # among its siblings, afterwards


@dataclass(frozen=True)
class Rewrite:
    """The whole text, as an expert typed it."""

    text: str


Edit = Set | Insert | Remove | Move | Rewrite
_KINDS: dict[str, type[Edit]] = {"set": Set, "insert": Insert, "remove": Remove, "move": Move, "rewrite": Rewrite}
_NAMES = {kind: name for name, kind in _KINDS.items()}


@dataclass(frozen=True)
class Step:
    """What one undo takes back."""

    title: str
    edits: tuple[Edit, ...]

    def to_json(self) -> dict[str, Any]:
        """Recovery files store this, so its members keep their names and meaning."""
        return {"title": self.title, "edits": [{"kind": _NAMES[type(edit)], **asdict(edit)} for edit in self.edits]}

    @staticmethod
    def from_json(record: dict[str, Any]) -> "Step":
        return Step(record["title"], tuple(_edit_from_json(**edit) for edit in record["edits"]))


def _edit_from_json(kind: str, **members: Any) -> Edit:
    if "address" in members:
        members["address"] = tuple(members["address"])
    return _KINDS[kind](**members)
