"""EN 16931 in ebInterface. Where versions name a thing differently, each name has a row, and the outline picks."""

from functools import cache

from viewer.formats.binding import Group, Own, Row, Table, Term, Within
from viewer.formats.countries import country_code, country_name
from viewer.formats.national.terms import Translated
from viewer.formats.writing import CannotWrite
from viewer.invoice.terms import Kind
from viewer.invoice.view import CREDIT_TYPES
from viewer.language import N_, _

NO_VAT_ID = "00000000"  # the specification's placeholder
_TYPE_CODES = {
    "Invoice": "380",
    "CreditMemo": "381",
    "SubsequentDebit": "383",
    "InvoiceForAdvancePayment": "386",
    "InvoiceForPartialDelivery": "326",
    "SelfBilling": "389",
    "FinalSettlement": "380",
    "SubsequentCredit": "381",
}
_REGISTER = "FurtherIdentification[@IdentificationType='FN|FBNR|FBN|Firmenbuchnummer']"
_GLN = "Address/AddressIdentifier[@AddressIdentifierType='GLN']"
_LINE_CHANGES = "ReductionAndSurchargeListLineItemDetails"
_TECHNICAL = (
    "@GeneratingSystem",
    "@DocumentType",
    "@Language",
    "@ArticleNumberType",
    "@AddressIdentifierType",
    "@IdentificationType",
    "@BankCodeType",
)


def _document_type(old: str, code: str) -> str:
    if _TYPE_CODES.get(old) == code:
        return old
    code = "381" if code in CREDIT_TYPES else "380" if code == "384" else code  # a correction only refers back
    name = next((name for name, known in _TYPE_CODES.items() if known == code), None)
    if name is None:
        raise CannotWrite(_("This format has no document type {code}.").format(code=code))
    return name


def _vat_id(term: str) -> Term:
    return Term(term, "VATIdentificationNumber", read=lambda text: None if text == NO_VAT_ID else text)


def _address(group: str, has_codes: bool, terms: str) -> Row:
    name, street, box, more, zip_code, town, land = terms.split()
    in_words = Translated(land, "Country[!@CountryCode]", country_code, lambda _old, code: country_name(code, "de"))
    return Group(
        group,
        "Address",
        Term(name, "Name"),
        Term(street, "Street"),
        Term(box, "POBox"),
        Term(more, "AddressExtension"),
        Term(zip_code, "ZIP"),
        Term(town, "Town"),
        *([Term(land, "Country/@CountryCode")] if has_codes else []),
        in_words,
    )


def _contact(party: str, name: str, phone: str, email: str) -> tuple[Row, ...]:
    """From 5.0 a contact person may have a phone and an email besides those of the address."""
    return (
        Term(name, f"{party}/Address/Contact"),
        Term(name, f"{party}/Contact/Name"),
        Term(phone, f"{party}[!Contact/Phone]/Address/Phone"),
        Term(phone, f"{party}/Contact/Phone"),
        Term(email, f"{party}[!Contact/Email]/Address/Email"),
        Term(email, f"{party}/Contact/Email"),
    )


def _vat(category: str, rate: str) -> tuple[Row, ...]:
    return (
        Term(rate, "TaxRate"),
        Term(rate, "VATRate"),
        Term(rate, "TaxItem/TaxPercent"),
        Term(category, "TaxItem/TaxPercent/@TaxCategoryCode"),
    )


def _change(amount: str, base: str, percent: str, reason: str) -> tuple[Row, ...]:
    return Term(amount, "Amount"), Term(base, "BaseAmount"), Term(percent, "Percentage"), Term(reason, "Comment")


def _levy(amount: str, base: str, percent: str) -> tuple[Row, ...]:
    """From 5.0 a levy has the form of a tax item."""
    return Term(amount, "TaxAmount"), Term(base, "TaxableAmount"), Term(percent, "TaxPercent")


def _earlier_invoice(path: str) -> Group:
    return Group("BG-3", path, Term("BT-25", "InvoiceNumber"), Term("BT-26", "InvoiceDate"))


