"""Exports a file's invoices: adapt, build, read back, measure the losses, and check. Nothing is written here."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from types import MappingProxyType

from viewer.checks.run import check_file
from viewer.document.errors import Unreadable
from viewer.export import attachments
from viewer.export.answers import parse_answers
from viewer.export.builders import cii
from viewer.export.builders.tree import serialised
from viewer.export.content import Content
from viewer.export.finishing import finish, judged
from viewer.export.job import Item, Job
from viewer.export.needs import Needs
from viewer.export.normalising import normalise
from viewer.export.notes import move_into_notes
from viewer.export.pages import SendersPages, drawn_pages, missing_from_pages
from viewer.export.profiles import facturx
from viewer.export.reading import content_of
from viewer.export.recipes import Recipe, recipe_for
from viewer.export.refusals import refuse_without_lines
from viewer.export.result import BadAnswer, Export, Outcome, Refusal
from viewer.export.same_format import can_keep_xml, kept_xml
from viewer.export.targets import DEFAULT_PROFILE, TARGETS, Target
from viewer.export.verifying import CHECK
from viewer.formats import profiles
from viewer.formats.file import InvoiceFile
from viewer.formats.opening import open_bytes
from viewer.formats.writing import CannotWrite
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.view import Invoice
from viewer.language import _, current_language

_NONE: Mapping[str, str] = MappingProxyType({})
_HOME_COUNTRIES = {"estonian": "EE", "xbd": "NO"}


def convert(
    file: InvoiceFile,
    target: str | Target,
    *,
    profile: str = DEFAULT_PROFILE,
    answers: Mapping[str, str] = _NONE,
    own_answers: Mapping[int, Mapping[str, str]] = MappingProxyType({}),
    only: Collection[int] = (),
    language: str | None = None,
    force: bool = False,
) -> list[Export]:
    """One export for each invoice, or one for all where the target holds many. Raises `BadAnswer`.

    `answers` are for every invoice and `own_answers` for one, by its place in the file. `only` picks some.
    `language` is that of drawn pages and of the words that the export adds. `force` lets errors pass.
    """
    target = TARGETS[target] if isinstance(target, str) else target
    for number in only:
        if not 0 < number <= len(file.invoices):
            message = _("There is no invoice {number} in this file: it holds {count}.")
            raise BadAnswer(message.format(number=number, count=len(file.invoices)))
    items = [
        Item(each, parse_answers({**answers, **own_answers.get(each.index, {})}), SendersPages(file, each))
        for each in file.invoices
        if not only or each.index in only
    ]
    batches = [items] if target.holds_many else [[item] for item in items]
    return [_export(Job(file, batch, target, profile, language or current_language(), force)) for batch in batches]


def _export(job: Job) -> Export:
    try:
        if not job.target.syntax:
            return _pages_alone(job)
        kept = _keeping_the_xml(job)
        if kept is not None and not kept.errors and not any(each.check == "schema" for each in kept.findings):
            return kept
        built = _from_content(job)
        return built if kept is None or built.missing or not built.errors else kept
    except Refusal as refusal:
        at = Location(refusal.key, invoice=job.items[0].invoice.index)
        return replace(job.blank, findings=(Finding(CHECK, refusal.code, Severity.ERROR, refusal.message, at),))


def _pages_alone(job: Job) -> Export:
    (item,) = job.items
    try:
        file = job.answered()
    except CannotWrite as error:
        raise BadAnswer(str(error)) from error
    invoice = file.invoices[item.invoice.index - 1]
    pages = drawn_pages(invoice, job.language)
    losses = [item.pages.loss(Outcome.CHANGED, _("New pages are drawn from the data."))] if item.pages.data else []
    losses += attachments.lost_files(file, (), job.title)
    losses += [fate.loss for fate in missing_from_pages(invoice, pages, job.language)]
    # Pages hold no data to check, but they would print whatever is wrong in these sums.
    findings = [
        each
        for each in check_file(file, ["sums"]).findings
        if each.check == "sums" and each.at.invoice == invoice.index
    ]
    return judged(job, replace(job.blank, losses=tuple(losses), findings=tuple(findings)), pages)


def _keeping_the_xml(job: Job) -> Export | None:
    specification = recipe_for(job.target, job.profile).specification
    if not (job.is_whole_file and can_keep_xml(job.file, job.target, specification)):
        return None
    leaves_the_pdf = job.file.source.container == "pdf" and not job.has_pages
    if (
        leaves_the_pdf
        and job.file.profile != profiles.EXTENDED
        and attachments.loose_files(job.file, job.items[0].invoice)
    ):
        return None  # the PDF's other files must move into the XML
    try:
        result = open_bytes(kept_xml(job.answered(), job.target, specification))
    except (CannotWrite, BadAnswer, Unreadable):
        return None
    return finish(job, result)


def _from_content(job: Job) -> Export:
    recipe = recipe_for(job.target, job.profile)
    contents, missing = [], []
    for item in job.items:
        content, needs = _adapted(job, item, recipe)
        contents.append(content)
        missing += needs.missing(item.invoice.index)
    # The pages of a profile without lines are the invoice, so they show it all.
    to_draw = _in_full(contents[0]) if job.has_pages and not recipe.needs_lines else None

    # A first try shows what the target has no place for, and whether the sender's pages agree with it.
    result = open_bytes(serialised(recipe.build(contents)))
    is_amended = False
    for place, (item, content, back) in enumerate(zip(job.items, contents, job.read_back(result), strict=True), 1):
        if job.target.holds_pages and item.pages.data and not item.pages.objection(result, place):
            content.pages = item.pages.data
        is_amended |= move_into_notes(content, item.fates(back)) or content.pages is not None
    if is_amended:
        result = open_bytes(serialised(recipe.build(contents)))
    return finish(job, result, missing, to_draw)


def _adapted(job: Job, item: Item, recipe: Recipe) -> tuple[Content, Needs]:
    content = content_of(item.invoice, job.language)
    needs = Needs(content, job.title, _HOME_COUNTRIES.get(item.invoice.syntax, "AT"))
    normalise(content, item.invoice, item.answers, needs)
    if recipe.needs_lines:
        refuse_without_lines(content, needs)
    if not job.has_pages:
        attachments.add_as_documents(content, attachments.loose_files(job.file, item.invoice))
    recipe.adapt(content, needs)
    return content, needs


def _in_full(content: Content) -> Invoice:
    full = replace(content, values=content.values | {"specification": facturx.EXTENDED})
    invoice = open_bytes(serialised(cii.build(full))).invoices[0]
    invoice.specification.text = content.specification
    return invoice
