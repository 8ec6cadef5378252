"""`desktop install` and `desktop remove`: the menu entry and the file types, for the current user."""

import argparse
import sys

from viewer.document.saving import SaveError
from viewer.language import _


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("action", choices=("install", "remove"), help=_("add them, or take them away again"))


def run(options: argparse.Namespace) -> int:
    if sys.platform == "win32":
        from viewer.desktop.windows import install, remove
    elif sys.platform == "darwin":
        from viewer.desktop.macos import install, remove
    else:
        from viewer.desktop.linux import install, remove

    try:
        notes = install() if options.action == "install" else remove()
    except (OSError, SaveError) as error:
        print(_("The desktop's settings could not be changed: {cause}").format(cause=error), file=sys.stderr)
        return 2
    for note in notes:
        print(note, file=sys.stderr)
    if options.action == "install":
        print(_("Invoice Viewer is in your menu and under “Open with”. Your PDF reader stays the default."))
    else:
        print(_("The menu entry and the file types are removed. Your settings and invoices are untouched."))
    return 0
