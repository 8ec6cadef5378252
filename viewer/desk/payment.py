"""What to pay, to whom and by when, with cash discounts worked out, and the EPC QR code for a banking app."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from stdnum import bic, iban, iso11649

from viewer.desk.duplicates import ACCOUNT_CHANGED, DUPLICATE
from viewer.formats.transfer import no_transfer
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.values import rounded
from viewer.invoice.view import CashDiscount, Invoice, split_key
from viewer.language import _

# The currency, who is paid, the account, the reference and what makes up the amount.
_PAYMENT_TERMS = frozenset(
    {"BT-5", "BT-59", "BT-83", "BT-84", "BT-85", "BT-86", "BT-112", "BT-113", "BT-114", "BT-115"}
)
# Reasons to hold a payment back that point at none of those terms.
_DOUBTS = frozenset(
    {ACCOUNT_CHANGED, DUPLICATE, "invoice-id-repeated", "marked-as-copy", "signature-broken", "test-file"}
)
_LARGEST_AMOUNT = Decimal("999999999.99")
_LONGEST_CODE = 331  # bytes


class NoCode(Exception):
    """This payment can't be an EPC QR code. The message says why."""


@dataclass(frozen=True)
class PayeeAccount:
    number: str
    holder: str
    bic: str = ""

    @property
    def plain(self) -> str:
        """As a banking form takes it."""
        return iban.compact(self.number) if self.is_iban else self.number

    @property
    def grouped(self) -> str:
        return iban.format(self.number) if self.is_iban else self.number

    @property
    def is_iban(self) -> bool:
        return bool(iban.is_valid(self.number, check_country=False))


@dataclass(frozen=True)
class EarlyPayment:
    until: date | None
    percent: Decimal | None
    saving: Decimal
    amount: Decimal  # what is left to pay


@dataclass(frozen=True)
class Payment:
    accounts: list[PayeeAccount]
    amount: Decimal | None
    currency: str
    reference: str
    due: date | None
    discounts: list[EarlyPayment]
    no_transfer: str  # why the buyer should not make a transfer, or ""


def payment_of(invoice: Invoice) -> Payment:
    payee = invoice.payee_name.text or invoice.seller_name.text
    accounts = [
        PayeeAccount(scope.account.text, scope.account_name.text or payee, scope.bic.text)
        for scope in invoice.accounts
        if scope.account
    ]
    discounts = (_early_payment(invoice, discount) for discount in invoice.cash_discounts)
    return Payment(
        accounts=list(dict.fromkeys(accounts)),
        amount=_amount_due(invoice),
        currency=invoice.currency.text,
        reference=invoice.payment_reference.text or invoice.number.text,
        due=invoice.due_date.date,
        discounts=[] if invoice.is_credit else [discount for discount in discounts if discount],
        no_transfer=_why_no_transfer(invoice, has_account=bool(accounts)),
    )


def payment_warnings(open_findings: Iterable[Finding]) -> list[Finding]:
    """The findings that put the payment, its account or its amount in doubt."""
    return [
        finding
        for finding in open_findings
        if finding.severity is not Severity.NOTE
        and (
            finding.code in _DOUBTS
            or (finding.code == "not-checked" and finding.check in ("picture", "sums", "identifiers"))
            or split_key(finding.at.key)[0] in _PAYMENT_TERMS
            or (finding.check in ("picture", "sums") and finding.severity is Severity.ERROR and _is_total(finding))
        )
    ]


def epc_text(payment: Payment, account: PayeeAccount, amount: Decimal | None) -> str:
    """The content of the code, by EPC069-12 version 002."""
    if payment.no_transfer:
        raise NoCode(payment.no_transfer)
    if payment.currency != "EUR":
        raise NoCode(_("The QR code exists only for payments in euros."))
    if not account.is_iban:
        raise NoCode(_("The QR code needs a valid IBAN."))
    if amount is None or amount != rounded(amount) or not 0 < amount <= _LARGEST_AMOUNT:
        raise NoCode(_("The QR code needs an amount in whole cents, below one billion."))
    holder, reference = _one_line(account.holder)[:70], _one_line(payment.reference)
    if not holder:
        raise NoCode(_("The QR code needs the name of the payee."))
    structured = iso11649.compact(reference) if iso11649.is_valid(reference) else ""
    bank = bic.compact(account.bic) if bic.is_valid(account.bic) else ""
    lines = ["BCD", "002", "1", "SCT", bank, holder, account.plain, f"EUR{rounded(amount)}", "", structured]
    text = "\n".join([*lines, "" if structured else reference]).rstrip("\n")
    if len(reference) > 140 or len(text.encode()) > _LONGEST_CODE:
        raise NoCode(_("The payment reference is too long for a QR code."))
    return text


def qr_modules(text: str) -> list[list[bool]]:
    """Rows of dark and light squares, with the quiet zone around them."""
    import zxingcpp

    # The EPC prescribes level M, and names the encoding in the text: an ECI marker would confuse banking apps.
    code = zxingcpp.create_barcode(text.encode(), zxingcpp.BarcodeFormat.QRCode, ec_level="M", eci=0)
    image = zxingcpp.write_barcode_to_image(code, scale=1, add_quiet_zones=True)
    side, pixels = image.shape[0], bytes(memoryview(image))  # type: ignore[arg-type]
    return [[pixel == 0 for pixel in pixels[start : start + side]] for start in range(0, side * side, side)]


def _amount_due(invoice: Invoice) -> Decimal | None:
    """ZUGFeRD 1 BASIC states only the total."""
    return (invoice.amount_due if invoice.amount_due or invoice.prepaid else invoice.gross_total).number


def _is_total(finding: Finding) -> bool:
    return split_key(finding.at.key)[0] in ("BT-106", "BT-107", "BT-108", "BT-109", "BT-110")


def _why_no_transfer(invoice: Invoice, has_account: bool) -> str:
    amount = _amount_due(invoice)
    if invoice.is_credit or (amount is not None and amount < 0):
        return _("This is a credit: there is nothing to pay.")
    if amount == 0:
        return _("The amount due is zero: there is nothing to pay.")
    if reason := no_transfer(invoice):
        return _(reason.value)
    return "" if has_account else _("The invoice's data names no account.")


def _early_payment(invoice: Invoice, discount: CashDiscount) -> EarlyPayment | None:
    due, saving, until = _amount_due(invoice), discount.amount, discount.date
    if due is None:
        return None
    if saving is None and discount.percent is not None:
        saving = rounded((due if discount.base is None else discount.base) * discount.percent / 100)
    if not saving or not 0 < abs(saving) < due:
        return None
    if until is None and discount.days is not None and (issued := invoice.issue_date.date):
        until = issued + timedelta(discount.days) if 0 <= discount.days <= (date.max - issued).days else None
    return EarlyPayment(until, discount.percent, abs(saving), due - abs(saving))


def _one_line(text: str) -> str:
    # A line break in a name would shift the account and the amount to other lines of the code.
    return " ".join("".join(character if character.isprintable() else " " for character in text).split())