# fmt: off
def _parties(has_codes: bool) -> tuple[Row, ...]:
    return (
        Group("BG-4", "Biller",
              _vat_id("BT-31"),
              Term("BT-30", _REGISTER),
              Term("BT-29", "InvoiceRecipientsBillerID"),
              Term("BT-29", _GLN),
              Term("BT-28", "Address/TradingName"),
              Term("BT-14", "OrderReference/OrderID"),
              _address("BG-5", has_codes, "BT-27 BT-35 BT-36 BT-162 BT-38 BT-37 BT-40")),
        *_contact("Biller", "BT-41", "BT-42", "BT-43"),
        Group("BG-7", "InvoiceRecipient",
              _vat_id("BT-48"),
              Term("BT-47", _REGISTER),
              Term("BT-46", "BillersInvoiceRecipientID"),
              Term("BT-45", "Address/TradingName"),
              Term("BT-13", "OrderReference/OrderID"),
              Term("BT-19", "AccountingArea"),
              Term("BT-10", "SubOrganizationID"),
              _address("BG-8", has_codes, "BT-44 BT-50 BT-51 BT-163 BT-53 BT-52 BT-55")),
        *_contact("InvoiceRecipient", "BT-56", "BT-57", "BT-58"),
        Group("BG-13", "Delivery",
              Term("BT-16", "DeliveryID"),
              Term("BT-72", "Date"),
              Term("BT-73", "Period/FromDate"),
              Term("BT-74", "Period/ToDate"),
              Term("BT-71", _GLN),
              _address("BG-15", has_codes, "BT-70 BT-75 BT-76 BT-165 BT-78 BT-77 BT-80")),
    )


def _transfer(path: str) -> Row:
    return Within(path,
                  Term("BT-83", "PaymentReference"),
                  Group("BG-17", "BeneficiaryAccount",
                        Term("BT-84", "IBAN"), Term("BT-85", "BankAccountOwner"), Term("BT-86", "BIC")))


_PAYMENT = (
    Term("BT-82", "PaymentMethod/Comment"),
    _transfer("PaymentMethod/UniversalBankTransaction"),
    _transfer("PaymentMethod"),
    Within("PaymentMethod/SEPADirectDebit",
           Term("BT-89", "MandateReference"), Term("BT-90", "CreditorID"), Term("BT-91", "IBAN")),
    Within("PaymentMethod/PaymentCard", Term("BT-87", "PrimaryAccountNumber"), Term("BT-88", "CardHolderName")),
    Term("BT-9", "PaymentConditions/DueDate"),
    Term("BT-20", "PaymentConditions/Comment"),
)

_DISCOUNT = (*_change("BT-92", "BT-93", "BT-94", "BT-97"), *_vat("BT-95", "BT-96"))
_CHARGE = (*_change("BT-99", "BT-100", "BT-101", "BT-104"), *_vat("BT-102", "BT-103"))
_VAT_ROW = (Term("BT-116", "TaxedAmount"), Term("BT-117", "Amount"), Term("BT-119", "TaxRate"),
            Term("BT-119", "VATRate"), Term("BT-120", "TaxExemption"))
_SUMS = (
    Group("BG-20", "ReductionDetails/Reduction", *_DISCOUNT),
    Within("ReductionAndSurchargeDetails",
           Group("BG-20", "Reduction", *_DISCOUNT),
           Group("BG-21", "Surcharge", *_CHARGE),
           Group("BG-21", "OtherVATableTax", *_CHARGE, *_levy("BT-99", "BT-100", "BT-101"))),
    Group("BG-23", "Tax/VAT/Item", *_VAT_ROW),
    Group("BG-23", "Tax/VAT/VATItem", *_VAT_ROW),
    Group("BG-23", "Tax/TaxItem",
          Term("BT-116", "TaxableAmount"), Term("BT-117", "TaxAmount"), Term("BT-119", "TaxPercent"),
          Term("BT-118", "TaxPercent/@TaxCategoryCode"), Term("BT-120", "Comment")),
    Own("Tax/OtherTax/Amount", N_("Other tax"), Kind.AMOUNT, "other_tax"),
    Own("Tax/OtherTax/TaxAmount", N_("Other tax"), Kind.AMOUNT, "other_tax"),
    Own("Details/BelowTheLineItem/LineItemAmount", N_("Amount outside the invoice"), Kind.AMOUNT, "below_the_line"),
    Term("BT-112", "TotalGrossAmount"),
    Term("BT-113", "PrepaidAmount"),
    Term("BT-114", "RoundingAmount"),
    Term("BT-115", "PayableAmount"),
)


