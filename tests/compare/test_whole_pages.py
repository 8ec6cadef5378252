"""Whole pages in the manner of common invoicing programs: each is quiet, and shows up each wrong value."""

import pytest

from tests.compare.cases import FACTS, OTHER_IBAN, alarms, check
from tests.pages.pdfs import typeset

PAGES = {
    "total first": """
        Invoice
        Invoice number   RE-2026-0417
        Date of issue    March 5, 2026
        Date due         April 4, 2026

        Lindholm Büro GmbH              Bill to
        Mühlweg 4                       Varnke Bau AG
        50667 Köln                      Kaistraße 12
        EU VAT DE811234567              20457 Hamburg
                                        EU VAT DE129876543

        €1,425.62 due April 4, 2026
        Pay by transfer to DE02120300000000202051

        Description                     Qty    Unit price    Tax     Amount
        Desk lamp                       4      €250.00       19%     €1,000.00
        Mar 1 – Mar 31, 2026
        Copy paper A4                   20     €9.90         19%     €198.00
                                        Subtotal                     €1,198.00
                                        Total excluding tax          €1,198.00
                                        VAT (19% on €1,198.00)       €227.62
                                        Total                        €1,425.62
                                        Amount due                   €1,425.62
        """,
    "boxes": """
                                                      Facture
                                                      Réf. : RE-2026-0417
                                                      Date facturation : 05/03/2026
                                                      Date échéance : 04/04/2026
                                                      Code client : CU2603-0012
        Émetteur                              Adressé à
        Lindholm Büro GmbH                    Varnke Bau AG
        Mühlweg 4                             Kaistraße 12
        50667 Köln                            20457 Hamburg
        Tél.: 02 21 55 50 12                  Numéro TVA: DE129876543
                                                      Montants exprimés en Euros
        Désignation                           TVA     P.U. HT     Qté     Total HT
        L44 - Desk lamp                       19%     250,00      4       1 000,00
        P80 - Copy paper A4                   19%     9,90        20      198,00

        Conditions de règlement:  30 jours            Total HT            1 198,00
        Règlement par virement sur le compte:         Total TVA 19%       227,62
        Code IBAN: DE02 1203 0000 0000 2020 51        Total TTC           1 425,62

        Capital de 25 000 € - SIRET: 81123456700012 - Numéro TVA: DE811234567
        """,
    "numbered form": """
        Faktura VAT nr RE-2026-0417                   Miejsce wystawienia: Köln
                                                      Data sprzedaży: 2026-03-02
                                                      Data wystawienia: 2026-03-05
        Sprzedawca:                          Nabywca:
        Lindholm Büro GmbH                   Varnke Bau AG
        Mühlweg 4, 50667 Köln                Kaistraße 12, 20457 Hamburg
        NIP: 811-234-567                     NIP: 129-876-543

        Lp.  Nazwa            Ilość  J.m.   Cena      Wartość    Stawka   Kwota     Wartość
                                            netto     netto      VAT      VAT       brutto
        1    Desk lamp        4      szt.   250,00    1 000,00   19%      190,00    1 190,00
        2    Copy paper A4    20     szt.   9,90      198,00     19%      37,62     235,62
                                            W tym     1 198,00   19%      227,62    1 425,62
                                            Razem     1 198,00   X        227,62    1 425,62

        Zapłacono: 0,00 EUR          Do zapłaty: 1 425,62 EUR
        Termin płatności: 2026-04-04 (30 dni)
        Konto: DE02 1203 0000 0000 2020 51
        """,
    "ruled form": """
        Lindholm Büro GmbH
        Mühlweg 4 - 50667 Köln                        Spett.le
        P.IVA DE811234567                             Varnke Bau AG
                                                      Kaistraße 12
                                                      20457 Hamburg
        TIPO DOCUMENTO     NUMERO          DATA          COD. CLIENTE    PARTITA IVA      PAG.
        Fattura            RE-2026-0417    05/03/26      10442           DE129876543      1
        PAGAMENTO                          BANCA D'APPOGGIO
        Bonifico 30 gg                     DE02120300000000202051

        CODICE    DESCRIZIONE         UM    Q.TÀ     PREZZO      SC.    IMPORTO     IVA
                  DDT n. 311 del 02/03/26
        L44       Desk lamp           NR    4,000    250,00             1.000,00    19
        P80       Copy paper A4       NR    20,000   9,90               198,00      19

        TOTALE MERCE     SCONTO     SPESE      IMPONIBILE     ALIQ.    IMPOSTA
        1.198,00                    0,00       1.198,00       19       227,62
        SCADENZE                                              TOTALE DOCUMENTO
        04/04/26    1.425,62                                  EUR 1.425,62
        """,
    "with a payment slip": """
        Lindholm Büro GmbH                            FAKTURA
        Mühlweg 4, 50667 Köln                         Fakturanr.      RE-2026-0417
        Org.nr. DE 811 234 567                        Fakturadato     05.03.2026
                                                      Kundenr.        10442
        Varnke Bau AG                                 Deres ref.      Kari Holm
        Kaistraße 12                                  Forfall         04.04.2026
        20457 Hamburg
        MVA-nr. DE129876543

        Beskrivelse            Antall    Enh.pris    Beløp        Mva       Beløp
                                         (ekskl. mva)  (ekskl. mva)  (19 %)    (inkl. mva)
        Desk lamp              4         250,00      1 000,00     190,00    1 190,00
        Copy paper A4          20        9,90        198,00       37,62     235,62
        Sum                                          1 198,00     227,62    1 425,62

        Betales til bankkonto DE02 1203 0000 0000 2020 51         EUR 1 425,62

        Betalt av                     Betalt til
        Varnke Bau AG                 Lindholm Büro GmbH
        Kaistraße 12                  Mühlweg 4
        """,
    "letter": """
        Lindholm Büro GmbH, Mühlweg 4, 50667 Köln

        Firma
        Varnke Bau AG
        z. Hd. Frau Holm
        Kaistraße 12
        20457 Hamburg
                                                      Köln, den 5. März 2026
        Rechnung RE-2026-0417

        Sehr geehrte Frau Holm, für unsere Lieferung vom 2. März 2026 (Ihre USt-IdNr.
        DE129876543) erlauben wir uns zu berechnen:

        4 Stück Desk lamp à 250,00 €                  1.000,00 €
        20 Pack Copy paper A4 à 9,90 €                198,00 €
                                                      1.198,00 €
        + 19 % MwSt.                                  227,62 €
                                                      1.425,62 €

        Wir bitten Sie, den Betrag ohne Abzug auf unser Konto DE02 1203 0000 0000 2020 51 bis zum
        4. April 2026 zu überweisen. Unsere USt-IdNr. lautet DE811234567.
        """,
    "summary, then details": """
        Lindholm Büro GmbH                  Datum              05.03.2026
                                            Rechnungsnummer    RE-2026-0417
        Varnke Bau AG                       Seite              1 von 2
        Kaistraße 12
        20457 Hamburg                       Ihre USt-IdNr.     DE129876543

        Ihre Rechnung für März 2026
        Ausstattung                         1.000,00 €
        Verbrauch                           198,00 €
        Summe Netto                         1.198,00 €
        +19 % USt. auf 1.198,00 €           227,62 €
        Rechnungsbetrag                     1.425,62 €
        Den Betrag von 1.425,62 € erwarten wir bis 04.04.2026.
        USt-IdNr. DE811234567 | IBAN DE02 1203 0000 0000 2020 51
        \f
        Leistung            Zeitraum                 Menge    Einzel     Netto
        Desk lamp           01.03.26 - 31.03.26      4        250,00     1.000,00
        Summe Ausstattung                                                1.000,00
        Copy paper A4       01.03.26 - 31.03.26      20       9,90       198,00
        Summe Verbrauch                                                  198,00
        """,
    "a block for each line": """
        Arve RE-2026-0417
        Müüja: Lindholm Büro GmbH, KMKR DE811234567
        Ostja: Varnke Bau AG, KMKR DE129876543
        Kuupäev: 05.03.2026      Maksetähtaeg: 04.04.2026      Viivis: 0,05 % päevas

        1. Desk lamp
           Kogus: 4
           Hind: 250,00
           Summa: 1000,00
        2. Copy paper A4
           Kogus: 20
           Hind: 9,90
           Summa: 198,00

        Summa km-ta: 1198,00
        Käibemaks 19%: 227,62
        Tasuda: 1425,62 EUR
        Pank: DE02120300000000202051
        """,
    "a form for each line": """
        Käufer                                     Verkäufer
        Name:          Varnke Bau AG               Firmenname:    Lindholm Büro GmbH
        Straße:        Kaistraße 12                Straße:        Mühlweg 4
        USt-ID:        DE129876543                 USt-ID:        DE811234567

        Rechnungsnummer:     RE-2026-0417          Rechnungsdatum:      05.03.2026
        Fälligkeitsdatum:    04.04.2026            IBAN:    DE02120300000000202051

        Gesamtbeträge der Rechnung
        Summe aller Positionen       netto      1.198,00
        Summe Nachlässe              netto      0,00
        Gesamtsumme                  netto      1.198,00
        Summe Umsatzsteuer                      227,62
        Gesamtsumme                  brutto     1.425,62
        Gezahlter Betrag             brutto     0,00
        Fälliger Betrag              brutto     1.425,62

        Position 1
        Bezeichnung:   Desk lamp          Menge                         4
        Artikelnummer: L44                Einheit                       C62
                                          Preis pro Einheit (netto)     250,00
                                          Gesamtpreis (netto)           1.000,00
                                          Umsatzsteuersatz              19%
        Position 2
        Bezeichnung:   Copy paper A4      Menge                         20
        Artikelnummer: P80                Einheit                       C62
                                          Preis pro Einheit (netto)     9,90
                                          Gesamtpreis (netto)           198,00
                                          Umsatzsteuersatz              19%
        """,
    "two languages": """
        Lindholm Büro GmbH                    Factuur / Invoice
        Btw-nr. / VAT no. DE811234567
                                              Klant / Customer
                                              Varnke Bau AG
                                              Btw-nr. / VAT no. DE129876543
        Factuurnummer       Factuurdatum        Vervaldatum
        Invoice number      Invoice date        Due date
        RE-2026-0417        5 maart 2026        4 april 2026

        Aantal    Omschrijving          Bedrag        Totaal         Btw
        4 x       Desk lamp             € 250,00      € 1.000,00     19%
        20 x      Copy paper A4         € 9,90        € 198,00       19%
                  Subtotaal / Subtotal                € 1.198,00
                  19% btw / VAT                       € 227,62
                  Totaal / Total                      € 1.425,62
        Wij verzoeken u het bedrag van € 1.425,62 voor 4 april 2026 te voldoen op onze
        bankrekening DE02 1203 0000 0000 2020 51 onder vermelding van RE-2026-0417.
        """,
}
DATA = {"BT-48": "DE129876543"}
WRONG = [
    *(("BT-1", "RE-2026-0471"), ("BT-1", "RE-2026-041"), ("BT-2", "2026-03-15"), ("BT-2", "2026-04-04")),
    *(("BT-9", "2026-04-14"), ("BT-9", "2026-03-05"), ("BT-27", "Varnke Bau AG"), ("BT-44", "Lindholm Büro GmbH")),
    *(("BT-31", "DE129876543"), ("BT-31", "DE811234568"), ("BT-48", "DE129876544"), ("BT-84@1", OTHER_IBAN)),
    *(("BT-106", "1199.00"), ("BT-109", "1425.62"), ("BT-109", "1198.01"), ("BT-110", "228.52")),
    *(("BT-112", "1198.00"), ("BT-112", "425.62"), ("BT-115", "227.62"), ("BT-115", "1198.00"), ("BT-115", "-1425.62")),
    *(("BT-131@1", "198.00"), ("BT-131@2", "199.00"), ("BT-146@1", "9.90"), ("BT-146@2", "9.91")),
]
PDFS = {name: typeset(text) for name, text in PAGES.items()}


@pytest.mark.parametrize("name", PAGES)
def test_the_page_agrees_with_its_data(name):
    comparison = check(PDFS[name], DATA)
    assert alarms(comparison) == []
    assert [key for key, _value in WRONG if comparison.matches[key].status != "agrees"] == []


@pytest.mark.parametrize("name", PAGES)
def test_each_wrong_value_is_named(name):
    missed = []
    for key, value in WRONG:
        match = check(PDFS[name], DATA | {key: value}).matches[key]
        if (match.status, match.printed_value) != ("differs", str((FACTS | DATA)[key])):
            missed.append((key, value, match.status.value, match.printed_value))
    assert missed == []


@pytest.mark.parametrize("name", PAGES)
def test_a_line_that_the_data_lacks_is_found(name):
    assert "line-not-in-data" in alarms(check(PDFS[name], DATA | {"BT-131@2": None}))
