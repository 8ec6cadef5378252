"""Text reduced to what matters in a comparison: letters and digits, without case, accents or punctuation."""

import re
import unicodedata
from functools import cache, lru_cache

_WITHOUT_DECOMPOSITION = {"ł": "l", "ø": "o", "æ": "ae", "œ": "oe", "đ": "d", "ı": "i", "º": "", "ª": ""}
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "å": "aa", "ø": "oe"})
# What OCR cannot tell apart, on squashed text.
LOOKALIKES = str.maketrans("oqilsbz", "0011582")
WORD = re.compile(r"[^\W_]+")


@cache
def fold(letter: str) -> str:
    """What one character counts as: nothing, one letter, or two as for ß."""
    lower = letter.casefold()
    if lower in _WITHOUT_DECOMPOSITION:
        return _WITHOUT_DECOMPOSITION[lower]
    return "".join(part for part in unicodedata.normalize("NFKD", lower).lower() if part.isalnum())


@lru_cache(maxsize=20_000)
def squash(text: str) -> str:
    return "".join(map(fold, text))


def words(text: str) -> list[str]:
    return [word for word in map(squash, WORD.findall(text)) if word]


@lru_cache(maxsize=4096)
def spellings(text: str) -> list[str]:
    """The squashed text, and how it reads with umlauts written out or the other way round."""
    plain = squash(text)
    written_out = squash(text.casefold().translate(_UMLAUTS))
    return [spelling for spelling in dict.fromkeys((plain, written_out, re.sub("([aou])e", r"\1", plain))) if spelling]


def digits(text: str) -> str:
    return re.sub("[^0-9]", "", text)
