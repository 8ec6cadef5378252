"""Makes resources/examples/example.pdf from example.xml: its page asks for 529,87 and its data says 629.87."""

from pathlib import Path

from viewer.export.drawing import draw_invoice
from viewer.export.hybrid import make_hybrid
from viewer.formats.opening import open_file
from viewer.resources import resource_path

SOURCE = Path(__file__).with_name("example.xml")


def example() -> bytes:
    invoice = open_file(SOURCE).invoices[0]
    wrong_xml = SOURCE.read_bytes().replace(b"DuePayableAmount>529.87", b"DuePayableAmount>629.87")
    return make_hybrid(draw_invoice(invoice, language="de", complete=True), wrong_xml, invoice, "en16931")


if __name__ == "__main__":
    resource_path("examples", "example.pdf").write_bytes(example())
