"""EN 16931 in UN/CEFACT's Cross Industry Invoice. ZUGFeRD 1 is an earlier edition with other names in places."""

import re
from collections.abc import Mapping

from viewer.formats.binding import Group, Own, Row, Table, Term, Within, terms_at, with_scheme
from viewer.invoice.paths import Element
from viewer.invoice.terms import Kind
from viewer.language import N_

_DATE = "udt:DateTimeString"
_ALLOWANCE = "[ram:ChargeIndicator/udt:Indicator='false|0']"
_CHARGE = "[ram:ChargeIndicator/udt:Indicator='true|1']"
_VAT_ID = "ram:SpecifiedTaxRegistration/ram:ID[@schemeID='VA']"
_TECHNICAL = (
    "ChargeIndicator/Indicator",
    "ApplicableTradeTax/TypeCode",
    "CategoryTradeTax/TypeCode",
    "AppliedTradeTax/TypeCode",
    "AdditionalReferencedDocument/TypeCode",
    "ID/@schemeID",
    "@listID",
    "@listVersionID",
)


def _looks_like_iban(text: str) -> bool:
    return bool(re.fullmatch(r"[A-Z]{2}[0-9]{2}[A-Z0-9 ]{8,}", text, re.IGNORECASE))


def _vat_currency(root: Element) -> str:
    """The accounting currency, where it is not the invoice's own."""
    settlement = root.find("*/*/{*}TaxCurrencyCode/..")
    if settlement is None:
        return ""
    invoice, vat = (settlement.findtext(f"{{*}}{name}CurrencyCode", "").strip() for name in ("Invoice", "Tax"))
    return vat if vat != invoice else ""


def _identifier(term: str) -> tuple[Row, ...]:
    return Term(term, "ram:ID"), Term(term, "ram:GlobalID"), Term(f"{term}-1", "ram:GlobalID/@schemeID")


def _address(group: str, *terms: str) -> Group:
    names = (
        "ram:LineOne ram:LineTwo ram:LineThree ram:CityName ram:PostcodeCode ram:CountrySubDivisionName ram:CountryID"
    )
    return Group(group, "ram:PostalTradeAddress", *terms_at(names, *terms))


def _contact(group: str, name: str, phone: str, email: str) -> Group:
    return Group(
        group,
        "ram:DefinedTradeContact",
        Term(name, "ram:PersonName"),
        Term(name, "ram:DepartmentName"),
        Term(phone, "ram:TelephoneUniversalCommunication/ram:CompleteNumber"),
        Term(email, "ram:EmailURIUniversalCommunication/ram:URIID"),
    )


def _adjustment(group: str, condition: str, *terms: str, vat: tuple[str, ...] = ()) -> Group:
    names = "ram:ActualAmount ram:BasisAmount ram:CalculationPercent ram:Reason ram:ReasonCode"
    tax = [Within("ram:CategoryTradeTax", *terms_at("ram:CategoryCode ram:RateApplicablePercent", *vat))] if vat else []
    return Group(group, f"ram:SpecifiedTradeAllowanceCharge{condition}", *terms_at(names, *terms), *tax)


def _period(start: str, end: str) -> Group:
    names = f"ram:StartDateTime/{_DATE} ram:EndDateTime/{_DATE}"
    return Within("ram:BillingSpecifiedPeriod", *terms_at(names, start, end))


# fmt: off
_HEAD = (
    Group("BG-2", "rsm:ExchangedDocumentContext",
          Term("BT-23", "ram:BusinessProcessSpecifiedDocumentContextParameter/ram:ID"),
          Term("BT-24", "ram:GuidelineSpecifiedDocumentContextParameter/ram:ID")),
    Within("rsm:ExchangedDocument",
           Term("BT-1", "ram:ID"),
           Term("BT-2", f"ram:IssueDateTime/{_DATE}"),
           Term("BT-3", "ram:TypeCode"),
           Own("ram:Name", N_("Document title"), name="title"),
           Group("BG-1", "ram:IncludedNote",
                 Term("BT-21", "ram:SubjectCode"),
                 Term("BT-22", "ram:Content"))),
)

