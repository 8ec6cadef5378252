"""EN 16931 in UBL 2.1, for the invoice and the credit note."""

import re
from functools import cache

from viewer.formats.binding import Group, Own, Table, Term, Within, terms_at, with_scheme
from viewer.invoice.paths import Element
from viewer.invoice.terms import Kind
from viewer.language import N_

_SCHEMA = "urn:oasis:names:specification:ubl:schema:xsd"
NAMESPACES = {"cac": f"{_SCHEMA}:CommonAggregateComponents-2", "cbc": f"{_SCHEMA}:CommonBasicComponents-2"}

_ALLOWANCE = "cac:AllowanceCharge[cbc:ChargeIndicator='false|0']"
_CHARGE = "cac:AllowanceCharge[cbc:ChargeIndicator='true|1']"
_VAT_ID = "cac:PartyTaxScheme[cac:TaxScheme/cbc:ID='VAT']/cbc:CompanyID"
_PARTY_ID = "cac:PartyIdentification/cbc:ID[@schemeID!='SEPA']"
_CREDITOR_ID = "cac:PartyIdentification/cbc:ID[@schemeID='SEPA']"
_SUBJECT = re.compile(r"#([A-Z]{3})#\s*")
_TECHNICAL = ("ChargeIndicator", "TaxScheme/ID", "DocumentTypeCode", "ID/@schemeID", "@listID", "@listVersionID")


def _subject_of(note: str) -> str | None:
    found = _SUBJECT.match(note)
    return found[1] if found else None


def _text_of(note: str) -> str:
    found = _SUBJECT.match(note)
    return note[found.end() :] if found else note


def _with_subject(note: str, subject: str) -> str:
    return f"#{subject}#{_text_of(note)}" if subject else _text_of(note)


def _with_text(note: str, text: str) -> str:
    return note.removesuffix(_text_of(note)) + text


def _vat_currency(root: Element) -> str:
    """The accounting currency, where it is not the invoice's own."""
    invoice, vat = (root.findtext(f"{{*}}{name}CurrencyCode", "").strip() for name in ("Document", "Tax"))
    return vat if vat != invoice else ""


def _address(group: str, path: str, *terms: str) -> Group:
    names = (
        "cbc:StreetName cbc:AdditionalStreetName cac:AddressLine/cbc:Line cbc:CityName cbc:PostalZone "
        "cbc:CountrySubentity cac:Country/cbc:IdentificationCode"
    )
    return Group(group, path, *terms_at(names, *terms))


def _contact(group: str, *terms: str) -> Group:
    return Group(group, "cac:Contact", *terms_at("cbc:Name cbc:Telephone cbc:ElectronicMail", *terms))


def _adjustment(group: str, path: str, *terms: str, vat: tuple[str, ...] = ()) -> Group:
    names = (
        "cbc:Amount cbc:BaseAmount cbc:MultiplierFactorNumeric cbc:AllowanceChargeReason cbc:AllowanceChargeReasonCode"
    )
    tax = [Within("cac:TaxCategory", *terms_at("cbc:ID cbc:Percent", *vat))] if vat else []
    return Group(group, path, *terms_at(names, *terms), *tax)


