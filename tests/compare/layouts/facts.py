"""Invents an invoice as values by key, and writes such values as UBL."""

from datetime import date, timedelta
from decimal import Decimal
from xml.sax.saxutils import escape

from viewer.invoice.values import rounded

# Country, currency, legal form, VAT rates, and the patterns of VAT id, IBAN and postcode (# is a digit).
_COUNTRIES = {
    "de": ("DE", "EUR", "GmbH", (19, 7), "DE#########", "##################", "#####"),
    "en": ("GB", "GBP", "Ltd", (20, 5), "GB#########", "NWBK##############", "M# #AB"),
    "fr": ("FR", "EUR", "SARL", (20, "5.5"), "FR###########", "#######################", "#####"),
    "nl": ("NL", "EUR", "B.V.", (21, 9), "NL#########B01", "RABO##########", "#### KL"),
    "it": ("IT", "EUR", "S.r.l.", (22, 10), "IT###########", "X######################", "#####"),
    "es": ("ES", "EUR", "S.L.", (21, 10), "ESB########", "####################", "#####"),
    "pl": ("PL", "PLN", "Sp. z o.o.", (23, 8), "PL##########", "########################", "##-###"),
    "et": ("EE", "EUR", "OÜ", (24, 9), "EE#########", "################", "#####"),
    "no": ("NO", "NOK", "AS", (25, 15), "NO#########MVA", "###########", "####"),
    "fi": ("FI", "EUR", "Oy", ("25.5", 14), "FI########", "##############", "#####"),
    "cs": ("CZ", "CZK", "s.r.o.", (21, 12), "CZ########", "####################", "### ##"),
}
_FIRMS = (
    "Alderbrook",
    "Brennholt & Söhne",
    "Corvina Nord",
    "Dalmeyer",
    "Estrafino",
    "Fjellmark",
    "Grünwerk",
    "Holmvik",
)
_TRADES = ("Logistik", "Systems", "Atelier", "Handel", "Consulting", "Bau", "")
_STREETS = ("Lindenweg", "Rue Verdier", "Mill Lane", "Kaiekatu", "Via Torrani", "Calle Olmo", "Havnegata", "Polna")
_TOWNS = ("Altenfurt", "Brévannes", "Casterly", "Dunholm", "Esterwoud", "Fontalba", "Górnica")
_GOODS = ("Cable", "Schraube M8", "Papier A4 80g", "Toner", "Maintenance", "Licence", "Montage", "Café 1 kg", "Hosting")
_KINDS = ("", "Premium", "2.5 m", "XL", "blau", "type 300", "Basic 12", "verzinkt DIN 933 lang mit Mutter und Scheibe")
_NUMBERS = ("RE-2026-####", "2026/####", "F######", "######", "INV-#####", "FV ###/03/2026", "26.####")


def _filled(pattern, random):
    return "".join(random.choice("123456789") if letter == "#" else letter for letter in pattern)


def iban(country, national):
    number = int("".join(str(int(letter, 36)) for letter in national + country + "00"))
    return f"{country}{98 - number % 97:02}{national}"


def invent(language, random, line_count=None):
    country, currency, form, rates, vat_id, account, postcode = _COUNTRIES[language]
    issued = date(2026, 1, 1) + timedelta(days=random.randrange(330))
    facts = {
        "BT-1": _filled(random.choice(_NUMBERS), random),
        "BT-2": issued,
        "BT-3": "380",
        "BT-5": currency,
        "BT-9": issued + timedelta(days=random.choice((10, 14, 30))),
        "BT-72": issued - timedelta(days=random.choice((0, 2, 9))),
        "BT-13": _filled("PO-#####", random),
        "BT-46": _filled("#####", random),
        "BT-84@1": iban(country, _filled(account, random)),
    }
    parties = (("BT-27", "BT-35", "BT-38", "BT-37", "BT-31"), ("BT-44", "BT-50", "BT-53", "BT-52", "BT-48"))
    for keys, firm, street, town in zip(
        parties, *(random.sample(p, 2) for p in (_FIRMS, _STREETS, _TOWNS)), strict=True
    ):
        name = " ".join(filter(None, (firm, random.choice(_TRADES), form)))
        values = name, f"{street} {random.randint(1, 99)}", _filled(postcode, random), town, _filled(vat_id, random)
        facts.update(zip(keys, values, strict=True))
    rates = [Decimal(rate) for rate in rates[: random.choice((1, 1, 2))]]
    _add_lines(facts, rates, line_count or random.choice((1, 2, 3, 3, 4, 6, 9, 45)), random)
    _add_totals(facts, rates, random)
    return facts


def _add_lines(facts, rates, count, random):
    has_discounts = random.random() < 0.25
    for line in range(1, count + 1):
        quantity = Decimal(random.choice((1, 1, 1, 2, 3, 5, 12, 40, "2.5")))
        listed = rounded(Decimal(random.choice((random.randint(50, 9999), 500 * random.randint(1, 300)))) / 100)
        discount = Decimal(random.choice((0, 5, 10)) if has_discounts else 0)
        price = listed * (100 - discount) / 100
        values = {
            "BT-153": f"{random.choice(_GOODS)} {random.choice(_KINDS)}".strip(),
            "BT-129": quantity,
            "BT-146": price,
            "BT-152": random.choice(rates),
            "BT-131": rounded(quantity * price),
            "listed": listed,
            "discount": discount,
        }
        facts.update({f"{term}@{line}": value for term, value in values.items()})


