"""XRechnung's cash discounts, which hide in the payment terms as #SKONTO#TAGE=14#PROZENT=2.00#."""

import re
from decimal import Decimal

from viewer.invoice.view import CashDiscount

SKONTO = re.compile(
    r"#SKONTO#TAGE=(?P<days>[0-9]{1,4})#PROZENT=(?P<percent>[0-9]{1,3}(?:\.[0-9]{1,4})?)#"
    r"(?:BASISBETRAG=(?P<base>-?[0-9]{1,15}(?:\.[0-9]{1,4})?)#)?"
)


def cash_discounts_in(payment_terms: str) -> list[CashDiscount]:
    return [
        CashDiscount(
            Decimal(found["percent"]), int(found["days"]), base=Decimal(found["base"]) if found["base"] else None
        )
        for found in SKONTO.finditer(payment_terms)
    ]
