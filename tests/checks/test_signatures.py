import datetime
import io

import pytest
from asn1crypto import keys
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from lxml import etree
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pyhanko_certvalidator.registry import SimpleCertificateStore
from signxml import XMLSigner, methods

from tests.checks.helpers import hybrid, report_of
from tests.samples import fixture
from viewer.checks.signatures import is_signed
from viewer.formats.opening import open_bytes


@pytest.fixture(scope="module")
def identity():
    key = rsa.generate_private_key(65537, 2048)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Lindenhof Buchhaltung")])
    start = datetime.datetime(2026, 1, 1)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, start, start.replace(year=2126))
    return key, builder.sign(key, hashes.SHA256())


def signed_pdf(identity, data, field="Signature"):
    key, certificate = identity
    der = serialization.Encoding.DER
    private = key.private_bytes(der, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    signer = signers.SimpleSigner(
        asn1_x509.Certificate.load(certificate.public_bytes(der)),
        keys.PrivateKeyInfo.load(private),
        SimpleCertificateStore(),
    )
    writer = IncrementalPdfFileWriter(io.BytesIO(data))
    return signers.sign_pdf(writer, signers.PdfSignatureMetadata(field), signer).getvalue()


def signed_xml(identity, method=methods.enveloped, **options):
    root = etree.fromstring(fixture("ubl.xml", ("<cac:PaymentTerms>", '<cac:PaymentTerms Id="terms">')))
    return etree.tostring(XMLSigner(method).sign(root, key=identity[0], cert=[identity[1]], **options))


def signatures(data):
    return [finding for finding in report_of(data, "container").findings if finding.code.startswith("signature")]


def verdicts(data):
    return [(finding.code, finding.severity.value) for finding in signatures(data)]


def test_an_unsigned_file_says_nothing():
    for data in (fixture("ubl.xml"), hybrid(fixture("cii.xml"))):
        assert not is_signed(open_bytes(data))
        assert signatures(data) == []


def test_an_intact_signature_names_the_signer_and_claims_no_trust(identity):
    for data in (signed_pdf(identity, hybrid(fixture("cii.xml"))), signed_xml(identity)):
        (finding,) = signatures(data)
        assert is_signed(open_bytes(data))
        assert (finding.code, finding.severity) == ("signature-intact", "note")
        assert "Lindenhof Buchhaltung" in finding.message
        assert "was not checked" in finding.message


def test_a_changed_pdf_breaks_its_signature(identity):
    data = signed_pdf(identity, hybrid(fixture("cii.xml")))
    assert verdicts(data.replace(b"612", b"611", 1)) == [("signature-broken", "error")]


def test_a_second_signature_is_no_change(identity):
    twice = signed_pdf(identity, signed_pdf(identity, hybrid(fixture("cii.xml"))), "Second")
    assert verdicts(twice) == [("signature-intact", "note")]


def test_a_page_changed_by_a_later_update_is_told(identity):
    writer, updated = (
        IncrementalPdfFileWriter(io.BytesIO(signed_pdf(identity, hybrid(fixture("cii.xml"))))),
        io.BytesIO(),
    )
    writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=b"0 0 99 99 re f")))
    writer.write(updated)
    assert verdicts(updated.getvalue()) == [("signature-partial", "warning")]


@pytest.mark.parametrize("method", [methods.enveloped, methods.enveloping])
def test_a_changed_xml_breaks_its_signature(identity, method):
    data = signed_xml(identity, method)
    assert verdicts(data) == [("signature-intact", "note")]
    assert verdicts(data.replace(b"582.36", b"682.36")) == [("signature-broken", "error")]


def test_a_signature_on_a_part_says_nothing_of_the_invoice(identity):
    assert verdicts(signed_xml(identity, reference_uri="#terms")) == [("signature-partial", "warning")]


def test_a_signature_without_a_certificate_is_not_called_broken(identity):
    data = signed_xml(identity).replace(b"X509Certificate", b"X509SubjectName")
    assert verdicts(data) == [("signature-unchecked", "warning")]


def test_austrian_signatures_with_xpath_filters(shared):
    """The verdicts are those of Java's own XML signature library."""
    folder = shared / "corpus" / "ebinterface" / "4.0"
    for name, code in (
        ("ebinterface_4.0_sig.xml", "signature-intact"),
        ("selfsigned_4p0_signed.xml", "signature-intact"),
        ("handysignature.xml", "signature-broken"),
    ):
        assert [finding.code for finding in signatures((folder / name).read_bytes())] == [code]
