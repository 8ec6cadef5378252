"""Where the frozen app starts. The same program is also its own worker process."""

import multiprocessing
import os
import sys


def restore_library_path() -> None:
    """This process has read the variable already. System programs that it starts must not load our libraries."""
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", ""):
            os.environ["LD_LIBRARY_PATH"] = original
        os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"  # so that our own workers set it anew


if __name__ == "__main__":
    restore_library_path()
    multiprocessing.freeze_support()

    from viewer.cli.main import main

    sys.exit(main())
