"""EN 16931 itself: its code lists, and the values that its rules demand."""

import re
from decimal import Decimal

from viewer.checks.official_codes import official_codes
from viewer.export import cash_discounts
from viewer.export.amounts import ZERO
from viewer.export.content import Content, Line, Party
from viewer.export.identifiers import GLN_SCHEME, GTIN_SCHEME, is_gs1_number
from viewer.export.needs import Needs
from viewer.export.signs import CREDIT_NOTE, INVOICE
from viewer.export.vat import EXEMPT, OUTSIDE_SCOPE, WITH_RATE, ZERO_RATED, merge_groups
from viewer.formats.transfer import TRANSFERS, UNDEFINED_MEANS
from viewer.language import N_, _

SPECIFICATION = "urn:cen.eu:en16931:2017"
_DISCOUNT = "95"
_IMPLIED_EXEMPTIONS = {"AE": "VATEX-EU-AE", "K": "VATEX-EU-IC", "G": "VATEX-EU-G", OUTSIDE_SCOPE: "VATEX-EU-O"}
_CODE_LISTS = {
    "BT-18-1": "object-scheme",
    "BT-21": "note-subject",
    "BT-29-1": "id-scheme",
    "BT-30-1": "id-scheme",
    "BT-34-1": "address-scheme",
    "BT-46-1": "id-scheme",
    "BT-47-1": "id-scheme",
    "BT-49-1": "address-scheme",
    "BT-60-1": "id-scheme",
    "BT-61-1": "id-scheme",
    "BT-71-1": "id-scheme",
    "BT-98": "allowance-reason",
    "BT-105": "charge-reason",
    "BT-121": "exemption",
    "BT-125-1": "mime-type",
    "BT-128-1": "object-scheme",
    "BT-140": "allowance-reason",
    "BT-145": "charge-reason",
    "BT-157-1": "id-scheme",
    "BT-158-1": "classification-scheme",
}


def adapt(content: Content, needs: Needs) -> None:
    conform(content)
    require(content, needs)


def conform(content: Content) -> None:
    content.specification = SPECIFICATION
    if content.type_code not in official_codes("document-type"):
        content.type_code = CREDIT_NOTE if content.is_credit_note else INVOICE
    if content.vat_currency == content.currency or not content.has("vat_total_in_vat_currency"):
        content.drop("vat_currency", "vat_total_in_vat_currency")
    if content.has("tax_point_date"):  # BR-CO-3
        content.drop("tax_point_code")
    _drop_unknown_codes(content)
    _parties(content)
    _vat(content)
    _payment(content)
    _documents(content)
    for holder in (content, *content.lines):
        for adjustment, sign in holder.adjustments:
            if not adjustment.has("reason", "reason_code"):  # BR-33 to BR-44; the source's element says this much
                adjustment.reason = content.reason_for(adjustment, sign)
                adjustment.reason_code = _DISCOUNT if sign < 0 else ""
    for line in content.lines:
        _line(line)


def require(content: Content, needs: Needs) -> None:
    needs.require(content, "number", "issue_date", "currency")
    needs.require(content.seller, "name", "country")
    needs.require(content.buyer, "name", "country")
    if content.representative.has("name", "vat_id"):
        needs.require(content.representative, "name", "vat_id", "country")
    if content.delivery.has_address:
        needs.require(content.delivery, "country")
    if content.payee.has("id", "registration"):
        needs.require(content.payee, "name")
    for line in content.lines:
        needs.require(line, "name")
    if content.payment_means in TRANSFERS:  # BR-61
        needs.require_account()
    if content.amount_due > 0 and not content.has("payment_terms") and not content.is_credit_note:  # BR-CO-25
        needs.require(content, "due_date")
    _require_for_vat(content, needs)


def _require_for_vat(content: Content, needs: Needs) -> None:
    seller, categories = content.seller, {group.category for group in content.vat_breakdown}
    has_vat_id = bool(seller.vat_id or content.representative.vat_id)
    if not has_vat_id and (categories & {"K", "G"} or (categories - {OUTSIDE_SCOPE} and not seller.tax_number)):
        needs.ask(seller, "vat_id")
    elif not (seller.has("vat_id", "registration") or content.seller_ids):  # BR-CO-26
        needs.ask(seller, "registration")
    if "K" in categories or ("AE" in categories and not content.buyer.registration):
        needs.require(content.buyer, "vat_id")
    if "K" in categories:  # BR-IC-11, BR-IC-12
        needs.require(content.delivery, "country")
        if not content.has("period_start", "period_end"):
            needs.require(content, "delivery_date")
    for group in content.vat_breakdown:
        if group.category == EXEMPT and not group.has("exemption_reason", "exemption_code"):
            needs.ask(group, "exemption_reason", message=_("{format} needs the reason why no VAT is charged."))


