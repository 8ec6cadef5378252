import pytest

from tests.desk.invoices import ACCOUNT, OTHER_ACCOUNT, SELLER, checked, invoice
from tests.samples import fixture
from viewer.desk.duplicates import flag_duplicates
from viewer.desk.entries import sums_by_currency
from viewer.desk.ledger import Ledger
from viewer.desk.listing import Listing
from viewer.desk.records import Action, Copy, Decision, Edit, InvoiceId, finding_id


class Month:
    """A ledger and a listing, used as the window uses them."""

    def __init__(self, **files):
        self.ledger, self.listing, self.files = Ledger(), Listing(), {}
        for name, data in files.items():
            self.add(name, data)

    def add(self, name, data):
        result = self.files[name] = checked(data, name)
        for summary in result.summaries:
            self.ledger.add_invoice(result.seen(summary))
        self.listing.update(self.ledger, {result.path: [result]})

    def add_copy(self, name, data, of):
        edits = (Edit("BT-10", "Buyer's reference", "", "7"),)
        self.ledger.add_copy(Copy(checked(data).digest, self.files[of].digest, of, "Kasse", edits))
        self.add(name, data)

    def decide(self, name, action, **more):
        decided = InvoiceId(self.files[name].digest)
        self.ledger.add_decision(Decision(decided, action, "Kasse", **more))
        self.listing.reassess(self.ledger, [decided])

    def __getitem__(self, name):
        return self.listing.entries[self.files[name].path, "", 1]

    def codes(self):
        return {name: [finding.code for finding in self[name].findings] for name in self.files if self[name].findings}

    def total(self):
        return str(sums_by_currency(self.listing.entries.values())["EUR"])


def test_a_run_flags_the_later_of_two_even_in_another_format():
    first, other, second = flag_duplicates(
        [checked(invoice(), "a.xml"), checked(invoice(number="2"), "b.xml"), checked(invoice("ubl.xml"), "c.xml")]
    )
    assert (first.verdict, other.verdict, second.verdict) == ("ok", "ok", "review")
    [finding] = second.report.findings
    assert (finding.code, finding.at.key) == ("duplicate", "BT-1")
    assert "a.xml" in finding.message


def test_a_run_flags_the_same_bytes_under_another_name_but_not_one_file_named_twice():
    results = flag_duplicates([checked(invoice(), name) for name in ("a.xml", "a.xml", "b.xml")])
    assert [result.verdict for result in results] == ["ok", "ok", "review"]


@pytest.mark.parametrize(
    ("second", "is_duplicate"),
    [
        (invoice("ubl.xml", number="re-2026- 0417"), True),
        (invoice("ubl.xml", (SELLER, "Lindenhof")), True),
        (invoice("ubl.xml", (SELLER, "LINDENHOF BÜROBEDARF G.m.b.H."), ("DE123456788", "")), True),
        (invoice("ubl.xml", (SELLER, "Another AG"), ("DE123456788", "DE811111111")), False),
        (invoice("ubl.xml", number="RE-20260-417"), False),
    ],
    ids=["spacing", "vat-id", "name", "other-seller", "other-number"],
)
def test_what_counts_as_the_same_seller_and_number(second, is_duplicate):
    assert bool(Month(a=invoice(), b=second).codes()) == is_duplicate


def test_a_placeholder_does_not_make_one_seller_of_two():
    first, second = (invoice("ubl.xml", (SELLER, name), ("DE123456788", "00000000")) for name in ("A", "B"))
    assert Month(a=first, b=second).codes() == {}


def test_invoices_without_a_number_and_those_of_one_file_are_no_duplicates():
    month = Month(a=invoice(number=""), b=invoice("ubl.xml", number=""), c=fixture("estonian-batch.xml"))
    assert not any(entry.findings for entry in month.listing.entries.values())


def test_decisions_move_the_duplicate_flag():
    month = Month(a=invoice(), b=invoice("ubl.xml"))
    assert month.codes() == {"b": ["duplicate"]}
    month.decide("b", Action.APPROVED)
    assert "already been approved" in month["a"].reason
    month.decide("a", Action.REJECTED)
    assert not month["b"].findings
    assert month.total() == "582.36"


