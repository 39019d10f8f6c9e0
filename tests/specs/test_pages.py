import doctest
import re
import runpy

import pytest

from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import parse_script
from safeworking.territory.location_list import read_location_list
from safeworking.territory.toml_file import read_toml
from tests.support import ROOT

PAGES = sorted([ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("specs/*.md")])


def blocks(language):
    return [text for page in PAGES for text in re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)]


def test_generated_pages_match_the_code():
    pages = runpy.run_path(str(ROOT / "specs" / "generate.py"))["pages"]()
    stale = [path.name for path, text in pages.items() if path.read_text("utf-8") != text]
    assert stale == [], "run: python specs/generate.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_python_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks("pycon")), {}, "docs", None, 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert result.attempted and not result.failed


def test_scenario_examples_run():
    outcomes = [o for text in blocks("sw") for o in Rehearsal(parse_script(text, "docs")).run()]
    assert outcomes and [o.failure for o in outcomes if o.failure] == []


def test_the_territory_examples_describe_one_railway():
    [toml], [csv] = blocks("toml"), blocks("csv")
    assert read_toml(toml, "docs").lines == read_location_list(csv.encode(), "docs")[0].lines
