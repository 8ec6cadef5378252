"""From an invoice in any format to content that follows EN 16931's conventions."""

import re
from collections.abc import Sequence

from viewer.checks.official_codes import official_codes
from viewer.export import sources
from viewer.export.answers import Answer, apply_answer
from viewer.export.content import GROUP_OF, Content, Line
from viewer.export.needs import Needs
from viewer.export.payment import chosen_method, settle_payment
from viewer.export.prices import make_price_positive
from viewer.export.signs import CREDIT_NOTE, INVOICE, negate
from viewer.export.totals import complete_lines, complete_totals, round_to_cents
from viewer.export.vat import assign_vat, merge_groups
from viewer.formats import profiles
from viewer.formats.countries import country_code
from viewer.formats.units import AGREED, ONE, unit_for_word
from viewer.invoice.terms import NUMERIC
from viewer.invoice.values import parse_number
from viewer.invoice.view import Field, Invoice
from viewer.language import _

_EN_SYNTAXES = ("cii", "ubl", "zugferd1")


def normalise(content: Content, invoice: Invoice, answers: Sequence[Answer], needs: Needs) -> None:
    sources.translate(content, invoice)
    # Keys of the VAT breakdown name its groups as they are once the missing ones have been derived.
    late = [answer for answer in answers if GROUP_OF[answer.term.id] == "BG-23"]
    for answer in answers:
        if answer not in late:
            apply_answer(content, answer)
    _ask_for_unreadable(content, invoice, answers, needs)
    _drop_empty_groups(content)
    _countries(content)
    content.type_code = content.type_code or INVOICE
    complete_lines(content, needs)
    for line in content.lines:
        make_price_positive(line)
        _units(line, are_codes=invoice.syntax in (*_EN_SYNTAXES, "xbd"))
    assign_vat(content, needs)
    merge_groups(content)
    round_to_cents(content)
    exact = invoice.syntax in ("cii", "ubl") and invoice.profile != profiles.EXTENDED
    complete_totals(content, close_gaps=not exact)
    if invoice.syntax not in _EN_SYNTAXES and content.is_credit_note and content.gross_total < 0:
        negate(content)
    if invoice.syntax == "xbd" and content.gross_total < 0:
        negate(content)
        content.type_code = CREDIT_NOTE
    settle_payment(content, invoice, chosen_method(answers))
    for answer in late:
        apply_answer(content, answer)


def _ask_for_unreadable(content: Content, invoice: Invoice, answers: Sequence[Answer], needs: Needs) -> None:
    unreadable = [field for field in invoice.all_fields() if field.term.id and field.unreadable]
    if not unreadable:
        return
    parts = {(part.group, part.position): part for part in content.parts()}
    for field in unreadable:
        part = parts.get((field.scope.group, field.scope.position))
        if part and not part.has(field.term.name) and field.key not in (answer.key for answer in answers):
            message = _("“{value}” cannot be read as a value for “{label}”.").replace("{value}", field.text[:60])
            needs.ask(part, field.term.name, _likely_meaning(field), message)


def _likely_meaning(field: Field) -> str:
    if field.kind in NUMERIC:
        text = re.sub(r"[^\d,.-]", "", field.text)
        text = text.replace(".", "").replace(",", ".") if text.rfind(",") > text.rfind(".") else text.replace(",", "")
        return text if parse_number(text) is not None else ""
    day = re.fullmatch(r"(0[1-9]|[12][0-9]|3[01])[./](0[1-9]|1[0-2])[./]([0-9]{4})", field.text)
    return "-".join(reversed(day.groups())) if day else ""


def _drop_empty_groups(content: Content) -> None:
    content.notes[:] = [note for note in content.notes if note.note]
    content.accounts[:] = [account for account in content.accounts if account.account]
    content.seller_ids[:] = [each for each in content.seller_ids if each.seller_id]
    content.preceding_invoices[:] = [each for each in content.preceding_invoices if each.preceding_number]
    for line in content.lines:
        line.attributes[:] = [each for each in line.attributes if each.name and each.value]


def _countries(content: Content) -> None:
    for party in (content.seller, content.buyer, content.representative, content.delivery):
        party.country = _country(party.country)
    for line in content.lines:
        line.put("origin_country", _country(line.get("origin_country")))


def _country(text: str) -> str:
    code = text if text in official_codes("country") else country_code(text)
    return code if code and code in official_codes("country") else ""


def _units(line: Line, *, are_codes: bool) -> None:
    line.unit = _unit_code(line.unit, are_codes) or ONE
    line.base_unit = _unit_code(line.base_unit, are_codes)


def _unit_code(text: str, is_code: bool) -> str:
    """Words come first where a format has no codes: STK is a piece to its sender, and a cigarette in the list."""
    codes = official_codes("unit")
    if not text or (is_code and text in codes):
        return text
    candidates = (unit_for_word(text), text, f"X{text}" if is_code else "")  # packages have since got an X
    return next((code for code in candidates if code in codes), AGREED)
