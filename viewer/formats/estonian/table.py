"""EN 16931 in the Estonian e-invoice, from the element of one invoice. 1.2.EN has its terms in extension blocks."""

from viewer.formats.binding import Group, Own, Row, Table, Term, Within
from viewer.formats.countries import country_code, country_name
from viewer.formats.national.nodes import opposite
from viewer.formats.national.terms import Translated
from viewer.invoice.terms import Kind
from viewer.invoice.view import CREDIT_TYPES
from viewer.language import N_

_BLOCK = "Extension/CustomContent"
_DISCOUNT, _CHARGE = "Addition[@addCode='DSC']", "Addition[@addCode='CHR']"
_GROUP_TOTAL = "InvoiceItem/InvoiceItemGroup/GroupEntry"
_TYPE_CODES = {"DEB": "380", "CRE": "381"}


def _terms(names: str, terms: str) -> tuple[Row, ...]:
    return tuple(Term(term, name) for name, term in zip(names.split(), terms.split(), strict=True))


def _with_scheme(term: str, path: str) -> tuple[Row, ...]:
    return Term(term, path), Term(f"{term}-1", f"{path}/@schemeId")


def _address(terms: str) -> tuple[Row, ...]:
    """The registered address, or else the postal one."""
    *plain, country = terms.split()
    names = f"PostalAddress1 PostalAddress2 PostalCode City {_BLOCK}/MailAddressEN/PostalAddress3"
    rows = (
        *_terms(f"{names} {_BLOCK}/MailAddressEN/CountrySubDivision", " ".join(plain)),
        Translated(country, "Country", country_code, lambda _old, code: country_name(code, "et")),
        Term(country, f"{_BLOCK}/MailAddressEN/CountryCode"),
    )
    return Within("ContactData[!LegalAddress]/MailAddress", *rows), Within("ContactData/LegalAddress", *rows)


def _contact(terms: str) -> Row:
    return Within("ContactData", *_terms("ContactName PhoneNumber E-mailAddress", terms))


def _discount(group: str, path: str, amount: str, percent: str, reason: str) -> Group:
    """The format gives a discount a minus sign, and EN 16931 does not."""
    return Group(
        group,
        path,
        Translated(amount, "AddSum", opposite, lambda _old, new: opposite(new)),
        Translated(percent, "AddRate", lambda text: text.removeprefix("-"), lambda _old, new: opposite(new)),
        Term(reason, "AddContent"),
    )


def _charge(group: str, path: str, terms: str) -> Group:
    return Group(group, path, *_terms("AddSum AddRate AddContent", terms))


# fmt: off
_HEAD = Within(
    "InvoiceInformation",
    Term("BT-1", "InvoiceNumber"),
    Term("BT-2", "InvoiceDate"),
    Own("DocumentName", N_("Title"), name="title"),
    Translated("BT-3", "Type/@type", _TYPE_CODES.get, lambda _old, code: "CRE" if code in CREDIT_TYPES else "DEB"),
    Group("BG-3", "Type/SourceInvoice", Term("BT-25", ".")),
    Group("BG-1", "InvoiceContentText", Term("BT-22", ".")),
    *_terms("DueDate ContractNumber PaymentTerm PaymentMethod", "BT-9 BT-12 BT-20 BT-82"),
    *_terms("Period/StartDate Period/EndDate", "BT-73 BT-74"),
    Within(f"{_BLOCK}/InvoiceInformationEN",
           *_terms("VATPointDate/VATPointDate VATPointDate/VATPointDateCode ActualDeliveryDate", "BT-7 BT-8 BT-72"),
           *_terms("ProjectRef PurchaseOrderRef SalesOrderRef", "BT-11 BT-13 BT-14"),
           *_terms("ReceivingAdviceRef DespatchAdviceRef TenderRef", "BT-15 BT-16 BT-17"),
           *_terms("ProcessControl/BusinessProcessType ProcessControl/SpecificationId", "BT-23 BT-24"),
           *_with_scheme("BT-18", "ObjectId"),
           Group("BG-1", "InvoiceNote", *_terms("SubjectCode Note", "BT-21 BT-22")),
           Group("BG-3", "PrecedingInvoice", *_terms("Number Date", "BT-25 BT-26")),
           Group("BG-24", "AdditionalDocument",
                 *_terms("Number Name URL", "BT-122 BT-123 BT-124"),
                 *_terms("File/BinaryObject File/FileMimeCode File/Filename", "BT-125 BT-125-1 BT-125-2"))),
)

_PARTIES = Within(
    "InvoiceParties",
    Group("BG-4", "SellerParty",
          *_terms("Name UniqueCode GLN RegNumber VATRegNumber", "BT-27 BT-29 BT-29 BT-30 BT-31"),
          *_address("BT-35 BT-36 BT-38 BT-37 BT-162 BT-39 BT-40"),
          _contact("BT-41 BT-42 BT-43"),
          Group("BG-17", "AccountInfo", *_terms("IBAN BIC", "BT-84 BT-86")),
          Within(f"{_BLOCK}/PartyEN",
                 *_terms("TradingName AdditionalLegalInfo TaxRegId", "BT-28 BT-33 BT-32"),
                 *_with_scheme("BT-29", "PartyId"), *_with_scheme("BT-34", "PartyElectronicAddress")),
          Group("BG-11", f"{_BLOCK}/SellerTaxRepPartyEN",
                *_terms("Name VATRegNumber", "BT-62 BT-63"), *_address("BT-64 BT-65 BT-67 BT-66 BT-164 BT-68 BT-69"))),
    Group("BG-7", "BuyerParty",
          *_terms("Name UniqueCode RegNumber VATRegNumber", "BT-44 BT-46 BT-47 BT-48"),
          *_address("BT-50 BT-51 BT-53 BT-52 BT-163 BT-54 BT-55"),
          _contact("BT-56 BT-57 BT-58"),
          Within(f"{_BLOCK}/PartyEN", Term("BT-45", "TradingName"), *_with_scheme("BT-49", "PartyElectronicAddress"))),
    Group("BG-13", "DeliveryParty",
          *_terms("Name GLN", "BT-70 BT-71"), *_address("BT-75 BT-76 BT-78 BT-77 BT-165 BT-79 BT-80")),
    Group("BG-10", "FactorParty", *_terms("Name UniqueCode RegNumber", "BT-59 BT-60 BT-61")),
)

