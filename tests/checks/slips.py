"""Invoices with one slip each, and the official stylesheets' verdict on them."""

import copy
import random

from lxml import etree

from viewer.checks.schematron.jobs import Job, Stylesheet

WRONG_VALUES = ("", "n/a", "-1", "0", "7.123", "S", "O", "59", "48", "384", "20160101", "2016-01-01")


def slipped(xml, count, seed):
    """Copies with one element dropped, doubled or given another value, each with what was done."""
    chance, original = random.Random(seed), etree.fromstring(xml, etree.XMLParser(remove_comments=True))
    for _ in range(count):
        root = copy.deepcopy(original)
        node = chance.choice(list(root.iterdescendants(etree.Element)))
        slip = chance.choice(["dropped", "dropped", "doubled", *([] if len(node) else ["changed"] * 2)])
        name = "/".join(etree.QName(element).localname for element in (node.getparent(), node))
        if slip == "dropped":
            node.getparent().remove(node)
        elif slip == "doubled":
            node.addnext(copy.deepcopy(node))
        else:
            node.text = chance.choice(WRONG_VALUES)
            slip = f"changed to {node.text!r}"
        yield f"{name} {slip}", etree.tostring(root)


def outcome(engine, stylesheet, xml, bundled=False):
    """Without `bundled` the stylesheet runs untouched."""
    root = etree.fromstring(xml)
    return engine.run(Job((Stylesheet(stylesheet, bundled),), etree.tostring(root, encoding="unicode")))[0]
