import shutil
import subprocess
import sys

import pytest

from viewer.cli.main import main
from viewer.desktop import defaults, linux
from viewer.desktop.mime import INVOICE_TYPE

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="tests the Linux desktop")

UBL = "urn:oasis:names:specification:ubl:schema:xsd:"
CII = "urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100"
DECLARATION = '<?xml version="1.0"?>\n'


def needs(*tools):
    return pytest.mark.skipif(not all(map(shutil.which, tools)), reason=f"needs {' and '.join(tools)}")


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def content_type(path):
    return output_of("gio", "info", "-a", "standard::content-type", path).split()[-1]


@pytest.fixture(autouse=True)
def share(tmp_path, monkeypatch):
    """A user's folders, and a system with one PDF reader that nobody chose as the default."""
    applications = tmp_path / "system" / "applications"
    applications.mkdir(parents=True)
    (applications / "reader.desktop").write_text("[Desktop Entry]\nType=Application\nName=Reader\nExec=true %f\n")
    (applications / "mimeinfo.cache").write_text("[MIME Cache]\napplication/pdf=reader.desktop;\n")
    (tmp_path / "system" / "mime").symlink_to("/usr/share/mime")
    monkeypatch.setenv("XDG_DATA_DIRS", str(tmp_path / "system"))
    monkeypatch.setenv("XDG_CONFIG_DIRS", str(tmp_path / "system"))
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "share"))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    return tmp_path / "share"


@needs("gio", "update-mime-database")
def test_invoices_are_told_from_other_xml_by_their_root(tmp_path):
    invoices = [
        f'<rsm:CrossIndustryInvoice\n xmlns:rsm="{CII}"/>',
        f'{DECLARATION}<!-- a comment --><Invoice xmlns="{UBL}Invoice-2"/>',
        f'{DECLARATION}<ns2:CreditNote xmlns:ns2="{UBL}CreditNote-2"/>',
        f'{DECLARATION}<eb:Invoice xmlns:eb="http://www.ebinterface.at/schema/6p1/"/>',
        f'{DECLARATION}<xbd:invoice xmlns:xbd="http://ns.yggdra.no/xbd/"/>',
        f"{DECLARATION}<E_Invoice><Header/></E_Invoice>",
    ]
    others = [
        f"{DECLARATION}<project/>",
        "<project><name>no declaration</name></project>",
        f'{DECLARATION}<Order xmlns="{UBL}Order-2"/>',
        f'{DECLARATION}<Invoice xmlns="urn:some-shop"/>',
        f'{DECLARATION}<schema targetNamespace="{CII}"><element name="CrossIndustryInvoice"/></schema>',
    ]
    linux.install()
    types = []
    for text in invoices + others:
        (tmp_path / "file.xml").write_text(text)
        types.append(content_type(tmp_path / "file.xml"))
    assert types == [INVOICE_TYPE] * len(invoices) + ["application/xml"] * len(others)
    assert defaults.current(INVOICE_TYPE) == linux.ENTRY
    assert defaults.current("application/xml") != linux.ENTRY


@needs("gio", "update-desktop-database")
def test_pdf_keeps_its_reader_and_gains_open_with(tmp_path):
    for _attempt in range(2):
        assert main(["desktop", "install"]) == 0
        assert defaults.current("application/pdf") == "reader.desktop"
        assert linux.ENTRY in output_of("gio", "mime", "application/pdf")
    assert main(["desktop", "remove"]) == 0
    assert linux.ENTRY not in output_of("gio", "mime", "application/pdf")
    assert not (tmp_path / "config" / "mimeapps.list").exists()


def test_remove_leaves_the_users_choices_as_they_were(tmp_path, share):
    choices = tmp_path / "config" / "mimeapps.list"
    choices.parent.mkdir()
    before = "# mine\n[Default Applications]\napplication/pdf=reader.desktop;\n\n[Added Associations]\na/b=c.desktop;\n"
    choices.write_text(before)
    linux.install()
    assert all((share / name).exists() for name in linux.shared_files(["x"]))
    linux.remove()
    assert choices.read_text() == before
    assert not [path for path in share.rglob("*") if path.is_file() and b"invoice" in path.read_bytes().lower()]


def test_remove_without_install_writes_nothing(share):
    assert main(["desktop", "remove"]) == 0
    assert not share.exists()


def test_a_folder_that_cannot_be_written_is_named(share, capsys):
    share.write_text("a file where the folder should be")
    assert main(["desktop", "install"]) == 2
    assert str(share) in capsys.readouterr().err


@needs("desktop-file-validate")
def test_the_entry_is_valid_for_an_awkward_path(tmp_path):
    entry = tmp_path / linux.ENTRY
    entry.write_bytes(linux.desktop_entry(['/home/a b/$x "y" 100%/python', "-m", "viewer"]))
    assert r'Exec="/home/a b/\\$x \\"y\\" 100%%/python" -m viewer %F' in entry.read_text()
    assert "error" not in output_of("desktop-file-validate", entry)


@needs("appstreamcli")
def test_the_appstream_data_has_no_error(share):
    linux.install()
    command = ["appstreamcli", "validate", "--no-net", share / linux.APPSTREAM_PATH]
    report = subprocess.run(command, capture_output=True, text=True).stdout
    assert "Validation" in report
    assert not [line for line in report.splitlines() if line.startswith("E:")]
