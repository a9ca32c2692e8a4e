"""Bring the .ts files up to date with the source's texts, and compile them."""

from __future__ import annotations

import ast
import subprocess
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "resources" / "i18n"

_DECLARING = "Setting", "Output", "Column", "but", "field"


def _literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.Tuple):
        return [text for each in node.elts for text in _literals(each)]
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value else []


def source_texts() -> list[str]:
    """Those of `tr`; and the messages of findings, which stand in the call or in a variable called `message`;
    and the words of settings, outputs and columns, which are translated when they are shown."""
    texts = []
    for path in sorted(path for package in ("core", "plugin", "ui") for path in (ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                texts.append(ast.literal_eval(node.args[0]))
            elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Finding":
                texts += _literals(node.args[1])
            elif (
                isinstance(node, ast.Call)
                and (getattr(node.func, "id", "") or getattr(node.func, "attr", "")) in _DECLARING
            ):
                words = [each.value for each in node.keywords if each.arg in ("label", "help", "short", "choices")]
                texts += [text for each in (*node.args[2:3], *node.args[4:5], *words) for text in _literals(each)]
            elif isinstance(node, ast.Assign) and getattr(node.targets[0], "id", "") == "message":
                texts += _literals(node.value)
    return sorted(set(texts))  # so that moving code does not reorder the files


def translations(path: Path) -> dict[str, str]:
    return {
        each.findtext("source", ""): each.findtext("translation", "")
        for each in ElementTree.parse(path).iter("message")
    }


def write(path: Path, known: dict[str, str]) -> None:
    """Keep the file's head, which says who or what translated it, and replace its messages."""
    tree = ElementTree.parse(path)
    (context,) = tree.findall("context")
    for message in context.findall("message"):
        context.remove(message)
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(tree)
    tree.write(path, encoding="utf-8", xml_declaration=True)
    subprocess.run(["/usr/lib/qt5/bin/lrelease", str(path)], check=True)


if __name__ == "__main__":
    for each in sorted(FOLDER.glob("*.ts")):
        write(each, translations(each))
