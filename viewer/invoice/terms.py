"""The business terms of EN 16931, in the sections and the order in which a bookkeeper reads them."""

from dataclasses import dataclass
from enum import Enum, auto

from viewer.language import N_


class Kind(Enum):
    TEXT = auto()
    LONG_TEXT = auto()
    ID = auto()
    CODE = auto()
    DATE = auto()
    AMOUNT = auto()
    PRICE = auto()
    QUANTITY = auto()
    PERCENT = auto()
    BINARY = auto()


NUMERIC = frozenset({Kind.AMOUNT, Kind.PRICE, Kind.QUANTITY, Kind.PERCENT})


@dataclass(frozen=True, eq=False)
class BusinessTerm:
    """What a value means. One that only its own format knows has an empty `id`."""

    id: str
    name: str
    label: str
    kind: Kind = Kind.TEXT
    code_list: str = ""
    repeats: bool = False


@dataclass(frozen=True, eq=False)
class Section:
    """A business group. Each occurrence of one that repeats is a `Scope` of its own."""

    id: str
    name: str
    label: str
    terms: tuple[BusinessTerm, ...]
    parent: str = ""
    repeats: bool = False


# BG-0 is the invoice's head. The standard's small groups of period, price, item and line VAT
# (BG-14, 26, 29, 30, 31) are folded into their parents.
_ALL = (
    Section(
        "BG-0",
        "invoice",
        N_("Invoice"),
        terms=(
            BusinessTerm("BT-1", "number", N_("Invoice number"), Kind.ID),
            BusinessTerm("BT-2", "issue_date", N_("Invoice date"), Kind.DATE),
            BusinessTerm("BT-3", "type_code", N_("Document type"), Kind.CODE, "document-type"),
            BusinessTerm("BT-5", "currency", N_("Currency"), Kind.CODE, "currency"),
            BusinessTerm("BT-6", "vat_currency", N_("VAT accounting currency"), Kind.CODE, "currency"),
            BusinessTerm("BT-7", "tax_point_date", N_("Tax point date"), Kind.DATE),
            BusinessTerm("BT-8", "tax_point_code", N_("VAT falls due on"), Kind.CODE, "tax-point"),
            BusinessTerm("BT-73", "period_start", N_("Billing period from"), Kind.DATE),
            BusinessTerm("BT-74", "period_end", N_("Billing period to"), Kind.DATE),
            BusinessTerm("BT-10", "buyer_reference", N_("Buyer's reference"), Kind.ID),
            BusinessTerm("BT-11", "project_reference", N_("Project"), Kind.ID),
            BusinessTerm("BT-12", "contract_reference", N_("Contract number"), Kind.ID),
            BusinessTerm("BT-13", "order_reference", N_("Order number"), Kind.ID),
            BusinessTerm("BT-14", "sales_order_reference", N_("Seller's order number"), Kind.ID),
            BusinessTerm("BT-15", "receipt_reference", N_("Goods receipt number"), Kind.ID),
            BusinessTerm("BT-16", "despatch_reference", N_("Delivery note number"), Kind.ID),
            BusinessTerm("BT-17", "tender_reference", N_("Tender or lot"), Kind.ID),
            BusinessTerm("BT-18", "object_id", N_("Invoiced object"), Kind.ID),
            BusinessTerm("BT-18-1", "object_id_scheme", N_("Kind of invoiced object"), Kind.CODE),
            BusinessTerm("BT-19", "accounting_reference", N_("Buyer's booking reference"), Kind.TEXT),
        ),
    ),
    Section(
        "BG-1",
        "notes",
        N_("Note"),
        repeats=True,
        terms=(
            BusinessTerm("BT-21", "subject", N_("Subject of the note"), Kind.CODE, "note-subject"),
            BusinessTerm("BT-22", "note", N_("Note"), Kind.LONG_TEXT),
        ),
    ),
    Section(
        "BG-3",
        "preceding_invoices",
        N_("Earlier invoice"),
        repeats=True,
        terms=(
            BusinessTerm("BT-25", "preceding_number", N_("Number of the earlier invoice"), Kind.ID),
            BusinessTerm("BT-26", "preceding_date", N_("Date of the earlier invoice"), Kind.DATE),
        ),
    ),
    Section(
        "BG-4",
        "seller",
        N_("Seller"),
        terms=(
            BusinessTerm("BT-27", "seller_name", N_("Seller"), Kind.TEXT),
            BusinessTerm("BT-28", "seller_trading_name", N_("Seller's trading name"), Kind.TEXT),
            BusinessTerm("BT-29", "seller_id", N_("Seller's identifier"), Kind.ID, repeats=True),
            BusinessTerm(
                "BT-29-1", "seller_id_scheme", N_("Kind of seller's identifier"), Kind.CODE, "id-scheme", repeats=True
            ),
            BusinessTerm("BT-30", "seller_registration", N_("Seller's company number"), Kind.ID),
            BusinessTerm(
                "BT-30-1", "seller_registration_scheme", N_("Seller's company register"), Kind.CODE, "id-scheme"
            ),
            BusinessTerm("BT-31", "seller_vat_id", N_("Seller's VAT ID"), Kind.ID),
            BusinessTerm("BT-32", "seller_tax_number", N_("Seller's tax number"), Kind.ID),
            BusinessTerm("BT-33", "seller_legal_info", N_("Seller's legal information"), Kind.LONG_TEXT),
            BusinessTerm("BT-34", "seller_endpoint", N_("Seller's electronic address"), Kind.ID),
            BusinessTerm(
                "BT-34-1",
                "seller_endpoint_scheme",
                N_("Kind of seller's electronic address"),
                Kind.CODE,
                "address-scheme",
            ),
        ),
    ),
    Section(
        "BG-5",
        "seller_address",
        N_("Address"),
        parent="BG-4",
        terms=(
            BusinessTerm("BT-35", "seller_street", N_("Seller's street"), Kind.TEXT),
            BusinessTerm("BT-36", "seller_street_2", N_("Seller's address line 2"), Kind.TEXT),
            BusinessTerm("BT-162", "seller_street_3", N_("Seller's address line 3"), Kind.TEXT),
            BusinessTerm("BT-38", "seller_postcode", N_("Seller's postcode"), Kind.TEXT),
            BusinessTerm("BT-37", "seller_city", N_("Seller's city"), Kind.TEXT),
            BusinessTerm("BT-39", "seller_region", N_("Seller's region"), Kind.TEXT),
            BusinessTerm("BT-40", "seller_country", N_("Seller's country"), Kind.CODE, "country"),
        ),
    ),
    Section(
        "BG-6",
        "seller_contact_details",
        N_("Contact"),
        parent="BG-4",
        terms=(
            BusinessTerm("BT-41", "seller_contact", N_("Seller's contact"), Kind.TEXT),
            BusinessTerm("BT-42", "seller_phone", N_("Seller's phone"), Kind.TEXT),
            BusinessTerm("BT-43", "seller_email", N_("Seller's email"), Kind.TEXT),
        ),
    ),
    Section(
        "BG-7",
        "buyer",
        N_("Buyer"),
        terms=(
            BusinessTerm("BT-44", "buyer_name", N_("Buyer"), Kind.TEXT),
            BusinessTerm("BT-45", "buyer_trading_name", N_("Buyer's trading name"), Kind.TEXT),
            BusinessTerm("BT-46", "buyer_id", N_("Customer number"), Kind.ID),
            BusinessTerm("BT-46-1", "buyer_id_scheme", N_("Kind of customer number"), Kind.CODE, "id-scheme"),
            BusinessTerm("BT-47", "buyer_registration", N_("Buyer's company number"), Kind.ID),
            BusinessTerm(
                "BT-47-1", "buyer_registration_scheme", N_("Buyer's company register"), Kind.CODE, "id-scheme"
            ),
            BusinessTerm("BT-48", "buyer_vat_id", N_("Buyer's VAT ID"), Kind.ID),
            BusinessTerm("BT-49", "buyer_endpoint", N_("Buyer's electronic address"), Kind.ID),
            BusinessTerm(
                "BT-49-1",
                "buyer_endpoint_scheme",
                N_("Kind of buyer's electronic address"),
                Kind.CODE,
                "address-scheme",
            ),
        ),
    ),
    Section(
        "BG-8",
        "buyer_address",
        N_("Address"),
        parent="BG-7",
        terms=(
            BusinessTerm("BT-50", "buyer_street", N_("Buyer's street"), Kind.TEXT),
            BusinessTerm("BT-51", "buyer_street_2", N_("Buyer's address line 2"), Kind.TEXT),
            BusinessTerm("BT-163", "buyer_street_3", N_("Buyer's address line 3"), Kind.TEXT),
            BusinessTerm("BT-53", "buyer_postcode", N_("Buyer's postcode"), Kind.TEXT),
            BusinessTerm("BT-52", "buyer_city", N_("Buyer's city"), Kind.TEXT),
            BusinessTerm("BT-54", "buyer_region", N_("Buyer's region"), Kind.TEXT),
            BusinessTerm("BT-55", "buyer_country", N_("Buyer's country"), Kind.CODE, "country"),
        ),
    ),
    Section(
        "BG-9",
        "buyer_contact_details",
        N_("Contact"),
        parent="BG-7",
        terms=(
            BusinessTerm("BT-56", "buyer_contact", N_("Buyer's contact"), Kind.TEXT),
            BusinessTerm("BT-57", "buyer_phone", N_("Buyer's phone"), Kind.TEXT),
            BusinessTerm("BT-58", "buyer_email", N_("Buyer's email"), Kind.TEXT),
        ),
    ),
    Section(
        "BG-10",
        "payee",
        N_("Payee"),
        terms=(
            BusinessTerm("BT-59", "payee_name", N_("Payee"), Kind.TEXT),
            BusinessTerm("BT-60", "payee_id", N_("Payee's identifier"), Kind.ID),
            BusinessTerm("BT-60-1", "payee_id_scheme", N_("Kind of payee's identifier"), Kind.CODE, "id-scheme"),
            BusinessTerm("BT-61", "payee_registration", N_("Payee's company number"), Kind.ID),
            BusinessTerm(
                "BT-61-1", "payee_registration_scheme", N_("Payee's company register"), Kind.CODE, "id-scheme"
            ),
        ),
    ),
    Section(
        "BG-11",
        "representative",
        N_("Tax representative"),
        terms=(
            BusinessTerm("BT-62", "representative_name", N_("Tax representative"), Kind.TEXT),
            BusinessTerm("BT-63", "representative_vat_id", N_("Representative's VAT ID"), Kind.ID),
        ),
    ),
    Section(
        "BG-12",
        "representative_address",
        N_("Address"),
        parent="BG-11",
        terms=(
            BusinessTerm("BT-64", "representative_street", N_("Representative's street"), Kind.TEXT),
            BusinessTerm("BT-65", "representative_street_2", N_("Representative's address line 2"), Kind.TEXT),
            BusinessTerm("BT-164", "representative_street_3", N_("Representative's address line 3"), Kind.TEXT),
            BusinessTerm("BT-67", "representative_postcode", N_("Representative's postcode"), Kind.TEXT),
            BusinessTerm("BT-66", "representative_city", N_("Representative's city"), Kind.TEXT),
            BusinessTerm("BT-68", "representative_region", N_("Representative's region"), Kind.TEXT),
            BusinessTerm("BT-69", "representative_country", N_("Representative's country"), Kind.CODE, "country"),
        ),
    ),
    Section(
        "BG-13",
        "delivery",
        N_("Delivery"),
        terms=(
            BusinessTerm("BT-72", "delivery_date", N_("Delivery date"), Kind.DATE),
            BusinessTerm("BT-70", "delivery_name", N_("Delivered to"), Kind.TEXT),
            BusinessTerm("BT-71", "delivery_location_id", N_("Delivery location"), Kind.ID),
            BusinessTerm(
                "BT-71-1", "delivery_location_scheme", N_("Kind of delivery location"), Kind.CODE, "id-scheme"
            ),
        ),
    ),
    Section(
        "BG-15",
        "delivery_address",
        N_("Address"),
        parent="BG-13",
        terms=(
            BusinessTerm("BT-75", "delivery_street", N_("Delivery street"), Kind.TEXT),
            BusinessTerm("BT-76", "delivery_street_2", N_("Delivery address line 2"), Kind.TEXT),
            BusinessTerm("BT-165", "delivery_street_3", N_("Delivery address line 3"), Kind.TEXT),
            BusinessTerm("BT-78", "delivery_postcode", N_("Delivery postcode"), Kind.TEXT),
            BusinessTerm("BT-77", "delivery_city", N_("Delivery city"), Kind.TEXT),
            BusinessTerm("BT-79", "delivery_region", N_("Delivery region"), Kind.TEXT),
            BusinessTerm("BT-80", "delivery_country", N_("Delivery country"), Kind.CODE, "country"),
        ),
    ),
    Section(
        "BG-16",
        "payment",
        N_("Payment"),
        terms=(
            BusinessTerm("BT-9", "due_date", N_("Due date"), Kind.DATE),
            BusinessTerm("BT-20", "payment_terms", N_("Payment terms"), Kind.LONG_TEXT),
            BusinessTerm("BT-81", "payment_means", N_("Payment method"), Kind.CODE, "payment-means"),
            BusinessTerm("BT-82", "payment_means_text", N_("Payment method in words"), Kind.TEXT),
            BusinessTerm("BT-83", "payment_reference", N_("Payment reference"), Kind.ID),
        ),
    ),
    Section(
        "BG-17",
        "accounts",
        N_("Bank account"),
        parent="BG-16",
        repeats=True,
        terms=(
            BusinessTerm("BT-84", "account", N_("Account (IBAN)"), Kind.ID),
            BusinessTerm("BT-85", "account_name", N_("Account holder"), Kind.TEXT),
            BusinessTerm("BT-86", "bic", N_("BIC"), Kind.ID),
        ),
    ),
    Section(
        "BG-18",
        "card",
        N_("Payment card"),
        parent="BG-16",
        terms=(
            BusinessTerm("BT-87", "card_number", N_("Card number"), Kind.ID),
            BusinessTerm("BT-88", "card_holder", N_("Card holder"), Kind.TEXT),
        ),
    ),
    Section(
        "BG-19",
        "direct_debit",
        N_("Direct debit"),
        parent="BG-16",
        terms=(
            BusinessTerm("BT-89", "mandate", N_("Mandate reference"), Kind.ID),
            BusinessTerm("BT-90", "creditor_id", N_("Creditor identifier"), Kind.ID),
            BusinessTerm("BT-91", "debited_account", N_("Debited account"), Kind.ID),
        ),
    ),
    Section(
        "BG-25",
        "lines",
        N_("Line"),
        repeats=True,
        terms=(
            BusinessTerm("BT-126", "id", N_("Line number"), Kind.ID),
            BusinessTerm("BT-153", "name", N_("Item"), Kind.TEXT),
            BusinessTerm("BT-154", "description", N_("Item description"), Kind.LONG_TEXT),
            BusinessTerm("BT-129", "quantity", N_("Quantity"), Kind.QUANTITY),
            BusinessTerm("BT-130", "unit", N_("Unit"), Kind.CODE, "unit"),
            BusinessTerm("BT-146", "price", N_("Net price"), Kind.PRICE),
            BusinessTerm("BT-147", "price_discount", N_("Price discount"), Kind.PRICE),
            BusinessTerm("BT-148", "gross_price", N_("Price before discount"), Kind.PRICE),
            BusinessTerm("BT-149", "base_quantity", N_("Price applies per"), Kind.QUANTITY),
            BusinessTerm("BT-150", "base_unit", N_("Unit of the price"), Kind.CODE, "unit"),
            BusinessTerm("BT-151", "category", N_("VAT category"), Kind.CODE, "vat-category"),
            BusinessTerm("BT-152", "rate", N_("VAT rate"), Kind.PERCENT),
            BusinessTerm("BT-131", "net_amount", N_("Line amount"), Kind.AMOUNT),
            BusinessTerm("BT-127", "note", N_("Line note"), Kind.LONG_TEXT),
            BusinessTerm("BT-155", "seller_item_id", N_("Seller's item number"), Kind.ID),
            BusinessTerm("BT-156", "buyer_item_id", N_("Buyer's item number"), Kind.ID),
            BusinessTerm("BT-157", "standard_item_id", N_("Standard item number"), Kind.ID),
            BusinessTerm(
                "BT-157-1", "standard_item_scheme", N_("Kind of standard item number"), Kind.CODE, "id-scheme"
            ),
            BusinessTerm("BT-158", "classification", N_("Item classification"), Kind.ID, repeats=True),
            BusinessTerm("BT-158-1", "classification_scheme", N_("Classification system"), Kind.CODE, repeats=True),
            BusinessTerm("BT-158-2", "classification_version", N_("Classification version"), Kind.ID, repeats=True),
            BusinessTerm("BT-159", "origin_country", N_("Country of origin"), Kind.CODE, "country"),
            BusinessTerm("BT-134", "period_start", N_("Period from"), Kind.DATE),
            BusinessTerm("BT-135", "period_end", N_("Period to"), Kind.DATE),
            BusinessTerm("BT-128", "object_id", N_("Invoiced object"), Kind.ID),
            BusinessTerm("BT-128-1", "object_id_scheme", N_("Kind of invoiced object"), Kind.CODE),
            BusinessTerm("BT-132", "order_line", N_("Order line"), Kind.ID),
            BusinessTerm("BT-133", "accounting_reference", N_("Buyer's booking reference"), Kind.TEXT),
        ),
    ),
    Section(
        "BG-27",
        "allowances",
        N_("Line discount"),
        parent="BG-25",
        repeats=True,
        terms=(
            BusinessTerm("BT-136", "amount", N_("Discount amount"), Kind.AMOUNT),
            BusinessTerm("BT-137", "base_amount", N_("Discount base"), Kind.AMOUNT),
            BusinessTerm("BT-138", "percent", N_("Discount rate"), Kind.PERCENT),
            BusinessTerm("BT-139", "reason", N_("Reason for the discount"), Kind.TEXT),
            BusinessTerm("BT-140", "reason_code", N_("Kind of discount"), Kind.CODE, "allowance-reason"),
        ),
    ),
    Section(
        "BG-28",
        "charges",
        N_("Line charge"),
        parent="BG-25",
        repeats=True,
        terms=(
            BusinessTerm("BT-141", "amount", N_("Charge amount"), Kind.AMOUNT),
            BusinessTerm("BT-142", "base_amount", N_("Charge base"), Kind.AMOUNT),
            BusinessTerm("BT-143", "percent", N_("Charge rate"), Kind.PERCENT),
            BusinessTerm("BT-144", "reason", N_("Reason for the charge"), Kind.TEXT),
            BusinessTerm("BT-145", "reason_code", N_("Kind of charge"), Kind.CODE, "charge-reason"),
        ),
    ),
    Section(
        "BG-32",
        "attributes",
        N_("Item property"),
        parent="BG-25",
        repeats=True,
        terms=(
            BusinessTerm("BT-160", "name", N_("Property"), Kind.TEXT),
            BusinessTerm("BT-161", "value", N_("Property value"), Kind.TEXT),
        ),
    ),
    Section(
        "BG-20",
        "allowances",
        N_("Discount"),
        repeats=True,
        terms=(
            BusinessTerm("BT-92", "amount", N_("Discount amount"), Kind.AMOUNT),
            BusinessTerm("BT-93", "base_amount", N_("Discount base"), Kind.AMOUNT),
            BusinessTerm("BT-94", "percent", N_("Discount rate"), Kind.PERCENT),
            BusinessTerm("BT-95", "category", N_("VAT category"), Kind.CODE, "vat-category"),
            BusinessTerm("BT-96", "rate", N_("VAT rate"), Kind.PERCENT),
            BusinessTerm("BT-97", "reason", N_("Reason for the discount"), Kind.TEXT),
            BusinessTerm("BT-98", "reason_code", N_("Kind of discount"), Kind.CODE, "allowance-reason"),
        ),
    ),
    Section(
        "BG-21",
        "charges",
        N_("Charge"),
        repeats=True,
        terms=(
            BusinessTerm("BT-99", "amount", N_("Charge amount"), Kind.AMOUNT),
            BusinessTerm("BT-100", "base_amount", N_("Charge base"), Kind.AMOUNT),
            BusinessTerm("BT-101", "percent", N_("Charge rate"), Kind.PERCENT),
            BusinessTerm("BT-102", "category", N_("VAT category"), Kind.CODE, "vat-category"),
            BusinessTerm("BT-103", "rate", N_("VAT rate"), Kind.PERCENT),
            BusinessTerm("BT-104", "reason", N_("Reason for the charge"), Kind.TEXT),
            BusinessTerm("BT-105", "reason_code", N_("Kind of charge"), Kind.CODE, "charge-reason"),
        ),
    ),
    Section(
        "BG-23",
        "vat_breakdown",
        N_("VAT"),
        repeats=True,
        terms=(
            BusinessTerm("BT-118", "category", N_("VAT category"), Kind.CODE, "vat-category"),
            BusinessTerm("BT-119", "rate", N_("VAT rate"), Kind.PERCENT),
            BusinessTerm("BT-116", "taxable_amount", N_("Taxable amount"), Kind.AMOUNT),
            BusinessTerm("BT-117", "tax_amount", N_("VAT amount"), Kind.AMOUNT),
            BusinessTerm("BT-120", "exemption_reason", N_("Reason for the exemption"), Kind.TEXT),
            BusinessTerm("BT-121", "exemption_code", N_("Kind of exemption"), Kind.CODE, "exemption"),
        ),
    ),
    Section(
        "BG-22",
        "totals",
        N_("Totals"),
        terms=(
            BusinessTerm("BT-106", "line_total", N_("Sum of the lines"), Kind.AMOUNT),
            BusinessTerm("BT-107", "allowance_total", N_("Sum of discounts"), Kind.AMOUNT),
            BusinessTerm("BT-108", "charge_total", N_("Sum of charges"), Kind.AMOUNT),
            BusinessTerm("BT-109", "net_total", N_("Net total"), Kind.AMOUNT),
            BusinessTerm("BT-110", "vat_total", N_("VAT total"), Kind.AMOUNT),
            BusinessTerm(
                "BT-111", "vat_total_in_vat_currency", N_("VAT total in the accounting currency"), Kind.AMOUNT
            ),
            BusinessTerm("BT-112", "gross_total", N_("Total with VAT"), Kind.AMOUNT),
            BusinessTerm("BT-113", "prepaid", N_("Already paid"), Kind.AMOUNT),
            BusinessTerm("BT-114", "rounding", N_("Rounding"), Kind.AMOUNT),
            BusinessTerm("BT-115", "amount_due", N_("Amount due"), Kind.AMOUNT),
        ),
    ),
    Section(
        "BG-24",
        "documents",
        N_("Supporting document"),
        repeats=True,
        terms=(
            BusinessTerm("BT-122", "reference", N_("Document reference"), Kind.ID),
            BusinessTerm("BT-123", "description", N_("Document description"), Kind.TEXT),
            BusinessTerm("BT-124", "link", N_("Link to the document"), Kind.TEXT),
            BusinessTerm("BT-125", "content", N_("Attached file"), Kind.BINARY),
            BusinessTerm("BT-125-1", "mime_type", N_("File type"), Kind.CODE),
            BusinessTerm("BT-125-2", "file_name", N_("File name"), Kind.TEXT),
        ),
    ),
    Section(
        "BG-2",
        "process",
        N_("Technical details"),
        terms=(
            BusinessTerm("BT-23", "business_process", N_("Business process"), Kind.ID),
            BusinessTerm("BT-24", "specification", N_("Specification"), Kind.ID),
        ),
    ),
)

ROOT = "BG-0"
SECTIONS = {section.id: section for section in _ALL}
TERMS = {term.id: term for section in _ALL for term in section.terms}
SECTION_OF = {term.id: section.id for section in _ALL for term in section.terms}


def _nearest_repeating(section_id: str) -> str:
    while section_id and not SECTIONS[section_id].repeats:
        section_id = SECTIONS[section_id].parent
    return section_id or ROOT


# The repeating group, or ROOT, whose scope holds each term and each repeating group.
SCOPE_OF = {term: _nearest_repeating(section) for term, section in SECTION_OF.items()} | {
    section.id: _nearest_repeating(section.parent) for section in _ALL if section.repeats
}
# A qualifier such as BT-29-1 belongs to one occurrence of its owner, BT-29.
OWNER_OF = {term: term.rpartition("-")[0] for term in TERMS if term.count("-") == 2}
