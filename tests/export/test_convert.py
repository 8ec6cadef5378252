"""Missing values, losses, refusals, pages, and files with many invoices."""

import pytest

from tests.export.invoices import COMPLETE, PLAIN, exported, invoice_of, read_back, values_of
from tests.samples import fixture, opened, pdf_with
from viewer.export.convert import convert
from viewer.export.result import BadAnswer
from viewer.export.targets import PROFILES, TARGETS
from viewer.formats.opening import open_bytes, open_file
from viewer.pages.pdf import Pdf
from viewer.resources import resource_path

SECOND_LINE = {"BT-126@2": "2", "BT-153@2": "Gruß", "BT-129@2": "1", "BT-130@2": "C62", "BT-146@2": "0"}
SECOND_LINE |= {"BT-131@2": "0.00", "BT-151@2": "S", "BT-152@2": "20"}
PREPAID = PLAIN | {"BT-113": "20.00", "BT-115": "100.00"}


def one(file, target, **options):
    (export,) = convert(file, target, **options)
    return export


def fates(export):
    return {loss.key or loss.label: (loss.outcome, loss.message) for loss in export.losses}


def text_of(pages):
    pdf = Pdf(pages)
    return " ".join(word.text for index in range(pdf.page_count) for word in pdf.words(index))


def test_all_that_is_missing_is_asked_for_at_once_and_no_example_is_written():
    export = one(invoice_of(PLAIN), "xrechnung-ubl")
    assert export.data is None
    assert {each.key for each in export.missing} == {"BT-10", "BT-34", "BT-41", "BT-42", "BT-43", "BT-49"}
    forced = one(invoice_of(PLAIN), "xrechnung-ubl", force=True)
    assert forced.errors
    assert not any(each.example.encode() in forced.data for each in export.missing)


@pytest.mark.parametrize("target", TARGETS)
def test_the_examples_make_the_export_succeed(target):
    bare = PLAIN | dict.fromkeys(
        ["BT-9", "BT-31", "BT-35", "BT-37", "BT-38", "BT-40", "BT-52", "BT-55", "BT-81", "BT-84@1"]
    )
    export = exported(invoice_of(bare, "ubl"), target)
    assert (export.missing, export.errors) == ((), [])
    assert export.data


def test_what_every_line_lacks_is_one_question():
    def asked(values):
        return [each.key for each in one(invoice_of(values), "xbd").missing if each.key.startswith("BT-155")]

    assert asked(PLAIN | SECOND_LINE) == ["BT-155@*"]
    assert asked(PLAIN | SECOND_LINE | {"BT-155@1": "A"}) == ["BT-155@2"]


def test_only_the_prescribed_placeholder_is_filled_in():
    export = one(invoice_of(PLAIN | {"BT-48": None}), "ebinterface-6.1")
    assert b"<VATIdentificationNumber>00000000<" in export.data


def test_an_invoice_number_is_never_cut():
    export = one(invoice_of(PLAIN | {"BT-1": "2026/" * 5}), "xbd")
    assert "20 characters" in next(each.message for each in export.missing if each.key == "BT-1")


def test_an_unreadable_value_is_asked_for():
    source = opened("cii.xml", ("20260411", "11.04.2026"))
    (missing,) = one(source, "ubl").missing
    assert (missing.key, missing.example) == ("BT-9", "2026-04-11")


@pytest.mark.parametrize(
    "answers", [{"BT-999": "x"}, {"BT-153@7": "x"}, {"BT-9": "soon"}, {"BT-115": "1,5"}, {"BT-10": "\0"}]
)
def test_a_bad_answer_names_its_key(answers):
    with pytest.raises(BadAnswer, match=next(iter(answers))):
        convert(invoice_of(PLAIN), "ubl", answers=answers)


