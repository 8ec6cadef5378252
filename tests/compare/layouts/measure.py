"""Measures the comparison on generated layouts: `python -m tests.compare.layouts.measure FIRST_SEED COUNT`."""

import sys
from collections import Counter
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from random import Random

from tests.compare.layouts.drawing import draw
from tests.compare.layouts.facts import as_ubl, iban, invent, lines_of
from tests.compare.layouts.style import choose_style
from tests.compare.layouts.wording import KNOWN, UNKNOWN
from viewer.compare.comparison import compare
from viewer.formats.opening import open_bytes
from viewer.pages.reading import read_pages

LANGUAGES = KNOWN + UNKNOWN
_DECOYS = [("BT-115", "BT-109"), ("BT-115", "BT-110"), ("BT-112", "BT-109"), ("BT-109", "BT-112"), ("BT-2", "BT-9")]
_DECOYS += [("BT-9", "BT-2"), ("BT-27", "BT-44"), ("BT-44", "BT-27"), ("BT-31", "BT-48"), ("BT-115", "BT-112")]
_DECOYS += [("BT-131@1", "BT-131@2"), ("BT-146@1", "BT-146@2"), ("BT-1", "BT-13")]
_WORDS = ("BT-27", "BT-44", "BT-153")
_MINOR = ("BT-13", "BT-46", "BT-72", "BT-108", "BT-113")


def generate(seed, line_count=None):
    """The values, the pages and the printed keys of one layout."""
    random, language = Random(seed), LANGUAGES[seed % len(LANGUAGES)]
    facts = invent(language, random, line_count)
    return facts, *draw(facts, choose_style(language, random))


def compared(facts, seen):
    return compare(open_bytes(as_ubl(facts), "generated.xml").invoices[0], seen)


def _slipped(key, value, random):
    if isinstance(value, date):
        return value + timedelta(days=random.choice((-20, 10, 31)))
    if isinstance(value, Decimal):
        return value + Decimal(random.choice(("0.01", "0.90", "1", "10", "100")))
    at = random.choice([place for place, letter in enumerate(value) if letter.isdigit()][-4:])
    changed = f"{value[:at]}{(int(value[at]) + random.randint(1, 9)) % 10}{value[at + 1 :]}"
    return iban(changed[:2], changed[4:]) if key == "BT-84@1" else changed


def plants(facts, shown, random):
    """The kind, the key and the data's wrong value of each difference to plant."""
    keys = sorted(key for key in shown if not key.startswith(_WORDS) and key not in _MINOR)
    head = [key for key in keys if "@" not in key or key == "BT-84@1"]
    for key in random.sample(head, 4) + random.sample([key for key in keys if key not in head], 2):
        yield "digit", key, _slipped(key, facts[key], random)
    key = random.choice(["BT-109", "BT-112", "BT-115", "BT-131@1"])
    if facts[key] >= 10 and (piece := Decimal(str(facts[key])[1:])):
        yield "part", key, piece
    yield "part", "BT-1", facts["BT-1"][:-1]
    key = random.choice(["BT-112", "BT-115"])
    yield "sign", key, -facts[key]
    pairs = [(key, other) for key, other in _DECOYS if {key, other} <= shown and facts[key] != facts[other]]
    for key, other in random.sample(pairs, 4):
        yield "decoy", key, facts[other]


@dataclass
class Tally:
    cases: Counter = field(default_factory=Counter)
    failures: list = field(default_factory=list)

    def add(self, measure, holds, about):
        self.cases[measure] += 1
        if not holds:
            self.failures.append((measure, about))

    def passed(self, measure):
        return self.cases[measure] - sum(failed == measure for failed, _about in self.failures)


def measure(seed, tally):
    facts, pdf, shown = generate(seed)
    seen, name = read_pages(pdf, ocr=False), f"{seed} {LANGUAGES[seed % len(LANGUAGES)]}"
    honest = compared(facts, seen)
    for key in sorted(shown):
        tally.add("printed value agrees", honest.matches[key].status == "agrees", f"{name} {honest.matches[key]}")
    alarms = [finding.message for finding in honest.findings if finding.severity != "note"]
    tally.add("no error or warning", not alarms, f"{name} {alarms}")
    for kind, key, value in plants(facts, shown, Random(seed)):
        result = compared({**facts, key: value}, seen)
        match = result.matches[key]
        is_told = any(finding.at.key == key and finding.severity != "note" for finding in result.findings)
        tally.add(kind, is_told, f"{name} {facts[key]} {match}")
        tally.add("printed value named", _names(match, facts[key]), f"{name} {kind} {facts[key]} {match}")
    if len(lines := lines_of(facts)) > 1:
        gone = Random(seed).choice((lines[0], lines[-1], lines[-1], lines[len(lines) // 2]))
        fewer = {key: value for key, value in facts.items() if key != f"BT-131@{gone}"}
        codes = [finding.code for finding in compared(fewer, seen).findings]
        tally.add("line", codes.count("line-not-in-data") == 1, f"{name} line {gone} of {len(lines)}: {codes}")


def _names(match, value):
    if match.status != "differs":
        return False
    if isinstance(value, Decimal):
        return Decimal(match.printed_value) == value
    return match.printed_value.casefold() == str(value).casefold()


def main(first, count):
    tallies = {languages: Tally() for languages in (KNOWN, UNKNOWN)}
    for seed in range(first, first + count):
        measure(seed, tallies[KNOWN if LANGUAGES[seed % len(LANGUAGES)] in KNOWN else UNKNOWN])
    for languages, tally in tallies.items():
        for failed, about in tally.failures if "--failures" in sys.argv else []:
            print(f"[{failed}] {about}")
        print(", ".join(languages))
        for name, cases in tally.cases.items():
            print(f"  {name:22} {tally.passed(name)}/{cases}")


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
