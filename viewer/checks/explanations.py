"""Our own plain sentence for each rule that people meet, and the term at which to point."""

import re
from dataclasses import dataclass

from viewer.formats.en16931_sums import RULE_LETTERS
from viewer.invoice.codes import code_name
from viewer.invoice.display import display
from viewer.invoice.terms import Kind
from viewer.invoice.view import Field
from viewer.language import N_, _


@dataclass(frozen=True)
class Explanation:
    sentence: str  # may use {label} and {value} of the field, and {category}
    terms: tuple[str, ...] = ()  # the first that is absent, or else the first; none for the rule's own context
    category: str = ""

    def spell(self, field: Field | None, label: str = "", value: str = "") -> str:
        if field is not None:
            label, value = field.label, display(field) if field.kind is not Kind.CODE else field.text
            if not field and "{value}" in self.sentence:
                return _("{label} is missing.").format(label=label)
        category = f"{self.category} ({code_name('vat-category', self.category)})" if self.category else ""
        return _(self.sentence).format(label=label, value=value[:80], category=category)


_REQUIRED = N_("{label} is missing. Every invoice must state it.")
_IN_EACH_LINE = N_("{label} is missing. Every line must state it.")
_IN_EACH_ADJUSTMENT = N_("{label} is missing. Every discount and charge must state it.")
_IN_EACH_VAT_ROW = N_("{label} is missing. Every row of the VAT summary must state it.")
_WITH_ITS_GROUP = N_("{label} is missing, though other details that belong with it are given.")
_REASON = N_("A discount or charge is given without a reason. State one, in words or as a code.")
_SCHEME = N_("{label} is missing, so the number that it belongs to cannot be understood.")
_PERIOD_ORDER = N_("The period ends on {value}, before it begins.")
_PERIOD_EMPTY = N_("A period is given, but neither its first nor its last day.")
_NEGATIVE_PRICE = N_("{label} is {value}. A price cannot be negative: make the quantity negative instead.")
_DECIMALS = N_("{label} is {value}. An amount may have at most two decimals.")
_CODE = N_("{label}: “{value}” is not in the official list of codes.")
_TWO_CONTACTS = N_("The contact names both a person and a department. The standard has room for only one of them.")
_NO_ACCOUNT = N_("Payment is by bank transfer, but no account is given to pay into.")
_XRECHNUNG = N_("{label} is missing. XRechnung requires it.")
_ONE_WAY_TO_PAY = N_("The payment method {value} comes with details of another method. Keep only those that apply.")
_SEPA_IBAN = N_("A SEPA payment needs a valid IBAN, and “{value}” is none.")
_DIRECT_DEBIT = N_("{label} is missing. A direct debit needs it.")
_VEHICLE = N_("A line for a vehicle needs exactly one vehicle category (CVD) and one property named “cva”.")
_PERCENT_AND_BASE = N_("{label} is missing. A percentage and the amount that it applies to go together.")
_LINE_PERIOD = N_("{label} is {value}, which lies outside the invoice's billing period.")