_LINE = Group(
    "BG-25", "ram:IncludedSupplyChainTradeLineItem",
    Within("ram:AssociatedDocumentLineDocument",
           Term("BT-126", "ram:LineID"),
           Term("BT-127", "ram:IncludedNote/ram:Content"),
           Own("ram:ParentLineID", N_("Part of line"), Kind.ID, "parent_line"),
           Own("ram:LineStatusReasonCode", N_("Kind of line"), Kind.CODE, "line_kind")),
    Within("ram:SpecifiedTradeProduct",
           Term("BT-153", "ram:Name"),
           Term("BT-154", "ram:Description"),
           Term("BT-155", "ram:SellerAssignedID"),
           Term("BT-156", "ram:BuyerAssignedID"),
           *with_scheme("BT-157", "ram:GlobalID"),
           Within("ram:DesignatedProductClassification/ram:ClassCode",
                  *terms_at(". @listID @listVersionID", "BT-158", "BT-158-1", "BT-158-2")),
           Term("BT-159", "ram:OriginTradeCountry/ram:ID"),
           Group("BG-32", "ram:ApplicableProductCharacteristic",
                 Term("BT-160", "ram:Description"),
                 Term("BT-161", "ram:Value"))),
    Within("ram:SpecifiedLineTradeAgreement",
           Term("BT-132", "ram:BuyerOrderReferencedDocument/ram:LineID"),
           Term("BT-146", "ram:NetPriceProductTradePrice/ram:ChargeAmount"),
           Term("BT-147", f"ram:GrossPriceProductTradePrice/ram:AppliedTradeAllowanceCharge{_ALLOWANCE}"
                          "/ram:ActualAmount"),
           Term("BT-148", "ram:GrossPriceProductTradePrice/ram:ChargeAmount"),
           Term("BT-149", "ram:NetPriceProductTradePrice/ram:BasisQuantity"),
           Term("BT-150", "ram:NetPriceProductTradePrice/ram:BasisQuantity/@unitCode")),
    Within("ram:SpecifiedLineTradeDelivery",
           Term("BT-129", "ram:BilledQuantity"),
           Term("BT-130", "ram:BilledQuantity/@unitCode")),
    Within("ram:SpecifiedLineTradeSettlement",
           Term("BT-128", "ram:AdditionalReferencedDocument[ram:TypeCode='130']/ram:IssuerAssignedID"),
           Term("BT-128-1", "ram:AdditionalReferencedDocument[ram:TypeCode='130']/ram:ReferenceTypeCode"),
           Term("BT-131", "ram:SpecifiedTradeSettlementLineMonetarySummation/ram:LineTotalAmount"),
           Term("BT-133", "ram:ReceivableSpecifiedTradeAccountingAccount/ram:ID"),
           Term("BT-151", "ram:ApplicableTradeTax/ram:CategoryCode"),
           Term("BT-152", "ram:ApplicableTradeTax/ram:RateApplicablePercent"),
           Own("ram:ApplicableTradeTax/ram:ExemptionReason", N_("Reason for the exemption"), name="line_exemption"),
           _period("BT-134", "BT-135"),
           _adjustment("BG-27", _ALLOWANCE, "BT-136", "BT-137", "BT-138", "BT-139", "BT-140"),
           _adjustment("BG-28", _CHARGE, "BT-141", "BT-142", "BT-143", "BT-144", "BT-145")),
)