# fmt: off
_PARTIES = (
    Group("BG-4", "cac:AccountingSupplierParty", Within(
          "cac:Party",
          Term("BT-27", "cac:PartyLegalEntity/cbc:RegistrationName"),
          Term("BT-28", "cac:PartyName/cbc:Name"),
          *with_scheme("BT-29", _PARTY_ID),
          *with_scheme("BT-30", "cac:PartyLegalEntity/cbc:CompanyID"),
          Term("BT-31", _VAT_ID),
          Term("BT-32", "cac:PartyTaxScheme[cac:TaxScheme/cbc:ID='FC']/cbc:CompanyID"),
          Term("BT-32", "cac:PartyTaxScheme[cac:TaxScheme/cbc:ID!='VAT|FC']/cbc:CompanyID"),
          Term("BT-33", "cac:PartyLegalEntity/cbc:CompanyLegalForm"),
          *with_scheme("BT-34", "cbc:EndpointID"),
          Term("BT-90", _CREDITOR_ID),
          _address("BG-5", "cac:PostalAddress", "BT-35", "BT-36", "BT-162", "BT-37", "BT-38", "BT-39", "BT-40"),
          _contact("BG-6", "BT-41", "BT-42", "BT-43"))),
    Group("BG-7", "cac:AccountingCustomerParty", Within(
          "cac:Party",
          Term("BT-44", "cac:PartyLegalEntity/cbc:RegistrationName"),
          Term("BT-45", "cac:PartyName/cbc:Name"),
          *with_scheme("BT-46", "cac:PartyIdentification/cbc:ID"),
          *with_scheme("BT-47", "cac:PartyLegalEntity/cbc:CompanyID"),
          Term("BT-48", _VAT_ID),
          Own("cac:PartyTaxScheme[cac:TaxScheme/cbc:ID!='VAT']/cbc:CompanyID",
              N_("Buyer's tax number"), Kind.ID, "tax_number"),
          *with_scheme("BT-49", "cbc:EndpointID"),
          _address("BG-8", "cac:PostalAddress", "BT-50", "BT-51", "BT-163", "BT-52", "BT-53", "BT-54", "BT-55"),
          _contact("BG-9", "BT-56", "BT-57", "BT-58"))),
    Group("BG-10", "cac:PayeeParty",
          Term("BT-59", "cac:PartyName/cbc:Name"),
          *with_scheme("BT-60", _PARTY_ID),
          *with_scheme("BT-61", "cac:PartyLegalEntity/cbc:CompanyID"),
          Term("BT-90", _CREDITOR_ID)),
    Group("BG-11", "cac:TaxRepresentativeParty",
          Term("BT-62", "cac:PartyName/cbc:Name"),
          Term("BT-63", _VAT_ID),
          _address("BG-12", "cac:PostalAddress", "BT-64", "BT-65", "BT-164", "BT-66", "BT-67", "BT-68", "BT-69")),
    Group("BG-13", "cac:Delivery",
          Term("BT-70", "cac:DeliveryParty/cac:PartyName/cbc:Name"),
          *with_scheme("BT-71", "cac:DeliveryLocation/cbc:ID"),
          Term("BT-72", "cbc:ActualDeliveryDate"),
          _address("BG-15", "cac:DeliveryLocation/cac:Address",
                   "BT-75", "BT-76", "BT-165", "BT-77", "BT-78", "BT-79", "BT-80")),
)

_HEAD = (
    Term("BT-1", "cbc:ID"),
    Term("BT-2", "cbc:IssueDate"),
    Term("BT-5", "cbc:DocumentCurrencyCode"),
    Term("BT-6", "cbc:TaxCurrencyCode"),
    Term("BT-7", "cbc:TaxPointDate"),
    Within("cac:InvoicePeriod", *terms_at("cbc:DescriptionCode cbc:StartDate cbc:EndDate", "BT-8", "BT-73", "BT-74")),
    Term("BT-10", "cbc:BuyerReference"),
    Term("BT-12", "cac:ContractDocumentReference/cbc:ID"),
    Term("BT-13", "cac:OrderReference/cbc:ID"),
    Term("BT-14", "cac:OrderReference/cbc:SalesOrderID"),
    Term("BT-15", "cac:ReceiptDocumentReference/cbc:ID"),
    Term("BT-16", "cac:DespatchDocumentReference/cbc:ID"),
    Term("BT-17", "cac:OriginatorDocumentReference/cbc:ID"),
    *with_scheme("BT-18", "cac:AdditionalDocumentReference[cbc:DocumentTypeCode='130']/cbc:ID"),
    Term("BT-19", "cbc:AccountingCost"),
    Term("BT-23", "cbc:ProfileID"),
    Term("BT-24", "cbc:CustomizationID"),
    Group("BG-2", "cbc:UBLVersionID", Own(".", N_("UBL version"), Kind.ID)),
    Group("BG-1", "cbc:Note",
          Term("BT-21", ".", read=_subject_of, write=_with_subject),
          Term("BT-22", ".", read=_text_of, write=_with_text)),
    Group("BG-3", "cac:BillingReference/cac:InvoiceDocumentReference",
          Term("BT-25", "cbc:ID"),
          Term("BT-26", "cbc:IssueDate")),
)

