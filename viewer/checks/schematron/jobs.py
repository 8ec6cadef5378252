"""What goes to the rule worker and what comes back: plain, picklable data."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Stylesheet:
    path: Path
    bundled: bool = True  # a user's rule pack runs as it stands, since its compiler is unknown


@dataclass(frozen=True)
class Job:
    stylesheets: tuple[Stylesheet, ...]
    xml: str  # serialised from a tree that the product's own parser has passed
    names: frozenset[str]  # the local names of its elements


@dataclass(frozen=True)
class Failure:
    """One failed assertion or successful report."""

    id: str
    flag: str
    location: str
    text: str
    test: str = ""


@dataclass(frozen=True)
class Outcome:
    """What one stylesheet says of the document."""

    failures: tuple[Failure, ...] = ()
    unevaluated: tuple[str, ...] = ()  # the ids of the rules that raised; "" where the id is unknown
    title: str = ""
    error: str = ""  # why the stylesheet could not run at all


class WorkerDied(Exception):
    """The rule worker ended, or was ended for taking too long, before it answered."""
