"""Refusals: what a target cannot state without changing the money."""

from viewer.export.content import Content
from viewer.export.needs import Needs
from viewer.export.result import Refusal
from viewer.invoice.display import format_amount
from viewer.language import _


def refuse_without_lines(content: Content, needs: Needs) -> None:
    if not content.lines:
        message = _(
            "{format} needs the invoice's lines, and this invoice's data has none. "
            "Ask the sender for a fuller profile, such as EN 16931."
        )
        raise Refusal("no-lines", message.format(format=needs.format_name))


def refuse_prepayment(content: Content, needs: Needs) -> None:
    if content.prepaid:
        message = _(
            "{format} has one total and no prepayments, so it cannot say that {due} is due on a total of {total}. "
            "Choose another format."
        )
        due, whole = (format_amount(each, content.currency) for each in (content.amount_due, content.gross_total))
        raise Refusal("amount-due", message.format(format=needs.format_name, due=due, total=whole), "BT-113")


def refuse_rounding(content: Content, needs: Needs) -> None:
    if content.rounding:
        message = _("{format} cannot state the rounding of {amount} in the amount due. The EN 16931 profile can.")
        amount = format_amount(content.rounding, content.currency)
        raise Refusal("amount-due", message.format(format=needs.format_name, amount=amount), "BT-114")
