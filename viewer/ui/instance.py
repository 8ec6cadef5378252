"""One window for each user: a second start hands its files to the first, over a channel that only that user reaches."""

import json
import os
import stat
import sys
import time
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QDir, QEvent, QLockFile, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent

from viewer.folders import config_folder

if TYPE_CHECKING:
    from PySide6.QtNetwork import QLocalServer, QLocalSocket

PATIENCE_SECONDS = 10.0
# Loading QtNetwork waits until the first invoice is on screen. A second start retries meanwhile.
LISTEN_AFTER_MS = 1000
LONGEST_REQUEST = 4_000_000
ACCEPTED = b"ok\n"

_locks: dict[Path, QLockFile] = {}


def hand_over(paths: Iterable[str | Path]) -> bool:
    """True if a running window took the files. Otherwise this process should show a window, and `listen`."""
    channel = _channel()
    if channel is None:
        return False
    request = json.dumps({"version": 1, "paths": [os.path.abspath(path) for path in paths]}).encode() + b"\n"
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not _claim(channel) and time.monotonic() < deadline:
        if _send(channel, request, deadline):
            return True
        time.sleep(0.05)
    return False


def listen(callback: Callable[[list[Path]], None]) -> "Listener":
    """Call back with the files of each later start (none: just come to the front), for as long as the result lives."""
    return Listener(callback)


class Listener(QObject):
    def __init__(self, callback: Callable[[list[Path]], None]) -> None:
        super().__init__()
        self._callback = callback
        self._channel = _channel()
        self._server: QLocalServer | None = None
        if self._channel and _claim(self._channel):
            QTimer.singleShot(LISTEN_AFTER_MS, self, self._serve)
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(self.close)
            if sys.platform == "darwin":
                application.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """macOS starts no second process: it sends the running one an event for each file."""
        if isinstance(event, QFileOpenEvent) and event.file():
            self._callback([Path(event.file())])
            return True
        return False

    def close(self) -> None:
        if self._server:
            self._server.close()
        if self._channel in _locks:
            _locks.pop(self._channel).unlock()
        self._channel = None

    def _serve(self) -> None:
        from PySide6.QtNetwork import QLocalServer

        if self._channel is None:
            return
        self._server = QLocalServer(self)
        self._server.setSocketOptions(QLocalServer.SocketOption.UserAccessOption)
        self._server.newConnection.connect(self._accept)
        QLocalServer.removeServer(_address(self._channel))  # left by a crash: the lock is ours, so nobody serves it
        if not self._server.listen(_address(self._channel)):
            self.close()

    def _accept(self) -> None:
        while self._server and self._server.hasPendingConnections():
            socket = self._server.nextPendingConnection()
            socket.disconnected.connect(socket.deleteLater)
            socket.readyRead.connect(lambda socket=socket: self._receive(socket))

    def _receive(self, socket: "QLocalSocket") -> None:
        if not socket.canReadLine():
            if socket.bytesAvailable() > LONGEST_REQUEST:
                socket.abort()
            return
        try:
            paths = [Path(path) for path in json.loads(bytes(socket.readLine().data()))["paths"]]
        except (ValueError, KeyError, TypeError):
            socket.abort()
            return
        socket.write(ACCEPTED)
        socket.flush()
        # Not from here: the callback may wait in a dialog while this socket is deleted.
        QTimer.singleShot(0, self, lambda: self._callback(paths))


def _send(channel: Path, request: bytes, deadline: float) -> bool:
    from PySide6.QtNetwork import QLocalSocket

    socket = QLocalSocket()
    socket.connectToServer(_address(channel))
    if not socket.waitForConnected(500):
        return False
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.AllowSetForegroundWindow(-1)  # lets the other process bring its window to the front
    socket.write(request)
    socket.flush()
    answered = socket.waitForReadyRead(max(1, int((deadline - time.monotonic()) * 1000)))
    return answered and socket.readAll().data() == ACCEPTED


def _claim(channel: Path) -> bool:
    """Become the one that listens. The lock decides between processes that start in the same instant."""
    if channel not in _locks:
        lock = QLockFile(f"{channel}.lock")
        lock.setStaleLockTime(0)  # stale once its process is gone, never by age
        if not lock.tryLock(0):
            return lock.error() != QLockFile.LockError.LockFailedError
        _locks[channel] = lock
    return True


def _address(channel: Path) -> str:
    """A named pipe on Windows, a socket file elsewhere."""
    return f"invoice-viewer-{channel.name}" if sys.platform == "win32" else str(channel)


def _channel() -> Path | None:
    """One for each set of settings and each screen, in a private folder. None if there is no such folder."""
    session = [str(config_folder()), *(os.environ.get(name, "") for name in ("DISPLAY", "WAYLAND_DISPLAY"))]
    name = format(zlib.crc32(os.fsencode("\n".join(session))), "08x")
    if sys.platform == "win32":
        return Path(QDir.tempPath(), name)
    for parent in filter(None, (os.environ.get("XDG_RUNTIME_DIR"), QDir.tempPath())):
        folder = Path(parent, f"invoice-viewer-{os.getuid()}")
        if _is_private(folder):
            return folder / name
    return None


def _is_private(folder: Path) -> bool:
    try:
        folder.mkdir(mode=0o700, exist_ok=True)
        status = folder.lstat()
    except OSError:
        return False
    return stat.S_ISDIR(status.st_mode) and status.st_uid == os.getuid() and not status.st_mode & 0o077
