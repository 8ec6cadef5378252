"""A folder of invoices from invented firms, for the screenshots. Each is the example invoice with other values."""

import os
import re
import zipfile
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

from stdnum import iban
from stdnum.iso7064 import mod_11_10

from viewer.export.convert import convert
from viewer.export.drawing import draw_invoice
from viewer.export.hybrid import make_hybrid
from viewer.formats.opening import open_bytes
from viewer.invoice.values import rounded
from viewer.resources import resource_path

EXAMPLE = Path(__file__).with_name("example.xml").read_text(encoding="utf-8")
FIXTURES = Path(__file__).parents[1] / "tests" / "fixtures"
LINE = re.compile(r"<ram:IncludedSupplyChainTradeLineItem>.*?</ram:IncludedSupplyChainTradeLineItem>", re.DOTALL)


@dataclass(frozen=True)
class Bill:
    seller: str
    number: str
    age: int  # days, so that a cash discount is still open whenever the pictures are made
    lines: tuple[tuple[str, int, str], ...]  # name, quantity, price
    bank: int = 1
    terms: str = "Payable within 30 days."

    @property
    def xml(self) -> bytes:
        net = sum(quantity * Decimal(price) for _name, quantity, price in self.lines)
        vat, issued = rounded(net * Decimal("0.19")), date.today() - timedelta(self.age)
        firm = sum(self.seller.encode())
        vat_id, account = f"999{firm:05}", f"9999{self.bank:04}{firm:010}"
        lines = "".join(_line(position, *line) for position, line in enumerate(self.lines, 1))
        text = LINE.sub(lambda found: lines if found.start() == LINE.search(EXAMPLE).start() else "", EXAMPLE)
        return _replaced(
            re.sub(r"<ram:IncludedNote>.*?</ram:IncludedNote>", "", text, flags=re.DOTALL),
            {
                "Federkiel Bürobedarf GmbH": self.seller,
                "federkiel": self.seller.split()[0].lower(),
                "Tintenweg": f"{self.seller.split()[0]}weg",
                "DE999417354": f"DE{vat_id}{mod_11_10.calc_check_digit(vat_id)}",
                "DE89370400440532013000": f"DE{iban.calc_check_digits('DE00' + account)}{account}",
                "RE-2026-0417": self.number,
                "20261116": f"{issued:%Y%m%d}",
                "20261113": f"{issued - timedelta(2):%Y%m%d}",
                "20261216": f"{issued + timedelta(30):%Y%m%d}",
                "Zahlbar innerhalb von 30 Tagen ohne Abzug.": self.terms,
                ">445.27<": f">{net}<",
                ">84.60<": f">{vat}<",
                ">529.87<": f">{net + vat}<",
            },
        ).encode()

    @property
    def pdf(self) -> bytes:
        invoice = open_bytes(self.xml).invoices[0]
        return make_hybrid(draw_invoice(invoice, language="en", complete=True), self.xml, invoice, "en16931")

    @property
    def ubl(self) -> bytes:
        return convert(open_bytes(self.xml), "ubl")[0].data


def write_month(folder: Path) -> Path:
    prints = (("Plan prints A0", 40, "6.40"), ("Binding", 8, "4.50"))
    printer = Bill("Kieselbach Reprografie KG", "5508", 16, prints)
    cleaning = (("Office cleaning, month", 1, "640.00"), ("Window cleaning", 18, "7.50"), ("Supplies", 1, "38.20"))
    discount = "#SKONTO#TAGE=14#PROZENT=2.00#\n"
    files = {
        "Nordlicht-2026-10.pdf": Bill("Nordlicht Netze AG", "NL-77120", 34, (("Fibre line", 1, "189.00"),)).pdf,
        "Kieselbach-5508.xml": printer.xml,
        "Federkiel-0417.pdf": resource_path("examples", "example.pdf").read_bytes(),
        "Morgentau-R-8841.pdf": Bill("Morgentau Reinigung GmbH", "R-8841", 3, cleaning, terms=discount).pdf,
        "Nordlicht-2026-11.pdf": Bill("Nordlicht Netze AG", "NL-78455", 4, (("Fibre line", 1, "189.00"),), 2).pdf,
        "Kieselbach-reminder.xml": printer.ubl,
        "Wolkenbruch-310.xml": Bill("Wolkenbruch Software GmbH", "310", 9, (("CAD licence", 6, "215.00"),)).ubl,
        "download.xml": printer.xml[:700],
        "Austria.xml": (FIXTURES / "ebinterface.xml").read_bytes(),
        "Estonia.xml": (FIXTURES / "estonian.xml").read_bytes(),
        "Norway.xml": (FIXTURES / "xbd.xml").read_bytes(),
    }
    folder.mkdir()
    for arrival, (name, data) in enumerate(files.items()):
        (folder / name).write_bytes(data)
        os.utime(folder / name, (1_790_000_000 + arrival,) * 2)
    with zipfile.ZipFile(folder / "Eilbote.zip", "w") as archive:
        for number, age, trips in (("E-2291", 20, 7), ("E-2340", 6, 11)):
            archive.writestr(f"{number}.xml", Bill("Eilbote Kurier e.K.", number, age, (("Trip", trips, "14.90"),)).xml)
    return folder


def _line(position: int, name: str, quantity: int, price: str) -> str:
    values = {
        "LineID>1<": f"LineID>{position}<",
        "KP-A4-80": f"A-{position}10",
        "Kopierpapier A4, 80 g/m², 500 Blatt": name,
        ">4.85<": f">{price}<",
        ">12<": f">{quantity}<",
        ">58.20<": f">{quantity * Decimal(price)}<",
    }
    return _replaced(LINE.search(EXAMPLE)[0], values)


def _replaced(text: str, values: dict[str, str]) -> str:
    if missing := [old for old in values if old not in text]:
        raise ValueError(f"example.xml no longer holds {missing}")
    return re.sub("|".join(map(re.escape, values)), lambda found: values[found[0]], text)
