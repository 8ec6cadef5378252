"""UBL 2.1, as an invoice or a credit note."""

import copy

from lxml import etree

from viewer.document.draft import Draft
from viewer.export import cash_discounts
from viewer.export.builders.bound import write_content
from viewer.export.builders.tree import Node
from viewer.export.content import Content
from viewer.export.profiles import peppol
from viewer.formats.transfer import UNDEFINED_MEANS
from viewer.formats.ubl import Ubl
from viewer.formats.ubl_table import NAMESPACES, root_tag
from viewer.invoice.paths import Element

_TAX_POINT_CODES = {"5": "3", "29": "35", "72": "432"}


def build(content: Content) -> Element:
    content = copy.deepcopy(content)
    _fill_what_the_schema_demands(content)
    code = content.get("tax_point_code")
    content.put("tax_point_code", _TAX_POINT_CODES.get(code, code))
    cash_discounts.end_last_line(content)
    if content.specification == peppol.SPECIFICATION:
        peppol.join_notes(content)

    tag = root_tag("CreditNote" if content.is_credit_note else "Invoice")
    prefixes: dict[str | None, str] = {None: etree.QName(tag).namespace or ""}
    root = Node.root(tag, prefixes | NAMESPACES).element
    write_content(Ubl().writer(Draft(root, in_place=True), root), content)
    return root


def _fill_what_the_schema_demands(content: Content) -> None:
    if content.sales_order_reference and not content.order_reference:
        content.order_reference = "NA"  # the filler that the syntax binding prescribes
    in_payment_means = content.payment_reference or (content.is_credit_note and content.due_date)
    if in_payment_means and not content.payment_means:
        content.payment_means = UNDEFINED_MEANS
    for line in content.lines:
        if line.has("gross_price") and not line.has("price_discount"):
            line.price_discount = line.gross_price - line.price
