import doctest
import json
from pathlib import Path

from IPython.core.formatters import DisplayFormatter
from IPython.core.interactiveshell import InteractiveShell

from morphic import Word

DOCS = Path(__file__).parents[2] / "docs"


def shown(value):
    return DisplayFormatter().format(value)[0]


def test_results_show_as_tables_mathematics_and_pictures():
    word = Word("kimberling")
    formula = shown(word.formula())
    assert "$a_{k} = 3a_{k-1} - 2a_{k-3}$" in formula["text/markdown"]
    assert "text/latex" in formula and "text/html" not in formula
    assert formula["text/plain"].startswith("Theorem (proved)")
    assert "<td>proved</td>" in shown(word.constants())["text/html"]
    assert "<svg" in shown(word.plot())["image/svg+xml"]
    assert shown(word.rauzy(3))["text/html"].startswith("<img")
    assert "&lt;img" in shown(Word("fibonacci").report())["text/html"]
    assert "text/html" not in shown(word.analyze())


def test_letters_stay_text_in_html():
    page = shown(Word({"<b>": ["<b>", "&"], "&": ["<b>"]}).factors(1))["text/html"]
    assert "&lt;b&gt;" in page and "<b>" not in page


def test_the_examples_of_the_docs_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for page in DOCS / "python.md", DOCS.parent / "README.md":
        failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
        assert tried > 0 and not failed


def test_the_notebook_runs_and_its_claims_hold(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    shell = InteractiveShell.instance()
    cells = json.loads((DOCS / "paper.ipynb").read_text(encoding="utf-8"))["cells"]
    for cell in cells:
        if cell["cell_type"] == "code":
            shell.run_cell("".join(cell["source"])).raise_error()
    assert {row["result"] for row in shell.user_ns["claims"]} == {"TRUE"}
    assert {row["result"] for row in shell.user_ns["checks"]} == {"agree"}
