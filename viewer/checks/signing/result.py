"""What was found of one signature."""

from dataclasses import dataclass
from enum import Enum, auto


class Integrity(Enum):
    INTACT = auto()
    CHANGED = auto()
    ADDED_TO = auto()  # the signed part is whole, but the file holds more
    UNKNOWN = auto()  # damaged, or made in a way that is not supported


@dataclass(frozen=True)
class Signature:
    signer: str  # as the certificate claims
    integrity: Integrity


def signer_name(common_name: object, organisation: object) -> str:
    person, firm = str(common_name or ""), str(organisation or "")
    return person if firm in person else ", ".join(filter(None, (person, firm)))
