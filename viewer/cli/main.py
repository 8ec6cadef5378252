"""The `invoice-viewer` command. Only the module of the command that is asked for gets imported."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from viewer import __version__
from viewer.child import WORKER_FLAGS

_COMMANDS = {
    "show": "print the data of invoices",
    "check": "validate invoices, and compare their pages with their data",
    "edit": "change values, and save the result as a new file",
    "convert": "export invoices to another format",
    "extract": "write out an invoice's XML and attachments",
    "desktop": "add or remove the menu entry and the file types",
}


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    if len(arguments) == 1 and arguments[0] in WORKER_FLAGS:
        importlib.import_module(WORKER_FLAGS[arguments[0]]).serve()
        return 0
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a terminal may lack a letter of an invoice
    try:
        if arguments and arguments[0] in _COMMANDS:
            return _run_command(arguments[0], arguments[1:])
        return _open_window(arguments)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has left, as `head` does. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _run_command(name: str, arguments: list[str]) -> int:
    command = importlib.import_module(f"viewer.cli.{name}")
    # No abbreviated flags: a script that used one would break when a flag is added.
    parser = argparse.ArgumentParser(f"invoice-viewer {name}", description=_COMMANDS[name], allow_abbrev=False)
    command.add_arguments(parser)
    status: int = command.run(parser.parse_intermixed_args(arguments))
    return status


def _open_window(arguments: list[str]) -> int:
    commands = "\n".join(f"  {name:<9} {purpose}" for name, purpose in _COMMANDS.items())
    parser = argparse.ArgumentParser(
        "invoice-viewer",
        usage="%(prog)s [PATH ...]\n       %(prog)s COMMAND ...",
        description="Opens electronic invoices, and shows where their pages and their data disagree.",
        epilog=f"commands (each has --help):\n{commands}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help="files or a folder to open in the window")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    paths = parser.parse_args(arguments).paths

    from viewer.desktop.requirements import window_obstacle

    if obstacle := window_obstacle():
        print(obstacle, file=sys.stderr)
        return 2
    from viewer.ui.app import run

    return run(paths)
