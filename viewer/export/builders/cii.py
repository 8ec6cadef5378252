"""CII, in the profile that the content's specification names."""

import copy
from dataclasses import replace

from lxml import etree

from viewer.document.draft import Draft
from viewer.export import cash_discounts
from viewer.export.builders.bound import write_content
from viewer.export.content import Content
from viewer.export.profiles import facturx
from viewer.formats.cii import NAMESPACES, ROOT_TAG, Cii
from viewer.invoice.paths import Element

# CII and UBL take the same three meanings from different code lists.
_TAX_POINT_CODES = {"3": "5", "35": "29", "432": "72"}
# The profile's schema has room for these, but its rules do not.
_UNUSED = {
    facturx.MINIMUM: ("BT-48", "BT-55", "BT-111"),
    facturx.BASIC_WL: ("BT-45",),
    facturx.BASIC: ("BT-45", "BT-137", "BT-138", "BT-142", "BT-143"),
}


def build(content: Content) -> Element:
    root = etree.Element(ROOT_TAG, nsmap=NAMESPACES)
    draft, cii = Draft(root, in_place=True), Cii()
    cii.writer(draft, root).put(root, "BT-24", content.specification)
    writer = cii.writer(draft, root)  # now with the outline of that profile

    content = replace(content, values=dict(content.values))
    code = content.get("tax_point_code")
    content.put("tax_point_code", _TAX_POINT_CODES.get(code, code))
    cash_discounts.end_last_line(content)
    write_content(writer, content, ("BT-24", *_UNUSED.get(content.specification, ())))

    # The schema demands the delivery even where it is empty.
    for transaction in root.iterfind("{*}SupplyChainTradeTransaction"):
        if transaction.find("{*}ApplicableHeaderTradeDelivery") is None:
            writer.add_element(transaction, "ApplicableHeaderTradeDelivery")
    # Both prices are for the same quantity.
    for gross_price in root.iterfind("*/*/*/{*}GrossPriceProductTradePrice"):
        for net_price in gross_price.itersiblings("{*}NetPriceProductTradePrice"):
            for quantity in net_price.iterfind("{*}BasisQuantity"):
                gross_price.insert(1, copy.deepcopy(quantity))
    return root
