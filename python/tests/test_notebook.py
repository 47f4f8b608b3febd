from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import goodfit


def test_the_example_notebook_runs_and_shows_reports(data: Path, monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    # The kernel may be another Python than this one.
    monkeypatch.setenv("PYTHONPATH", str(Path(goodfit.__file__).parents[1]))
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    monkeypatch.chdir(data.parent / "notebooks")
    notebook = nbformat.read("tour.ipynb", as_version=4)
    NotebookClient(notebook, timeout=600, startup_timeout=300).execute()

    pages = [output.get("data", {}).get("text/html", "") for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum(page.startswith("<iframe") and "&lt;svg" in page for page in pages) == 3
