"""Exports a file's invoices: adapt, build, read back, measure the losses, and check. Nothing is written here."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from types import MappingProxyType

from viewer.checks.run import check_file
from viewer.checks.signatures import is_signed
from viewer.document.errors import Unreadable
from viewer.document.source import safe_name
from viewer.export import attachments
from viewer.export.answers import Answer, parse_answers
from viewer.export.builders import cii
from viewer.export.builders.tree import serialised
from viewer.export.content import Content
from viewer.export.losses import Fate, ReadBack, stated_values
from viewer.export.needs import Needs
from viewer.export.normalising import normalise
from viewer.export.notes import move_into_notes
from viewer.export.pages import SendersPages, drawn_pages, missing_from_pages
from viewer.export.profiles import facturx
from viewer.export.reading import content_of
from viewer.export.recipes import recipe_for
from viewer.export.refusals import refuse_without_lines
from viewer.export.result import BadAnswer, Export, Loss, Missing, Outcome, Refusal
from viewer.export.same_format import can_keep_xml, kept_xml, with_answers
from viewer.export.targets import DEFAULT_PROFILE, TARGETS, Target
from viewer.export.verifying import CHECK, money_findings
from viewer.formats.file import InvoiceFile
from viewer.formats.opening import open_bytes
from viewer.formats.writing import CannotWrite
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.view import Invoice
from viewer.language import _, current_language

_NONE: Mapping[str, str] = MappingProxyType({})
_HOME_COUNTRIES = {"estonian": "EE", "xbd": "NO"}
_MONEY_TERMS = frozenset({"BT-3", "BT-112", "BT-113", "BT-114", "BT-115"})


def convert(
    file: InvoiceFile,
    target: str | Target,
    *,
    profile: str = DEFAULT_PROFILE,
    answers: Mapping[str, str] = _NONE,
    own_answers: Mapping[int, Mapping[str, str]] = MappingProxyType({}),
    invoice: int | None = None,
    language: str | None = None,
    force: bool = False,
) -> list[Export]:
    """One export for each invoice, or one for all where the target holds many. Raises `BadAnswer`.

    `answers` are for every invoice and `own_answers` for one, by its place in the file. `invoice` picks one.
    `language` is that of drawn pages and of the words that the export adds. `force` lets errors pass.
    """
    target = TARGETS[target] if isinstance(target, str) else target
    if invoice is not None and not 0 < invoice <= len(file.invoices):
        message = _("There is no invoice {number} in this file: it holds {count}.")
        raise BadAnswer(message.format(number=invoice, count=len(file.invoices)))
    items = [
        _Item(each, parse_answers({**answers, **own_answers.get(each.index, {})}), SendersPages(file, each))
        for each in file.invoices
        if invoice in (None, each.index)
    ]
    batches = [items] if target.holds_many else [[item] for item in items]
    return [_Conversion(file, batch, target, profile, language or current_language(), force).run() for batch in batches]


@dataclass(frozen=True)
class _Item:
    invoice: Invoice
    answers: Sequence[Answer]
    pages: SendersPages


@dataclass(frozen=True)
class _Conversion:
    file: InvoiceFile
    items: list[_Item]
    target: Target
    profile: str
    language: str
    force: bool

    @property
    def title(self) -> str:
        return self.target.title_in(self.profile)

    @property
    def is_hybrid(self) -> bool:
        return self.target.suffix == ".pdf"

    def run(self) -> Export:
        try:
            if not self.target.syntax:
                return self._pages_alone()
            kept = self._keeping_the_xml()
            if kept is not None and not kept.errors:
                return kept
            built = self._from_content()
            return built if kept is None or built.missing or not built.errors else kept
        except Refusal as refusal:
            at = Location(refusal.key, invoice=self.items[0].invoice.index)
            return self._export(findings=(Finding(CHECK, refusal.code, Severity.ERROR, refusal.message, at),))

    def _export(self, **members: object) -> Export:
        stem = Path(self.file.source.name).stem
        if len(self.items) < len(self.file.invoices):
            stem += f"-{self.items[0].invoice.index}"
        export = Export(safe_name(stem + self.target.suffix), tuple(item.invoice.index for item in self.items))
        return replace(export, **members)  # type: ignore[arg-type]

    def _answered(self) -> InvoiceFile:
        file = self.file
        for item in self.items:
            file = with_answers(file, file.invoices[item.invoice.index - 1], item.answers)
        return file

    def _pages_alone(self) -> Export:
        (item,) = self.items
        try:
            invoice = self._answered().invoices[item.invoice.index - 1]
        except CannotWrite as error:
            raise BadAnswer(str(error)) from error
        pages = drawn_pages(invoice, self.language)
        losses = [fate.loss for fate in missing_from_pages(invoice, pages, self.language)]
        losses += item.pages.loss(Outcome.CHANGED, _("New pages are drawn from the data."))
        losses += attachments.lost_files(self.file, (), self.title)
        # Pages cannot be checked by themselves, but they would print whatever is wrong in these sums.
        report = check_file(self._answered(), ["sums"])
        findings = [finding for finding in report.findings if finding.at.invoice == invoice.index]
        return self._judged(pages, self._export(losses=tuple(losses), findings=tuple(findings)))

    def _keeping_the_xml(self) -> Export | None:
        specification = recipe_for(self.target, self.profile).specification
        is_whole_file = len(self.items) == len(self.file.invoices)
        has_files_to_move = self.file.source.attachments and not self.is_hybrid and self.profile != "extended"
        if not (is_whole_file and can_keep_xml(self.file, self.target, specification)) or has_files_to_move:
            return None
        try:
            result = open_bytes(kept_xml(self._answered(), self.target, specification))
        except (CannotWrite, BadAnswer, Unreadable):
            return None
        return self._finished(result, result.invoices[0], [], [])

    def _from_content(self) -> Export:
        recipe = recipe_for(self.target, self.profile)
        contents, missing = [], []
        for item in self.items:
            content = content_of(item.invoice, self.language)
            needs = Needs(content, self.title, _HOME_COUNTRIES.get(item.invoice.syntax, "AT"))
            normalise(content, item.invoice, item.answers, needs)
            if recipe.needs_lines:
                refuse_without_lines(content, needs)
            if not self.is_hybrid:
                attachments.add_as_documents(content, attachments.loose_files(self.file, item.invoice))
            recipe.adapt(content, needs)
            contents.append(content)
            missing += needs.missing(item.invoice.index)
        # The pages of a profile without lines are the invoice, so they show it all.
        in_full = None if recipe.needs_lines or not self.is_hybrid else _in_full(contents[0])

        result = open_bytes(serialised(recipe.build(contents)))
        moved = [
            move_into_notes(content, back.fates())
            for content, back in zip(contents, self._read_back(result), strict=True)
        ]
        page_losses = self._carry_pages(contents, result) if self.target.name == "estonian-1.2" else None
        if any(moved) or any(content.pages for content in contents):
            result = open_bytes(serialised(recipe.build(contents)))
        return self._finished(result, in_full or result.invoices[0], missing, page_losses or [])

    def _carry_pages(self, contents: list[Content], result: InvoiceFile) -> list[Loss]:
        losses = []
        for place, (item, content) in enumerate(zip(self.items, contents, strict=True), 1):
            objection = item.pages.objection(result, place) if item.pages.data else ""
            content.pages = None if objection else item.pages.data
            losses += item.pages.loss(Outcome.DROPPED, objection) if objection else []
        return losses

    def _finished(self, result: InvoiceFile, drawn: Invoice, missing: list[Missing], losses: list[Loss]) -> Export:
        data, first = result.source.data, self.items[0]
        kept_files, seen = attachments.files_in(result), None
        is_wanted = self.force or not missing
        if self.is_hybrid:
            objection = first.pages.objection(result, as_pdfa=True)
            losses += first.pages.loss(
                Outcome.CHANGED, f"{_('New pages are drawn from the data.')} {objection}"
            ) * bool(objection)
            own_pages, seen = (None, None) if objection else (first.pages.data, first.pages.seen)
            files = [each for each in attachments.loose_files(self.file, first.invoice) if each.data != own_pages]
            kept_files |= {own_pages or b"", *(each.data for each in files)}
            if is_wanted:
                from viewer.export.hybrid import make_hybrid

                pages = own_pages or drawn_pages(drawn, self.language)
                data = make_hybrid(pages, data, result.invoices[0], self.profile, files)
        elif not losses and first.pages.data not in kept_files:
            losses += first.pages.loss(Outcome.DROPPED, _("{format} holds data alone.").format(format=self.title))

        read_back = list(self._read_back(result, kept_files))
        losses += [fate.loss for back in read_back for fate in back.fates()]
        losses += self._outside_losses(result, kept_files, data)
        derived = [
            value
            for item, back in zip(self.items, read_back, strict=True)
            for value in back.derived({answer.term.id for answer in item.answers})
        ]
        export = self._export(missing=tuple(missing), losses=tuple(losses), derived=tuple(derived))
        if not is_wanted:
            return export
        findings = check_file(open_bytes(data) if self.is_hybrid else result, pages=seen, strict=True).findings
        return self._judged(data, replace(export, findings=(*self._money_findings(result), *self._placed(findings))))

    def _judged(self, data: bytes, export: Export) -> Export:
        return replace(export, data=data if self.force or not export.errors else None, forced_data=data)

    def _read_back(self, result: InvoiceFile, files: set[bytes] | None = None) -> Iterator[ReadBack]:
        for item, invoice in zip(self.items, result.invoices, strict=True):
            yield ReadBack(item.invoice, invoice, self.title, self.language, files or ())

    def _outside_losses(self, result: InvoiceFile, kept_files: set[bytes], data: bytes) -> Iterator[Loss]:
        same = {(field.term.label, field.text) for field in result.fields}
        for field in stated_values(self.file.outside):
            if (field.term.label, field.text) not in same:
                yield Fate(field, Outcome.DROPPED, _("It describes the old file, not the invoice.")).loss
        yield from attachments.lost_files(self.file, kept_files, self.title)
        if (
            data != self.file.source.data
            and is_signed(self.file)
            and not (result.source.xml == data and is_signed(result))
        ):
            message = _("A signature holds only for the file that was signed.")
            yield Loss("", "", _("Signature"), _("The sender's signature"), Outcome.DROPPED, message)

    def _money_findings(self, result: InvoiceFile) -> Iterator[Finding]:
        for item, invoice in zip(self.items, result.invoices, strict=True):
            if not any(answer.term.id in _MONEY_TERMS for answer in item.answers):
                yield from money_findings(item.invoice, invoice)

    def _placed(self, findings: list[Finding]) -> Iterator[Finding]:
        """With the invoice's place in the source, not in the result."""
        for finding in findings:
            yield replace(finding, at=replace(finding.at, invoice=self.items[finding.at.invoice - 1].invoice.index))


def _in_full(content: Content) -> Invoice:
    content = copy.deepcopy(content)
    content.specification = facturx.EXTENDED
    invoice = open_bytes(serialised(cii.build(content))).invoices[0]
    invoice.specification.technical = True
    return invoice
