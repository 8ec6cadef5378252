"""XRechnung 3: the German rules (BR-DE), and those that it shares with Peppol."""

import re

from viewer.checks.xrechnung import CASH_DISCOUNT, DOCUMENT_TYPES, SPECIFICATION
from viewer.export import cash_discounts
from viewer.export.amounts import CENT, ZERO
from viewer.export.content import Adjusted, Content, Line
from viewer.export.needs import Needs
from viewer.export.prices import explain_gap, follows_from_percent
from viewer.export.profiles import en16931
from viewer.export.signs import CREDIT_NOTE, INVOICE
from viewer.formats.transfer import CARDS, DIRECT_DEBITS, TRANSFERS
from viewer.invoice.skonto import SKONTO

BILLING_PROCESS = "urn:fdc:peppol.eu:2017:poacc:billing:01:1.0"


def adapt(content: Content, needs: Needs) -> None:
    en16931.conform(content)
    content.specification = SPECIFICATION
    content.business_process = content.business_process or BILLING_PROCESS
    if content.type_code not in DOCUMENT_TYPES:  # BR-DE-17
        content.type_code = CREDIT_NOTE if content.is_credit_note else INVOICE
    follow_shared_rules(content, needs)
    follow_german_rules(content, needs)
    for party in (content.seller, content.buyer):
        if not party.endpoint:
            needs.ask(party, "endpoint", party.email if "@" in party.email else "")
    en16931.require(content, needs)


def follow_shared_rules(content: Content, needs: Needs) -> None:
    """PEPPOL-EN16931-R040 to R130."""
    _percentages(content)
    for line in content.lines:
        _percentages(line)
        _price(line)
        explain_gap(content, line, 2 * CENT)
    # R110, R111: the invoice's period must hold those of the lines.
    if any("" < line.period_start < content.period_start for line in content.lines):
        content.drop("period_start")
    if any("" < content.period_end < line.period_end for line in content.lines):
        content.drop("period_end")
    if content.payment_means in DIRECT_DEBITS:
        needs.require(content, "mandate")


def follow_german_rules(content: Content, needs: Needs) -> None:
    needs.require(content, "buyer_reference", "payment_means")
    needs.require(content.seller, "postcode", "city", "contact", "phone", "email")
    needs.require(content.buyer, "postcode", "city")
    if content.delivery.has_address or any(group.category == "K" for group in content.vat_breakdown):
        needs.require(content.delivery, "postcode", "city")
    _one_means_of_payment(content, needs)
    _skonto_lines(content)
    for group in content.vat_breakdown:
        if not group.has("rate"):  # BR-DE-14
            group.rate = ZERO
    taken: set[str] = set()
    for number, document in enumerate(content.documents, 1):
        if document.file_name and document.file_name.lower() in taken:  # BR-DE-22
            document.file_name = f"{number}-{document.file_name}"
        if not re.match(r"[A-Za-z][A-Za-z0-9+.-]*:", document.get("link")):  # BR-TMP-2
            document.drop("link")
        taken.add(document.file_name.lower())


def _one_means_of_payment(content: Content, needs: Needs) -> None:
    """BR-DE-23 to BR-DE-31."""
    means = content.payment_means
    if means in (*CARDS, "59"):
        content.accounts.clear()
    if means in (*TRANSFERS, "59"):
        content.drop("card_number", "card_holder")
    if means in (*TRANSFERS, *CARDS):
        content.drop("mandate", "creditor_id", "debited_account")
    if means in CARDS:
        needs.require(content, "card_number")
    if means in DIRECT_DEBITS or content.has("mandate", "creditor_id", "debited_account"):
        needs.require(content, "mandate", "creditor_id", "debited_account")


def _skonto_lines(content: Content) -> None:
    """BR-DE-18: a line that starts with # is a cash discount in its exact form, and those come last."""
    lines = content.payment_terms.splitlines()
    if any(line.strip().startswith("#") and not CASH_DISCOUNT.fullmatch(line.strip()) for line in lines) or (
        SKONTO.search(content.payment_terms) and not CASH_DISCOUNT.fullmatch(lines[-1].strip())
    ):
        words = cash_discounts.terms_without_discounts(content).splitlines()
        content.payment_terms = "\n".join(line.lstrip("# ") for line in words)
        cash_discounts.write_into_terms(content)


def _percentages(holder: Adjusted) -> None:
    """A rate and its base come together, and give the amount."""
    for adjustment, _sign in holder.adjustments:
        if adjustment.percent and not adjustment.has("base_amount") and isinstance(holder, Line):
            adjustment.base_amount = holder.amount_before_adjustments
        if not follows_from_percent(adjustment, 2 * CENT):
            adjustment.drop("percent", "base_amount")


def _price(line: Line) -> None:
    if line.base_quantity <= 0:
        line.drop("base_quantity", "base_unit")
    if line.base_unit != line.unit:
        line.drop("base_unit")
    if line.has("gross_price") and line.gross_price - line.price_discount != line.price:
        line.price_discount = line.gross_price - line.price
    if line.price_discount < 0:
        line.drop("gross_price", "price_discount")
