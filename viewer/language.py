"""The user's language and locale, and the translation of text for people."""

import locale
import os
import re
import sys
from functools import cache

from viewer.resources import resource_path

LANGUAGES = {"en": "English", "de": "Deutsch", "fr": "Français"}
# The choice lives in the environment, so that worker processes inherit it.
_LANGUAGE = "INVOICE_VIEWER_LANGUAGE"
_LOCALE = "INVOICE_VIEWER_LOCALE"
_USUAL_LOCALE = {"en": "en_GB", "de": "de_DE", "fr": "fr_FR"}


def _(text: str, language: str | None = None) -> str:
    language = language or current_language()
    return text if language == "en" else catalogue(language).get(text, text)


def N_(text: str) -> str:
    """Marks a text in a table for translation. `_` translates it where it is shown."""
    return text


@cache
def current_language() -> str:
    wanted = os.environ.get(_LANGUAGE) or _system_locale("LC_MESSAGES")[:2]
    return wanted if wanted in LANGUAGES else "en"


@cache
def current_locale() -> str:
    """The locale in which amounts and dates are spelt, such as de_AT."""
    return os.environ.get(_LOCALE) or _system_locale("LC_NUMERIC") or usual_locale(current_language())


def usual_locale(language: str) -> str:
    return _USUAL_LOCALE[language]


def set_language(language: str | None, locale_name: str | None = None) -> None:
    """Choose the language and the locale. None follows the system."""
    for name, value in ((_LANGUAGE, language), (_LOCALE, locale_name)):
        if value:
            os.environ[name] = value
        else:
            os.environ.pop(name, None)
    current_language.cache_clear()
    current_locale.cache_clear()


@cache
def catalogue(language: str) -> dict[str, str]:
    """Every translation into one language. Each table has a column for each language, English first."""
    found = {}
    for table in sorted(resource_path("translations").glob("*.tsv")):
        header, *rows = table.read_text(encoding="utf-8").rstrip("\n").split("\n")
        column = header.split("\t").index(language)
        for row in rows:
            cells = row.replace("\\n", "\n").split("\t")
            if len(cells) > column and cells[column]:
                found[cells[0]] = cells[column]
    return found


def _system_locale(category: str) -> str:
    name = os.environ.get("LC_ALL") or os.environ.get(category) or os.environ.get("LANG") or ""
    if sys.platform == "win32" and not name:
        import ctypes

        name = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultLCID(), "")
    found = re.match(r"[a-z]{2,3}(_[A-Z]{2})?\b", name)
    return found[0] if found else ""