_SETTLEMENT = (
    Group("BG-16", "cac:PaymentTerms", Term("BT-20", "cbc:Note")),
    Group("BG-16", "cac:PaymentMeans",
          Term("BT-81", "cbc:PaymentMeansCode"),
          Term("BT-82", "cbc:PaymentMeansCode/@name"),
          Term("BT-83", "cbc:PaymentID"),
          Group("BG-17", "cac:PayeeFinancialAccount",
                Term("BT-84", "cbc:ID"),
                Term("BT-85", "cbc:Name"),
                Term("BT-86", "cac:FinancialInstitutionBranch/cbc:ID")),
          Group("BG-18", "cac:CardAccount",
                Term("BT-87", "cbc:PrimaryAccountNumberID"),
                Term("BT-88", "cbc:HolderName")),
          Group("BG-19", "cac:PaymentMandate",
                Term("BT-89", "cbc:ID"),
                Term("BT-91", "cac:PayerFinancialAccount/cbc:ID"))),
    _adjustment("BG-20", _ALLOWANCE, "BT-92", "BT-93", "BT-94", "BT-97", "BT-98", vat=("BT-95", "BT-96")),
    _adjustment("BG-21", _CHARGE, "BT-99", "BT-100", "BT-101", "BT-104", "BT-105", vat=("BT-102", "BT-103")),
    Within("cac:TaxTotal[cbc:TaxAmount/@currencyID!=$vat_currency]",
           Term("BT-110", "cbc:TaxAmount"),
           Group("BG-23", "cac:TaxSubtotal",
                 Term("BT-116", "cbc:TaxableAmount"),
                 Term("BT-117", "cbc:TaxAmount"),
                 Term("BT-118", "cac:TaxCategory/cbc:ID"),
                 Term("BT-119", "cac:TaxCategory/cbc:Percent"),
                 Term("BT-120", "cac:TaxCategory/cbc:TaxExemptionReason"),
                 Term("BT-121", "cac:TaxCategory/cbc:TaxExemptionReasonCode"))),
    Group("BG-22", "cac:TaxTotal[cbc:TaxAmount/@currencyID=$vat_currency]", Term("BT-111", "cbc:TaxAmount")),
    Group("BG-22", "cac:LegalMonetaryTotal",
          Term("BT-106", "cbc:LineExtensionAmount"),
          Term("BT-107", "cbc:AllowanceTotalAmount"),
          Term("BT-108", "cbc:ChargeTotalAmount"),
          Term("BT-109", "cbc:TaxExclusiveAmount"),
          Term("BT-112", "cbc:TaxInclusiveAmount"),
          Term("BT-113", "cbc:PrepaidAmount"),
          Term("BT-114", "cbc:PayableRoundingAmount"),
          Term("BT-115", "cbc:PayableAmount")),
)


def _documents(other_types: str) -> Group:
    return Group(
        "BG-24", f"cac:AdditionalDocumentReference[cbc:DocumentTypeCode!='{other_types}']",
        Term("BT-122", "cbc:ID"),
        Term("BT-123", "cbc:DocumentDescription"),
        Term("BT-124", "cac:Attachment/cac:ExternalReference/cbc:URI"),
        Within("cac:Attachment/cbc:EmbeddedDocumentBinaryObject",
               *terms_at(". @mimeCode @filename", "BT-125", "BT-125-1", "BT-125-2")))