_AGREEMENT = Within(
    "ram:ApplicableHeaderTradeAgreement",
    Term("BT-10", "ram:BuyerReference"),
    Term("BT-11", "ram:SpecifiedProcuringProject/ram:ID"),
    Term("BT-12", "ram:ContractReferencedDocument/ram:IssuerAssignedID"),
    Term("BT-13", "ram:BuyerOrderReferencedDocument/ram:IssuerAssignedID"),
    Term("BT-14", "ram:SellerOrderReferencedDocument/ram:IssuerAssignedID"),
    Term("BT-17", "ram:AdditionalReferencedDocument[ram:TypeCode='50']/ram:IssuerAssignedID"),
    Term("BT-18", "ram:AdditionalReferencedDocument[ram:TypeCode='130']/ram:IssuerAssignedID"),
    Term("BT-18-1", "ram:AdditionalReferencedDocument[ram:TypeCode='130']/ram:ReferenceTypeCode"),
    Group("BG-4", "ram:SellerTradeParty",
          Term("BT-27", "ram:Name"),
          Term("BT-28", "ram:SpecifiedLegalOrganization/ram:TradingBusinessName"),
          *_identifier("BT-29"),
          *with_scheme("BT-30", "ram:SpecifiedLegalOrganization/ram:ID"),
          Term("BT-31", _VAT_ID),
          Term("BT-32", "ram:SpecifiedTaxRegistration/ram:ID[@schemeID='FC']"),
          Term("BT-33", "ram:Description"),
          *with_scheme("BT-34", "ram:URIUniversalCommunication/ram:URIID"),
          _address("BG-5", "BT-35", "BT-36", "BT-162", "BT-37", "BT-38", "BT-39", "BT-40"),
          _contact("BG-6", "BT-41", "BT-42", "BT-43")),
    Group("BG-7", "ram:BuyerTradeParty",
          Term("BT-44", "ram:Name"),
          Term("BT-45", "ram:SpecifiedLegalOrganization/ram:TradingBusinessName"),
          *_identifier("BT-46"),
          *with_scheme("BT-47", "ram:SpecifiedLegalOrganization/ram:ID"),
          Term("BT-48", _VAT_ID),
          Own("ram:SpecifiedTaxRegistration/ram:ID[@schemeID='FC']", N_("Buyer's tax number"), Kind.ID, "tax_number"),
          *with_scheme("BT-49", "ram:URIUniversalCommunication/ram:URIID"),
          _address("BG-8", "BT-50", "BT-51", "BT-163", "BT-52", "BT-53", "BT-54", "BT-55"),
          _contact("BG-9", "BT-56", "BT-57", "BT-58")),
    Group("BG-11", "ram:SellerTaxRepresentativeTradeParty",
          Term("BT-62", "ram:Name"),
          Term("BT-63", _VAT_ID),
          _address("BG-12", "BT-64", "BT-65", "BT-164", "BT-66", "BT-67", "BT-68", "BT-69")),
    Group("BG-24", "ram:AdditionalReferencedDocument[ram:TypeCode!='50|130']",
          Term("BT-122", "ram:IssuerAssignedID"),
          Term("BT-123", "ram:Name"),
          Term("BT-124", "ram:URIID"),
          Within("ram:AttachmentBinaryObject", *terms_at(". @mimeCode @filename", "BT-125", "BT-125-1", "BT-125-2"))),
)

_DELIVERY = Group(
    "BG-13", "ram:ApplicableHeaderTradeDelivery",
    Term("BT-15", "ram:ReceivingAdviceReferencedDocument/ram:IssuerAssignedID"),
    Term("BT-16", "ram:DespatchAdviceReferencedDocument/ram:IssuerAssignedID"),
    Term("BT-72", f"ram:ActualDeliverySupplyChainEvent/ram:OccurrenceDateTime/{_DATE}"),
    Within("ram:ShipToTradeParty",
           Term("BT-70", "ram:Name"),
           *_identifier("BT-71"),
           _address("BG-15", "BT-75", "BT-76", "BT-165", "BT-77", "BT-78", "BT-79", "BT-80")),
)

