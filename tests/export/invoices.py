"""Invoices for the export tests, given by their keys."""

import base64

from viewer.export.answers import apply_answer, parse_answers
from viewer.export.builders import cii, ubl
from viewer.export.builders.tree import serialised
from viewer.export.content import Content
from viewer.export.convert import convert
from viewer.export.targets import TARGETS
from viewer.formats.opening import open_bytes
from viewer.invoice.view import split_key

XML_TARGETS = [name for name, target in TARGETS.items() if target.suffix == ".xml"]


def keyed(text):
    """Lines of `KEY value`, or several of them with ` | ` between."""
    return dict(pair.strip().split(" ", 1) for line in text.strip().splitlines() for pair in line.split(" | "))


PLAIN = keyed("""
    BT-24 urn:cen.eu:en16931:2017 | BT-1 AR-2026-88 | BT-2 2026-10-05 | BT-3 380 | BT-5 EUR | BT-9 2026-11-04
    BT-27 Tannenweg Werkzeuge GmbH | BT-31 ATU12345675 | BT-35 Tannenweg 4 | BT-38 4020 | BT-37 Linz | BT-40 AT
    BT-44 Felsbach Tischlerei KG | BT-48 ATU87654324 | BT-50 Mühlgasse 17 | BT-53 8010 | BT-52 Graz | BT-55 AT
    BT-81 58 | BT-84@1 AT611904300234573201
    BT-126@1 1 | BT-153@1 Stechbeitel | BT-129@1 4 | BT-130@1 H87 | BT-146@1 25.00 | BT-131@1 100.00
    BT-151@1 S | BT-152@1 20
    BT-118@1 S | BT-119@1 20 | BT-116@1 100.00 | BT-117@1 20.00
    BT-106 100.00 | BT-109 100.00 | BT-110 20.00 | BT-112 120.00 | BT-115 120.00
""")