def _line(path: str, quantity: str) -> Group:
    return Group(
        "BG-25", path,
        Term("BT-126", "cbc:ID"),
        Term("BT-127", "cbc:Note"),
        *with_scheme("BT-128", "cac:DocumentReference[cbc:DocumentTypeCode='130']/cbc:ID"),
        *with_scheme("BT-128", "cac:DocumentReference[!cbc:DocumentTypeCode]/cbc:ID"),
        Term("BT-129", quantity),
        Term("BT-130", f"{quantity}/@unitCode"),
        Term("BT-131", "cbc:LineExtensionAmount"),
        Term("BT-132", "cac:OrderLineReference/cbc:LineID"),
        Term("BT-133", "cbc:AccountingCost"),
        Within("cac:InvoicePeriod", *terms_at("cbc:StartDate cbc:EndDate", "BT-134", "BT-135")),
        _adjustment("BG-27", _ALLOWANCE, "BT-136", "BT-137", "BT-138", "BT-139", "BT-140"),
        _adjustment("BG-28", _CHARGE, "BT-141", "BT-142", "BT-143", "BT-144", "BT-145"),
        Within("cac:Price",
               Term("BT-146", "cbc:PriceAmount"),
               Term("BT-147", f"{_ALLOWANCE}/cbc:Amount"),
               Term("BT-148", f"{_ALLOWANCE}/cbc:BaseAmount"),
               Term("BT-149", "cbc:BaseQuantity"),
               Term("BT-150", "cbc:BaseQuantity/@unitCode")),
        Within("cac:Item",
               Term("BT-151", "cac:ClassifiedTaxCategory/cbc:ID"),
               Term("BT-152", "cac:ClassifiedTaxCategory/cbc:Percent"),
               Own("cac:ClassifiedTaxCategory/cbc:TaxExemptionReason",
                   N_("Reason for the exemption"), name="line_exemption"),
               Term("BT-153", "cbc:Name"),
               Term("BT-154", "cbc:Description"),
               Term("BT-155", "cac:SellersItemIdentification/cbc:ID"),
               Term("BT-156", "cac:BuyersItemIdentification/cbc:ID"),
               *with_scheme("BT-157", "cac:StandardItemIdentification/cbc:ID"),
               Within("cac:CommodityClassification/cbc:ItemClassificationCode",
                      *terms_at(". @listID @listVersionID", "BT-158", "BT-158-1", "BT-158-2")),
               Term("BT-159", "cac:OriginCountry/cbc:IdentificationCode"),
               Group("BG-32", "cac:AdditionalItemProperty",
                     Term("BT-160", "cbc:Name"),
                     Term("BT-161", "cbc:Value"))))


_BY_ROOT = {
    "Invoice": (
        Term("BT-3", "cbc:InvoiceTypeCode"),
        Term("BT-9", "cbc:DueDate"),
        Term("BT-11", "cac:ProjectReference/cbc:ID"),
        _documents("130"),
        _line("cac:InvoiceLine", "cbc:InvoicedQuantity")),
    "CreditNote": (
        Term("BT-3", "cbc:CreditNoteTypeCode"),
        Term("BT-9", "cac:PaymentMeans/cbc:PaymentDueDate"),
        Term("BT-11", "cac:AdditionalDocumentReference[cbc:DocumentTypeCode='50']/cbc:ID"),
        _documents("130|50"),
        _line("cac:CreditNoteLine", "cbc:CreditedQuantity")),
}
# fmt: on


def root_tag(name: str) -> str:
    """The tag of "Invoice" or "CreditNote"."""
    return f"{{{_SCHEMA}:{name}-2}}{name}"


@cache
def table_of(root_name: str) -> Table:
    rows = (*_HEAD, *_PARTIES, *_SETTLEMENT, *_BY_ROOT[root_name])
    return Table(*rows, namespaces=NAMESPACES, variables={"vat_currency": _vat_currency}, technical=_TECHNICAL)
