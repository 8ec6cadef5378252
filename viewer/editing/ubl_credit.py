"""Turns a UBL Invoice into a CreditNote, which is a document of its own with other names and another order."""

import re

from viewer.editing.values import write_values
from viewer.editing.work import Work
from viewer.formats.transfer import UNDEFINED_MEANS
from viewer.invoice.paths import local_name

_NAMES = {
    "Invoice": "CreditNote",
    "InvoiceTypeCode": "CreditNoteTypeCode",
    "InvoiceLine": "CreditNoteLine",
    "SubInvoiceLine": "SubCreditNoteLine",
    "InvoicedQuantity": "CreditedQuantity",
}
_TAG = re.compile(rf"<!\[CDATA\[.*?\]\]>|<!--.*?-->|(</?(?:[\w.-]+:)?)({'|'.join(_NAMES)})(?=[\s/>])", re.DOTALL)
_MOVING = ("BT-9", "BT-11")  # a credit note keeps them elsewhere


def turn_into_credit_note(work: Work) -> None:
    if local_name(work.file.root.tag) == "CreditNote":
        return
    moving = {term: work.invoice[term].text for term in _MOVING if work.invoice[term]}
    for term in moving:
        work.writer.remove(work.invoice[term])
    work.reread()
    text = _TAG.sub(lambda found: found[1] + _NAMES[found[2]] if found[2] else found[0], work.file.document.text)
    work.rewrite(text.replace("xsd:Invoice-2", "xsd:CreditNote-2").replace("UBL-Invoice-2", "UBL-CreditNote-2"))
    _reorder(work)
    write_values(work, with_payment_means(work, moving))


def with_payment_means(work: Work, values: dict[str, str]) -> dict[str, str]:
    """A credit note's due date stands inside the payment means, which need a code."""
    lacks_code = local_name(work.file.root.tag) == "CreditNote" and not work.invoice.payment_means
    return {"BT-81": UNDEFINED_MEANS, **values} if lacks_code and "BT-9" in values else values


def _reorder(work: Work) -> None:
    draft, order = work.writer.draft, work.writer.outline.order
    root = draft.own(work.file.root)
    wanted = sorted(root, key=lambda child: order.get(local_name(child.tag), len(order)))
    for index, child in enumerate(wanted):
        if root[index] is not child:
            draft.move(child, index)
    work.reread()
