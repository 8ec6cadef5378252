"""Invoices for the desk's tests, all made from the shared fixtures."""

from pathlib import Path

from tests.samples import fixture
from viewer.checks.report import Report
from viewer.desk.checked import Checked, format_title
from viewer.desk.summary import summarise
from viewer.formats.opening import open_bytes

NUMBER = "RE-2026-0417"
ACCOUNT = "DE89370400440532013000"
OTHER_ACCOUNT = "DE02120300000000202051"
SELLER = "Lindenhof Bürobedarf GmbH"


def invoice(name="cii.xml", *replacements, number=NUMBER, account=ACCOUNT):
    data = fixture(name, *replacements)
    return data.replace(NUMBER.encode(), number.encode()).replace(ACCOUNT.encode(), account.encode())


def checked(data, name="a.xml", findings=()):
    """The result for these bytes, without running any check."""
    file = open_bytes(data, name)
    summaries = tuple(map(summarise, file.invoices))
    return Checked(Path(name), "", file.source.sha256, format_title(file), summaries, Report(list(findings)))
