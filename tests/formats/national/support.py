"""Short ways to look at and to change the national fixtures."""

from viewer.checks.run import check_file
from viewer.formats.opening import open_bytes


def texts(invoice, *keys):
    return [invoice.field(key).text for key in keys]


def findings(file, check):
    """Each as (code, severity, key), without notes."""
    found = check_file(file, only=[check]).findings
    return [(each.code, each.severity.value, each.at.key) for each in found if each.severity != "note"]


def codes(file, *checks):
    return [code for check in checks for code, _severity, _key in findings(file, check)]


def faults(file):
    return codes(file, "schema", "rules", "sums")


def written(file, change):
    """The file after `change(writer, invoice)`, read afresh from its bytes."""
    draft = file.document.draft()
    change(file.writer(draft, file.invoices[0]), file.invoices[0])
    return open_bytes(file.document.apply(draft).xml)


def with_value(file, key, text):
    return written(file, lambda writer, invoice: writer.set(invoice.field(key), text))
