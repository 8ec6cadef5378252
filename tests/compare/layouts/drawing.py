"""Draws an invoice's values as pages, in a given style."""

import textwrap
from datetime import timedelta
from decimal import Decimal
from functools import cache
from random import Random

import pymupdf

from tests.compare.layouts.facts import lines_of

LEFT, RIGHT, LAST_ROW = 50, 548, 740
_WIDTHS = {"position": 26, "quantity": 50, "price": 74, "discount": 56, "rate": 56, "amount": 74, "gross": 92}
_font = cache(pymupdf.Font)


def draw(facts, style):
    """The PDF, and the keys of the values that it prints."""
    drawing = _Drawing(facts, style)
    for part in (drawing.parties, drawing.head, drawing.table, drawing.totals, drawing.payment):
        part()
    return drawing.finish(), drawing.shown


class _Drawing:
    def __init__(self, facts, style):
        self.facts, self.style, self.words = facts, style, style.words
        self.pages, self.bands, self.shown = [[]], [], set()
        self.y, self.step = 0, style.size * 1.4

    def put(self, x, y, text, align="left", scale=1, colour=0):
        text, size = text.upper() if self.style.capitals else text, self.style.size * scale
        width = _font(self.style.font).text_length(text, size)
        self.pages[-1].append((x - {"left": 0, "centre": width / 2, "right": width}[align], y, text, size, colour))

    def stack(self, x, y, texts, **options):
        for row, text in enumerate(texts):
            self.put(x, y + row * self.step, text, **options)

    def value(self, key):
        self.shown.add(key)
        value, style = self.facts[key], self.style
        if isinstance(value, Decimal):
            return style.amount(value, self.facts["BT-5"])
        spell = {"BT-84@1": style.account, "BT-31": style.vat_id, "BT-48": style.vat_id}.get(key, str)
        return spell(value) if isinstance(value, str) else style.date(value)

    def label(self, word):
        return self.words[word] + self.style.colon

    def labelled(self, word, key):
        return f"{self.label(word)} {self.value(key)}"

    def address(self, name, street, postcode, town):
        return [self.value(name), self.facts[street], f"{self.facts[postcode]} {self.facts[town]}"]

    def parties(self):
        seller, kind = self.address("BT-27", "BT-35", "BT-38", "BT-37"), self.style.parties
        buyer = [*self.address("BT-44", "BT-50", "BT-53", "BT-52"), self.labelled("vat_id", "BT-48")]
        if self.style.second_address and kind in ("window", "plain"):
            self.stack(400 if kind == "window" else LEFT, 160, ["Depot Nordkai", "Rampe 7", "28199 Ostwall"])
        if kind == "window":
            self.put(RIGHT, 60, seller[0], "right", scale=1.7)
            self.put(LEFT, 140, " · ".join(seller), scale=0.7)
            self.stack(LEFT, 160, buyer)
        elif kind == "plain":
            self.stack(LEFT, 55, [*seller, "Tel. 030 5550 1234"])
            self.stack(330, 150, buyer)
        elif kind == "labelled":
            self.stack(LEFT, 110, [self.label("seller"), *seller, self.labelled("vat_id", "BT-31")])
            self.stack(310, 110, [self.label("buyer"), *buyer])
        else:
            for y, word, block in ((70, "seller", [*seller, self.labelled("vat_id", "BT-31")]), (145, "buyer", buyer)):
                self.put(LEFT, y, self.label(word))
                self.stack(190, y, block)

    def head(self):
        kind = self.style.head
        entries = {"number": "BT-1", "date": "BT-2", "delivery": "BT-72", "customer": "BT-46", "order": "BT-13"}
        if not self.style.due_in_sentence:
            entries["due_date"] = "BT-9"
        self.put(LEFT, 240, self.words["title"], scale=1.8)
        self.y = 262
        if kind == "sentence":
            self.put(LEFT, self.y, self.words["heading"].format(number=self.value("BT-1"), date=self.value("BT-2")))
            self.y += self.step
            del entries["number"], entries["date"]
        for place, (word, key) in enumerate(entries.items()):
            if kind == "above":
                x, y = LEFT + 166 * (place % 3), self.y + 2.6 * self.step * (place // 3)
                self.put(x, y, self.words[word], scale=0.85, colour=0.4)
                self.put(x, y + self.step, self.value(key))
            elif kind == "left":
                self.put(320, self.y + place * self.step, self.label(word))
                self.put(RIGHT, self.y + place * self.step, self.value(key), "right")
            else:
                self.put(LEFT + 250 * (place % 2), self.y + place // 2 * self.step, self.labelled(word, key))
        self.y += 7.5 * self.step

    def table(self):
        columns, lines = list(self.style.columns), lines_of(self.facts)
        if "price" in columns and any(self.facts[f"discount@{line}"] for line in lines):
            columns.insert(columns.index("price") + 1, "discount")
        widths = {**_WIDTHS, "name": RIGHT - LEFT - sum(_WIDTHS.get(column, 0) for column in columns)}
        edges, x = {}, LEFT
        for column in columns:
            edges[column] = (
                (x + 8 * (x > LEFT), "left") if column in ("position", "name") else (x + widths[column], "right")
            )
            x += widths[column]
        self.headings(edges)
        carried = Decimal(0)
        for line in lines:
            if self.y > LAST_ROW - 3 * self.step:
                self.carry(edges, carried)
            name = textwrap.wrap(self.facts[f"BT-153@{line}"], int(widths["name"] / self.style.size / 0.68))
            drop = {"first": 0, "last": len(name) - 1, "middle": (len(name) - 1) / 2}[self.style.numbers_on]
            self.stack(edges["name"][0], self.y, name)
            self.shown.add(f"BT-153@{line}")
            for column in (column for column in columns if column != "name"):
                self.put(edges[column][0], self.y + drop * self.step, self.entry(column, line), edges[column][1])
            carried += self.facts[f"BT-131@{line}"]
            if self.style.details:
                name.append(self.detail(line))
                self.put(edges["name"][0], self.y + (len(name) - 1) * self.step, name[-1], scale=0.8, colour=0.4)
            self.y += (len(name) + 0.3) * self.step

    def detail(self, line):
        """Small print with numbers, dates and money of its own."""
        day, fee = self.style.date(self.facts["BT-2"] - timedelta(days=line)), self.style.number(Decimal(line) / 4)
        return (f"A-{4000 + 17 * line} / {day}", f"{line} x 0,75 l / 12 kg", f"Eco {fee}")[line % 3]

    def headings(self, edges):
        if self.style.ruled:
            self.bands.append((len(self.pages) - 1, (LEFT - 3, self.y - self.step + 2, RIGHT + 3, self.y + 4)))
        for column, (x, align) in edges.items():
            self.put(x, self.y, self.words[column], align, scale=0.85, colour=int(self.style.ruled))
        self.y += 1.5 * self.step

    def carry(self, edges, carried):
        for is_top in (False, True):
            if is_top:
                self.new_page()
                self.headings(edges)
            self.put(edges["name"][0], self.y, self.words["carry"])
            self.put(edges["amount"][0], self.y, self.style.number(carried), "right")
        self.y += 1.3 * self.step

    def new_page(self):
        self.pages.append([])
        self.put(LEFT, 60, f"{self.words['title']} {self.facts['BT-1']}")
        self.y = 100

    def entry(self, column, line):
        facts, style = self.facts, self.style
        amount, rate, discount = (facts[f"{term}@{line}"] for term in ("BT-131", "BT-152", "discount"))
        term, text = {
            "position": ("", str(line)),
            "quantity": (
                "BT-129",
                style.plain(facts[f"BT-129@{line}"]) + (" h", " St.", " kg")[line % 3] * style.units,
            ),
            "price": ("BT-146", style.number(facts[f"listed@{line}"])),
            "discount": ("", f"{discount} %" if discount else ""),
            "rate": ("BT-152", style.plain(rate) + "%" * style.grouped),
            "amount": ("BT-131", style.number(amount)),
            "gross": ("", style.number(amount * (100 + rate) / 100)),
        }[column]
        if term and not (column == "price" and discount):
            self.shown.add(f"{term}@{line}")
        return text

    def totals(self):
        facts, style, words = self.facts, self.style, self.words
        if self.y > LAST_ROW - 15 * self.step:
            self.new_page()
        self.y += self.step
        entries = (
            [(words["subtotal"], self.value("BT-106")), (words["shipping"], self.value("BT-108"))]
            if facts["BT-108"]
            else []
        )
        closing = (
            [(words["paid"], self.value("BT-113")), (words["due"], self.value("BT-115"))] if facts["BT-113"] else []
        )
        self.shown.add("BT-115")
        if style.totals in ("strip", "table"):
            self.block(entries)
            self.strip()
            return self.block(closing or [(words["due"], self.value("BT-115"))] * style.ruled)
        taxes = [
            (f"{words['vat']} {style.plain(rate)} %", style.amount(tax, facts["BT-5"]))
            for rate, _base, tax in facts["rates"]
        ]
        if len(taxes) == 1:
            self.shown.add("BT-110")
        gross = words["due" if style.ruled and not closing else "gross"], self.value("BT-112")
        return self.block([*entries, (words["net"], self.value("BT-109")), *taxes, gross, *closing])

    def block(self, entries):
        for label, text in entries:
            if self.style.totals == "leaders":
                self.put(RIGHT, self.y, f"{label} ".ljust(46 - len(text), ".") + f" {text}", "right")
            else:
                self.put(
                    *((450, self.y, label, "right") if self.style.grouped else (330, self.y, label + self.style.colon))
                )
                self.put(RIGHT, self.y, text, "right")
            self.y += self.step

    def strip(self):
        rows = [[self.words[word] for word in ("net", "vat", "gross")]]
        if self.style.totals == "table":
            for rate, base, tax in self.facts["rates"]:
                self.put(200, self.y + len(rows) * self.step, f"{self.style.plain(rate)} %", "right")
                rows.append([self.style.number(value) for value in (base, tax, base + tax)])
        rows.append([self.value(key) for key in ("BT-109", "BT-110", "BT-112")])
        for row in rows:
            for x, text in zip((310, 425, RIGHT), row, strict=True):
                self.put(x, self.y, text, "right")
            self.y += self.step
        self.y += self.step / 2

    def payment(self):
        facts, style, text = self.facts, self.style, []
        if style.due_in_sentence:
            text.append(self.words["pay"].format(due=self.value("BT-115"), due_date=self.value("BT-9")))
        if style.early_payment:
            amount = style.amount(facts["BT-115"] * Decimal("0.98"), facts["BT-5"])
            text.append(self.words["early"].format(date=style.date(facts["BT-2"] + timedelta(days=7)), amount=amount))
        if style.bank == "sentence":
            text.append(f"{self.labelled('account', 'BT-84@1')}, BIC NORDXX22.")
        lines = [line for sentence in text for line in textwrap.wrap(sentence, 100)]
        if style.bank == "labelled":
            lines += ["", "Nordbank", self.labelled("account", "BT-84@1")]
        self.stack(LEFT, self.y + self.step, lines)

    def footer(self):
        if self.style.parties in ("window", "plain"):
            self.stack(
                LEFT, 790, self.address("BT-27", "BT-35", "BT-38", "BT-37")[self.style.parties == "plain" :], scale=0.8
            )
            self.stack(215, 790, ["HRB 40213", self.labelled("vat_id", "BT-31")], scale=0.7)
        if self.style.bank == "footer":
            self.stack(400, 790, ["Nordbank", *textwrap.wrap(self.labelled("account", "BT-84@1"), 36)], scale=0.8)

    def finish(self):
        self.pages.append([])
        self.footer()
        footer = self.pages.pop()
        with pymupdf.open() as document:
            for index, own in enumerate(self.pages):
                page, texts = document.new_page(), own + footer
                for band in (box for on_page, box in self.bands if on_page == index):
                    page.draw_rect(band, color=None, fill=(0.1, 0.2, 0.4))
                if self.style.shuffled:
                    Random(index).shuffle(texts)
                for colour in sorted({text[4] for text in texts}):
                    writer = pymupdf.TextWriter(page.rect, color=(colour,) * 3)
                    for x, y, text, size, _colour in (text for text in texts if text[4] == colour):
                        writer.append((x, y), text, font=_font(self.style.font), fontsize=size)
                    writer.write_text(page)
                if self.style.watermark:
                    page.insert_text((120, 480), "COPY", fontsize=130, color=(0.5, 0.5, 0.5), fill_opacity=0.2)
                page.set_rotation(self.style.rotation)
            return document.tobytes()
