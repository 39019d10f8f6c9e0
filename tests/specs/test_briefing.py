import re

from safeworking.language.usage import USAGE
from safeworking.officer.scenarios.coverage import rules_shown
from safeworking.rules.catalogue import Rule
from tests.support import ROOT, SPECS

PAGE = (ROOT / "specs" / "briefing.md").read_text("utf-8")
ROWS = [[cell.strip() for cell in line.split("|")[1:-1]] for line in PAGE.splitlines() if line.startswith("| ")]
CLAUSES = [row for row in ROWS if row[0] != "Heading"]


def test_each_clause_has_a_real_command_and_a_scenario_that_shows_its_rule_or_is_a_human_duty():
    enforced = [row for row in CLAUSES if row[2] != "Human"]
    paths = {row[4]: SPECS / re.search(r"\(scenarios/(.+)\)", row[4])[1] for row in enforced}
    shown = {f"`{rule.id}`": found for rule, found in rules_shown(set(paths.values())).items()}
    wrong = []
    for _, clause, rule, commands, scenario in enforced:
        verbs, text = re.findall("`(.*?)`", commands), paths[scenario].read_text("utf-8")
        is_used = any(re.search(rf"^{verb} ", text, re.M) for verb in verbs)
        if not (set(verbs) <= set(USAGE) and is_used and (rule == "-" or paths[scenario] in shown[rule])):
            wrong.append(clause)
    assert len(enforced) > 50 and wrong == []


def test_the_duties_about_signals_yard_movements_and_blocking_are_marked_as_human():
    duties = " ".join(row[1] for row in CLAUSES if row[2:] == ["Human", "", ""])
    assert all(words in duties for words in ("at STOP", "unsignalled movement", "blocking facility"))


def test_every_rule_book_that_the_catalogue_cites_from_the_briefing_has_its_table():
    cited = {source for rule in Rule for source in rule.source.split(", ") if source.startswith("CN")}
    assert cited == set(re.findall(r"^## (CN\w+ \d+)", PAGE, re.M))
