"""Finds the texts for people in the source. `python -m tests.translations [PATH...]` prints the untranslated ones."""

import ast
import sys
from pathlib import Path

from viewer.language import LANGUAGES, catalogue

SOURCE = Path(__file__).parent.parent / "viewer"


def marked_texts(path=SOURCE):
    texts = {}
    for file in [path] if path.is_file() else sorted(path.rglob("*.py")):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            marked = isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("_", "N_") and node.args
            if marked and isinstance(node.args[0], ast.Constant):
                texts.update(dict.fromkeys(node.args[0].value.split(" › ")))
    return list(texts)


def untranslated(path=SOURCE):
    others = [catalogue(language) for language in LANGUAGES if language != "en"]
    return [text for text in marked_texts(path) if not all(text in known for known in others)]


if __name__ == "__main__":
    for argument in sys.argv[1:] or [SOURCE]:
        for text in untranslated(Path(argument)):
            print(text.replace("\n", "\\n"))
