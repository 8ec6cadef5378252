import os
from functools import partial
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from viewer.language import set_language

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
set_language("en", "en_GB")
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"
PATIENCE = 120_000  # milliseconds; nothing is timed, this only ends a hang


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "corpus").is_dir():
        pytest.skip("needs the sample invoices and schemas in ../shared")
    return SHARED


@pytest.fixture
def qtbot(qtbot):
    """The usual five seconds would time the product, and fail on a busy machine."""
    qtbot.waitUntil = partial(qtbot.waitUntil, timeout=PATIENCE)
    qtbot.waitSignal = partial(qtbot.waitSignal, timeout=PATIENCE)
    return qtbot


@pytest.fixture(autouse=True)
def own_home(tmp_path_factory, monkeypatch):
    """No test sees the user's settings, database or language."""
    monkeypatch.setenv("INVOICE_VIEWER_HOME", str(tmp_path_factory.mktemp("home")))
    yield
    set_language("en", "en_GB")
