"""Peppol BIS Billing 3, with the rules that it has for sellers in some countries."""

import re
from collections.abc import Callable

from viewer.export.content import Content, Note, Party
from viewer.export.examples import BUYER_GLN, SELLER_GLN
from viewer.export.identifiers import GLN_SCHEME, compact, is_gs1_number
from viewer.export.needs import Needs
from viewer.export.profiles import en16931, xrechnung
from viewer.export.signs import CREDIT_NOTE, INVOICE
from viewer.language import _

SPECIFICATION = "urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0"
_PROCESS = re.compile(r"urn:fdc:peppol\.eu:2017:poacc:billing:[0-9]{2}:1\.0")
# P0100 and P0101. P0112 keeps 326 and 384 for Germany.
_TYPES = "71 80 82 84 102 218 219 331 380 382 383 386 388 393 395 553 575 623 780 817 870 875 876 877 81 83 381 396 532"
_GERMAN_TYPES = ("326", "384")


def adapt(content: Content, needs: Needs) -> None:
    en16931.conform(content)
    content.specification = SPECIFICATION
    if not _PROCESS.fullmatch(content.business_process):
        content.business_process = xrechnung.BILLING_PROCESS
    within_germany = needs.likely_country(content.seller) == needs.likely_country(content.buyer) == "DE"
    if content.type_code not in _TYPES.split() and not (within_germany and content.type_code in _GERMAN_TYPES):
        content.type_code = CREDIT_NOTE if content.is_credit_note else INVOICE
    xrechnung.follow_shared_rules(content, needs)
    _identifiers(content)
    for party, gln, label in (
        (content.seller, SELLER_GLN, _("Seller's Peppol ID")),
        (content.buyer, BUYER_GLN, _("Buyer's Peppol ID")),
    ):
        if not (party.endpoint and party.endpoint_scheme.isdecimal()):  # an email address is no Peppol address
            message = _("{label} is needed: four digits for its kind, a colon, and the number.")
            needs.ask(party, "endpoint", f"{GLN_SCHEME}:{gln}", message, label)
    if within_germany:
        xrechnung.follow_german_rules(content, needs)
    elif not content.order_reference:  # R003
        needs.require(content, "buyer_reference")
    if rules := _NATIONAL_RULES.get(content.seller.vat_id[:2].upper() or content.seller.country):
        rules(content, needs)
    en16931.require(content, needs)


def join_notes(content: Content) -> None:
    """R002: outside Germany there is room for one note."""
    if len(content.notes) > 1 and not content.seller.country == content.buyer.country == "DE":
        content.notes[:] = [Note.of(note="\n".join(note.note for note in content.notes))]


def _identifiers(content: Content) -> None:
    """PEPPOL-COMMON-R040: what is called a GLN must be one. Another number stays, without that name."""
    places = [(each, "seller_id", "seller_id_scheme") for each in content.seller_ids]
    for party in (content.seller, content.buyer, content.payee):
        for part, name, scheme in (
            *places,
            (party, "id", "id_scheme"),
            (party, "registration", "registration_scheme"),
            (party, "endpoint", "endpoint_scheme"),
        ):
            text = part.get(name)
            if part.get(scheme) == GLN_SCHEME and not is_gs1_number(text, (len(text),)):
                part.drop(scheme)


def _require_registration(party: Party, needs: Needs, schemes: tuple[str, ...], example: str) -> None:
    if not (party.registration and party.registration_scheme in schemes):
        message = _("Peppol needs “{label}” with the four digits of the national register before it.")
        needs.ask(party, "registration", f"{schemes[0]}:{example}", message)


def _denmark(content: Content, needs: Needs) -> None:
    _require_registration(content.seller, needs, ("0184",), "12345674")
    if needs.likely_country(content.buyer) != "DK":
        return
    content.seller_ids[:] = [each for each in content.seller_ids if each.seller_id_scheme]  # DK-R-013
    if not content.buyer.id_scheme:
        content.buyer.drop("id")
    if content.payment_means == "30":  # DK-R-005
        needs.ask(content, "payment_means", "58", _("Peppol in Denmark does not take this payment method."))


def _italy(content: Content, needs: Needs) -> None:
    needs.require(content.seller, "street", "postcode", "city")


def _netherlands(content: Content, needs: Needs) -> None:
    for party in (content.seller, content.buyer):
        if party.country == "NL":
            needs.require(party, "street", "postcode", "city")
            if party.registration:
                _require_registration(party, needs, ("0106", "0190"), "12345678")
    if content.is_credit_note and not content.preceding_invoices:
        needs.ask_for_another("BG-3", "preceding_number")
    if content.amount_due > 0 and not content.is_credit_note and not content.payment_means:
        needs.require_account()
    if any(line.order_line for line in content.lines):
        needs.require(content, "order_reference")


def _norway(content: Content, needs: Needs) -> None:
    """NO-R-001."""
    seller = content.seller
    if re.fullmatch(r"NO[0-9]{9}(MVA)?", number := compact(seller.vat_id)):
        seller.vat_id = number.removesuffix("MVA") + "MVA"


_NATIONAL_RULES: dict[str, Callable[[Content, Needs], None]] = {
    "DK": _denmark,
    "IT": _italy,
    "NL": _netherlands,
    "NO": _norway,
}
