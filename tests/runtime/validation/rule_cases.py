"""Loads the passing, failing and open cases of the rules, and checks their verdicts."""

import os
import random
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from cimbind.model.build import load_model
from cimbind.runtime.rules.tree import ON_REQUEST
from tests.runtime.validation.derived_cases import form_of
from tests.runtime.validation.notation import rule_book, scene

FOLDER = Path(__file__).with_name("cases")
EVERY_RULE = bool(os.environ.get("CIMBIND_EVERY_RULE"))
"""Whether pySHACL gets every imported rule, and not only a sample."""


class Case(NamedTuple):
    rule: str
    verdict: str
    text: str

    def scene(self, package, selector):
        return scene(package, selector, self.text, f"{self.rule}/{self.verdict}")


def cases_in(rules):
    return [
        Case(rule, verdict, text)
        for rule, verdicts in rules.items()
        for verdict, texts in verdicts.items()
        for text in texts
    ]


FILES = [yaml.safe_load(path.read_text("utf-8")) for path in sorted(FOLDER.glob("*.yaml"))]


@cache
def shipped_model():
    return load_model()


def imported_rules(selector):
    """The shipped rules that an import made. Their cases are derived."""
    return {rule.id for rule in shipped_model().select(selector).rules if rule.is_imported}


def sample_of(profile, ids):
    """A seeded choice of rules that has every form of constraint in it."""
    checks = [check for check in rule_book(profile).rules if check.id in ids]
    random.Random(str(profile)).shuffle(checks)
    return ids if EVERY_RULE else set({form_of(check): check.id for check in checks}.values())


def rules_of(profile):
    """The rules that can find something, and the built-in checks that have an official name."""
    book = rule_book(profile)
    classes = [info for info in profile.classes if not info.is_header]
    can_find = {
        "reference": any(prop.target for info in classes for prop in info.properties),
        "abstract-class": any(info.abstract for info in classes),
    }
    can_find |= dict.fromkeys(ON_REQUEST, False)  # test_written_forms.py has these.
    named = {id for check, id in book.built_in.items() if can_find.get(check, True)}
    return {rule.id for rule in book.rules if rule.is_declared} | named


def cases_of(profile):
    known = rules_of(profile)
    return [
        case
        for file in FILES
        for case in cases_in(file["rules"])
        if (str(profile) in file["versions"] if "versions" in file else case.rule in known)
    ]


def verdict_on(case, package, selector):
    staged = case.scene(package, selector)
    report = staged.validate()
    if any(f.rule == case.rule and f.object in (staged.subject, None) for f in report.findings):
        return "fails"
    return "open" if any(entry.rule == case.rule for entry in report.unchecked) else "passes"


def with_wrong_verdict(cases, package, selector):
    verdicts = {case: verdict_on(case, package, selector) for case in cases}
    return "".join(f"{case} {found}\n" for case, found in verdicts.items() if found != case.verdict)
