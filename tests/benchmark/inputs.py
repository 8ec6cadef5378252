"""The invoices that the benchmark runs on."""

import copy
import itertools
import random
import shutil
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from lxml import etree

from viewer.export.drawing import draw_invoice
from viewer.export.hybrid import make_hybrid
from viewer.formats.opening import open_file
from viewer.invoice.values import rounded

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
TYPICAL = SHARED / "corpus" / "hybrid" / "EN16931_Einfach.pdf"
# The formats that Mustang reads too.
MIXED = ("hybrid", "cii", "ubl", "zugferd1")


class Unavailable(Exception):
    """A row cannot be measured on this machine."""


class Inputs:
    def __init__(self, folder):
        self.folder = folder

    @cached_property
    def typical(self):
        return TYPICAL if TYPICAL.exists() else self.long(5)

    def long(self, count):
        """A correct hybrid with this many lines."""
        path = self.folder / f"lines-{count}.pdf"
        if not path.exists():
            xml = path.with_suffix(".xml")
            xml.write_bytes(long_xml(count))
            invoice = open_file(xml).invoices[0]
            pages = draw_invoice(invoice, language="en", complete=True)
            path.write_bytes(make_hybrid(pages, xml.read_bytes(), invoice, "en16931"))
        return path

    def samples(self, *kinds):
        """The sample invoices, always in the same random order."""
        if not TYPICAL.exists():
            raise Unavailable("needs the sample invoices in ../shared")
        files = sorted(path for kind in kinds for path in (SHARED / "corpus" / kind).iterdir())
        random.Random(1).shuffle(files)
        return files

    def mixed(self, count):
        """A folder of this many invoices. The samples are fewer, so some come twice."""
        folder = self.folder / f"mixed-{count}"
        if not folder.exists():
            samples = self.samples(*MIXED)
            folder.mkdir()
            for number, sample in zip(range(count), itertools.cycle(samples)):
                shutil.copyfile(sample, folder / f"{number:04}{sample.suffix}")
        return folder


def long_xml(count):
    root = etree.parse(ROOT / "packaging" / "example.xml").getroot()
    model, *others = root.iter("{*}IncludedSupplyChainTradeLineItem")
    net, previous = Decimal(0), model
    for number in range(1, count + 1):
        quantity, price = number % 9 + 1, Decimal(1000 + 7 * number) / 100
        net += quantity * price
        line = copy.deepcopy(model)
        _set(line, LineID=number, Name=f"Article {number:05}", SellerAssignedID=f"A-{number}")
        _set(line, BilledQuantity=quantity, ChargeAmount=f"{price:.2f}", LineTotalAmount=f"{quantity * price:.2f}")
        previous.addnext(line)
        previous = line
    for line in (model, *others):
        line.getparent().remove(line)
    net, vat = rounded(net), rounded(net * Decimal("0.19"))
    settlement = root.find(".//{*}ApplicableHeaderTradeSettlement")
    _set(settlement, BasisAmount=net, LineTotalAmount=net, TaxBasisTotalAmount=net)
    _set(settlement, CalculatedAmount=vat, TaxTotalAmount=vat, GrandTotalAmount=net + vat, DuePayableAmount=net + vat)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8")


def _set(parent, **values):
    for name, value in values.items():
        parent.find(f".//{{*}}{name}").text = str(value)
