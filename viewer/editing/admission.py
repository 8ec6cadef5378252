"""What a value must be like to be written. One that isn't is refused with the reason, never cut or rounded."""

from viewer.editing.entry import read_code, read_date, read_number
from viewer.editing.errors import EditError
from viewer.editing.work import EN16931_SYNTAXES
from viewer.formats.base import from_base64
from viewer.formats.file import InvoiceFile
from viewer.formats.writing import NOT_IN_XML
from viewer.invoice.terms import NUMERIC, BusinessTerm, Kind
from viewer.invoice.values import parse_date, parse_number, plain_date
from viewer.language import _


def admitted(file: InvoiceFile, term: BusinessTerm, text: str) -> str:
    """The text in the data's spelling. It may be given in any spelling that has one meaning."""
    text = text.strip().replace("\r\n", "\n")
    if found := NOT_IN_XML.search(text):
        message = _("The text holds the invisible character U+{code}, which an invoice cannot contain.")
        raise EditError(message.format(code=f"{ord(found[0]):04X}"))
    if term.kind in NUMERIC:
        return _number(file, term, text)
    if term.kind is Kind.DATE:
        return plain_date(text) if parse_date(text) else read_date(text)
    if term.kind is Kind.BINARY and from_base64(text) is None:
        raise EditError(_("An attached file must be given in Base64."))
    if term.code_list and file.format.name in EN16931_SYNTAXES:  # the others allow free text for some codes
        return read_code(term.code_list, text)
    return text


def _number(file: InvoiceFile, term: BusinessTerm, text: str) -> str:
    if parse_number(text) is None:
        text = read_number(text)
    if parse_number(text) is None:
        raise EditError(_("This number has more digits than an invoice can hold."))
    whole, _point, fraction = text.partition(".")
    if term.id and term.kind is Kind.AMOUNT and file.format.name in EN16931_SYNTAXES and len(fraction) > 2:
        if fraction[2:].strip("0"):  # BR-DEC-01 to BR-DEC-28
            raise EditError(_("An amount has at most two decimals, and {text} has more.").format(text=text))
        return f"{whole}.{fraction[:2]}"
    return text
