"""The labels and kinds of a format's elements, by their names."""

from collections.abc import Mapping
from functools import lru_cache

from viewer.formats import naming
from viewer.invoice.terms import BusinessTerm, Kind


class Vocabulary:
    """A key is "Name", "@attribute" or "Parent/Name". `wrappers` add nothing to the label of what they hold."""

    def __init__(self, labels: Mapping[str, str], kinds: Mapping[Kind, str], wrappers: str = "") -> None:
        self.labels = labels
        self._kinds = {name: kind for kind, names in kinds.items() for name in names.split()}
        self._wrappers = frozenset(wrappers.split())
        self._term = lru_cache(maxsize=2048)(self._new_term)

    def describe(self, names: tuple[str, ...], text: str = "") -> BusinessTerm:
        """A label with its context. What the format does not define, such as an extension, is named after its tag."""
        is_known = names[-1] in self.labels
        return self._term(
            names, self._kinds.get(names[-1], Kind.TEXT) if is_known else naming.describe(names, text).kind
        )

    def label(self, *names: str) -> str:
        """In the user's language."""
        return naming.translated_label(self.describe(names).label)

    def _new_term(self, names: tuple[str, ...], kind: Kind) -> BusinessTerm:
        parts = [
            self.labels.get(f"{parent}/{name}") or self.labels.get(name) or naming.readable(name)
            for place, (parent, name) in enumerate(zip(("", *names), names, strict=False), 1)
            if name not in self._wrappers or place == len(names)
        ]
        return BusinessTerm("", "", " › ".join(dict.fromkeys(parts)), kind)
