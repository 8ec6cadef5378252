import os
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from viewer.ui import instance

SECOND_START = "import sys; from viewer.ui.instance import hand_over; sys.exit(0 if hand_over(sys.argv[1:]) else 3)"
posix_only = pytest.mark.skipif(os.name == "nt", reason="Windows uses a named pipe")


@pytest.fixture(autouse=True)
def own_channel(monkeypatch):
    with tempfile.TemporaryDirectory() as folder:  # pytest's own folders are too long for a socket's name
        monkeypatch.setenv("XDG_RUNTIME_DIR", folder)
        monkeypatch.setattr(instance, "LISTEN_AFTER_MS", 0)
        yield


@pytest.fixture
def received(qapp, own_home, own_channel):
    requests = []
    listener = instance.listen(requests.append)
    yield requests
    listener.close()


def second_start(qtbot, folder, *names):
    process = subprocess.Popen([sys.executable, "-c", SECOND_START, *names], cwd=folder)
    qtbot.waitUntil(lambda: process.poll() is not None)
    return process.returncode


def test_a_second_start_hands_its_files_over(qtbot, received, tmp_path):
    assert second_start(qtbot, tmp_path, "März 1.pdf", "b.xml") == 0
    qtbot.waitUntil(lambda: received == [[tmp_path.resolve() / "März 1.pdf", tmp_path.resolve() / "b.xml"]])


def test_the_first_start_keeps_its_files(qtbot, tmp_path):
    assert second_start(qtbot, tmp_path, "a.pdf") == 3


def test_a_crashed_window_does_not_block_the_next(qtbot, tmp_path):
    crash = "import os; from viewer.ui.instance import hand_over; hand_over([]); os._exit(1)"
    subprocess.run([sys.executable, "-c", crash])
    assert Path(f"{instance._channel()}.lock").exists()
    instance._channel().touch()
    requests = []
    listener = instance.listen(requests.append)
    assert second_start(qtbot, tmp_path) == 0
    qtbot.waitUntil(lambda: requests == [[]])
    listener.close()


@posix_only
def test_only_the_user_reaches_the_channel(qtbot, received):
    channel = instance._channel()
    qtbot.waitUntil(channel.exists)
    assert [path.stat().st_mode & 0o077 for path in (channel, channel.parent)] == [0, 0]


@posix_only
def test_a_folder_that_others_can_enter_is_not_used(tmp_path):
    tmp_path.chmod(0o755)
    assert not instance._is_private(tmp_path)


@posix_only
def test_nonsense_on_the_channel_opens_nothing(qtbot, received, tmp_path):
    qtbot.waitUntil(instance._channel().exists)
    with socket.socket(socket.AF_UNIX) as client:
        client.connect(str(instance._channel()))
        client.sendall(b'{"paths": [1]}\n')
        assert second_start(qtbot, tmp_path, "a.pdf") == 0
    qtbot.waitUntil(lambda: received == [[tmp_path.resolve() / "a.pdf"]])
