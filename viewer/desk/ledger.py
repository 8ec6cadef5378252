"""All that the desk knows, indexed in memory so that 10,000 rows can each ask about themselves."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from math import inf

from viewer.desk.records import Action, Copy, Decision, InvoiceId, Seen

Twins = tuple[str, str]  # one of a seller's ids, and an invoice number


class Ledger:
    def __init__(
        self, invoices: Iterable[Seen] = (), decisions: Iterable[Decision] = (), copies: Iterable[Copy] = ()
    ) -> None:
        self.invoices: dict[InvoiceId, Seen] = {}  # in the order in which they were first seen
        self.copies: dict[str, Copy] = {}
        self._copies_of: dict[str, list[Copy]] = defaultdict(list)
        self._history: dict[InvoiceId, list[Decision]] = defaultdict(list)
        self._twins: dict[Twins, list[Seen]] = defaultdict(list)
        self._standing: dict[InvoiceId, Decision] = {}  # in the order in which they were made
        self._approvals: _Approvals | None = None
        for seen in invoices:
            self.add_invoice(seen)
        for decision in decisions:
            self.add_decision(decision)
        for copy in copies:
            self.add_copy(copy)

    def add_invoice(self, seen: Seen) -> bool:
        """Whether it is new."""
        if seen.id in self.invoices:
            return False
        self.invoices[seen.id] = seen
        for twins in _twin_keys(seen):
            self._twins[twins].append(seen)
        if seen.id in self._standing:
            self._approvals = None
        return True

    def add_decision(self, decision: Decision) -> None:
        self._history[decision.invoice].append(decision)
        if decision.action in (Action.APPROVED, Action.REJECTED, Action.REOPENED):
            self._standing.pop(decision.invoice, None)
            if decision.action is not Action.REOPENED:
                self._standing[decision.invoice] = decision
            self._approvals = None

    def add_copy(self, copy: Copy) -> None:
        # Saving without edits, or editing back to the start, gives the original again and not a copy.
        if copy.digest not in self.copies and copy.digest != self.origin(copy.original):
            self.copies[copy.digest] = copy
            self._copies_of[copy.original].append(copy)

    def history(self, invoice: InvoiceId) -> list[Decision]:
        return self._history.get(invoice, [])

    def standing(self, invoice: InvoiceId) -> Decision | None:
        """The approval or rejection that holds now."""
        return self._standing.get(invoice)

    def is_rejected(self, invoice: InvoiceId) -> bool:
        return (decision := self.standing(invoice)) is not None and decision.action is Action.REJECTED

    def accepted(self, invoice: InvoiceId) -> dict[str, Decision]:
        """The acceptances that hold now, by `finding_id`."""
        latest = {decision.finding: decision for decision in self.history(invoice) if decision.finding}
        return {finding: decision for finding, decision in latest.items() if decision.action is Action.ACCEPTED}

    def ancestry(self, digest: str) -> list[Copy]:
        """How a file came to be, from itself back to the first copy of the received file. Empty for that one."""
        steps = []
        while copy := self.copies.get(digest):
            steps.append(copy)
            digest = copy.original
        return steps

    def origin(self, digest: str) -> str:
        """The received file that this one goes back to."""
        steps = self.ancestry(digest)
        return steps[-1].original if steps else digest

    def copies_of(self, digest: str) -> list[Copy]:
        return self._copies_of.get(digest, [])

    def invoices_in(self, digests: Collection[str]) -> list[InvoiceId]:
        return [invoice for invoice in self.invoices if invoice.digest in digests]

    def news_since(self, older: "Ledger") -> list[InvoiceId]:
        """The invoices that have been decided or copied since then."""
        decided = [each for each, history in self._history.items() if len(history) != len(older.history(each))]
        copies = [copy for copy in self.copies.values() if copy.digest not in older.copies]
        return decided + self.invoices_in({digest for copy in copies for digest in (copy.digest, copy.original)})

    def earlier_twins(self, seen: Seen) -> Iterator[Seen]:
        """Invoices of the same seller and number that were seen before this one, or before its original."""
        origin = self.origin(seen.id.digest)
        for twins in _twin_keys(seen):
            for other in self._twins.get(twins, ()):
                if self.origin(other.id.digest) == origin:
                    break
                yield other

    def twins_in_its_file(self, seen: Seen) -> Iterator[Seen]:
        """Invoices of the same seller and number that stand before this one in a file of many."""
        for twins in _twin_keys(seen) if seen.id.position > 1 else ():
            for other in self._twins.get(twins, ()):
                if other.id.digest == seen.id.digest and other.id.position < seen.id.position:
                    yield other

    def approved_twins(self, seen: Seen) -> Iterator[Seen]:
        for twins in _twin_keys(seen):
            yield from self._approved().twins.get(twins, ())

    def approved_accounts(self, seen: Seen) -> dict[str, Seen]:
        """The seller's accounts on invoices that were approved before this one, each with the first such invoice."""
        approvals = self._approved()
        own_turn = approvals.turns.get(seen.id, inf)
        return {
            account: other
            for seller in seen.seller_ids
            for account, other in approvals.accounts.get(seller, {}).items()
            if approvals.turns[other.id] < own_turn
        }

    def _approved(self) -> "_Approvals":
        if self._approvals is None:
            approved = (invoice for invoice, decision in self._standing.items() if decision.action is Action.APPROVED)
            self._approvals = _Approvals(self.invoices[invoice] for invoice in approved if invoice in self.invoices)
        return self._approvals


class _Approvals:
    def __init__(self, approved: Iterable[Seen]) -> None:
        self.turns: dict[InvoiceId, int] = {}
        self.twins: dict[Twins, list[Seen]] = defaultdict(list)
        self.accounts: dict[str, dict[str, Seen]] = defaultdict(dict)
        for turn, seen in enumerate(approved):
            self.turns[seen.id] = turn
            for twins in _twin_keys(seen):
                self.twins[twins].append(seen)
            for seller in seen.seller_ids:
                for account in seen.accounts:
                    self.accounts[seller].setdefault(account, seen)


def _twin_keys(seen: Seen) -> list[Twins]:
    # Punctuation stays: 1-23 and 12-3 are two invoices.
    number = "".join(seen.number.casefold().split())
    return [(seller, number) for seller in seen.seller_ids] if number else []
