"""A virtual screen, watched from outside: the time from starting a program until its window has a title."""

import ctypes
import os
import shutil
import subprocess
import time
from ctypes import POINTER, byref, c_char_p, c_int, c_uint, c_ulong, c_void_p

from tests.benchmark.inputs import Unavailable

PATIENCE_SECONDS = 120
# Xlib ends the process on any error, and a window may close between two calls.
IGNORE_ERRORS = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p)(lambda display, error: 0)


class Screen:
    def __init__(self):
        if not shutil.which("Xvfb"):
            raise Unavailable("needs Xvfb")
        command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp"]
        self._server = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        name = f":{self._server.stdout.readline().strip()}"
        self.variables = {**os.environ, "DISPLAY": name, "QT_QPA_PLATFORM": "xcb"}
        self._xlib = ctypes.CDLL("libX11.so.6")
        self._xlib.XOpenDisplay.restype = c_void_p
        self._xlib.XDefaultRootWindow.restype = c_ulong
        self._xlib.XInternAtom.restype = c_ulong
        self._xlib.XSetErrorHandler(IGNORE_ERRORS)
        self._display = c_void_p(self._xlib.XOpenDisplay(name.encode()))
        self._title = c_ulong(self._xlib.XInternAtom(self._display, b"_NET_WM_NAME", 0))

    def close(self):
        self._xlib.XCloseDisplay(self._display)
        self._server.terminate()
        self._server.wait()

    def seconds_until_title(self, command, text):
        start = time.perf_counter()
        process = subprocess.Popen(command, env=self.variables, stderr=subprocess.DEVNULL, start_new_session=True)
        try:
            while not any(text.encode() in title for title in self._titles()):
                if process.poll() is not None or time.perf_counter() - start > PATIENCE_SECONDS:
                    raise RuntimeError(f"{command} showed no window with {text!r} in its title")
                time.sleep(0.003)
            return time.perf_counter() - start
        finally:
            if process.poll() is None:
                os.killpg(process.pid, 9)  # with its workers, which would slow the next start
            process.wait()
            while self._titles():
                time.sleep(0.01)

    def _titles(self):
        root, parent, children, count = c_ulong(), c_ulong(), POINTER(c_ulong)(), c_uint()
        top = c_ulong(self._xlib.XDefaultRootWindow(self._display))
        self._xlib.XQueryTree(self._display, top, byref(root), byref(parent), byref(children), byref(count))
        titles = [self._title_of(window) for window in children[: count.value]] if count.value else []
        self._xlib.XFree(children)
        return titles

    def _title_of(self, window):
        text = _TextProperty()
        if not self._xlib.XGetTextProperty(self._display, c_ulong(window), byref(text), self._title):
            return b""
        title = ctypes.cast(text.value, c_char_p).value or b""
        self._xlib.XFree(c_void_p(text.value))
        return title


class _TextProperty(ctypes.Structure):
    _fields_ = (("value", c_void_p), ("encoding", c_ulong), ("format", c_int), ("length", c_ulong))
