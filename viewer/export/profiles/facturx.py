"""The profiles of Factur-X, which are also those of bare CII."""

from viewer.export.content import Content
from viewer.export.needs import Needs
from viewer.export.profiles import en16931
from viewer.export.refusals import refuse_rounding
from viewer.export.result import Refusal
from viewer.export.signs import as_plain_invoice
from viewer.formats.profiles import BOOKING_AID
from viewer.language import _

BASIC = "urn:cen.eu:en16931:2017#compliant#urn:factur-x.eu:1p0:basic"
BASIC_WL = "urn:factur-x.eu:1p0:basicwl"
EXTENDED = "urn:cen.eu:en16931:2017#conformant#urn:factur-x.eu:1p0:extended"
MINIMUM = "urn:factur-x.eu:1p0:minimum"


def adapt_extended(content: Content, needs: Needs) -> None:
    en16931.adapt(content, needs)
    content.specification = EXTENDED


def adapt_basic(content: Content, needs: Needs) -> None:
    refuse_rounding(content, needs)
    en16931.adapt(content, needs)
    content.specification = BASIC


def adapt_basic_wl(content: Content, needs: Needs) -> None:
    if not content.vat_breakdown:
        message = _("{format} needs the VAT for each rate, which this invoice's data does not state.")
        raise Refusal("no-vat-breakdown", message.format(format=needs.format_name))
    refuse_rounding(content, needs)
    en16931.adapt(content, needs)
    _as_booking_aid(content)
    content.specification = BASIC_WL


def adapt_minimum(content: Content, needs: Needs) -> None:
    en16931.conform(content)
    needs.require(content, "number", "issue_date", "currency")
    needs.require(content.seller, "name", "country")
    needs.require(content.buyer, "name")
    if not content.seller.has("vat_id", "registration"):  # BR-CO-26
        needs.ask(content.seller, "registration")
    _as_booking_aid(content)
    content.specification = MINIMUM


def _as_booking_aid(content: Content) -> None:
    """In Germany, data without lines is no invoice and must say so (§5.3). A credit then shows by its sign."""
    if content.seller.country == "DE" and content.buyer.country in ("DE", ""):
        as_plain_invoice(content)
        content.type_code = BOOKING_AID
