"""How one vocabulary's names, stereotypes and comments are written in YAML."""

from __future__ import annotations

import html
import itertools
import re
from collections import Counter
from collections.abc import Sequence

from cimbind.importer.plain import Plain
from cimbind.importer.vocabulary import NO_BASE, RdfSubject, SourceVocabulary, split
from cimbind.source.library import Library

_TAG = r"</?(?:b|i|u|em|strong|su[bp]|font|span|a|p|br|div|[ou]l|li)(?:\s+[\w:]+=[^<>]*)?\s*/?>"
_MARKUP = re.compile(rf"{_TAG}|&(?:[a-z]+|#[0-9]+);", re.IGNORECASE)
_FEWEST_FOR_A_TAG = 3


class YamlNames:
    def __init__(
        self,
        vocabulary: SourceVocabulary,
        terms: Sequence[RdfSubject],
        library: Library,
        descriptions: bool,
    ) -> None:
        self.default_prefix = library.conventions.default_prefix
        self.marked_up: list[RdfSubject] = []
        self._common = library.common
        self._descriptions = library.descriptions
        self._bound = vocabulary.prefixes
        self._has_usual_stereotypes = vocabulary.is_rdfs
        self._wants_descriptions = descriptions
        self._prefixes: dict[str, str] = {}
        for namespace, _ in Counter(split(node.iri)[0] for node in terms).most_common():
            self.prefix(namespace)
        self.tags = self._own_tags(terms) if vocabulary.is_rdfs else {}

    @property
    def namespaces(self) -> dict[str, str]:
        """Those that common/ does not have as the usual spelling."""
        return {
            prefix: iri
            for iri, prefix in sorted(self._prefixes.items(), key=lambda pair: pair[1])
            if [iri] != self._common.namespaces.get(prefix, [])[:1] and not iri.startswith(NO_BASE)
        }

    def prefix(self, iri: str) -> str:
        namespace = split(iri)[0]
        if namespace not in self._prefixes:
            wanted = self._wanted_prefix(namespace)
            choices = itertools.chain([wanted], (f"{wanted}{n}" for n in itertools.count(2)))
            taken = set(self._prefixes.values())
            self._prefixes[namespace] = next(p for p in choices if p not in taken)
        return self._prefixes[namespace]

    def _wanted_prefix(self, namespace: str) -> str:
        bound = self._bound.get(namespace, "")
        if namespace.startswith(NO_BASE):
            return self.default_prefix
        if bound in self._common.tags and bound not in self._common.namespaces:
            return bound
        usual = (p for p, iris in self._common.namespaces.items() if namespace in iris)
        return next(usual, bound if re.fullmatch("[A-Za-z][A-Za-z0-9_-]*", bound) else "ns")

    def key(self, iri: str, name: str, usual_prefix: str) -> str:
        prefix = self.prefix(iri)
        return name if prefix == usual_prefix else f"{prefix}:{name}"

    def type_key(self, iri: str) -> str:
        return self.key(iri, split(iri)[1], self.default_prefix)

    def _own_tags(self, terms: Sequence[RdfSubject]) -> dict[str, str | None]:
        """For each namespace, the stereotype that most of it has, where common/ says otherwise."""
        found: dict[str, str | None] = {}
        for prefix in sorted(set(self._prefixes.values()) - {self.default_prefix}):
            nodes = [node for node in terms if self.prefix(node.iri) == prefix]
            counts = Counter(s for n in nodes for s in n.all("stereotype") if "#" not in s)
            usual = self._common.tags.get(prefix)
            if len(nodes) >= _FEWEST_FOR_A_TAG and counts[usual or ""] * 2 < len(nodes):
                tags = (tag for tag, count in counts.most_common() if count * 2 > len(nodes))
                tag = next((tag for tag in tags if tag not in ("Primitive", "Description")), None)
                if tag != usual and (tag or not counts[usual or ""]):
                    found[prefix] = tag
        return found

    def described(self, node: RdfSubject, usual: str | None, is_tagged: bool = True) -> Plain:
        """The description, and the stereotypes as a difference from the usual ones."""
        tag = (self._common.tags | self.tags).get(self.prefix(node.iri)) if is_tagged else None
        expected = [stereotype for stereotype in (usual, tag) if stereotype]
        stereotypes = [s for s in node.stereotypes if s not in expected]
        if self._has_usual_stereotypes:
            stereotypes += [f"not {s}" for s in expected if s not in node.stereotypes]
        found = {"stereotypes": stereotypes, "description": self._description(node)}
        return {key: value for key, value in found.items() if value}

    def _description(self, node: RdfSubject) -> str | None:
        text = node.one("comment")
        usual = self._descriptions.get(self.prefix(node.iri), node.local, split(node.iri)[0])
        if not text or not self._wants_descriptions or text == usual:
            return None
        if _MARKUP.search(text):
            self.marked_up.append(node)
            text = _MARKUP.sub(_without_markup, text)
        return "\n".join(" ".join(line.split()) for line in text.splitlines() if line.strip())


def _without_markup(match: re.Match[str]) -> str:
    if match[0][0] == "&":
        return html.unescape(match[0])
    name = re.split(r"[\s>]", match[0].lower())[0]
    return {"<li": "\n- ", "<p": "\n", "<br": "\n", "<br/": "\n", "<sup": "^"}.get(name, "")
