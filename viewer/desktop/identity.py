"""How the desktop knows the program: its names, its icon and the command that opens its window."""

import io
import sys
import sysconfig
from pathlib import Path

from viewer.resources import resource_path

NAME = "Invoice Viewer"
COMMAND = "invoice-viewer"
APPLICATION_ID = "app.invoiceviewer.InvoiceViewer"
# The frozen Windows app has two programs: COMMAND for the console, and this one for the window.
WINDOWS_PROGRAM = "InvoiceViewer.exe"


def is_frozen() -> bool:
    return bool(getattr(sys, "frozen", False))


def window_command() -> list[str]:
    """Starts this very installation, without a console."""
    program = Path(sys.executable)
    if is_frozen():
        return [str(program.with_name(WINDOWS_PROGRAM) if sys.platform == "win32" else program)]
    script = Path(sysconfig.get_path("scripts"), COMMAND)
    if sys.platform == "win32":
        program = program.with_name("pythonw.exe")
    elif script.exists():
        return [str(script)]
    # -P: the folder of the invoice, which becomes the working folder, must not be searched for modules.
    return [str(program), "-P", "-m", "viewer"]


def icon_svg() -> bytes:
    return resource_path("icons", f"{COMMAND}.svg").read_bytes()


def icon_file(kind: str, size: int = 256) -> bytes:
    """The icon as a PNG, ICO or ICNS file."""
    import pymupdf
    from PIL import Image

    from viewer.pages.pdf import PDF_LOCK

    with PDF_LOCK, pymupdf.open(stream=icon_svg(), filetype="svg") as drawing:
        scale = size / drawing[0].rect.width
        picture = drawing[0].get_pixmap(matrix=pymupdf.Matrix(scale, scale), alpha=True).tobytes("png")
    result = io.BytesIO()
    Image.open(io.BytesIO(picture)).save(result, kind)
    return result.getvalue()