def test_each_loss_has_its_outcome():
    name = "Stechbeitel mit Buchenheft, 12 mm breit"
    export = exported(invoice_of(PLAIN | {"BT-153@1": name, "BT-12": "RV-3310", "BT-148@1": "25.00"}), "xbd")
    assert fates(export)["BT-153@1"] == ("changed", "Cut to 30 characters. The whole value is in “Line note”.")
    assert fates(export)["BT-12"] == ("moved", "Moved into “Note”.")
    assert fates(export)["BT-148@1"] == ("dropped", "XBD has no place for it.")
    assert name in (loss.value for loss in export.losses)
    assert "BT-1" not in fates(export)


def test_a_value_that_equals_another_by_chance_is_still_reported():
    assert "BT-7" in fates(exported(invoice_of(PLAIN | {"BT-7": PLAIN["BT-2"]}), "ebinterface-6.1"))


def test_a_long_note_is_split_and_not_cut():
    note = " ".join(f"Wort{number}" for number in range(200))
    export = exported(invoice_of(PLAIN | {"BT-22@1": note}), "estonian-1.1")
    assert " ".join(each.note.text for each in read_back(export).invoices[0].notes).startswith(note)
    assert fates(export)["BT-22@1"][0] == "moved"


@pytest.mark.parametrize("target", ["xbd", "ebinterface-4.0"])
def test_a_prepayment_is_refused_even_when_forced(target):
    export = one(invoice_of(PREPAID), target, force=True)
    assert export.data is None
    assert "100.00 EUR is due on a total of 120.00 EUR" in export.errors[0].message


def test_a_source_without_lines_goes_only_where_none_are_needed():
    source = read_back(one(invoice_of(PLAIN), "cii", profile="basic-wl"))
    assert [each.code for each in one(source, "ubl").errors] == ["no-lines"]
    minimum = read_back(one(source, "cii", profile="minimum"))
    assert [each.code for each in one(minimum, "cii", profile="basic-wl").errors] == ["no-vat-breakdown"]


@pytest.mark.parametrize("target", ["ubl", "ebinterface-6.1", "estonian-1.1", "pdf"])
def test_a_wrong_total_is_neither_repaired_nor_written_unasked(target):
    source = invoice_of(PLAIN | {"BT-115": "220.00"})
    assert exported(source, target).errors
    assert exported(source, target).data is None
    forced = exported(source, target, force=True).data
    assert "220.00" in (text_of(forced) if target == "pdf" else forced.decode())


def test_peppol_rejects_a_number_without_its_check_digit():
    export = exported(invoice_of(PLAIN | {"BT-34": "123456789", "BT-34-1": "0192"}), "peppol")
    assert [each.code for each in export.errors] == ["PEPPOL-COMMON-R041"]


def test_extensions_stay_where_the_profile_allows():
    source = opened(
        "cii.xml",
        ("en16931:2017<", "en16931:2017#conformant#urn:factur-x.eu:1p0:extended<"),
        ("<ram:TypeCode>380", "<ram:Name>Warenrechnung</ram:Name><ram:TypeCode>380"),
    )
    kept = one(source, "cii", profile="extended", answers={"BT-12": "RV-1"})
    assert b"Warenrechnung" in kept.data
    assert (kept.losses, read_back(kept).invoices[0].contract_reference.text) == ((), "RV-1")
    assert [loss.value for loss in one(source, "cii").losses] == ["Warenrechnung"]


def test_answers_reach_the_kept_xml_in_new_groups_and_with_schemes():
    answers = {"BT-84@2": "DE02120300000000202051", "BT-85@2": "Zweitkonto", "BT-46": "0088:4098765000003"}
    answers |= {"BT-160@2.1": "Farbe", "BT-161@2.1": "grau", "BT-133@*": "4400", "BT-10": ""}
    export = one(opened("cii.xml"), "cii", answers=answers)
    values = values_of(read_back(export).invoices[0])
    assert [values[key] for key in ("BT-85@2", "BT-46-1", "BT-161@2.1", "BT-133@3")] == [
        "Zweitkonto",
        "0088",
        "grau",
        "4400",
    ]
    assert "BT-10" not in values