def test_a_copy_made_here_is_told_apart_and_counted_once():
    month = Month(a=invoice())
    month.add_copy("b", invoice("ubl.xml"), of="a")
    month.decide("b", Action.APPROVED)
    assert month.codes() == {"b": ["own-copy"]}
    assert "corrected copy of a" in month["b"].findings[0].message
    assert (month["b"].verdict, month.total()) == ("ok", "582.36")
    month.decide("a", Action.REJECTED)
    assert month.total() == "582.36"


def test_copying_a_duplicate_does_not_hide_it():
    month = Month(a=invoice(), b=invoice("ubl.xml"))
    month.add_copy("c", invoice("ubl.xml") + b"\n", of="b")
    assert month.codes() == {"b": ["duplicate"], "c": ["duplicate", "own-copy"]}


def test_editing_back_to_the_original_makes_no_circle():
    ledger = Ledger(copies=[Copy("b", "a", "a.xml", "Kasse"), Copy("a", "b", "b.xml", "Kasse")])
    assert (ledger.origin("a"), ledger.origin("b")) == ("a", "a")


def test_an_identical_file_is_flagged_only_while_the_first_is_there():
    month = Month(a=invoice(), b=invoice())
    assert (month.codes(), month.total()) == ({"b": ["duplicate"]}, "582.36")
    month.listing.update(month.ledger, {}, gone=[month.files.pop("a").path])
    assert (month.codes(), month.total()) == ({}, "582.36")


def test_a_new_account_is_flagged_against_approved_invoices_only():
    spaced = "de89 3704 0044 0532 0130 00"
    month = Month(a=invoice(), b=invoice(number="2", account=OTHER_ACCOUNT), c=invoice(number="3", account=spaced))
    assert month.codes() == {}
    month.decide("a", Action.APPROVED)
    assert month.codes() == {"b": ["account-changed"]}
    [finding] = month["b"].findings
    assert finding.at.key == "BT-84@1"
    assert ACCOUNT in finding.message and OTHER_ACCOUNT in finding.message
    month.decide("a", Action.REOPENED)
    assert month.codes() == {}


def test_approving_a_new_account_makes_it_known_and_keeps_the_record():
    month = Month(a=invoice(), **{name: invoice(number=name, account=OTHER_ACCOUNT) for name in "bc"})
    month.decide("a", Action.APPROVED)
    month.decide("b", Action.APPROVED)
    assert month.codes() == {"b": ["account-changed"]}


def test_a_forger_who_also_changes_the_vat_id_is_still_noticed():
    month = Month(a=invoice(), b=invoice("ubl.xml", ("DE123456788", "DE811111111"), number="2", account=OTHER_ACCOUNT))
    month.decide("a", Action.APPROVED)
    assert month.codes() == {"b": ["account-changed"]}


def test_an_accepted_finding_no_longer_needs_attention():
    month = Month(a=invoice(), b=invoice("ubl.xml"))
    about = finding_id(month["b"].findings[0])
    month.decide("b", Action.ACCEPTED, finding=about, remark="A second delivery")
    assert not month["b"].needs_attention
    month.decide("b", Action.WITHDRAWN, finding=about)
    assert month["b"].needs_attention


def test_a_credit_note_lowers_the_sum():
    month = Month(a=fixture("ubl-credit-note.xml"))
    assert month["a"].amount == -abs(month["a"].amount) != 0


def test_an_invoice_that_stands_twice_in_one_file_is_flagged_until_the_first_is_rejected():
    twice = fixture("estonian-batch.xml", ("<InvoiceNumber>4502", "<InvoiceNumber>4501"))
    (result,) = flag_duplicates([checked(twice)])
    assert [(finding.code, finding.at.invoice) for finding in result.report.findings] == [("duplicate", 2)]
    month = Month(many=twice)
    assert [entry.verdict for entry in month.listing.entries.values()] == ["ok", "review", "ok"]
    month.decide("many", Action.REJECTED)
    assert [entry.verdict for entry in month.listing.entries.values()] == ["ok", "ok", "ok"]
