"""Cash discounts in each target's form: with a date, as XRechnung's #SKONTO# lines, or as a sentence."""

from dataclasses import replace
from datetime import date, timedelta

from viewer.export.amounts import fits, spelt
from viewer.export.content import Content
from viewer.invoice.display import format_amount, format_date, format_number
from viewer.invoice.skonto import SKONTO
from viewer.invoice.values import parse_date, rounded
from viewer.invoice.view import CashDiscount
from viewer.language import N_


def last_day(content: Content, discount: CashDiscount) -> date | None:
    issued = parse_date(content.issue_date)
    if discount.date or issued is None or discount.days is None or discount.days > (date.max - issued).days:
        return discount.date
    return issued + timedelta(discount.days)


def terms_without_discounts(content: Content) -> str:
    return "\n".join(filter(None, map(str.strip, SKONTO.sub("", content.payment_terms).splitlines())))


def write_into_terms(content: Content) -> None:
    """EN 16931 has no place for them but the payment terms. Those that stand there already stay as they are."""
    if SKONTO.search(content.payment_terms):
        return
    coded = {each: _skonto_line(content, each) for each in content.cash_discounts}
    sentences = [sentence(content, each) for each, line in coded.items() if not line]
    content.payment_terms = "\n".join(filter(None, [content.payment_terms, *sentences, *coded.values()]))


def write_into_note(content: Content) -> None:
    if text := "\n".join(filter(None, (sentence(content, each) for each in content.cash_discounts))):
        content.add_note(text)


def sentence(content: Content, discount: CashDiscount) -> str:
    language = content.language
    if discount.percent is not None:
        size = f"{format_number(discount.percent, language=language)} %"
    elif discount.amount is not None:
        size = format_amount(abs(discount.amount), content.currency, language)
    else:
        return ""
    if discount.base is not None:
        base = format_amount(abs(discount.base), content.currency, language)
        size = content.say(N_("{size} of {base}")).format(size=size, base=base)
    day = last_day(content, discount)
    if day is None:
        return content.say(N_("Cash discount: {size}.")).format(size=size)
    return content.say(N_("Cash discount: {size} if paid by {date}.")).format(
        size=size, date=format_date(day, language)
    )


def dated(content: Content) -> list[CashDiscount]:
    return [replace(each, date=day) for each in content.cash_discounts if (day := last_day(content, each))]


def _skonto_line(content: Content, discount: CashDiscount) -> str:
    """BR-DE-18. It is "" for a discount that has no rate or no period."""
    issued, day, percent = parse_date(content.issue_date), last_day(content, discount), discount.percent
    if not (
        issued and day and percent and fits(percent, 2) and 0 < percent <= 100 and 0 <= (day - issued).days < 10_000
    ):
        return ""
    base = "" if discount.base is None else f"BASISBETRAG={spelt(rounded(discount.base))}#"
    return f"#SKONTO#TAGE={(day - issued).days}#PROZENT={spelt(rounded(percent))}#{base}"


def end_last_line(content: Content) -> None:
    """BR-DE-18 wants a line break after the last cash discount too."""
    if content.payment_terms.endswith("#"):
        content.payment_terms += "\n"
