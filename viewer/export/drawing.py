"""Draws an invoice's pages from its data. The layout is `resources/templates/invoice.typ`."""

from typing import Any, NamedTuple

from viewer.export.drawing_text import Pair, Speller, joined
from viewer.export.fonts import MissingGlyph, render_template
from viewer.formats.transfer import in_fields, in_notes
from viewer.invoice.codes import code_name
from viewer.invoice.display import format_amount, format_date, format_number
from viewer.invoice.skonto import SKONTO
from viewer.invoice.view import CashDiscount, Field, Invoice, Scope
from viewer.language import N_, _, current_language

__all__ = ["MissingGlyph", "draw_invoice", "page_content"]


class Party(NamedTuple):
    heading: str
    prefix: str  # of its terms' names, as in `seller_city`
    sections: tuple[str, ...]


PARTIES = (
    Party(N_("Seller"), "seller", ("BG-4", "BG-5", "BG-6")),
    Party(N_("Buyer"), "buyer", ("BG-7", "BG-8", "BG-9")),
    Party(N_("Delivered to"), "delivery", ("BG-13", "BG-15")),
    Party(N_("Payee"), "payee", ("BG-10",)),
    Party(N_("Tax representative"), "representative", ("BG-11", "BG-12")),
)
FIRST_FACTS = ("BT-1", "BT-2", "BT-9", "BT-72")
ALWAYS_IN_TOTALS = ("BT-109", "BT-110", "BT-112", "BT-115")


def draw_invoice(
    invoice: Invoice, *, language: str | None = None, complete: bool = False, labelled: bool = False
) -> bytes:
    """The pages as PDF/A-3b.

    `complete` pages show every business value (Factur-X §5.1), and raise MissingGlyph rather than alter one.
    `labelled` pages say that they are drawn, and without a language they follow the user's locale.
    """
    content = page_content(invoice, language=language, complete=complete, labelled=labelled)
    return render_template("invoice.typ", content, strict=complete)


def page_content(
    invoice: Invoice, *, language: str | None = None, complete: bool = False, labelled: bool = False
) -> dict[str, Any]:
    """What the template is given: texts alone, ready to print."""
    language = language if labelled else language or current_language()
    sheet = _Sheet(invoice, language, complete)
    return {
        "language": language or current_language(),
        "title": sheet.title(),
        "number": invoice.number.text,
        "author": invoice.seller_name.text,
        "notice": _("Drawn from the invoice data", language) if labelled else "",
        "page": _("Page", language),
        "facts": sheet.facts(),
        "parties": sheet.parties(),
        "lines": sheet.lines(),
        "adjustments": sheet.adjustments(),
        "vat": sheet.vat(),
        "totals": sheet.totals(),
        "sections": sheet.sections(),
    }


