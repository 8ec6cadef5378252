"""Measures speed and memory beside their baselines, in one run, and prints a Markdown table. Linux only."""

import argparse
import compileall
import contextlib
import os
import platform
import re
import signal
import tempfile
import time
from pathlib import Path

from tests.benchmark.inputs import ROOT, Unavailable
from tests.benchmark.rows import MEASUREMENTS, Bench


def machine():
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return (
        f"{processor[1] if processor else platform.machine()}, {len(os.sched_getaffinity(0))} cores, {memory:.0f} GiB, "
        f"Python {platform.python_version()}. Load at the start: {os.getloadavg()[0]:.1f}."
    )


def processor_ticks():
    """Those that work got, and those that a virtual machine's host kept from it."""
    user, nice, system, *_others, stolen = map(int, Path("/proc/stat").read_text().split()[1:9])
    return user + nice + system, stolen


def print_row(*cells):
    print(f"| {' | '.join(cells)} |", flush=True)


def main():
    parser = argparse.ArgumentParser("python -m tests.benchmark", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"any of {', '.join(MEASUREMENTS)}; by default all")
    names = parser.parse_args().rows or list(MEASUREMENTS)
    if unknown := set(names) - set(MEASUREMENTS):
        parser.error(f"no such row: {', '.join(unknown)}")

    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the screen and the files are cleared away
    compileall.compile_dir(ROOT / "viewer", quiet=1)  # as an installation does
    print(machine(), end="\n\n")
    print_row("What", "Measured", "Against", "Result", "Target", "Verdict")
    print_row(*["---"] * 6)
    began, ticks = time.monotonic(), processor_ticks()
    with tempfile.TemporaryDirectory() as folder, contextlib.closing(Bench(Path(folder))) as bench:
        os.environ["INVOICE_VIEWER_HOME"] = str(Path(folder, "home"))
        for name in names:
            try:
                for *cells, holds in MEASUREMENTS[name](bench):
                    print_row(*cells, "holds" if holds else "**missed**")
            except (Unavailable, RuntimeError) as reason:
                print_row(name, "", "", "", "", f"not measured: {reason}")
    worked, stolen = (after - before for after, before in zip(processor_ticks(), ticks, strict=True))
    withheld = f"The host withheld {stolen / max(worked + stolen, 1):.0%} of the processor time that was asked for."
    print(f"\nThe run took {time.monotonic() - began:.0f} s. {withheld}")


if __name__ == "__main__":
    main()
