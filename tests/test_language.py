import string

import pytest

from tests.translations import untranslated
from viewer.formats.naming import business_names
from viewer.language import LANGUAGES, _, catalogue, current_language, current_locale, set_language
from viewer.resources import resource_path

OTHERS = [language for language in LANGUAGES if language != "en"]


def placeholders(text):
    return {name for _literal, name, *_rest in string.Formatter().parse(text) if name is not None}


def test_every_text_is_translated():
    assert untranslated() == []


@pytest.mark.parametrize("language", OTHERS)
def test_every_element_name_is_translated(language):
    assert set(business_names().values()) - set(catalogue(language)) == set()


@pytest.mark.parametrize("language", OTHERS)
def test_a_translation_keeps_its_placeholders(language):
    assert [text for text, other in catalogue(language).items() if placeholders(text) != placeholders(other)] == []


def test_every_code_has_a_name_in_every_language():
    header, *rows = (row.split("\t") for row in resource_path("codes.tsv").read_text(encoding="utf-8").splitlines())
    assert header[2:] == list(LANGUAGES)
    assert [row for row in rows if len(row) != len(header) or not all(row)] == []


@pytest.mark.parametrize(
    ("system", "language", "locale", "word"),
    [
        ("de_AT.UTF-8", "de", "de_AT", "Rechnung"),
        ("et_EE.UTF-8", "en", "et_EE", "Invoice"),
        ("C", "en", "en_GB", "Invoice"),
    ],
)
def test_language_and_locale_follow_the_system(monkeypatch, system, language, locale, word):
    monkeypatch.setenv("LC_ALL", system)
    set_language(None)
    assert (current_language(), current_locale(), _("Invoice")) == (language, locale, word)
