import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from viewer.document.document import Document
from viewer.document.edits import Step

XML = (
    "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n<!-- head -->\r\n"
    "<p:a xmlns:p='urn:p'  x = 'a>b'>\r\n"
    "\t<p:b>one<!-- inside --></p:b>\r\n"
    "\t<!-- about c -->\r\n"
    "\t<p:c><![CDATA[<two>]]></p:c>\r\n"
    "\t<p:d />\r\n"
    "</p:a>\r\n\0"
)


def edited(change):
    document = Document(XML.encode("latin-1"))
    draft = document.draft()
    change(draft, document.root)
    return document.apply(draft).xml.decode("latin-1")


def test_a_value_changes_and_nothing_else():
    assert edited(lambda draft, root: draft.set(root[0], "ä & €")) == XML.replace("one", "ä &amp; &#8364;")


def test_an_attribute_keeps_its_quotes():
    assert edited(lambda draft, root: draft.set(root, "it's", "x")) == XML.replace("a>b", "it&apos;s")


def test_a_new_element_takes_the_files_prefix_indent_and_line_end():
    result = edited(lambda draft, root: draft.set(draft.insert(root[2], 0, etree.Element("{urn:p}e")), "5"))
    assert result == XML.replace("<p:d />", "<p:d>\r\n\t\t<p:e>5</p:e>\r\n\t</p:d>")


def test_a_removed_element_takes_its_line_along():
    assert edited(lambda draft, root: draft.remove(root[2])) == XML.replace("\t<p:d />\r\n", "")


def test_a_span_holds_the_element_as_written():
    document = Document(XML.encode("latin-1"))
    assert document.text[slice(*document.span(document.root[1]))] == "<p:c><![CDATA[<two>]]></p:c>"


def test_squashed_steps_are_undone_together():
    first = Document(XML.encode("latin-1"))
    last = first.rewrite(XML.replace("one", "1")).rewrite(XML.replace("one", "2")).squash(first, "both")
    assert (last.root[0].text, last.undo().xml) == ("2", first.xml)


def test_a_character_that_xml_cannot_hold_is_refused():
    with pytest.raises(ValueError, match="XML compatible"):
        edited(lambda draft, root: draft.set(root[0], "\x07"))


def shape(element):
    text = "" if len(element) else (element.text or "").strip()
    return element.tag, dict(element.attrib), text, list(map(shape, element))


@given(
    st.lists(
        st.tuples(
            st.sampled_from("savidr"), st.integers(0, 9), st.integers(0, 3), st.text("a<&'\"€\r\n]>", max_size=5)
        ),
        max_size=8,
    )
)
def test_the_text_follows_the_tree_through_any_edits(moves):
    document = Document(XML.encode("latin-1"))
    draft = document.draft()
    for kind, pick, index, text in moves:
        nodes = list(draft.root.iter())
        node = nodes[pick % len(nodes)]
        if kind == "s" and not len(node):
            draft.set(node, text)
        elif kind == "a":
            draft.set(node, text, ("x", "{urn:p}y", "{urn:q}z", "y")[index])
        elif kind == "i" and not (node.text or "").strip():
            draft.insert(node, min(index, len(node)), etree.Element(("{urn:p}n", "{urn:q}n")[index % 2]))
        elif kind in "vdr" and node is not draft.root:
            {"v": lambda n, i=index: draft.move(n, i), "d": draft.duplicate, "r": draft.remove}[kind](node)
    result = document.apply(draft)
    stored = [Step.from_json(json.loads(json.dumps(step.to_json()))) for step in result.steps]
    assert shape(Document(result.xml).root) == shape(draft.root)
    assert Document(document.original, stored).xml == result.xml
    assert result.undo().xml == document.original


@pytest.mark.parametrize(
    "before",
    [
        "<b><b>in</b><b/></b>",
        "<b><bc>longer name</bc></b>",
        "<b><!-- </b> --></b>",
        "<b><![CDATA[</b>]]></b>",
        "<b><?note </b> ?></b>",
        "<b x='/>'>text</b >",
    ],
)
def test_an_edit_finds_its_element_behind_what_looks_like_an_end_tag(before):
    document = Document(f"<a>{before}<b>old</b></a>".encode())
    draft = document.draft()
    draft.set(document.root[1], "new")
    assert document.apply(draft).text == f"<a>{before}<b>new</b></a>"
