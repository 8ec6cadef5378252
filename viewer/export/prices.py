"""Makes a line's quantity, price and amount agree, for targets that demand it. The amount never changes."""

from decimal import Decimal

from viewer.export.amounts import CENT, limited, percent_of
from viewer.export.content import Adjustment, Content, Line
from viewer.invoice.values import rounded
from viewer.language import N_


def make_price_positive(line: Line) -> None:
    """BR-27 and BR-28: the sign belongs to the quantity."""
    if line.price < 0:
        line.price, line.quantity = -line.price, -line.quantity
        if line.gross_price < 0:
            line.gross_price, line.price_discount = -line.gross_price, -line.price_discount


def price_per_unit(line: Line, places: int) -> None:
    """For a target without a base quantity."""
    if line.base_quantity not in (0, 1):
        line.price = limited(line.unit_price, places)
        line.drop("gross_price", "price_discount")
    line.price = limited(line.price, places)
    line.drop("base_quantity", "base_unit")


def explain_gap(content: Content, line: Line, tolerance: Decimal = CENT) -> None:
    """State what the line's amount holds beyond quantity × price, as an allowance or a charge."""
    product = line.quantity * line.unit_price
    if abs(line.amount_before_adjustments - product) <= tolerance:
        return
    if abs(line.amount_before_adjustments + product) <= tolerance:
        line.quantity = -line.quantity
    else:
        gap = line.amount_before_adjustments - rounded(product)
        line.adjust_by(gap, content.say(N_("Difference from quantity × price")))


def follows_from_percent(adjustment: Adjustment, tolerance: Decimal = CENT) -> bool:
    stated = adjustment.has("percent") and adjustment.has("base_amount")
    return stated and abs(percent_of(adjustment.base_amount, adjustment.percent) - adjustment.amount) <= tolerance
