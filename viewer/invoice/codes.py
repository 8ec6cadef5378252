"""Code lists, with names for people. Countries and currencies come from babel, the rest from `resources/codes.tsv`."""

from collections.abc import Mapping
from functools import cache

from viewer.invoice.locales import conventions
from viewer.language import current_language
from viewer.resources import resource_path


def code_name(code_list: str, code: str, language: str | None = None) -> str:
    """The name of a code, or "" where we have none."""
    return code_names(code_list, language).get(code, "")


def code_names(code_list: str, language: str | None = None) -> Mapping[str, str]:
    """The codes that people meet, with their names. The official lists hold more, and the rules check those."""
    if code_list == "country":
        return conventions(language).countries
    if code_list == "currency":
        return conventions(language).currencies
    return _names(code_list, language or current_language())


@cache
def _names(code_list: str, language: str) -> Mapping[str, str]:
    header, *rows = _table()
    column = header.index(language)
    return {row[1]: row[column] for row in rows if code_list in row[0].split()}


@cache
def _table() -> list[list[str]]:
    return [row.split("\t") for row in resource_path("codes.tsv").read_text(encoding="utf-8").splitlines()]