_SETTLEMENT = Within(
    "ram:ApplicableHeaderTradeSettlement",
    Term("BT-5", "ram:InvoiceCurrencyCode"),
    Term("BT-6", "ram:TaxCurrencyCode"),
    Term("BT-19", "ram:ReceivableSpecifiedTradeAccountingAccount/ram:ID"),
    Term("BT-83", "ram:PaymentReference"),
    Term("BT-90", "ram:CreditorReferenceID"),
    _period("BT-73", "BT-74"),
    Group("BG-3", "ram:InvoiceReferencedDocument",
          Term("BT-25", "ram:IssuerAssignedID"),
          Term("BT-26", "ram:FormattedIssueDateTime/qdt:DateTimeString")),
    Group("BG-10", "ram:PayeeTradeParty",
          Term("BT-59", "ram:Name"),
          *_identifier("BT-60"),
          *with_scheme("BT-61", "ram:SpecifiedLegalOrganization/ram:ID")),
    Group("BG-16", "ram:SpecifiedTradePaymentTerms",
          Term("BT-9", f"ram:DueDateDateTime/{_DATE}"),
          Term("BT-20", "ram:Description"),
          Term("BT-89", "ram:DirectDebitMandateID"),
          Within("ram:ApplicableTradePaymentDiscountTerms",
                 Own(f"ram:BasisDateTime/{_DATE}", N_("Cash discount › Counted from"), Kind.DATE),
                 Own("ram:BasisPeriodMeasure", N_("Cash discount › Period"), Kind.QUANTITY),
                 Own("ram:BasisAmount", N_("Cash discount › Base"), Kind.AMOUNT),
                 Own("ram:CalculationPercent", N_("Cash discount › Rate"), Kind.PERCENT),
                 Own("ram:ActualDiscountAmount", N_("Cash discount › Amount"), Kind.AMOUNT))),
    Group("BG-16", "ram:SpecifiedTradeSettlementPaymentMeans",
          Term("BT-81", "ram:TypeCode"),
          Term("BT-82", "ram:Information"),
          Term("BT-91", "ram:PayerPartyDebtorFinancialAccount/ram:IBANID"),
          Group("BG-17", "ram:PayeePartyCreditorFinancialAccount",
                Term("BT-84", "ram:IBANID", suits=_looks_like_iban),
                Term("BT-84", "ram:ProprietaryID"),
                Term("BT-85", "ram:AccountName"),
                Term("BT-86", "../ram:PayeeSpecifiedCreditorFinancialInstitution/ram:BICID")),
          Group("BG-18", "ram:ApplicableTradeSettlementFinancialCard",
                Term("BT-87", "ram:ID"),
                Term("BT-88", "ram:CardholderName"))),
    _adjustment("BG-20", _ALLOWANCE, "BT-92", "BT-93", "BT-94", "BT-97", "BT-98", vat=("BT-95", "BT-96")),
    _adjustment("BG-21", _CHARGE, "BT-99", "BT-100", "BT-101", "BT-104", "BT-105", vat=("BT-102", "BT-103")),
    # EXTENDED states freight apart, but counts it among the charges.
    Group("BG-21", "ram:SpecifiedLogisticsServiceCharge",
          Term("BT-99", "ram:AppliedAmount"),
          Term("BT-102", "ram:AppliedTradeTax/ram:CategoryCode"),
          Term("BT-103", "ram:AppliedTradeTax/ram:RateApplicablePercent"),
          Term("BT-104", "ram:Description")),
    Group("BG-23", "ram:ApplicableTradeTax",
          Term("BT-7", "ram:TaxPointDate/udt:DateString"),
          Term("BT-8", "ram:DueDateTypeCode"),
          Term("BT-116", "ram:BasisAmount"),
          Term("BT-117", "ram:CalculatedAmount"),
          Term("BT-118", "ram:CategoryCode"),
          Term("BT-119", "ram:RateApplicablePercent"),
          Term("BT-120", "ram:ExemptionReason"),
          Term("BT-121", "ram:ExemptionReasonCode")),
    Group("BG-22", "ram:SpecifiedTradeSettlementHeaderMonetarySummation",
          Term("BT-106", "ram:LineTotalAmount"),
          Term("BT-107", "ram:AllowanceTotalAmount"),
          Term("BT-108", "ram:ChargeTotalAmount"),
          Term("BT-109", "ram:TaxBasisTotalAmount"),
          Term("BT-110", "ram:TaxTotalAmount[@currencyID!=$vat_currency]"),
          Term("BT-111", "ram:TaxTotalAmount[@currencyID=$vat_currency]"),
          Term("BT-112", "ram:GrandTotalAmount"),
          Term("BT-113", "ram:TotalPrepaidAmount"),
          Term("BT-114", "ram:RoundingAmount"),
          Term("BT-115", "ram:DuePayableAmount")),
)
# fmt: on

ROWS = (*_HEAD, Within("rsm:SupplyChainTradeTransaction", _LINE, _AGREEMENT, _DELIVERY, _SETTLEMENT))


def table_of(rows: tuple[Row, ...], namespaces: Mapping[str, str]) -> Table:
    return Table(*rows, namespaces=namespaces, variables={"vat_currency": _vat_currency}, technical=_TECHNICAL)
