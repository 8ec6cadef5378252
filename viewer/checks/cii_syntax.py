"""The fatal rules of CEN's binding to CII that Factur-X leaves to its schemas, for files that are not Factur-X."""

from collections.abc import Iterator

from viewer.checks.places import Places
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.paths import Element, local_name
from viewer.language import N_, _

_ONCE = N_("{label} is given more often than EN 16931 allows.")
_NEVER = N_("{label} is not allowed here by EN 16931.")
_ONLY_VAT = N_("The only kind of tax that EN 16931 knows is “VAT”, not “{value}”.")

_TOTALS = "SpecifiedTradeSettlementHeaderMonetarySummation"
_AT_MOST_ONCE = {
    "SellerTradeParty/DefinedTradeContact": "CII-SR-455",
    "BuyerTradeParty/DefinedTradeContact": "CII-SR-456",
    "SellerTradeParty/URIUniversalCommunication": "CII-SR-459",
    "BuyerTradeParty/URIUniversalCommunication": "CII-SR-460",
    "NetPriceProductTradePrice/ChargeAmount": "CII-SR-441",
    "AppliedTradeAllowanceCharge/ActualAmount": "CII-SR-440",
    "ApplicableProductCharacteristic/Description": "CII-SR-069",
    "ApplicableProductCharacteristic/Value": "CII-SR-072",
    "ExchangedDocumentContext/GuidelineSpecifiedDocumentContextParameter": "CII-SR-009",
    f"{_TOTALS}/LineTotalAmount": "CII-SR-477",
    f"{_TOTALS}/ChargeTotalAmount": "CII-SR-478",
    f"{_TOTALS}/AllowanceTotalAmount": "CII-SR-479",
    f"{_TOTALS}/TaxBasisTotalAmount": "CII-SR-480",
    f"{_TOTALS}/RoundingAmount": "CII-SR-481",
    f"{_TOTALS}/GrandTotalAmount": "CII-SR-482",
    f"{_TOTALS}/TotalPrepaidAmount": "CII-SR-484",
    f"{_TOTALS}/DuePayableAmount": "CII-SR-487",
}
# What a reference to a document may only hold where it has this type code.
_ONLY_FOR_TYPE = {
    "URIID": ("916", "CII-DT-015"),
    "Name": ("916", "CII-DT-021"),
    "AttachmentBinaryObject": ("916", "CII-DT-022"),
    "ReferenceTypeCode": ("130", "CII-DT-024"),
}
_NOT_IN_AN_ADDRESS = {
    "PostOfficeBox": "CII-DT-083",
    "BuildingName": "CII-DT-084",
    "LineFour": "CII-DT-086",
    "LineFive": "CII-DT-087",
    "StreetName": "CII-DT-088",
    "CountryName": "CII-DT-090",
    "BuildingNumber": "CII-DT-094",
}


def syntax_findings(file: InvoiceFile) -> Iterator[Finding]:
    places = Places(file)
    for parent in file.root.iter():
        if not len(parent):
            continue
        parent_name, seen = local_name(parent.tag), set()
        for node in parent:
            name = local_name(node.tag)
            if fault := _fault(parent, parent_name, node, name, name in seen):
                rule, sentence, attribute = fault
                label = places.full_label(node, attribute)
                message = _(sentence).format(label=label, value=(node.text or "").strip()[:80])
                yield Finding("rules", rule, Severity.ERROR, message, places.location(None, node, attribute))
            seen.add(name)
        if parent_name == "ApplicableTradeTax" and "TypeCode" not in seen and places.scope_of(parent).group == "BG-23":
            message = _("The row of the VAT summary does not say that it is about VAT.")
            yield Finding("rules", "BR-47", Severity.ERROR, message, places.scope_of(parent).location)


def _fault(parent: Element, parent_name: str, node: Element, name: str, again: bool) -> tuple[str, str, str] | None:
    """The rule, its sentence, and the attribute at fault."""
    if again and (rule := _AT_MOST_ONCE.get(f"{parent_name}/{name}")):
        return rule, _ONCE, ""
    if name.endswith("Amount") and name != "TaxTotalAmount" and "currencyID" in node.attrib:
        return "CII-DT-031", _NEVER, "currencyID"
    if parent_name.endswith("TradeTax") and name == "TypeCode" and node.text != "VAT":
        return "CII-DT-037", _ONLY_VAT, ""
    if parent_name == "PostalTradeAddress" and name in _NOT_IN_AN_ADDRESS:
        return _NOT_IN_AN_ADDRESS[name], _NEVER, ""
    if not parent_name.endswith("ReferencedDocument"):
        return None
    kind = parent.findtext("{*}TypeCode") if parent_name == "AdditionalReferencedDocument" else None
    if name == "TypeCode" and kind not in ("50", "130", "916"):
        return "CII-DT-018", _NEVER, ""
    if name in _ONLY_FOR_TYPE and kind != _ONLY_FOR_TYPE[name][0]:
        return _ONLY_FOR_TYPE[name][1], _NEVER, ""
    if name == "FormattedIssueDateTime" and parent_name != "InvoiceReferencedDocument":
        return "CII-DT-027", _NEVER, ""
    return None
