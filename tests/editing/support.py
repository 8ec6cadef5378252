from tests.samples import FIXTURES
from viewer.checks.run import check_file

FORMATS = ("cii", "ubl", "zugferd1", "ebinterface", "estonian", "xbd")
SAMPLES = sorted(path.name for path in FIXTURES.glob("*.xml") if path.name.startswith(FORMATS))


def problems(file, checks=("schema", "sums")):
    return [finding.message for finding in check_file(file, checks).findings if finding.severity != "note"]


def texts(invoice, *keys):
    return [invoice.field(key).text for key in keys]
