"""Each pair of formats has a golden file. After an intended change: `python -m tests.export.test_golden`."""

import re
from pathlib import Path

import pytest

from tests.export.invoices import XML_TARGETS, exported
from tests.samples import fixture, opened
from viewer.language import set_language

GOLDEN = Path(__file__).with_name("golden")
SOURCES = ("cii", "ubl-credit-note", "zugferd1", "ebinterface", "estonian", "xbd")
UNCHANGED = {("cii", "cii"), ("ebinterface", "ebinterface-6.1"), ("estonian", "estonian-1.2"), ("xbd", "xbd")}
PAIRS = [(source, target) for source in SOURCES for target in XML_TARGETS if (source, target) not in UNCHANGED]


def golden_text(source, target):
    export = exported(opened(f"{source}.xml"), target)
    assert export.data is not None, export.errors
    text = re.sub(r"(<Header>\s*<Date>)[^<]*", r"\g<1>2026-01-01", export.data.decode())  # the day of the export
    return re.sub(r"(?m)^(  )+(?=<)", lambda indent: " " * (len(indent[0]) // 2), text)


@pytest.mark.parametrize(("source", "target"), PAIRS)
def test_export_equals_its_golden_file(source, target):
    assert golden_text(source, target) == (GOLDEN / f"{source}.{target}.xml").read_text(encoding="utf-8")


@pytest.mark.parametrize(("source", "target"), sorted(UNCHANGED))
def test_export_into_the_same_format_is_the_same_file(source, target):
    export = exported(opened(f"{source}.xml"), target)
    assert (export.data, export.losses) == (fixture(f"{source}.xml"), ())


if __name__ == "__main__":
    set_language("en", "en_GB")
    GOLDEN.mkdir(exist_ok=True)
    for pair in PAIRS:
        (GOLDEN / f"{'.'.join(pair)}.xml").write_text(golden_text(*pair), encoding="utf-8", newline="\n")
