"""Drawn pages and their packaging, judged by Mustang and its veraPDF."""

from pathlib import Path

import pytest

from tests.oracles.mustang import validate_all
from viewer.document.source import Attachment
from viewer.export.drawing import draw_invoice
from viewer.export.hybrid import make_hybrid, replace_xml
from viewer.formats.opening import open_file
from viewer.resources import resource_path

pytestmark = pytest.mark.oracle

SOURCE = Path(__file__).resolve().parents[2] / "packaging" / "example.xml"


def test_new_kept_and_corrected_files_are_valid_factur_x(tmp_path):
    xml = SOURCE.read_text(encoding="utf-8").replace("Lindenhof", "Ωμέγα Жёлтый ✓").encode()
    (tmp_path / "invoice.xml").write_bytes(xml)
    invoice = open_file(tmp_path / "invoice.xml").invoices[0]
    example = open_file(resource_path("examples", "example.pdf"))
    hours = [Attachment("März.csv", "", b"day,hours")]
    files = {
        "drawn.pdf": make_hybrid(draw_invoice(invoice, language="fr", complete=True), xml, invoice, "en16931", hours),
        "kept.pdf": make_hybrid(example.source.data, xml, invoice, "en16931"),
        "corrected.pdf": replace_xml(example.source, xml),
    }
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    for path, verdict in validate_all([tmp_path / name for name in files]).items():
        assert verdict.pdf_valid and verdict.valid, f"{path.name}: {verdict.report}"
