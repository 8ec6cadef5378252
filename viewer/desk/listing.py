"""The entries of an inbox, kept in step with the folder and with the ledger."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

from viewer.desk.checked import Checked
from viewer.desk.entries import Entry, Place, assess, plain_entries
from viewer.desk.ledger import Ledger
from viewer.desk.records import InvoiceId, file_label


class Listing:
    def __init__(self) -> None:
        self.entries: dict[Place, Entry] = {}
        self._plain: dict[Path, list[Entry]] = {}
        self._holders: dict[str, dict[tuple[Path, str], None]] = defaultdict(dict)  # by digest, first come first

    def update(self, ledger: Ledger, results: Mapping[Path, list[Checked]], gone: Iterable[Path] = ()) -> None:
        """The ledger has seen the new invoices already."""
        dropped = [entry for path in (*gone, *results) for entry in self._plain.pop(path, ())]
        for entry in dropped:
            self.entries.pop(entry.place, None)
            self._holders[entry.id.digest].pop(entry.place[:2], None)
        for path, of_file in results.items():
            self._plain[path] = [entry for checked in of_file for entry in plain_entries(checked)]
            for checked in of_file:
                self._holders[checked.digest][path, checked.member] = None
        self._assess(ledger, (entry for path in results for entry in self._plain[path]))
        originals = [checked for of_file in results.values() for checked in of_file if ledger.copies_of(checked.digest)]
        if dropped or originals:  # a repeat may have lost its original, or a copy found it
            repeats = (entry for entry in self.entries.values() if entry.is_repeat or entry.id.digest in ledger.copies)
            self._assess(ledger, [entry for path in {each.place[0] for each in repeats} for entry in self._plain[path]])

    def reassess(self, ledger: Ledger, decided: Collection[InvoiceId] | None = None) -> None:
        """A decision bears only on the invoices of the same seller. Without `decided`, all are looked at."""
        entries: Iterable[Entry] = (entry for of_file in self._plain.values() for entry in of_file)
        if decided is not None:
            ids = set(decided)
            sellers = {seller for each in ids if each in ledger.invoices for seller in ledger.invoices[each].seller_ids}
            entries = (
                entry for entry in entries if entry.id in ids or not sellers.isdisjoint(entry.summary.seller_ids)
            )
        self._assess(ledger, entries)

    def identical_to(self, digest: str, path: Path, member: str) -> str:
        """The name of an earlier file of the list with the same bytes, or ""."""
        holders = self._holders.get(digest, {})
        if not digest or (path, member) not in holders:
            return ""
        first = next(iter(holders))
        return "" if first == (path, member) else file_label(first[0].name, first[1])

    def _assess(self, ledger: Ledger, plain: Iterable[Entry]) -> None:
        for entry in plain:
            checked = entry.checked
            self.entries[entry.place] = assess(
                entry,
                ledger,
                identical_to=self.identical_to(checked.digest, checked.path, checked.member),
                original_listed=self._repeats_its_original(ledger, entry),
            )

    def _repeats_its_original(self, ledger: Ledger, entry: Entry) -> bool:
        """A credit note made here has a number of its own, and counts. So does a copy whose original was rejected."""
        if entry.id.digest not in ledger.copies:
            return False
        origin = ledger.origin(entry.id.digest)
        originals = (each for path, _member in self._holders.get(origin, ()) for each in self._plain[path])
        return any(
            original.id.digest == origin
            and original.summary.number == entry.summary.number
            and not ledger.is_rejected(original.id)
            for original in originals
        )
