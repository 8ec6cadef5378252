"""Invoices for the checks' tests, all made from the fixtures."""

import re

import pikepdf

from tests.samples import fixture, saved
from viewer.checks.run import check_file
from viewer.formats.opening import open_bytes

EN16931 = "urn:cen.eu:en16931:2017"
XRECHNUNG = f"{EN16931}#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0"
EXTENDED = f"{EN16931}#conformant#urn:factur-x.eu:1p0:extended"
PEPPOL = f"{EN16931}#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0"
PROCESS = "urn:fdc:peppol.eu:2017:poacc:billing:01:1.0"
DATED_TODAY = [(">20260312<", ">20261112<"), (">20260411<", ">20261212<")]
XMP = """<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="3" pdfaid:conformance="B"/>
<rdf:Description xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#">
  <pdfaSchema:namespaceURI>urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#</pdfaSchema:namespaceURI>
</rdf:Description>
<rdf:Description xmlns:fx="urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#" fx:Version="1.0">
  <fx:DocumentType>INVOICE</fx:DocumentType><fx:DocumentFileName>factur-x.xml</fx:DocumentFileName>
  <fx:ConformanceLevel>EN 16931</fx:ConformanceLevel>
</rdf:Description></rdf:RDF></x:xmpmeta>"""


def claiming(specification):
    return f">{EN16931}<", f">{specification}<"


def xrechnung(name, *replacements, specification=XRECHNUNG):
    """The CII or UBL fixture as a valid XRechnung."""
    if name == "cii.xml":
        parameter = "ram:BusinessProcessSpecifiedDocumentContextParameter"
        process = "<ram:Guideline", f"<{parameter}><ram:ID>{PROCESS}</ram:ID></{parameter}><ram:Guideline"
    else:
        process = "</cbc:CustomizationID>", f"</cbc:CustomizationID><cbc:ProfileID>{PROCESS}</cbc:ProfileID>"
    return fixture(name, claiming(specification), process, *replacements)


def without(xml, name):
    """The XML less the first element of that name."""
    less, count = re.subn(rf"(?s)<(\w+:{name})[ >].*?</\1>".encode(), b"", xml, count=1)
    assert count, name
    return less


def hybrid(xml, *, xmp=XMP, name="factur-x.xml", mime="text/xml", relationship="Alternative", af=True, others=()):
    pdf = pikepdf.new()
    pdf.add_blank_page()
    for file_name, content in ((name, xml), *((other, b"text") for other in others)):
        pdf.attachments[file_name] = pikepdf.AttachedFileSpec(pdf, content, filename=file_name, mime_type=mime)
    specification = pdf.attachments[name].obj
    specification.AFRelationship = pikepdf.Name(f"/{relationship}")
    pdf.Root.AF = [specification] if af else []
    if xmp:
        pdf.Root.Metadata = pdf.make_stream(xmp.encode())
    return saved(pdf, fix_metadata_version=False)


def report_of(data, *only, **options):
    return check_file(open_bytes(data), only, **options)


def found(data, *only, **options):
    """The code, key and severity of each finding but the notes."""
    findings = report_of(data, *only, **options).findings
    return [(f.code, f.at.key, f.severity.value) for f in findings if f.severity != "note"]
