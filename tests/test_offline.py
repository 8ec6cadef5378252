"""Invoices never leave the machine, and nothing that they point to is fetched."""

import socket
import subprocess
import sys

import pytest

from tests.samples import fixture

# The hook sees Python's own sockets. The listener also sees those of libxml2, Saxon, MuPDF and typst.
WATCHED = """
import os, sys
def watch(event, details):
    if event in ("socket.connect", "socket.sendto", "socket.getaddrinfo", "socket.gethostbyname"):
        os._exit(99)
sys.addaudithook(watch)
from viewer.cli.main import main
sys.exit(main(sys.argv[1:]))
"""


@pytest.mark.parametrize(
    "command",
    [["show"], ["check", "--report", "report.pdf"], ["convert", "--to", "factur-x", "-o", "out.pdf"]],
    ids=lambda command: command[0],
)
def test_no_connection_is_opened(tmp_path, command):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/x"
        link = (
            f"<cac:Attachment><cac:ExternalReference><cbc:URI>{url}</cbc:URI></cac:ExternalReference></cac:Attachment>"
        )
        invoice = fixture(
            "ubl.xml",
            (
                "<Invoice ",
                f'<?xml-stylesheet type="text/xsl" href="{url}"?><!DOCTYPE Invoice SYSTEM "{url}">'
                f'<Invoice xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:x {url}" ',
            ),
            (
                "<cac:AccountingSupplierParty>",
                f"<cac:AdditionalDocumentReference><cbc:ID>1</cbc:ID>{link}</cac:AdditionalDocumentReference>"
                "<cac:AccountingSupplierParty>",
            ),
        )
        (tmp_path / "a.xml").write_bytes(invoice)
        arguments = [sys.executable, "-c", WATCHED, *command, "a.xml"]
        result = subprocess.run(arguments, cwd=tmp_path, capture_output=True, timeout=120, check=False)
        assert result.returncode == 0, result
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