# The rule ids, each with its terms after a colon, and their sentence.
_TABLE = {
    # EN 16931: what must be there
    "BR-01:BT-24 BR-02:BT-1 BR-03:BT-2 BR-04:BT-3 BR-05:BT-5 BR-06:BT-27 BR-07:BT-44 BR-09:BT-40 BR-11:BT-55 "
    "BR-12:BT-106 BR-13:BT-109 BR-14:BT-112 BR-15:BT-115": _REQUIRED,
    "BR-08:BT-40": N_("The seller's address is missing. It must state at least the country."),
    "BR-10:BT-55": N_("The buyer's address is missing. It must state at least the country."),
    "BR-16:BG-25": N_("The invoice has no lines. It needs at least one."),
    "BR-17:BT-59": N_("A separate payee must have a name, and must be someone other than the seller."),
    "BR-18:BT-62 BR-19:BT-69 BR-20:BT-69 BR-52:BT-122 BR-54:BT-160,BT-161 BR-55:BT-25 BR-56:BT-63 BR-57:BT-80 "
    "BR-49:BT-81": _WITH_ITS_GROUP,
    "BR-21:BT-126 BR-22:BT-129 BR-23:BT-130 BR-24:BT-131 BR-25:BT-153 BR-26:BT-146 BR-CO-04:BT-151": _IN_EACH_LINE,
    "BR-27:BT-146 BR-28:BT-148": _NEGATIVE_PRICE,
    "BR-29:BT-74 BR-30:BT-135": _PERIOD_ORDER,
    "BR-CO-19:BT-73 BR-CO-20:BT-134": _PERIOD_EMPTY,
    "BR-31:BT-92 BR-32:BT-95 BR-36:BT-99 BR-37:BT-102 BR-41:BT-136 BR-43:BT-141": _IN_EACH_ADJUSTMENT,
    "BR-33:BT-97 BR-38:BT-104 BR-42:BT-139 BR-44:BT-144 BR-CO-21:BT-97 BR-CO-22:BT-104 BR-CO-23:BT-139 "
    "BR-CO-24:BT-144": _REASON,
    "BR-45:BT-116 BR-46:BT-117 BR-47:BT-118 BR-48:BT-119": _IN_EACH_VAT_ROW,
    "BR-50:BT-84 BR-61:BT-84 BR-DE-23-a:BT-84": _NO_ACCOUNT,
    "BR-CO-27:BT-84 CII-SR-470:BT-84": N_(
        "A bank transfer needs exactly one account number: either an IBAN or another number."
    ),
    "BR-51:BT-87": N_("The card number is given in full. For safety, state only its last four to six digits."),
    "BR-53:BT-111": N_("A second currency is named for VAT, but the VAT total is not given in it."),
    "BR-62:BT-34-1 BR-63:BT-49-1 BR-64:BT-157-1 BR-65:BT-158-1": _SCHEME,
    "BR-CO-03:BT-8": N_("Both a tax point date and a code for it are given. Keep one of them."),
    "BR-CO-09": N_("{label}: “{value}” must start with the country's two letters, such as DE or FR."),
    "BR-CO-18:BG-23": N_("The VAT summary is missing. It needs a row for each VAT rate, even where that is 0 %."),
    "BR-CO-25:BT-9": N_("An amount is due, but the invoice gives neither a due date nor payment terms."),
    "BR-CO-26:BT-31": N_("The seller cannot be identified. Give a VAT ID, a company number or another identifier."),
    "CII-SR-465:BT-41 CII-SR-466:BT-56": _TWO_CONTACTS,
    "CII-SR-467:BT-81 UBL-SR-47:BT-81": N_("Several payment methods are given. An invoice may name only one."),
    "UBL-DT-01": _DECIMALS,
    "UBL-DT-06:BT-125-1 UBL-DT-07:BT-125-2": _WITH_ITS_GROUP,
    "UBL-SR-48:BT-151": N_("Each line needs exactly one VAT category."),
    "CII-SR-468:BT-82": N_("The payment method is described in different words for different accounts."),
    "CII-SR-475 CII-SR-476": N_(
        "Several supporting documents are described or attached, which not every program reads."
    ),
    "BR-FXEXT-08:BG-25": N_("A subtotal among the lines is not the sum of its sub-lines."),
    # EN 16931: sums
    "BR-CO-10:BT-106": N_("The sum of the lines is given as {value}, but the lines add up to another amount."),
    "BR-CO-11:BT-107": N_("The sum of discounts does not match the discounts that are listed."),
    "BR-CO-12:BT-108": N_("The sum of charges does not match the charges that are listed."),
    "BR-CO-13:BT-109": N_("The net total {value} is not the sum of the lines, less discounts, plus charges."),
    "BR-CO-14:BT-110": N_("The VAT total {value} is not the sum of the rows in the VAT summary."),
    "BR-CO-15:BT-112": N_("The total with VAT {value} is not the net total plus the VAT total."),
    "BR-CO-16:BT-115 BR-DEX-09:BT-115": N_(
        "The amount due {value} is not the total with VAT, less what was paid, plus rounding."
    ),
    "BR-CO-17:BT-117 BR-S-09:BT-117 BR-AF-09:BT-117 BR-AG-09:BT-117": N_(
        "The VAT amount {value} is not the taxable amount times the VAT rate."
    ),
    # EN 16931: where a VAT category differs from the rest
    "BR-S-05:BT-152 BR-S-06:BT-96 BR-S-07:BT-103": N_("The standard VAT category needs a rate above 0 %."),
    "BR-AF-05:BT-152 BR-AF-06:BT-96 BR-AF-07:BT-103 BR-AG-05:BT-152 BR-AG-06:BT-96 BR-AG-07:BT-103": N_(
        "The VAT category {category} needs a rate that is not negative."
    ),
    "BR-S-10:BT-120 BR-Z-10:BT-120 BR-AF-10:BT-120 BR-AG-10:BT-120": N_(
        "The VAT category {category} is no exemption, so it must not give a reason for one."
    ),
    "BR-AE-02:BT-31,BT-48 BR-AE-03:BT-31,BT-48 BR-AE-04:BT-31,BT-48 BR-IC-02:BT-31,BT-48 BR-IC-03:BT-31,BT-48 "
    "BR-IC-04:BT-31,BT-48": N_("The VAT category {category} needs the VAT IDs of both the seller and the buyer."),
    "BR-IC-11:BT-72": N_("A supply to another EU country needs a delivery date or a billing period."),
    "BR-IC-12:BT-80": N_("A supply to another EU country must name the country of delivery."),
    "BR-O-02:BT-31 BR-O-03:BT-31 BR-O-04:BT-31": N_("An invoice that is not subject to VAT must not give VAT IDs."),
    "BR-O-05:BT-152 BR-O-06:BT-96 BR-O-07:BT-103": N_("What is not subject to VAT must not have a VAT rate, even 0 %."),
    "BR-O-11:BT-118 BR-O-12:BT-118 BR-O-13:BT-118 BR-O-14:BT-118": N_(
        "An invoice that is not subject to VAT cannot also hold amounts in another VAT category."
    ),
    # XRechnung
    "BR-DE-1": N_("XRechnung requires a payment method, such as a bank transfer with its account."),
    "BR-DE-2": N_("XRechnung requires a contact at the seller, with name, phone and email."),
    "BR-DE-3 BR-DE-4 BR-DE-5 BR-DE-6 BR-DE-7 BR-DE-8 BR-DE-9 BR-DE-10 BR-DE-11 BR-DE-14 BR-DE-CVD-01 BR-DE-CVD-02 "
    "BR-DEX-10 BR-DEX-11 BR-DEX-12": _XRECHNUNG,
    "BR-DE-15": N_("XRechnung needs the buyer's reference. For a public buyer, that is its Leitweg-ID."),
    "BR-DE-16": N_("XRechnung needs the seller's VAT ID or tax number, or a tax representative."),
    "BR-DE-17": N_("XRechnung expects one of the document types 326, 380, 381, 384, 389 or 875 to 877, not {value}."),
    "BR-DE-18": N_(
        "A cash discount in the payment terms must read like #SKONTO#TAGE=14#PROZENT=2.00# and end its line."
    ),
    "BR-DE-19 BR-DE-20": _SEPA_IBAN,
    "BR-DE-21": N_("The invoice does not follow XRechnung 3.0, the version in force. Public buyers may refuse it."),
    "BR-DE-22": N_("Two attached files have the name “{value}”. Each needs its own."),
    "BR-DE-23-b BR-DE-24-b BR-DE-25-b": _ONE_WAY_TO_PAY,
    "BR-DE-24-a": N_("Payment is by card, but no card is named."),
    "BR-DE-25-a BR-DE-30 BR-DE-31 PEPPOL-EN16931-R061": _DIRECT_DEBIT,
    "BR-DE-26": N_("A corrected invoice should name the invoice that it corrects."),
    "BR-DE-27": N_("The phone number “{value}” should have at least three digits."),
    "BR-DE-28": N_("“{value}” does not look like an email address."),
    "BR-DE-TMP-32": N_("Neither a delivery date nor a billing period is given."),
    "BR-TMP-2": N_("The link “{value}” is not a complete address, such as https://example.org/hours.pdf."),
    "BR-TMP-3": N_("The prices before and after discount must apply to the same quantity and unit."),
    "BR-TMP-6 BR-TMP-7": N_("{label} should be a plain date, without a time or a time zone."),
    "BR-DEX-02": N_("The line amount {value} is not the sum of its sub-lines."),
    "BR-DEX-03": N_("Each sub-line needs exactly one VAT category."),
    "BR-DEX-13": _DECIMALS,
    "BR-DEX-14": N_("A third party's amount must be in the invoice's currency."),
    "BR-DEX-15": N_("XRechnung supports sub-lines only in UBL, not in CII."),
    "BR-DE-CVD-03": N_("An invoice for clean vehicles needs at least one line that describes a vehicle."),
    "BR-DE-CVD-04 BR-DE-CVD-05": _CODE,
    "BR-DE-CVD-06-a BR-DE-CVD-06-b": _VEHICLE,
    # Peppol's rules, which XRechnung 3 shares
    "PEPPOL-EN16931-R001:BT-23 PEPPOL-EN16931-R010:BT-49 PEPPOL-EN16931-R020:BT-34": N_(
        "{label} is missing. XRechnung and Peppol require it."
    ),
    "PEPPOL-EN16931-R005": N_("A currency for VAT is only named where it differs from the invoice's currency."),
    "PEPPOL-EN16931-R008": N_("{label} is present but empty. Fill it in or remove it."),
    "PEPPOL-EN16931-R040": N_("{label} is {value}, which is not its base amount times its percentage."),
    "PEPPOL-EN16931-R041 PEPPOL-EN16931-R042": _PERCENT_AND_BASE,
    "PEPPOL-EN16931-R043": N_("Whether this is a discount or a charge must be given as “true” or “false”."),
    "PEPPOL-EN16931-R044": N_("A price may have a discount but no charge. Put the charge on the line."),
    "PEPPOL-EN16931-R046:BT-146": N_("The net price {value} is not the price before discount less the discount."),
    "PEPPOL-EN16931-R053": N_("There must be exactly one VAT total in the invoice's currency."),
    "PEPPOL-EN16931-R054": N_("A second VAT total and the currency for VAT go together: give both or neither."),
    "PEPPOL-EN16931-R055": N_("The VAT totals in the two currencies must have the same sign."),
    "PEPPOL-EN16931-R101": N_("A line may refer to an invoiced object (type 130), but to no other document."),
    "PEPPOL-EN16931-R110 PEPPOL-EN16931-R111": _LINE_PERIOD,
    "PEPPOL-EN16931-R120:BT-131": N_(
        "The line amount {value} is not quantity times price, less discounts, plus charges."
    ),
    "PEPPOL-EN16931-R121": N_("The quantity that a price applies to must be above zero."),
    "PEPPOL-EN16931-R130": N_("The price is per “{value}”, but the quantity is in another unit."),
}

