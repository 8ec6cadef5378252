"""Text reduced to what matters in a comparison: letters and digits, without case, accents or punctuation."""

import re
import unicodedata
from decimal import Decimal
from functools import cache, lru_cache

from rapidfuzz.distance import OSA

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


def is_slip(value: Decimal, printed: Decimal) -> bool:
    """Whether two amounts are a digit apart, with or without a carry, or nearly equal."""
    one, other = sorted((abs(value), abs(printed)))
    gap = other - one
    is_digit_apart = OSA.distance(f"{one:.2f}", f"{other:.2f}") == 1 or len(gap.normalize().as_tuple().digits) == 1
    return gap > 0 and ((is_digit_apart and one >= 1) or gap <= min(Decimal(1), one / 100))


def digits(text: str) -> str:
    return re.sub("[^0-9]", "", text)