def _line(major: int) -> Row:
    line_charge = _change("BT-141", "BT-142", "BT-143", "BT-144")
    return Group(
        "BG-25", "Details/ItemList/ListLineItem",
        Term("BT-126", "PositionNumber"),
        Term("BT-153", "Description"),
        Term("BT-155", "BillersArticleNumber"),
        Term("BT-155", "ArticleNumber[@ArticleNumberType='BillersArticleNumber']"),
        Term("BT-155", "ArticleNumber[!@ArticleNumberType]"),
        Term("BT-156", "InvoiceRecipientsArticleNumber"),
        Term("BT-156", "ArticleNumber[@ArticleNumberType='InvoiceRecipientsArticleNumber']"),
        Term("BT-157", "ArticleNumber[@ArticleNumberType='GTIN']"),
        Term("BT-129", "Quantity"),
        Term("BT-130", "Quantity/@Unit"),
        Term("BT-146", "UnitPrice"),
        Term("BT-149", "UnitPrice/@BaseQuantity"),
        Term("BT-131", "LineItemAmount"),
        *_vat("BT-151", "BT-152"),
        Term("BT-132", "InvoiceRecipientsOrderReference/OrderPositionNumber"),
        Term("BT-134", "Delivery/Period/FromDate"),
        Term("BT-135", "Delivery/Period/ToDate"),
        Within("AdditionalInformation/Classification" if major < 5 else "Classification",
               Term("BT-158", "."), Term("BT-158-1", "@ClassificationSchema")),
        Group("BG-27", f"{_LINE_CHANGES}/ReductionListLineItem", *_change("BT-136", "BT-137", "BT-138", "BT-139")),
        Group("BG-28", f"{_LINE_CHANGES}/SurchargeListLineItem", *line_charge),
        Group("BG-28", f"{_LINE_CHANGES}/OtherVATableTaxListLineItem",
              *line_charge, *_levy("BT-141", "BT-142", "BT-143")),
        *([Group("BG-27", "ReductionRate", Term("BT-138", "."))] if major < 4 else []),
        *([Group("BG-32", "AdditionalInformation[@Key]", Term("BT-160", "@Key"), Term("BT-161", "."))]
          if major >= 5 else []),
    )


@cache
def table_of(major: int) -> Table:
    return Table(
        Term("BT-1", "InvoiceNumber"),
        Term("BT-2", "InvoiceDate"),
        Translated("BT-3", "@DocumentType", _TYPE_CODES.get, _document_type),
        Term("BT-5", "@InvoiceCurrency"),
        Own("@CancelledOriginalDocument", N_("Cancelled invoice"), Kind.ID),
        Own("@DocumentTitle", N_("Title"), name="title"),
        Own("@ManualProcessing", N_("To be checked by a person"), name="manual"),
        Own("@IsDuplicate", N_("Copy of an invoice already sent"), name="duplicate"),
        _earlier_invoice("RelatedDocument"),
        _earlier_invoice("CancelledOriginalDocument"),
        Group("BG-1", "Comment", Term("BT-22", ".")),
        Group("BG-1", "Details/FooterDescription", Term("BT-22", ".")),
        Group("BG-1", "Details/HeaderDescription", Term("BT-22", ".")),
        Own("Details/ItemList/HeaderDescription", N_("Heading"), Kind.LONG_TEXT, "heading"),
        Own("Details/ItemList/FooterDescription", N_("Closing text"), Kind.LONG_TEXT, "closing"),
        *_parties(has_codes=major >= 4),
        _line(major),
        *_SUMS,
        *_PAYMENT,
        technical=_TECHNICAL,
    )
# fmt: on
