"""Understands a label by the meanings of its words, which are data in resources/labels."""

import re
import tomllib
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache

from viewer.compare.text import squash, words
from viewer.resources import resource_path

_INITIALS = re.compile(r"\b(?:[^\W\d]\.){2,}(?:[^\W\d]\b)?")  # T.T.C. is one word
_FRENCH_OF = re.compile(r"\bdu(?= [a-zé]{4})")  # "montant du marché" is no "montant dû"
_LONGEST_ENTRY = 40
_SHORTEST_PART = 3
_NEVER_PARTS = ("filler", "salutation", "legal_form")
# Short words that end a compound, as in "Rechnungsnr".
_SHORT_ENDINGS = ("nr", "no", "id")


@dataclass(frozen=True, slots=True)
class Label:
    meanings: frozenset[str] = frozenset()
    unknown: int = 0  # how many of its words mean nothing to us

    def has(self, *meanings: str) -> bool:
        """Whether it has any of these meanings."""
        return not self.meanings.isdisjoint(meanings)

    @property
    def is_crisp(self) -> bool:
        """Whether it reads as a label, not as a sentence that happens to hold a label word."""
        return self.unknown <= 1

    @property
    def is_empty(self) -> bool:
        return not self.unknown and self.meanings <= {"filler"}

    def __add__(self, other: "Label") -> "Label":
        return Label(self.meanings | other.meanings, self.unknown + other.unknown)


@dataclass(frozen=True)
class _Lexicon:
    entries: dict[str, frozenset[str]]
    phrases: frozenset[str]  # the entries of several words
    months: dict[str, int]


@cache
def _lexicon() -> _Lexicon:
    entries: dict[str, set[str]] = defaultdict(set)
    months, several = {}, set()
    for path in sorted(resource_path("labels").glob("*.toml")):
        language = tomllib.loads(path.read_text(encoding="utf-8"))
        for number, names in enumerate(language["months"].split(","), 1):
            months.update(dict.fromkeys(words(names), number))
        for meanings, phrases in language.get("words", {}).items():
            for phrase in phrases.split(","):
                entries[squash(phrase)].update(meanings.split("+"))
                if len(words(phrase)) > 1:
                    several.add(squash(phrase))
    return _Lexicon({entry: frozenset(meanings) for entry, meanings in entries.items()}, frozenset(several), months)


def month_number(name: str) -> int | None:
    return _lexicon().months.get(squash(name))


@lru_cache(maxsize=8192)
def read_label(text: str) -> Label:
    text = _INITIALS.sub(lambda found: found[0].replace(".", "") + " ", text.replace("#", " no "))
    parts = [word for word in words(_FRENCH_OF.sub("de", text)) if not word.isdigit()]
    label, start = Label(), 0
    while start < len(parts):
        meanings, length = _longest_entry(parts, start)
        label += Label(meanings) if length else _compound(parts[start])
        start += length or 1
    return label


def _longest_entry(parts: list[str], start: int) -> tuple[frozenset[str], int]:
    entries, joined = _lexicon().entries, ""
    found: tuple[frozenset[str], int] = frozenset(), 0
    for length, part in enumerate(parts[start : start + _LONGEST_ENTRY], 1):
        joined += part
        if len(joined) > _LONGEST_ENTRY:
            break
        # "Sum å" is not the Polish "suma": a lone letter ends only a word that is spelt out letter by letter.
        is_stray = len(part) == 1 and 1 < length < len(joined) and joined not in _lexicon().phrases
        if joined in entries and not is_stray:
            found = entries[joined], length
    return found


@lru_cache(maxsize=8192)
def _compound(word: str) -> Label:
    """`Rechnungsdatum` is invoice and date. `Druckauftragsdatum` is a date too, but of something unknown."""
    if len(word) > _LONGEST_ENTRY or not word.isalpha():
        return Label(unknown=1)
    meanings = _parts(word)
    if meanings is not None:
        return Label(meanings)
    entries = _lexicon().entries
    if len(word) > 6 and word.removesuffix("s") in entries:
        return Label(entries[word[:-1]])
    endings = (word[cut:] for cut in range(_SHORTEST_PART, len(word) - 4))
    return Label(next((entries[ending] for ending in endings if ending in entries), frozenset()), unknown=1)


def _parts(word: str) -> frozenset[str] | None:
    entries = _lexicon().entries
    if word in entries and (len(word) >= _SHORTEST_PART or word in _SHORT_ENDINGS):
        return entries[word]
    for cut in range(len(word) - 2, _SHORTEST_PART - 1, -1):
        head, rest = word[:cut], word[cut:]
        if head in entries and entries[head].isdisjoint(_NEVER_PARTS):
            meanings = _parts(rest) or (_parts(rest[1:]) if rest[0] == "s" else None)
            if meanings and meanings.isdisjoint(_NEVER_PARTS):
                return entries[head] | meanings
    return None
