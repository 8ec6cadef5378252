"""The measurements. Each function yields the rows of the table that it answers."""

import contextlib
import json
import os
import re
import shutil
import signal
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.benchmark.inputs import ROOT, SHARED, Inputs, Unavailable
from tests.benchmark.memory import megabytes
from tests.benchmark.screen import Screen
from tests.oracles.mustang import Mustang, mustang_jar
from viewer.compare.comparison import compare
from viewer.document.errors import Unreadable
from viewer.formats.opening import open_file
from viewer.pages.reading import read_pages

PROGRAM = Path(sysconfig.get_path("scripts"), "invoice-viewer")
STARTS, STALL_RUNS = 7, 5
MUSTANG_WARM_UP, MUSTANG_SAMPLE = 15, 60
PROBE_SECONDS = 900
# Caches fill during the first files. What the second hundred adds beyond this is a leak.
ALLOWED_GROWTH = 0.05


class Row(NamedTuple):
    what: str
    measured: str
    against: str
    result: str
    target: str
    holds: bool


class Bench(Inputs):
    @cached_property
    def screen(self):
        return Screen()

    @cached_property
    def starts(self):
        """Median seconds. The three take turns, so that each meets the same load; the first round warms the disk."""
        programs = {"empty": ([sys.executable, Path(__file__).with_name("empty_window.py")], "painted")}
        for name, path in (("typical", self.typical), ("long", self.long(1000))):
            programs[name] = ([PROGRAM, path], open_file(path).invoices[0].number.text)
        rounds = [
            {name: self.screen.seconds_until_title(*program) for name, program in programs.items()}
            for _round in range(STARTS + 1)
        ]
        return {name: statistics.median(each[name] for each in rounds[1:]) for name in programs}

    def probe(self, scenario, *paths, watch_memory=False):
        """What the scenario returns, or else the peak memory while it ran."""
        command = [sys.executable, "-c", "from tests.benchmark.probe import run; run()", scenario, *paths]
        peak, deadline = 0.0, time.monotonic() + PROBE_SECONDS
        with tempfile.TemporaryFile() as output:
            process = subprocess.Popen(
                command, cwd=ROOT, env=self.screen.variables, stdout=output, start_new_session=True
            )
            try:
                while process.poll() is None and time.monotonic() < deadline:
                    peak = max(peak, megabytes(process.pid)) if watch_memory else 0.0
                    time.sleep(0.05)
            finally:
                with contextlib.suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)
            if process.wait():
                raise RuntimeError(f"The scenario {scenario} failed.")
            output.seek(0)
            return peak if watch_memory else json.load(output)

    def close(self):
        if "screen" in vars(self):
            self.screen.close()


def start(bench):
    empty, typical, long = (bench.starts[name] for name in ("empty", "typical", "long"))
    what = "Start to pages and tree, typical hybrid"
    yield _at_most(what, typical, "empty window", empty, 3)
    yield _at_most("Start to pages and tree, 1,000 lines", long, "typical hybrid", typical, 1.5)


def another(bench):
    copies = [shutil.copyfile(bench.typical, bench.folder / f"copy-{number}.pdf") for number in range(STARTS)]
    seconds = statistics.median(bench.probe("open_another", bench.long(5), *copies))
    yield _at_most("Opening another file in the running window", seconds, "empty window", bench.starts["empty"], 0.5)


def check(bench):
    theirs = ["java", "-jar", _mustang(), "--action", "validate", "--disable-file-logging", "--source", bench.typical]
    _check([bench.typical])
    rounds = [(_check([bench.typical]), _timed(theirs, b"<summary", bench.folder)) for _round in range(3)]
    ours, mustang = map(statistics.median, zip(*rounds, strict=True))
    against, ratio = f"Mustang {_time(mustang)}", mustang / ours
    yield Row("`check` of one hybrid, cold", _time(ours), against, f"{ratio:.1f}× faster", "at least 5×", ratio >= 5)


def throughput(bench):
    _mustang()
    files = sorted(bench.mixed(1000).iterdir())
    ours = len(files) / _check([bench.mixed(1000)], len(files))
    with Mustang(java_options=()) as validator:
        for path in files[-MUSTANG_WARM_UP:]:
            validator.validate(path)
        began = time.perf_counter()
        for path in files[:MUSTANG_SAMPLE]:
            validator.validate(path)
        mustang = MUSTANG_SAMPLE / (time.perf_counter() - began)
    against, ratio = f"Mustang {mustang:.1f} files/s", ours / mustang
    what = "`check` of 1,000 mixed invoices"
    yield Row(what, f"{ours:.1f} files/s", against, f"{ratio:.1f}×", "at least 3×", ratio >= 3)