# What all VAT categories share, by the rule's number.
_NO_VAT_RATE = N_("The VAT category {category} needs the rate 0 %.")
_SELLER_TAX_ID = N_("The VAT category {category} needs the seller's VAT ID or tax number.")
_BY_NUMBER = {
    "01": ("BG-23", N_("The VAT summary and the lines do not agree on whether the VAT category {category} is used.")),
    "02": ("BT-31", _SELLER_TAX_ID),
    "03": ("BT-31", _SELLER_TAX_ID),
    "04": ("BT-31", _SELLER_TAX_ID),
    "05": ("BT-152", _NO_VAT_RATE),
    "06": ("BT-96", _NO_VAT_RATE),
    "07": ("BT-103", _NO_VAT_RATE),
    "08": ("BT-116", N_("The taxable amount {value} is not the sum of what has this rate in the category {category}.")),
    "09": ("BT-117", N_("The VAT amount is {value}, but in the VAT category {category} it must be zero.")),
    "10": ("BT-121", N_("The VAT category {category} needs the reason why no VAT is charged.")),
}
_CATEGORIES = {letters: category for category, letters in RULE_LETTERS.items()}
_VAT_RULE = re.compile(r"BR-(S|Z|E|AE|IC|G|O|AF|AG)-([0-9]{2})")
_RULES = {
    rule: (sentence, tuple(filter(None, terms.split(","))))
    for rules, sentence in _TABLE.items()
    for rule, _colon, terms in (entry.partition(":") for entry in rules.split())
}


def explanation_of(rule: str) -> Explanation | None:
    rule = standard_rule(rule)
    vat_rule = _VAT_RULE.fullmatch(rule)
    category = _CATEGORIES.get(vat_rule[1], vat_rule[1]) if vat_rule else ""
    if rule in _RULES:
        return Explanation(*_RULES[rule], category)
    if vat_rule and vat_rule[2] in _BY_NUMBER:
        term, sentence = _BY_NUMBER[vat_rule[2]]
        return Explanation(sentence, (term,), category)
    if rule.startswith(("BR-CL-", "BR-DEC-")):
        return Explanation(_CODE if rule.startswith("BR-CL-") else _DECIMALS)
    return None


def standard_rule(rule: str) -> str:
    """The rule of EN 16931 that one of EXTENDED's stands in for: BR-S-08 for BR-FXEXT-S08b."""
    variant = re.fullmatch(r"BR-FXEXT-([A-Z]{1,2})-?([0-9]{2})(?:b|ini|rev)?", rule)
    if variant is None:
        return rule
    return f"BR-{variant[2]}" if variant[1] == "BR" else f"BR-{variant[1]}-{variant[2]}"