# Every term of EN 16931 but BT-8, which must not stand beside BT-7. No two values are the same by chance.
COMPLETE = PLAIN | keyed(f"""
    BT-23 urn:fdc:peppol.eu:2017:poacc:billing:01:1.0 | BT-6 CHF | BT-7 2026-10-02 | BT-73 2026-09-01
    BT-74 2026-09-30 | BT-10 Einkauf-Nord | BT-11 Umbau-26 | BT-12 RV-3310 | BT-13 B-77120 | BT-14 AB-5501
    BT-15 WE-9004 | BT-16 LS-6218 | BT-17 Los-4 | BT-18 Anlage-118 | BT-18-1 ABZ | BT-19 KST-4400
    BT-20 Zahlbar ohne Abzug | BT-21@1 AAI | BT-22@1 Es gelten unsere Lieferbedingungen.
    BT-25@1 AR-2026-61 | BT-26@1 2026-08-14
    BT-28 Tannenweg Tools | BT-29@1 4012345000009 | BT-29-1@1 0088 | BT-30 412233k | BT-30-1 0060 | BT-32 46-123/4567
    BT-33 Sitz Linz, Stammkapital 35000 Euro | BT-34 ATU-SELLER-1 | BT-34-1 9915
    BT-36 Halle 2 | BT-162 Tor Ost | BT-39 Oberösterreich
    BT-41 Vertriebsbüro | BT-42 +43 732 555010 | BT-43 vertrieb@tannenweg.example
    BT-45 Felsbach Möbel | BT-46 4098765000003 | BT-46-1 0088 | BT-47 598877p | BT-47-1 0060
    BT-49 ATU-BUYER-2 | BT-49-1 9915 | BT-51 Hinterhof | BT-163 Stiege 3 | BT-54 Steiermark
    BT-56 Kreditorenbüro | BT-57 +43 316 555020 | BT-58 eingang@felsbach.example
    BT-59 Donau Factoring AG | BT-60 4098765000027 | BT-60-1 0088 | BT-61 700100z | BT-61-1 0060
    BT-62 Kanzlei am Ring | BT-63 DE123456788 | BT-64 Ringstraße 9 | BT-65 Dachgeschoss | BT-164 Tür 12
    BT-67 94032 | BT-66 Passau | BT-68 Bayern | BT-69 DE
    BT-72 2026-09-28 | BT-70 Lager Felsbach | BT-71 4098765000010 | BT-71-1 0088 | BT-75 Lagerstraße 50
    BT-76 Rampe B | BT-165 Schleuse 7 | BT-78 8055 | BT-77 Seiersberg | BT-79 Graz-Umgebung | BT-80 AT
    BT-82 Überweisung | BT-83 20260956 | BT-85@1 Tannenweg Treuhandkonto | BT-86@1 BKAUATWW
    BT-87 4321 | BT-88 Felsbach Einkauf | BT-89 M-2024-7 | BT-90 DE98ZZZ09999999999 | BT-91 DE02120300000000202051
    BT-154@1 Mit Buchenheft | BT-127@1 Einzeln verpackt | BT-129@1 8 | BT-146@1 25.00 | BT-147@1 3.00
    BT-148@1 28.00 | BT-149@1 2 | BT-150@1 H87 | BT-131@1 95.00 | BT-155@1 SB-12 | BT-156@1 W-0412
    BT-157@1 4012345678901 | BT-157-1@1 0160 | BT-158@1.1 44511000 | BT-158-1@1.1 STI | BT-158-2@1.1 2008
    BT-159@1 CZ | BT-134@1 2026-09-07 | BT-135@1 2026-09-21 | BT-128@1 Werkbank-5 | BT-128-1@1 ABZ | BT-132@1 30
    BT-133@1 KST-4410 | BT-160@1.1 Breite | BT-161@1.1 12 mm
    BT-136@1.1 10.00 | BT-137@1.1 100.00 | BT-138@1.1 10 | BT-139@1.1 Messerabatt | BT-140@1.1 95
    BT-141@1.1 5.00 | BT-142@1.1 100.00 | BT-143@1.1 5 | BT-144@1.1 Schärfen | BT-145@1.1 ABK
    BT-126@2 2 | BT-153@2 Sicherheitskurs | BT-129@2 1 | BT-130@2 HUR | BT-146@2 60.00 | BT-131@2 60.00
    BT-151@2 E | BT-152@2 0 | BT-155@2 KURS-1
    BT-92@1 3.80 | BT-93@1 95.00 | BT-94@1 4 | BT-95@1 S | BT-96@1 20 | BT-97@1 Treuerabatt | BT-98@1 100
    BT-99@1 7.60 | BT-100@1 95.00 | BT-101@1 8 | BT-102@1 S | BT-103@1 20 | BT-104@1 Fracht | BT-105@1 FC
    BT-116@1 98.80 | BT-117@1 19.76 | BT-118@2 E | BT-119@2 0 | BT-116@2 60.00 | BT-117@2 0.00
    BT-120@2 Steuerfreie Schulung | BT-121@2 VATEX-EU-132-1I
    BT-106 155.00 | BT-107 3.80 | BT-108 7.60 | BT-109 158.80 | BT-110 19.76 | BT-111 18.57 | BT-112 178.56
    BT-113 50.00 | BT-114 0.04 | BT-115 128.60
    BT-122@1 Stundenliste | BT-123@1 Nachweis der Stunden | BT-124@1 https://tannenweg.example/stunden
    BT-125@1 {base64.b64encode(b"Tag;Stunden;1;8").decode()} | BT-125-1@1 text/csv | BT-125-2@1 stunden.csv
""")  # fmt: skip


def invoice_of(values, syntax="cii"):
    """An opened file that holds these values. One that is None is left out."""
    content = Content()
    values = {key: text for key, text in values.items() if text is not None}
    for group, term in (("BG-25", "BT-131"), ("BG-23", "BT-116")):
        for _key in (key for key in values if split_key(key)[0] == term):
            content.add(group)
    for answer in parse_answers(values):
        apply_answer(content, answer)
    return open_bytes(serialised({"cii": cii, "ubl": ubl}[syntax].build(content)), "invoice.xml")


def exported(file, target, **options):
    """The one export of a file, with each example given for what is missing."""
    answers = options.pop("answers", {})
    (export,) = convert(file, target, answers=answers, **options)
    if export.missing:
        examples = {missing.key: missing.example for missing in export.missing}
        (export,) = convert(file, target, answers=answers | examples, **options)
    return export


def read_back(export):
    assert export.data is not None, (export.missing, export.errors)
    return open_bytes(export.data, export.name)


def values_of(invoice):
    return {field.key: field.text for field in invoice.all_fields() if field and field.term.id and not field.derived}