def _drop_unknown_codes(content: Content) -> None:
    for part in content.parts():
        for name, text in list(part.values.items()):
            code_list = _CODE_LISTS.get(part.term(name).id)
            if code_list and text not in official_codes(code_list):
                part.drop(name)


def _parties(content: Content) -> None:
    for party in (content.seller, content.buyer, content.representative):
        _vat_id(party)
        if party.endpoint and not party.endpoint_scheme:  # BR-62, BR-63
            if "@" in party.endpoint:
                party.endpoint_scheme = "EM"
            elif is_gs1_number(party.endpoint, (13,)):
                party.endpoint_scheme = GLN_SCHEME
            else:
                party.drop("endpoint")
    payee = content.payee
    if payee.name == content.seller.name:  # BR-17
        payee.drop("name", "id", "id_scheme", "registration", "registration_scheme")


def _vat_id(party: Party) -> None:
    """BR-CO-9. Without its country's prefix, a seller's number is a tax number."""
    if party.vat_id and party.vat_id[:2] not in official_codes("country") | {"EL"}:
        if party.prefix == "seller_":
            party.tax_number = party.tax_number or party.vat_id
        party.drop("vat_id")


def _vat(content: Content) -> None:
    categories = {group.category for group in content.vat_breakdown}
    if OUTSIDE_SCOPE in categories and len(categories) > 1:  # BR-O-11
        for each in (*content.taxed_items, *content.vat_breakdown):
            if each.category == OUTSIDE_SCOPE:
                each.category, each.rate = EXEMPT, ZERO
                if each in content.vat_breakdown:
                    each.put("exemption_reason", each.get("exemption_reason") or content.say(N_("Not subject to VAT")))
                    each.drop("exemption_code")
        merge_groups(content)
    elif OUTSIDE_SCOPE in categories:  # BR-O-2, BR-O-5
        for party in (content.seller, content.buyer, content.representative):
            party.drop("vat_id")
        for item in content.taxed_items:
            item.drop("rate")
    for group in content.vat_breakdown:
        if group.category in WITH_RATE or group.category == ZERO_RATED:  # BR-S-10, BR-Z-10
            group.drop("exemption_reason", "exemption_code")
        elif not group.has("exemption_reason", "exemption_code"):
            group.exemption_code = _IMPLIED_EXEMPTIONS.get(group.category, "")


def _payment(content: Content) -> None:
    cash_discounts.write_into_terms(content)
    if not content.card_number:
        content.drop("card_holder")
    elif len(digits := re.sub(r"\D", "", content.card_number)) > 10:  # BR-51
        content.card_number = digits[-4:]
    if content.has("payment_means_text") and not content.payment_means:
        content.payment_means = UNDEFINED_MEANS


def _documents(content: Content) -> None:
    for document in content.documents:
        if not (document.content and document.mime_type):
            document.drop("content", "mime_type", "file_name")
        document.reference = document.reference or document.file_name or document.description
        if document.content:
            document.file_name = document.file_name or document.reference
    content.documents[:] = [document for document in content.documents if document.reference]


def _line(line: Line) -> None:
    if not line.name and line.description:
        line.name, line.description = line.description, ""
    if line.standard_item_id and not line.standard_item_scheme:  # BR-64
        if is_gs1_number(line.standard_item_id):
            line.standard_item_scheme = GTIN_SCHEME
        else:
            line.drop("standard_item_id")
    line.classifications[:] = [each for each in line.classifications if each.classification_scheme]  # BR-65
    if line.has("price_discount") and not line.has("gross_price"):
        line.gross_price = line.price + line.price_discount
    if line.has("price_discount") and line.gross_price - line.price_discount > line.price:
        line.price_discount = line.gross_price - line.price  # EXTENDED may state several
    if line.gross_price < 0:
        line.drop("gross_price", "price_discount")
    if line.has("base_unit") and not line.has("base_quantity"):
        line.base_quantity = Decimal(1)
