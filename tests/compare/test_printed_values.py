from datetime import date
from decimal import Decimal

import pytest

from tests.pages.pdfs import typeset
from viewer.compare.evidence import Evidence
from viewer.compare.labels import read_label
from viewer.compare.roles import Role, amount_role
from viewer.compare.search import find_identifier, find_text
from viewer.compare.sheet import Sheet
from viewer.pages.reading import read_pages


def evidence(text):
    return Evidence(Sheet(read_pages(typeset(text)).pages))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *((text, "1234.50") for text in ("1.234,50", "1,234.50", "1 234,50", "1'234.50", "1234,5", "EUR1234.50")),
        *((text, "1234.50") for text in ("1\u00a0234,50 €", "Total:1.234,50€", "Total......1.234,50", "$1,234.50")),
        *((text, "-1234.50") for text in ("-1.234,50", "1.234,50-", "(1,234.50)", "− 1 234,50", "-€1,234.50")),
        *((text, "-1234.50") for text in ("€ -1234,50", "1.234,50 €-", "1,234.50 CR", "./. 1.234,50")),
        *((text, "1234") for text in ("1.234,-", "kr 1 234,–", "Fr. 1'234.--", "1.234")),
        ("12.345.678,90", "12345678.90"),
    ],
)
def test_amounts_in_every_spelling(text, value):
    (number,) = evidence(text).numbers
    assert number.shows(Decimal(value))
    assert not number.shows(-Decimal(value))


@pytest.mark.parametrize("text", ["529,87", "1 029,87", "29,871", "RE-29.87", "29.87.12"])
def test_a_piece_of_a_number_is_not_that_number(text):
    assert not evidence(text).printed(Decimal("29.87"))


@pytest.mark.parametrize(
    "text",
    [
        *("05.03.2026", "5.3.26", "5. 3. 2026", "05/03/2026", "03/05/2026", "2026-03-05", "20260305", "05-03-26"),
        *("5. März 2026", "March 5th, 2026", "5-Mar-26", "5 de marzo de 2026", "5 marca 2026 r.", "5. märts 2026"),
        *("Köln, den 05.03.2026.", "Datum:05.03.2026", "5. maaliskuuta 2026", "2026. március 5.", "05MAR2026"),
        *("01.02.2026-05.03.2026", "01.02.26 - 05.03.26", "2026-03-05T10:00"),
    ],
)
def test_dates_in_every_spelling(text):
    assert date(2026, 3, 5) in evidence(text).days[-1].readings


def test_a_clear_date_settles_the_order_of_day_and_month():
    assert evidence("03/05/2026  12/31/2026").days[0].readings == (date(2026, 3, 5),)
    assert evidence("03/05/2026  31/12/2026").days[0].readings == (date(2026, 5, 3),)


def test_text_is_found_wrapped_in_capitals_and_without_umlauts():
    sheet = evidence("MUELLER & SOEHNE GROSS-      Total\nHANDEL GMBH").sheet
    assert [spot.text for spot in find_text(sheet, "Müller & Söhne Großhandel GmbH")] == [
        "MUELLER & SOEHNE GROSS HANDEL GMBH"
    ]
    assert not find_text(sheet, "Mülle")


def test_an_identifier_is_found_only_whole():
    sheet = evidence("Nr.RE-2026-17  4711,02").sheet
    assert find_identifier(sheet, "RE-2026-17")
    assert not any(find_identifier(sheet, piece) for piece in ("RE-2026", "2026-17", "RE-2026-1", "471102"))


@pytest.mark.parametrize(
    ("role", "labels"),
    [
        (Role.NET, "Rechnungssumme ohne USt., Nettogesamtbetrag, Total H.T., Totaal excl. btw, Summa km-ta"),
        (Role.VAT, "MwSt.-Betrag, Total TVA, Kwota VAT, Cuota IVA, Käibemaks, Merverdiavgift, VAT payable"),
        (Role.GROSS, "Total T.T.C., Razem brutto, Sum inkl. mva, Totale documento, G E S A M T  B R U T T O"),
        (Role.DUE, "Net à payer, Do zapłaty, Å betale, Tasumisele kuulub, Netto a pagare, Balance due"),
        (Role.OTHER, "Zahlbetrag mit Skonto, SARL au capital de, Previous balance"),
    ],
)
def test_labels_are_understood_from_their_words(role, labels):
    assert [label for label in labels.split(", ") if not amount_role(read_label(label)).firmly(role)] == []