def growth(bench):
    bench.samples()
    variables = {**os.environ, "PATH": f"{PROGRAM.parent}{os.pathsep}{os.environ['PATH']}"}
    command = [sys.executable, SHARED / "score" / "score.py", "growth"]
    scored = subprocess.run(command, env=variables, capture_output=True, text=True)
    small, middle, large = map(float, re.findall(r"^\d+ lines: ([\d.]+) s", scored.stdout, re.MULTILINE))
    measured, steps = ", ".join(map(_time, (small, middle, large))), f"{middle / small:.1f}×, {large / middle:.1f}×"
    what = "`check` of 100, 1,000 and 10,000 lines"
    yield Row(what, measured, "the size before", steps, "at most 12× each", scored.returncode == 0)


def stall(bench):
    runs = [bench.probe("stalls", bench.typical, bench.long(1000)) for _round in range(STALL_RUNS)]
    longest = sorted(runs, key=lambda run: max(run.values()))[STALL_RUNS // 2]
    spread = ", ".join(_time(max(run.values())) for run in runs)
    measured = ", ".join(f"{activity} {_time(seconds)}" for activity, seconds in longest.items())
    worst = max(longest.values())
    what = "Longest stall of the window, 1,000 lines"
    yield Row(what, measured, f"all runs: {spread}", _time(worst), "at most 100 ms", worst <= 0.1)


def memory(bench):
    for what, path, limit in (("typical hybrid", bench.typical, 500), ("10,000 lines", bench.long(10_000), 1500)):
        peak = bench.probe("stay_open", path, watch_memory=True)
        size = f"{peak:,.0f} MB"
        yield Row(f"Peak memory with workers, {what}", size, "", size, f"at most {limit:,} MB", peak <= limit)


def leak(bench):
    files = [path for path in sorted(bench.mixed(1000).iterdir())[:130] if _opens(path)][:100]
    sizes = bench.probe("open_and_close", bench.long(5), *files, *files)
    first, second = statistics.median(sizes[80:100]), statistics.median(sizes[180:200])
    what, growth = "Memory after 200 files opened and closed", second / first - 1
    target = f"no growth (under {ALLOWED_GROWTH:.0%})"
    yield Row(what, f"{second:.0f} MB", f"after 100: {first:.0f} MB", f"{growth:+.1%}", target, growth < ALLOWED_GROWTH)


def comparison(bench):
    file, seconds = open_file(bench.typical), []
    for _round in range(STARTS + 1):
        began = time.perf_counter()
        result = compare(file.invoices[0], read_pages(file.pages))
        seconds.append(time.perf_counter() - began)
        assert result.matches and not result.skipped
    median = statistics.median(seconds[1:])
    what = "Reading the pages and comparing them, typical hybrid"
    yield Row(what, _time(median), "", _time(median), "under 100 ms", median < 0.1)


MEASUREMENTS = {
    each.__name__: each for each in (start, another, check, throughput, growth, stall, memory, leak, comparison)
}


def _at_most(what, seconds, baseline, baseline_seconds, limit):
    ratio = seconds / baseline_seconds
    against = f"{baseline} {_time(baseline_seconds)}"
    return Row(what, _time(seconds), against, f"{ratio:.2f}×", f"at most {limit}×", ratio <= limit)


def _time(seconds):
    return f"{seconds * 1000:.0f} ms" if seconds < 1 else f"{seconds:.2f} s"


def _check(paths, files=1):
    return _timed([PROGRAM, "check", "--json", *paths], b'"verdict"', ROOT, files)


def _timed(command, sign_of_work, folder, times=1):
    began = time.perf_counter()
    result = subprocess.run(command, cwd=folder, capture_output=True)
    seconds = time.perf_counter() - began
    if result.stdout.count(sign_of_work) < times:
        raise RuntimeError(f"{command} did not do its work: {result.stderr.decode(errors='replace')}")
    return seconds


def _mustang():
    try:
        return mustang_jar()
    except pytest.skip.Exception:
        raise Unavailable("needs Java and Maven, for Mustang") from None


def _opens(path):
    try:
        return bool(open_file(path).invoices)
    except Unreadable:
        return False
