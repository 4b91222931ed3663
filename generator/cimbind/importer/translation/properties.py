"""Turns a vocabulary's properties into attributes and associations of its types."""

from __future__ import annotations

import itertools
import math
import re

from cimbind.importer.plain import Plain, members
from cimbind.importer.translation.names import YamlNames
from cimbind.importer.translation.types import NAME, TypeTranslator
from cimbind.importer.vocabulary import RdfSubject, SourceVocabulary, split
from cimbind.model.profile import COMPOUND
from cimbind.runtime.core.schema.profile import Multiplicity
from cimbind.source.fields import MULTIPLICITY

NARROWED = ":narrowed"
"""How the names of the rules end that come from the vocabulary, and not from SHACL."""

_ANY = Multiplicity(0, None)


class PropertyTranslator:
    def __init__(
        self, vocabulary: SourceVocabulary, names: YamlNames, types: TypeTranslator
    ) -> None:
        self.rules: Plain = {}
        self._vocabulary = vocabulary
        self._warn = vocabulary.warn
        self._names = names
        self._types = types
        self._all = vocabulary.of_kind("Property")
        self._nodes = {node.iri: node for node in reversed(self._all)}
        self._paired: set[str] = set()
        self._terms = {node.local for node in self._all}

    def add_all(self) -> None:
        self._types.used.update(self._all)
        by_owner: dict[str, list[RdfSubject]] = {}
        written = [node for node in self._all if self._is_written(node)]
        for node in written:
            for owner in self._owners(node):
                by_owner.setdefault(owner, []).append(node)
        for owner, nodes in by_owner.items():
            is_bare = 2 * sum("." not in node.local for node in nodes) > len(nodes)
            if is_bare and self._types.section_of[owner] == "classes":
                self._types.entries[owner]["bare"] = "true"
            above = self._vocabulary.lineage(owner)[1:]
            inherited = {node.iri: node for iri in above for node in by_owner.get(iri, ())}
            for node in nodes:
                if node.iri in inherited:
                    self._narrow(owner, node, inherited[node.iri])
                else:
                    self._add(owner, node)
        self._paired.update(node.iri for node in written)
        for node in self._all:
            if node.iri not in self._paired:
                self._vocabulary.leave_out(node, "{} is the inverse of no role in use", node.local)

    def _narrow(self, owner: str, node: RdfSubject, inherited: RdfSubject) -> None:
        """A class cannot define again what it inherits, so what it asks beyond that is a rule."""
        path = f"{self._names.prefix(node.iri)}:{node.local}"
        tests: Plain = {}
        if node.all("multiplicity") not in ([], inherited.all("multiplicity")):
            own, usual = self._mult(node, _ANY), self._mult(inherited, _ANY)
            if own.lower > usual.lower or (own.upper or math.inf) < (usual.upper or math.inf):
                tests["count"] = {"of": path, "mult": str(own)}
        target, usual_target = node.one("range") or "", inherited.one("range")
        if usual_target in self._vocabulary.lineage(target)[1:]:
            tests["refers_only"] = {"of": path, "to": self._names.type_key(target)}
        elif target != usual_target:
            template = "{} gives {} another type than its parent does; took the parent's"
            self._warn(node, template, split(owner)[1], node.local)
        if tests:
            name = self._names.type_key(owner)
            rule = {"class": name, **tests, "imported": "true"}
            self.rules[f"{name}:{node.local}{NARROWED}"] = rule

    def _is_written(self, node: RdfSubject) -> bool:
        """Whether files have this property, and not the other end of its association."""
        inverse = self._nodes.get(node.one("inverseRoleName") or "")
        used = (node.one("AssociationUsed") or "").lower()
        if inverse is None or inverse is node:
            return used != "no"
        inverse_used = (inverse.one("AssociationUsed") or "").lower()
        if used != inverse_used or used not in ("", "no"):
            return used != "no" if used else inverse_used == "no"
        chosen = min(node, inverse, key=lambda n: (self._mult(n, _ANY).upper != 1, n.iri))
        fault = "both ends have AssociationUsed No" if used else "neither end has AssociationUsed"
        self._warn(chosen, fault + "; took {}", chosen.local)
        return chosen is node

    def _owners(self, node: RdfSubject) -> list[str]:
        if not all(map(NAME.fullmatch, node.local.split("."))):
            self._vocabulary.leave_out(node, "{!r} is not a usable name", node.local)
            return []
        domains = node.all("domain")
        if not domains:
            owner = self._implied_owner(node)
            if owner is None:
                self._vocabulary.leave_out(node, "{} has no domain", node.local)
                return []
            self._warn(node, "{} has no domain; took {}", node.local, split(owner)[1])
            domains = [owner]
        found = []
        for iri in domains:
            self._types.refer(iri, node, is_class=True)
            if self._types.section_of.get(iri) in ("classes", "datatypes"):
                found.append(iri)
            else:
                self._vocabulary.leave_out(node, "{} belongs to no class or datatype", node.local)
        return found

    def _implied_owner(self, node: RdfSubject) -> str | None:
        """The range of its inverse role, the class in its name, or the header."""
        inverse = self._nodes.get(node.one("inverseRoleName") or "")
        if inverse and inverse.all("range"):
            return inverse.one("range")
        if "." in node.local:
            named = node.local.partition(".")[0]
            return next((iri for iri in self._types.entries if split(iri)[1] == named), None)
        return self._types.header_root()

    def _mult(self, node: RdfSubject, default: Multiplicity) -> Multiplicity:
        texts = [text.rpartition("M:")[2] for text in node.all("multiplicity")]
        if not texts or not re.fullmatch(MULTIPLICITY, texts[0]):
            self._warn(node, "{} has no readable multiplicity; took {}", node.local, default)
            return default
        mult = Multiplicity.parse(texts[0])
        if mult.upper is not None and mult.upper < max(mult.lower, 1):
            self._warn(node, "the multiplicity of {} allows no value; took {}", node.local, default)
            return default
        if texts[1:]:
            self._warn(node, "{} has several multiplicities; took {}", node.local, mult)
        return mult

    def _add(self, owner: str, node: RdfSubject) -> None:
        target, *others = [*node.all("dataType"), *node.all("range")] or [""]
        is_role = bool(node.all("inverseRoleName") or node.all("AssociationUsed"))
        type_name = self._types.refer(target, node, is_class=is_role) if target else None
        if type_name is None:
            fault = f"the unknown type {split(target)[1]}" if target else "no type"
            self._vocabulary.leave_out(node, "{} has {}", node.local, fault)
            return
        if set(others) - {target}:
            self._warn(node, "{} has several types; took {}", node.local, type_name)
        entry = self._types.entries[owner]
        is_compound = COMPOUND in self._types.entries.get(target, {}).get("stereotypes", ())
        key, term = self._key(node, owner, "bare" in entry, self._names.prefix(owner))
        taken = {name for _, name, _ in members(entry)}
        if key in taken:
            key = next(k for n in itertools.count(2) if (k := f"{key}{n}") not in taken)
            term = {"term": node.local}
        if self._types.section_of.get(target) != "classes" or (is_compound and not is_role):
            fixed = {"fixed": value} if (value := node.one("isFixed")) is not None else {}
            mult = self._mult(node, Multiplicity(0, 1))
            member = {"type": type_name, "mult": str(mult)} | fixed | term
            member |= self._names.described(node, "attribute")
            entry.setdefault("attributes", {})[key] = member
        elif self._types.section_of[owner] == "classes":
            member = {"to": type_name, "mult": str(self._mult(node, _ANY))}
            member |= self._far_end(node, owner, target) | term
            member |= self._names.described(node, None)
            entry.setdefault("associations", {})[key] = member
        else:
            self._vocabulary.leave_out(node, "{} leads from a datatype to a class", node.local)

    def _key(self, node: RdfSubject, owner: str, is_bare: bool, prefix: str) -> tuple[str, Plain]:
        """The key of a property, and its `term` where the key does not give that."""
        name = node.local.rpartition(".")[2]
        usual = name if is_bare else f"{split(owner)[1]}.{name}"
        term = {} if node.local == usual else {"term": node.local}
        return self._names.key(node.iri, name, prefix), term

    def _far_end(self, node: RdfSubject, owner: str, target: str) -> Plain:
        inverse = self._inverse(node)
        if inverse is None and not self._vocabulary.is_rdfs:
            return {"from": str(_ANY)} | self._made_up_role(node, owner, target)
        if inverse is None or not all(map(NAME.fullmatch, inverse.local.split("."))):
            self._warn(node, "{} has no inverse role; took the usual one, from 0..*", node.local)
            return {"from": str(_ANY)}
        self._paired.add(inverse.iri)
        is_bare = "bare" in self._types.entries[owner]
        name, role = self._key(inverse, target, is_bare, self._names.prefix(node.iri))
        role = ({} if name == split(owner)[1] else {"name": name}) | role
        role |= self._names.described(inverse, None)
        return {"from": str(self._mult(inverse, _ANY))} | ({"inverse": role} if role else {})

    def _made_up_role(self, node: RdfSubject, owner: str, target: str) -> Plain:
        """The usual inverse role has the name of the class. It is changed if that is taken."""
        usual, far = split(owner)[1], split(target)[1]
        longer = usual + node.name[:1].upper() + node.name[1:].replace(".", "_")
        choices = itertools.chain([usual, longer], (f"{longer}{n}" for n in itertools.count(2)))
        name = next(choice for choice in choices if f"{far}.{choice}" not in self._terms)
        self._terms.add(f"{far}.{name}")
        role = {} if name == usual else {"name": name}
        if "bare" in self._types.entries[owner]:
            role["term"] = f"{far}.{name}"
        return {"inverse": role} if role else {}

    def _inverse(self, node: RdfSubject) -> RdfSubject | None:
        if found := self._nodes.get(node.one("inverseRoleName") or ""):
            if node.iri not in found.all("inverseRoleName"):
                self._warn(found, "{} does not name {} as its inverse", found.local, node.local)
            return found
        for other in self._all:
            for iri in other.all("inverseRoleName"):
                is_misspelled = iri not in self._nodes and RdfSubject(iri, 0).name == node.name
                if iri == node.iri or (is_misspelled and other.all("range") == node.all("domain")):
                    self._warn(
                        node, "the inverse of {} is unknown; took {}", node.local, other.local
                    )
                    return other
        return None
