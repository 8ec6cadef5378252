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
    return ", ".join(dict.fromkeys(str(name) for name in (common_name, organisation) if name))
