"""What goes to the rule worker and what comes back: plain, picklable data."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path


@dataclass(frozen=True)
class Stylesheet:
    path: Path
    bundled: bool = True  # a user's rule pack runs as it stands, since its compiler is unknown


@dataclass(frozen=True)
class Job:
    stylesheets: tuple[Stylesheet, ...]
    xml: str  # serialised from a tree that the product's own parser has passed

    @cached_property
    def names(self) -> frozenset[str]:
        """The local names of its elements."""
        return frozenset(name.rpartition(":")[2] for name in set(re.findall(r"<([^\s/>!?]+)", self.xml)))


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
