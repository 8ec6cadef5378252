"""Generated invoices go through each format and back. Every value is kept or reported, and the money stays."""

import re
from collections import defaultdict
from decimal import ROUND_HALF_UP, Decimal

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.export.invoices import PLAIN, XML_TARGETS, exported, invoice_of, read_back, values_of

words = st.text("abcxyzÄÖßéłЖλ<&>\"' -", min_size=1, max_size=60).map(lambda text: " ".join(f"N{text}.".split()))
amounts = st.decimals("0.01", "300", places=2)
vats = st.sampled_from([("S", "20"), ("S", "10"), ("S", "7.7"), ("Z", "0"), ("E", "0")])
lines = st.tuples(
    words,
    st.decimals("-3", "40", places=3).filter(bool),
    st.sampled_from([2, 4, 6]).flatmap(lambda places: st.decimals("0", "900", places=places)),
    st.sampled_from([1, 1, 3, 100]),
    vats,
    st.none() | amounts,
    st.none() | amounts,
)
extras = st.dictionaries(
    st.sampled_from(["BT-10", "BT-12", "BT-19", "BT-20", "BT-22@1", "BT-27", "BT-36", "BT-41", "BT-83", "BT-154@1"]),
    words,
    max_size=5,
)


def cents(number):
    return number.quantize(Decimal("0.01"), ROUND_HALF_UP) + 0


@st.composite
def invoices(draw, with_prepayment):
    values = PLAIN | draw(extras) | {"BT-3": draw(st.sampled_from(["380", "381"]))}
    bases, sums = defaultdict(Decimal), defaultdict(Decimal)
    for n, (name, quantity, price, per, vat, off, extra) in enumerate(draw(st.lists(lines, min_size=1, max_size=4)), 1):
        amount = cents(quantity * price / per) - (off or 0) + (extra or 0)
        line = {"126": n, "153": name, "129": quantity, "130": "KGM", "146": price, "149": per, "131": amount}
        values |= {f"BT-{term}@{n}": value for term, value in (line | {"151": vat[0], "152": vat[1]}).items()}
        values |= {f"BT-136@{n}.1": off, f"BT-139@{n}.1": "Rabatt"} if off else {}
        values |= {f"BT-141@{n}.1": extra, f"BT-144@{n}.1": "Zuschlag"} if extra else {}
        bases[vat] += amount
        sums["BT-106"] += amount
    for terms, sign, whole in (((92, 95, 96, 97), -1, "BT-107"), ((99, 102, 103, 104), 1, "BT-108")):
        for n, (amount, vat, reason) in enumerate(draw(st.lists(st.tuples(amounts, vats, words), max_size=2)), 1):
            values |= {f"BT-{term}@{n}": value for term, value in zip(terms, (amount, *vat, reason), strict=True)}
            bases[vat] += sign * amount
            sums[whole] += amount
    for n, ((category, rate), base) in enumerate(bases.items(), 1):
        tax = cents(base * Decimal(rate) / 100)
        values |= {f"BT-118@{n}": category, f"BT-119@{n}": rate, f"BT-116@{n}": base, f"BT-117@{n}": tax}
        values |= {f"BT-120@{n}": "Steuerfrei"} if category == "E" else {}
        sums["BT-109"] += base
        sums["BT-110"] += tax
    sums["BT-112"] = sums["BT-109"] + sums["BT-110"]
    is_positive = sums["BT-112"] > 1
    if with_prepayment and is_positive and values["BT-3"] == "380" and draw(st.booleans()):
        sums["BT-113"] = draw(amounts)
    if is_positive and draw(st.booleans()):
        sums["BT-114"] = Decimal("-0.02")
    sums["BT-115"] = sums["BT-112"] - sums.get("BT-113", 0) + sums.get("BT-114", 0)
    return {key: f"{value:f}" if isinstance(value, Decimal) else str(value) for key, value in (values | sums).items()}


def plain(text):
    """What a value is, whatever its format's spelling of signs, zeros and dates."""
    if re.fullmatch(r"-?\d+\.\d*|-\d+|\d{1,7}", text):
        return f"{abs(Decimal(text)).normalize():f}"
    return re.sub(r"^(\d{4})-(\d\d)-(\d\d)$", r"\1\2\3", " ".join(text.split()))


def assert_kept_or_reported(source, export, result):
    written = {plain(text.strip()) for text in result.root.xpath(".//text() | .//@*")}
    reported = {loss.key for loss in export.losses}
    for key, text in values_of(source.invoices[0]).items():
        is_in_a_longer_text = key.startswith(("BT-20", "BT-22", "BT-127", "BT-154")) and plain(text) in " ".join(
            written
        )
        assert key in reported or key == "BT-24" or plain(text) in written or is_in_a_longer_text, key


@pytest.mark.parametrize("target", XML_TARGETS)
@settings(max_examples=8, phases=[Phase.generate])
@given(data=st.data())
def test_there_and_back(target, data):
    values = data.draw(invoices(with_prepayment=target not in ("xbd", "ebinterface-4.0")))
    home = "ubl" if "cii" in target else "cii"
    source = invoice_of(values, home)

    there = exported(source, target)
    away = read_back(there)
    assert_kept_or_reported(source, there, away)
    back = exported(away, home)
    again = read_back(back)
    assert_kept_or_reported(away, back, again)

    before, after = source.invoices[0], again.invoices[0]
    assert abs(after.amount_due.number) == abs(before.amount_due.number)
    assert abs(after.vat_total.number) == abs(before.vat_total.number)
    assert after.is_credit == before.is_credit or not before.gross_total.number
    assert len(after.lines) >= len(before.lines)