def lines_of(facts):
    return [int(key.partition("@")[2]) for key in facts if key.startswith("BT-131@")]


def _add_totals(facts, rates, random):
    shipping = Decimal(random.choice(("0", "0", "0", "6.90")))
    bases = {rates[0]: shipping}
    for line in lines_of(facts):
        bases[facts[f"BT-152@{line}"]] = bases.get(facts[f"BT-152@{line}"], 0) + facts[f"BT-131@{line}"]
    facts["rates"] = [(rate, base, rounded(base * rate / 100)) for rate, base in bases.items() if base]
    net, vat = (sum(entry[place] for entry in facts["rates"]) for place in (1, 2))
    paid = rounded(net * Decimal("0.3"), 0) if random.random() < 0.25 else Decimal(0)
    facts.update({"BT-106": net - shipping, "BT-108": shipping, "BT-109": net, "BT-110": vat, "BT-112": net + vat})
    facts.update({"BT-113": rounded(paid), "BT-115": net + vat - paid})


def _tags(path, content):
    """`_tags("A/B", text)` nests an aggregate A around a basic B, or around further elements."""
    *outer, last = path.split("/")
    is_markup = isinstance(content, list)
    text = "".join(content) if is_markup else escape(str(content))
    for name, prefix in [(last, "cac" if is_markup else "cbc"), *((name, "cac") for name in reversed(outer))]:
        text = f"<{prefix}:{name}>{text}</{prefix}:{name}>"
    return text if content != "" else ""


def as_ubl(facts):
    def put(path, key):
        return _tags(path, facts.get(key, ""))

    def party(tag, name, street, postcode, town, vat_id, number=""):
        address = [put("StreetName", street), put("CityName", town), put("PostalZone", postcode)]
        scheme = [put("CompanyID", vat_id), _tags("TaxScheme/ID", "VAT")]
        parts = [
            put("PartyIdentification/ID", number),
            _tags("PostalAddress", address),
            _tags("PartyTaxScheme", scheme),
        ]
        return _tags(f"{tag}/Party", [*parts, put("PartyLegalEntity/RegistrationName", name)])

    def line(at):
        item = [put("Name", f"BT-153@{at}"), put("ClassifiedTaxCategory/Percent", f"BT-152@{at}")]
        values = [_tags("ID", at), put("InvoicedQuantity", f"BT-129@{at}"), put("LineExtensionAmount", f"BT-131@{at}")]
        return _tags("InvoiceLine", [*values, _tags("Item", item), put("Price/PriceAmount", f"BT-146@{at}")])

    def subtotal(rate, base, tax):
        values = [_tags("TaxableAmount", base), _tags("TaxAmount", tax), _tags("TaxCategory/Percent", rate)]
        return _tags("TaxSubtotal", values)

    head = {"ID": "BT-1", "IssueDate": "BT-2", "DueDate": "BT-9", "InvoiceTypeCode": "BT-3"}
    head |= {"DocumentCurrencyCode": "BT-5", "OrderReference/ID": "BT-13"}
    totals = {"LineExtension": "BT-106", "TaxExclusive": "BT-109", "TaxInclusive": "BT-112", "ChargeTotal": "BT-108"}
    totals |= {"Prepaid": "BT-113", "PayableRounding": "BT-114", "Payable": "BT-115"}
    charge = _tags("AllowanceCharge", [_tags("ChargeIndicator", "true"), put("Amount", "BT-108")])
    body = [
        *(put(path, key) for path, key in head.items()),
        party("AccountingSupplierParty", "BT-27", "BT-35", "BT-38", "BT-37", "BT-31"),
        party("AccountingCustomerParty", "BT-44", "BT-50", "BT-53", "BT-52", "BT-48", "BT-46"),
        put("Delivery/ActualDeliveryDate", "BT-72"),
        _tags("PaymentMeans", [put("PaymentID", "BT-83"), put("PayeeFinancialAccount/ID", "BT-84@1")]),
        charge if facts["BT-108"] else "",
        _tags("TaxTotal", [put("TaxAmount", "BT-110"), *(subtotal(*entry) for entry in facts["rates"])]),
        _tags("LegalMonetaryTotal", [put(f"{name}Amount", key) for name, key in totals.items()]),
        *map(line, lines_of(facts)),
    ]
    space = "urn:oasis:names:specification:ubl:schema:xsd:"
    spaces = f'xmlns:cac="{space}CommonAggregateComponents-2" xmlns:cbc="{space}CommonBasicComponents-2"'
    return f'<Invoice xmlns="{space}Invoice-2" {spaces}>{"".join(body)}</Invoice>'.encode()
