"""Code lists, with names for people. Countries and currencies come from babel, the rest from `resources/codes.tsv`."""

from collections.abc import Mapping
from functools import cache

from viewer.language import current_language
from viewer.resources import resource_path


def code_name(code_list: str, code: str, language: str | None = None) -> str:
    """The name of a code, or "" where we have none."""
    return code_names(code_list, language).get(code, "")


def code_names(code_list: str, language: str | None = None) -> Mapping[str, str]:
    """The codes that people meet, with their names. The official lists hold more, and the rules check those."""
    return _names(code_list, language or current_language())


@cache
def _names(code_list: str, language: str) -> Mapping[str, str]:
    if code_list in ("country", "currency"):
        from babel import Locale

        if code_list == "currency":
            return dict(Locale(language).currencies)
        regions = {"EU", "EZ", "QO", "UN", "XA", "XB", "ZZ"}
        return {
            code: name for code, name in Locale(language).territories.items() if code.isalpha() and code not in regions
        }
    header, *rows = _table()
    column = header.index(language)
    return {row[1]: row[column] for row in rows if code_list in row[0].split()}


@cache
def _table() -> list[list[str]]:
    return [row.split("\t") for row in resource_path("codes.tsv").read_text(encoding="utf-8").splitlines()]
