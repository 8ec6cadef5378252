"""The CII and UBL tables, against the standard's list of terms and the official schemas."""

import csv

import pytest
from lxml import etree

from tests.formats.test_every_format import changed
from tests.samples import opened
from viewer.formats.cii import profile_schema
from viewer.formats.writing import CannotWrite
from viewer.invoice.terms import OWNER_OF, ROOT, SCOPE_OF, TERMS, Kind
from viewer.resources import official_path

SCHEMAS = {
    "cii.xml": profile_schema("EN 16931"),
    "ubl.xml": official_path("ubl-2.1", "maindoc", "UBL-Invoice-2.1.xsd"),
    "ubl-credit-note.xml": official_path("ubl-2.1", "maindoc", "UBL-CreditNote-2.1.xsd"),
}
SPECIAL = {"BT-6": "GBP", "BT-21": "REG", "BT-125": "QQ==", "BT-125-1": "text/csv"}


def example(term):
    number = term.removeprefix("BT-").replace("-", "")
    return SPECIAL.get(term) or ("2026-05-04" if TERMS[term].kind is Kind.DATE else number)


def test_every_term_of_the_standard_is_known(shared):
    with (shared / "specs" / "en16931-terms.tsv").open(encoding="utf-8") as table:
        assert {row["id"] for row in csv.DictReader(table, delimiter="\t") if row["id"][:2] == "BT"} == set(TERMS)


@pytest.mark.parametrize("name", SCHEMAS)
def test_every_term_is_written_where_the_schema_allows_and_read_back(name):
    def scope_of(group):
        return file.invoices[0] if group == ROOT else next(iter(scope_of(SCOPE_OF[group]).scopes(group)), None)

    file, written = opened(name), {}
    for term in sorted(TERMS, key=OWNER_OF.__contains__):
        group = SCOPE_OF[term]
        if scope_of(group) is None:
            file = changed(file, lambda writer, group=group: writer.add_group(scope_of(SCOPE_OF[group]).node, group))
        if not (field := scope_of(group)[term]):
            file = changed(file, lambda writer, field=field: writer.set(field, example(field.term.id)))
            written[field.key] = example(term)
    assert {key: file.invoices[0].field(key).text for key in written} == written
    etree.XMLSchema(file=str(SCHEMAS[name])).assertValid(file.root)


@pytest.mark.parametrize("name", SCHEMAS)
def test_a_second_account_gets_its_own_payment_means(name):
    def add(writer):
        account = writer.add_group(writer.invoice_node, "BG-17")
        writer.put(account, "BT-84", "12345678903")
        writer.put(account, "BT-86", "DNBANOKK")

    file = changed(opened(name), add)
    accounts = [(scope.account.key, scope.account.text, scope.bic.text) for scope in file.invoices[0].accounts]
    assert accounts == [("BT-84@1", "DE89370400440532013000", "COBADEFFXXX"), ("BT-84@2", "12345678903", "DNBANOKK")]
    etree.XMLSchema(file=str(SCHEMAS[name])).assertValid(file.root)


def test_removing_a_value_takes_its_empty_wrappers_along():
    file = opened("ubl.xml")
    result = changed(file, lambda writer: writer.remove(file.invoices[0].buyer_vat_id))
    assert result.document.text.count("<cac:PartyTaxScheme>") == 1


def test_a_profile_without_a_place_refuses_the_term():
    file = opened("cii.xml", ("urn:cen.eu:en16931:2017", "urn:factur-x.eu:1p0:minimum"))
    with pytest.raises(CannotWrite, match="Contract number"):
        changed(file, lambda writer: writer.set(file.invoices[0].contract_reference, "V-1"))


def test_an_amount_in_another_currency_shows_that_currency():
    invoice = opened("ubl.xml", ('PayableAmount currencyID="EUR"', 'PayableAmount currencyID="USD"')).invoices[0]
    assert [field.text for field in invoice.extras if field.attribute == "currencyID"] == ["USD"]


def test_an_element_outside_the_standard_has_a_readable_name():
    extra = "<ram:ShipFromTradeParty><ram:Name>Lager Nord</ram:Name></ram:ShipFromTradeParty>"
    invoice = opened("cii.xml", ("<ram:ActualDelivery", f"{extra}<ram:ActualDelivery")).invoices[0]
    field = next(field for field in invoice.extras if field.text == "Lager Nord")
    assert (field.label, field.section) == ("Shipped from › Name", "BG-13")
    assert field.key.endswith("/ram:ShipFromTradeParty/ram:Name")
