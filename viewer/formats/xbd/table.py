"""XBD's elements: their terms, and their labels."""

from viewer.formats.binding import Group, Own, Row, Table, Term
from viewer.formats.countries import country_code, country_name
from viewer.formats.national.terms import Translated
from viewer.formats.national.vocabulary import Vocabulary
from viewer.invoice.terms import Kind
from viewer.language import N_

MARKUPS = ("miscCharges", "freight", "environmentalTax")

VOCABULARY = Vocabulary(
    {
        "invoice": N_("Invoice"),
        "@version": N_("Format version"),
        "@extension": N_("Name of the extension"),
        "invoiceId": N_("Invoice number"),
        "invoiceDate": N_("Invoice date"),
        "deliveryDate": N_("Delivery date"),
        "dueDate": N_("Due date"),
        "paymentId": N_("Payment reference"),
        "bankAccountNum": N_("Account number"),
        "currencyCode": N_("Currency"),
        "invoiceAmount": N_("Amount due"),
        "sumLineAmount": N_("Sum of the lines"),
        "sumMarkupAmount": N_("Sum of charges"),
        "sumVatAmount": N_("VAT total"),
        "roundOff": N_("Rounding"),
        "paymentTerm": N_("Payment terms"),
        "cashDisc": N_("Cash discount"),
        "deliveryTerm": N_("Delivery terms"),
        "purchaseId": N_("Order number"),
        "projId": N_("Project"),
        "packingSlipId": N_("Delivery note number"),
        "deliveryRef": N_("Contact for the delivery"),
        "invoiceRef": N_("Number of the earlier invoice"),
        "yourRef": N_("Buyer's reference"),
        "ourRef": N_("Seller's contact"),
        "note": N_("Note"),
        "issuer": N_("Seller"),
        "receiver": N_("Buyer"),
        "delivery": N_("Delivery"),
        "vatNum": N_("VAT ID"),
        "gln": N_("GLN"),
        "name": N_("Name"),
        "street": N_("Street"),
        "zipCode": N_("Postcode"),
        "city": N_("City"),
        "country": N_("Country in words"),
        "countryCode": N_("Country"),
        "environmentalTax": N_("Environmental tax"),
        "freight": N_("Freight"),
        "miscCharges": N_("Other charges"),
        "description": N_("Description"),
        "markupAmount": N_("Charge amount"),
        "vatPercent": N_("VAT rate"),
        "vatAmount": N_("VAT amount"),
        "line": N_("Line"),
        "itemId": N_("Seller's item number"),
        "unitCode": N_("Unit"),
        "quantity": N_("Quantity"),
        "unitPrice": N_("Unit price"),
        "discountAmount": N_("Discount per unit"),
        "discountPercent": N_("Discount rate"),
        "lineAmount": N_("Line amount"),
    },
    {Kind.AMOUNT: "vatAmount"},
)

_VAT_AMOUNT = Own("vatAmount", N_("VAT amount"), Kind.AMOUNT, "vat_amount")
_MARKUPS = tuple(
    Group(
        "BG-21",
        name,
        Term("BT-104", "description"),
        Term("BT-99", "markupAmount"),
        Term("BT-103", "vatPercent"),
        _VAT_AMOUNT,
    )
    for name in MARKUPS
)


def _organization(gln: str, name: str, street: str, postcode: str, city: str, country: str) -> tuple[Row, ...]:
    return (
        Term(gln, "gln"),
        Term(name, "name"),
        Term(street, "street"),
        Term(postcode, "zipCode"),
        Term(city, "city"),
        Term(country, "countryCode"),
        Translated(country, "country", country_code, lambda _old, code: country_name(code, "nb")),
    )


# fmt: off
TABLE = Table(
    Term("BT-1", "invoiceId"),
    Term("BT-2", "invoiceDate"),
    Term("BT-5", "currencyCode"),
    Term("BT-9", "dueDate"),
    Term("BT-10", "yourRef"),
    Term("BT-11", "projId"),
    Term("BT-13", "purchaseId"),
    Term("BT-16", "packingSlipId"),
    Term("BT-20", "paymentTerm"),
    Term("BT-41", "ourRef"),
    Term("BT-72", "deliveryDate"),
    Term("BT-83", "paymentId"),
    Own("cashDisc", N_("Cash discount"), name="cash_discount"),
    Own("deliveryTerm", N_("Delivery terms"), name="delivery_terms"),
    Own("deliveryRef", N_("Contact for the delivery"), name="delivery_contact"),
    Group("BG-1", "note", Term("BT-22", ".")),
    Group("BG-3", "invoiceRef", Term("BT-25", ".")),
    Group("BG-17", "bankAccountNum", Term("BT-84", ".")),
    Group("BG-4", "issuer",
          Term("BT-31", "vatNum"), *_organization("BT-29", "BT-27", "BT-35", "BT-38", "BT-37", "BT-40")),
    Group("BG-7", "receiver",
          Term("BT-48", "vatNum"), *_organization("BT-46", "BT-44", "BT-50", "BT-53", "BT-52", "BT-55")),
    Group("BG-13", "delivery", *_organization("BT-71", "BT-70", "BT-75", "BT-78", "BT-77", "BT-80")),
    Term("BT-106", "sumLineAmount"),
    Term("BT-108", "sumMarkupAmount"),
    Term("BT-110", "sumVatAmount"),
    Term("BT-114", "roundOff"),
    Term("BT-115", "invoiceAmount"),
    *_MARKUPS,
    Group("BG-25", "line",
          Term("BT-155", "itemId"),
          Term("BT-153", "description"),
          Term("BT-130", "unitCode"),
          Term("BT-129", "quantity"),
          Term("BT-146", "unitPrice"),
          Term("BT-131", "lineAmount"),
          Term("BT-152", "vatPercent"),
          Term("BT-127", "note"),
          _VAT_AMOUNT,
          Group("BG-27", "discountPercent", Term("BT-138", ".")),
          Group("BG-27", "discountAmount", Own(".", N_("Discount per unit"), Kind.PRICE, "unit_discount")),
          # A line's markups are outside its amount and have their own VAT, as charges on the invoice do.
          *_MARKUPS),
    technical=("@version", "@extension"),
)
# fmt: on
