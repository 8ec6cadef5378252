"""The choices that make one layout, and how it spells values."""

from dataclasses import dataclass

from tests.compare.layouts.wording import choose_wording

_SIGNS = {"EUR": "€", "GBP": "£", "PLN": "zł", "NOK": "kr", "CZK": "Kč"}
_COLUMNS = (
    "position name quantity price rate amount",
    "position name quantity price amount",
    "quantity name price amount",
    "name price quantity amount rate",
    "name quantity price rate amount gross",
    "position quantity name rate price amount",
    "name quantity amount",
)


@dataclass
class Style:
    words: dict
    font: str
    size: float
    parties: str  # window, labelled, stacked or plain
    head: str  # left, above, inline or sentence
    totals: str  # block, strip, table or leaders
    bank: str  # footer, labelled or sentence
    columns: list
    numbers_on: str  # the first, last or middle row of a wrapped description
    marks: tuple  # between thousands, before decimals
    money: str
    dates: str
    colon: str
    ruled: bool
    capitals: bool
    grouped: bool
    due_in_sentence: bool
    early_payment: bool
    units: bool
    details: bool  # an item number and a second line of text for each line
    second_address: bool
    watermark: bool
    rotation: int
    shuffled: bool  # drawn in any order

    def number(self, value, places=2):
        return f"{value:,.{places}f}".translate({ord(","): self.marks[0], ord("."): self.marks[1]})

    def plain(self, value):
        return f"{value.normalize():f}".replace(".", self.marks[1])

    def amount(self, value, currency):
        return self.money.format(number=self.number(value), code=currency, sign=_SIGNS[currency])

    def date(self, day):
        months = self.words["months"].split()
        return day.strftime(self.dates).replace("MONTH", months[day.month - 1] if months else "").lstrip()

    def account(self, iban):
        return " ".join(iban[at : at + 4] for at in range(0, len(iban), 4)) if self.grouped else iban

    def vat_id(self, text):
        return " ".join([text[:2], *(text[at : at + 3] for at in range(2, len(text), 3))]) if self.grouped else text


def choose_style(language, random):
    words = choose_wording(language, random)
    is_printer = random.random() < 0.2
    dates = ["%d.%m.%Y", "%d/%m/%Y", "%Y-%m-%d", "%d.%m.%y", "%d-%m-%Y"] + ["%d MONTH %Y"] * bool(words["months"])
    marks = [(",", "."), ("", ".")] if language == "en" else [(".", ","), (" ", ","), ("", ","), ("'", ".")]
    return Style(
        words=words,
        font="cour" if is_printer else random.choice(("helv", "tiro")),
        size=8 if is_printer else random.choice((8, 9, 9.5)),
        parties=random.choice(("window", "labelled", "stacked", "plain")),
        head=random.choice(("left", "above", "inline", "sentence")),
        totals="leaders" if is_printer else random.choice(("block", "block", "strip", "table")),
        bank=random.choice(("footer", "labelled", "sentence")),
        columns=random.choice(_COLUMNS).split(),
        numbers_on=random.choice(("first", "first", "last", "middle")),
        marks=random.choice(marks),
        money=random.choice(("{number}", "{number} {sign}", "{sign} {number}", "{number} {code}", "{code} {number}")),
        dates=random.choice(dates + ["%m/%d/%Y", "MONTH %d, %Y"] * (language == "en")),
        colon=random.choice((":", ":", "")),
        ruled=not is_printer and random.random() < 0.5,
        capitals=is_printer or random.random() < 0.1,
        grouped=random.random() < 0.6,
        due_in_sentence=random.random() < 0.4,
        early_payment=bool(words["early"]) and random.random() < 0.3,
        shuffled=random.random() < 0.3,
        units=random.random() < 0.5,
        details=random.random() < 0.4,
        second_address=random.random() < 0.3,
        watermark=random.random() < 0.15,
        rotation=random.choice((0, 0, 0, 0, 0, 90)),
    )