@pytest.mark.parametrize("profile", PROFILES)
def test_factur_x_in_each_profile_passes_its_own_checks_without_a_warning(profile):
    source = invoice_of(COMPLETE | {"BT-114": None, "BT-115": "128.56"}, "ubl")
    export = exported(source, "factur-x", profile=profile)
    assert [each for each in export.findings if each.severity != "note"] == []
    assert read_back(export).profile == PROFILES[profile]
    assert "Sicherheitskurs" in text_of(export.data)


@pytest.mark.parametrize(("country", "expected"), [("DE", ("751", "-120.00")), ("FR", ("381", "120.00"))])
def test_data_without_lines_is_a_booking_aid_in_germany(country, expected):
    source = invoice_of(PLAIN | {"BT-3": "381", "BT-40": country, "BT-55": country})
    invoice = read_back(one(source, "cii", profile="basic-wl")).invoices[0]
    assert (invoice.type_code.text, invoice.amount_due.text) == expected


def test_the_senders_pages_stay_only_where_they_agree():
    example = open_file(resource_path("examples", "example.pdf"))
    corrected = one(example, "factur-x", answers={"BT-115": "529.87"})
    assert text_of(corrected.data) == text_of(example.pages)
    assert "Pages" not in fates(corrected)

    as_received = one(example, "factur-x", force=True)
    assert "do not agree" in fates(as_received)["Pages"][1]
    assert "529" in next(each.message for each in as_received.findings if each.code == "pages-disagree")


def test_estonian_carries_pages_that_agree():
    hybrid = read_back(one(invoice_of(PLAIN), "factur-x"))
    assert read_back(exported(hybrid, "estonian-1.2")).pages == hybrid.pages
    assert fates(exported(hybrid, "estonian-1.1"))["Pages"][0] == "dropped"


def test_the_files_of_a_pdf_move_into_the_xml_or_are_reported():
    pdf = pdf_with({"factur-x.xml": fixture("cii.xml"), "hours.csv": b"1;8", "plan.dwg": b"AC10"})
    export = one(open_bytes(pdf, "a.pdf"), "ubl")
    assert [(each.name, each.data) for each in read_back(export).attachments] == [("hours.csv", b"1;8")]
    assert "plan.dwg" in (loss.value for loss in export.losses)


def test_a_missing_glyph_is_an_error():
    export = one(invoice_of(PLAIN | {"BT-153@1": "\U00013000\U000e0100\U0010fffd"}), "factur-x", force=True)
    assert (export.data, [each.code for each in export.errors]) == (None, ["missing-glyph"])


def test_many_invoices_give_one_file_each_or_one_for_all():
    batch = opened("estonian-batch.xml")
    count = len(batch.invoices)
    assert [export.name for export in convert(batch, "pdf")] == [f"estonian-batch-{n + 1}.pdf" for n in range(count)]
    assert len(read_back(exported(batch, "estonian-1.2")).invoices) == count
    (second,) = read_back(exported(batch, "estonian-1.1", only=[2])).invoices
    assert second.number.text == batch.invoices[1].number.text
    with pytest.raises(BadAnswer):
        convert(batch, "ubl", only=[count + 1])


def test_an_answer_for_one_invoice_leaves_the_others_alone():
    exports = convert(opened("estonian-batch.xml"), "ubl", own_answers={2: {"BT-10": "Ostuosakond"}}, force=True)
    assert [b"Ostuosakond" in export.data for export in exports][:2] == [False, True]


def test_what_the_user_takes_out_or_corrects_does_not_come_back_in_a_note():
    answers = {"BT-10": "", "BT-155@*": "", "BT-129@1": "5", "BT-146@1": "16.00"}
    export = exported(opened("cii.xml"), "ubl", answers=answers, force=True)
    for old in (b"Einkauf-7", b"KP-500", b"FB-017", b"Net price:", b"Quantity:"):
        assert old not in export.data
    removed = next(loss for loss in export.losses if loss.key == "BT-10")
    assert (removed.outcome, removed.message) == ("dropped", "Removed, as you asked.")