_QUANTITY_AND_PRICE = _terms("ItemAmount ItemUnit ItemPrice", "BT-129 BT-130 BT-146")
_LINE = Group(
    "BG-25", "InvoiceItem/InvoiceItemGroup/ItemEntry",
    *_terms("RowNo Description SellerProductId BuyerProductId EAN", "BT-126 BT-153 BT-155 BT-156 BT-157"),
    Within("ItemDetailInfo", *_QUANTITY_AND_PRICE),
    *_QUANTITY_AND_PRICE,  # as the operators' exports have them
    Term("BT-131", "ItemSum"),
    Term("BT-152", "VAT/VATRate"),
    Term("BT-151", "VAT/Reference/CustomContent/VATEN/CategoryCode"),
    Own("VAT/VATSum", N_("VAT amount"), Kind.AMOUNT, "vat_amount"),
    _discount("BG-27", _DISCOUNT, "BT-136", "BT-138", "BT-139"),
    _charge("BG-28", _CHARGE, "BT-141 BT-143 BT-144"),
    Group("BG-32", "ItemReserve[InformationName][!CustomContent]",
          *_terms("InformationName InformationContent", "BT-160 BT-161")),
    Within("ItemReserve/CustomContent/ItemEntryEN",
           *_terms("InfoText ItemDetailedDescription ItemCountryOfOrigin", "BT-127 BT-154 BT-159"),
           *_terms("Period/StartDate Period/EndDate PurchaseOrderLineRef", "BT-134 BT-135 BT-132"),
           *_with_scheme("BT-128", "ObjectId"),
           *_with_scheme("BT-158", "ItemClassification"), Term("BT-158-2", "ItemClassification/@schemeVersionId"),
           Within("ItemPriceInfo",
                  *_terms("ItemDiscountSum ItemGrossPrice", "BT-147 BT-148"),
                  *_terms("ItemPriceBaseQuantity ItemPriceBaseQuantityUnit", "BT-149 BT-150"))),
)

_SUMS = Within(
    "InvoiceSumGroup",
    *_terms("TotalVATSum TotalSum Rounding TotalToPay Currency", "BT-110 BT-112 BT-114 BT-115 BT-5"),
    Own("PenaltySum", N_("Late interest"), Kind.AMOUNT, "penalty"),
    Own("Balance/BalanceEnd", N_("Earlier balance"), Kind.AMOUNT, "balance"),
    _discount("BG-20", _DISCOUNT, "BT-92", "BT-94", "BT-97"),
    _charge("BG-21", _CHARGE, "BT-99 BT-101 BT-104"),
    Group("BG-23", "VAT",
          *_terms("SumBeforeVAT VATRate VATSum", "BT-116 BT-119 BT-117"),
          Within("Reference/CustomContent/VATEN",
                 *_terms("CategoryCode ExemptionReasonText ExemptionReasonCode", "BT-118 BT-120 BT-121"))),
    Within(f"{_BLOCK}/InvoiceSumGroupEN",
           Term("BT-113", "PrepaidAmount"),
           Within("InvoiceTotalVATSumInAccountingCurrency", Term("BT-111", "."), Term("BT-6", "@currency"))),
)

_PAYMENT_BLOCK = _terms(
    "PaymentMethodCode PaymentCardInfo/PrimaryAccountNumber PaymentCardInfo/PaymentCardHolderName", "BT-81 BT-87 BT-88"
)

TABLE = Table(
    Group("BG-1", "AdditionalInformation[!CustomContent]", Term("BT-22", "InformationContent")),
    Group("BG-24", "AttachmentFile", *_terms("FileBase64 FileName", "BT-125 BT-125-2")),
    _HEAD,
    _PARTIES,
    _LINE,
    _SUMS,
    _discount("BG-20", f"{_GROUP_TOTAL}/{_DISCOUNT}", "BT-92", "BT-94", "BT-97"),
    _charge("BG-21", f"{_GROUP_TOTAL}/{_CHARGE}", "BT-99 BT-101 BT-104"),
    Term("BT-83", "PaymentInfo/PaymentRefId", suits=lambda text: text.replace(" ", "").isdigit()),
    Term("BT-83", "PaymentInfo[!PaymentRefId]/PaymentDescription"),
    Own("PaymentInfo/Payable", N_("Payment order › To be paid"), name="payable"),
    Group("BG-17", "PaymentInfo/PayToAccount", *_terms(". ../PayToName ../PayToBIC", "BT-84 BT-85 BT-86")),
    # The payment has no extension of its own, so its block stands in another.
    Within(f"InvoiceInformation/{_BLOCK}/PaymentInfoEN", *_PAYMENT_BLOCK),
    Within(f"InvoiceSumGroup/{_BLOCK}/PaymentInfoEN", *_PAYMENT_BLOCK),
    Within("AdditionalInformation/CustomContent/PaymentInfoEN", *_PAYMENT_BLOCK),
    technical=("@type", "@addCode", "@vatId", "@extensionId", "@invoiceId", "@languageId", "FileSize"),
)
# fmt: on