class _Sheet:
    """Each method places some values. `sections` comes last, and takes all that are left."""

    def __init__(self, invoice: Invoice, language: str | None, complete: bool) -> None:
        self.invoice = invoice
        self.language = language
        self.spell = Speller(language, complete)

    def title(self) -> str:
        kind = self.invoice.type_code
        name = code_name(kind.term.code_list, kind.text, self.language)
        if name:
            self.spell.skip(kind)
            return name[0].upper() + name[1:]
        return _("Credit note", self.language) if self.invoice.is_credit_note else _("Invoice", self.language)

    def facts(self) -> list[Pair]:
        invoice, spell = self.invoice, self.spell
        facts = spell.pairs(invoice[term] for term in FIRST_FACTS)
        if invoice.period_start and invoice.period_end:
            facts.append((_("Billing period", self.language), self._period(invoice)))
        spell.skip(invoice.currency, invoice.vat_currency)
        facts += spell.pairs(self._terms_of("BG-0"))
        for earlier in invoice.preceding_invoices:
            facts += spell.rest(earlier)
        for currency in filter(None, (invoice.currency, invoice.vat_currency)):
            facts.append((spell.label(currency), currency.text))
        return facts

    def parties(self) -> list[dict[str, Any]]:
        blocks = []
        for party in PARTIES:
            name, address = self.spell.text(getattr(self.invoice, f"{party.prefix}_name")), self._address(party)
            details = self.spell.pairs(self._terms_of(*party.sections))
            if name or address or details:
                heading = _(party.heading, self.language)
                blocks.append({"heading": heading, "name": name, "address": address, "details": details})
        return blocks

    def lines(self) -> dict[str, Any]:
        headings = (N_("Pos."), N_("Description"), N_("Quantity"), N_("Unit"), N_("Unit price"), N_("VAT"))
        return self._table((*headings, N_("Amount")), [self._line(line) for line in self.invoice.lines], keep=1)

    def adjustments(self) -> dict[str, Any]:
        rows = []
        for kind, scopes in ((N_("Discount"), self.invoice.allowances), (N_("Charge"), self.invoice.charges)):
            for scope in scopes:
                reason = joined(_(kind, self.language), self._reason(scope), by=": ")
                figures = [self.spell.text(scope.base_amount), self.spell.text(scope.percent), self._vat(scope)]
                cells = [reason, *figures, self.spell.text(scope.amount)]
                rows.append({"cells": cells, "details": self._run_in(scope)})
        return self._table((N_("Discounts and charges"), N_("Base"), N_("Rate"), N_("VAT"), N_("Amount")), rows)

    def vat(self) -> dict[str, Any]:
        spell, rows = self.spell, []
        for entry in self.invoice.vat_breakdown:
            figures = [spell.text(field) for field in (entry.rate, entry.taxable_amount, entry.tax_amount)]
            cells = [joined(*dict.fromkeys((entry.category.text, spell.name(entry.category))), by=" · "), *figures]
            reasons = [spell.text(entry.exemption_reason), spell.text(entry.exemption_code), self._run_in(entry)]
            rows.append({"cells": cells, "details": joined(*reasons, by="\n")})
        return self._table((N_("VAT category"), N_("Rate"), N_("Taxable amount"), N_("VAT")), rows)

    def totals(self) -> list[dict[str, Any]]:
        invoice, rows = self.invoice, []
        for field in filter(None, self._totals_in_order()):
            text = self.spell.text(field)
            if self.spell.complete or field.term.id in ALWAYS_IN_TOTALS or self._tells_something(field):
                strong = field is (invoice.amount_due or invoice.gross_total)
                amount = joined(text, invoice.currency.text)
                rows.append({"label": self.spell.label(field), "amount": amount, "strong": strong})
        return rows

    def sections(self) -> list[dict[str, Any]]:
        invoice = self.invoice
        sections = (
            (N_("Payment"), self._payment()),
            (N_("Notes"), [pair for note in invoice.notes for pair in self._note(note)]),
            (N_("Supporting documents"), [self._document(document) for document in invoice.documents]),
            (N_("Further details"), self._vat_in_other_currency() + self._leftovers()),
        )
        return [{"heading": _(heading, self.language), "pairs": pairs} for heading, pairs in sections if pairs]

    def _terms_of(self, *sections: str) -> list[Field]:
        return [field for field in self.invoice.fields() if field.section in sections and field.term.id and field]

    def _totals_in_order(self) -> list[Field]:
        """So that they add up, with the amounts that only ebInterface and the Estonian format have."""
        invoice = self.invoice
        net = [invoice.line_total, invoice.allowance_total, invoice.charge_total, invoice.net_total]
        in_total = [invoice.vat_total, *invoice.every_own("other_tax"), *invoice.every_own("penalty")]
        outside = [*invoice.every_own("below_the_line"), *invoice.every_own("balance"), invoice.prepaid]
        (in_total if invoice.syntax == "estonian" else outside).append(invoice.rounding)
        return [*net, *in_total, invoice.gross_total, *outside, invoice.amount_due]

    def _tells_something(self, total: Field) -> bool:
        repeats_net_total = total.term.id == "BT-106" and total.number == self.invoice.net_total.number
        return total.number != 0 and not repeats_net_total

    def _address(self, party: Party) -> list[str]:
        if party.prefix == "payee":
            return []

        def part(name: str) -> str:
            return self.spell.text(getattr(self.invoice, f"{party.prefix}_{name}"))

        country = self.spell.name(getattr(self.invoice, f"{party.prefix}_country"))
        town = joined(joined(part("postcode"), part("city")), part("region"), country, by=", ")
        return [line for line in (part("street"), part("street_2"), part("street_3"), town) if line]

    def _line(self, line: Scope) -> dict[str, Any]:
        spell = self.spell
        name = spell.text(line.name)
        texts = [text for text in (spell.text(line.description), spell.text(line.note)) if text and text != name]
        texts += [spell.text(field) for field in (*line.every_own("heading"), *line.every_own("closing"))]
        name = name or (texts.pop(0) if texts else "")
        cells = [spell.text(line.id), name, spell.text(line.quantity), spell.name(line.unit), spell.text(line.price)]
        cells += [self._vat(line), spell.text(line.net_amount)]

        remarks = [f"{label} {text}" for label, text in spell.pairs([line.seller_item_id])]
        per, per_unit = spell.text(line.base_quantity), spell.name(line.base_unit)
        if per and (spell.complete or line.base_quantity.number != 1):
            remarks.append(f"{spell.label(line.base_quantity)}: {joined(per, per_unit)}")
        if line.period_start and line.period_end:
            remarks.append(f"{_('Period', self.language)}: {self._period(line)}")
        if not spell.complete and line.gross_price.number == line.price.number:
            spell.skip(line.gross_price, line.price_discount)
        remarks.append(self._run_in(line))
        for item in line.attributes:
            remarks += [joined(spell.text(item.name), spell.text(item.value), by=": "), self._run_in(item)]
        texts.append(joined(*remarks, by=" · "))
        texts += [self._line_adjustment(_("Discount", self.language), scope) for scope in line.allowances]
        texts += [self._line_adjustment(_("Charge", self.language), scope) for scope in line.charges]
        return {"cells": cells, "details": joined(*texts, by="\n")}

    def _line_adjustment(self, kind: str, scope: Scope) -> str:
        amount = self.spell.text(scope.amount)
        share = joined(self.spell.text(scope.percent), self.spell.text(scope.base_amount), by=" × ")
        remarks = joined(self._reason(scope), share, self._run_in(scope), by=", ")
        return joined(f"{kind}:", amount, f"({remarks})" if remarks else "")

    def _reason(self, scope: Scope) -> str:
        reason = self.spell.text(scope.reason)
        if reason and scope.reason_code and self.spell.complete:
            self.spell.skip(scope.reason_code)
            return f"{reason} [{scope.reason_code.text}]"
        name = self.spell.name(scope.reason_code)
        return reason or name

    def _vat(self, scope: Scope) -> str:
        """The rate, with the category unless that is the standard one. The VAT summary spells it out."""
        self.spell.skip(scope.category)
        rate = self.spell.text(scope.rate)
        return rate if rate and scope.category.text == "S" else joined(rate, scope.category.text)

    def _period(self, scope: Scope) -> str:
        return f"{self.spell.text(scope.period_start)} – {self.spell.text(scope.period_end)}"

    def _payment(self) -> list[Pair]:
        invoice, spell = self.invoice, self.spell
        pairs = [*self._no_transfer(), *spell.pairs([invoice.payment_terms])]
        if not SKONTO.search(invoice.payment_terms.text):
            label = _("Cash discount", self.language)
            pairs += [(label, self._cash_discount(discount)) for discount in invoice.cash_discounts]
        methods = [*map(spell.name, invoice.every("BT-81")), *map(spell.text, invoice.every("BT-82"))]
        if method := joined(*dict.fromkeys(methods), by=" · "):
            pairs.append((spell.label(invoice.payment_means), method))
        for account in invoice.accounts:
            if account.account:
                is_iban = account.account.text[:2].isalpha() and account.account.text[2:4].isdigit()
                pairs.append(("IBAN" if is_iban else _("Account number", self.language), spell.text(account.account)))
            pairs += spell.rest(account)
        # A file may repeat its payment reference for each account.
        return pairs + list(dict.fromkeys(spell.pairs(self._terms_of("BG-16", "BG-18", "BG-19"))))

    def _no_transfer(self) -> list[Pair]:
        """An amount due above an account reads as a request to pay."""
        invoice = self.invoice
        reason, due = in_fields(invoice), (invoice.amount_due or invoice.gross_total).number
        if not reason or not due or invoice.is_credit or in_notes(invoice):
            return []
        return [("", _(reason.value, self.language))]

    def _cash_discount(self, discount: CashDiscount) -> str:
        language, currency, parts = self.language, self.invoice.currency.text, []
        if discount.percent is not None:
            parts.append(f"{format_number(discount.percent, language=language)} %")
        if discount.base is not None:
            parts.append(_("on {amount}", language).format(amount=format_amount(discount.base, currency, language)))
        if discount.amount is not None:
            amount = format_amount(discount.amount, currency, language)
            parts.append(f"({amount})" if parts else amount)
        if discount.date is not None:
            parts.append(_("if paid by {date}", language).format(date=format_date(discount.date, language)))
        elif discount.days is not None:
            parts.append(_("if paid within {days} days", language).format(days=discount.days))
        return joined(*parts)

    def _note(self, note: Scope) -> list[Pair]:
        subject = self.spell.name(note.subject)
        text = self.spell.text(note.note)
        if text.count("\n") > 3 and len(text) < 40 * text.count("\n"):  # a letterhead, as a rule
            text = text.replace("\n", " · ")
        if self.spell.complete:
            text = joined(joined(subject, text, by=": "), self._run_in(note), by=" · ")
        return [("", text)] if text else []

    def _document(self, document: Scope) -> Pair:
        return "", joined(*dict.fromkeys(text for _label, text in self.spell.rest(document)), by=" · ")

    def _vat_in_other_currency(self) -> list[Pair]:
        pairs = self.spell.pairs([self.invoice.vat_total_in_vat_currency])
        return [(label, joined(amount, self.invoice.vat_currency.text)) for label, amount in pairs]

    def _leftovers(self) -> list[Pair]:
        return self.spell.pairs(self.invoice.all_fields())

    def _run_in(self, scope: Scope) -> str:
        return " · ".join(f"{label}: {text}" for label, text in self.spell.rest(scope))

    def _table(self, headings: tuple[str, ...], rows: list[dict[str, Any]], keep: int = 0) -> dict[str, Any]:
        """Leaves out the empty columns, but never the one at `keep`, which holds the texts."""
        used = [i for i in range(len(headings)) if i == keep or any(row["cells"][i] for row in rows)]
        return {
            "headings": [_(headings[i], self.language) for i in used],
            "wide": used.index(keep),
            "left": [used.index(i) for i in used if i <= keep or headings[i] == "Unit"],
            "rows": [{**row, "cells": [row["cells"][i] for i in used]} for row in rows],
        }
