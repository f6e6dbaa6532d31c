"""Resolves packs and a component's own settings into the rules to run.

A pack overrides the packs that it extends. Between unrelated packs the stricter setting wins, so
that their order never matters. A component overrides its packs. Nothing loosens a lock,
which also holds the rules whose values a locked rule reads.
"""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from mechcheck._api.nodes import problem_at
from mechcheck._api.problem import MechcheckError, Problem
from mechcheck._api.review import ParameterValue, RuleInfo
from mechcheck._api.rule import RESERVED_PARAMETERS, Needed, Parameters, Rule
from mechcheck._fields import fields_of
from mechcheck._policy.entries import (
    Entry,
    default_entries,
    is_definition,
    is_margin,
    no_weaker,
    read_entries,
)
from mechcheck._policy.facts import FactRule
from mechcheck._policy.pack import Pack
from mechcheck._registry.registry import Registry
from mechcheck._spelling import suggest

if TYPE_CHECKING:
    from mechcheck._policy.catalogues import Catalogue

Entries = dict[str, Entry]


class Setup(NamedTuple):
    """An enabled rule with its parameters."""

    rule: Rule
    parameters: Parameters
    info: RuleInfo
    warns: bool
    limits: Mapping[Any, str]
    """The file that set each limit, by the limit's value."""
    margins: Sequence[ParameterValue] = ()
    """The parameters with which the design or a company has asked for a margin."""


class _Resolved(NamedTuple):
    entries: Entries
    locks: list[tuple[Pack, Entries]]


class Policy:
    """The rules, materials and catalogues that a set of packs gives. Faults go to `problems`."""

    def __init__(self, registry: Registry, packs: Sequence[Pack]) -> None:
        self.registry = registry
        self.packs = packs
        self.problems: list[Problem] = []
        self._own_rules: dict[str, FactRule] = {}
        self._entries: dict[tuple[Pack, str], Entries] = {}
        self._resolved: dict[str, _Resolved] = {}
        self._setups: dict[Any, tuple[Setup, ...]] = {}
        self.materials: Mapping[str, Any] = {}
        self.is_strict = any(pack.is_strict for pack in packs)
        if not (registry.only_built_ins and all(pack.is_built_in for pack in packs)):
            self._load_everything()
        self._catalogues: Mapping[str, Catalogue] = {}
        if any(pack.catalogues for pack in packs):
            from mechcheck._policy.catalogues import company_catalogues

            self._catalogues = company_catalogues(registry, packs, self.problems)

    def listed(self, kind: str, name: str) -> tuple[Any, str] | None:
        """A row of a company's catalogue, with its file."""
        if kind not in self._catalogues:
            return None
        from mechcheck._policy.catalogues import spelling

        found = self._catalogues[kind].get(spelling(name))
        return (found.row, found.file) if found else None

    def listed_names(self, kind: str, field: str) -> list[str] | None:
        """All that the packs list, or `None` if that field names no row of a catalogue."""
        from mechcheck._policy.catalogues import key_of

        found = self.registry.find_kind(kind)
        if not (found and found.catalogue and key_of(found.catalogue) == field):
            return None
        return [each.name for each in self._catalogues.get(kind, {}).values()]

    def _load_everything(self) -> None:
        """The built-in packs are checked by the test suite; all others are checked whole, now.

        That loads every family only if a pack may name one of their rules.
        """
        from mechcheck._policy.materials import company_materials
        from mechcheck._policy.yaml_rule import define_rule

        self.materials = company_materials(self.registry, self.packs, self.problems)
        for pack in self.packs:
            for rule_id in (each for each, given in pack.rules.items() if is_definition(given)):
                try:
                    if self._is_taken(rule_id):
                        cause = "duplicate rule id"
                        remedy = "give the new rule an id of its own"
                        raise MechcheckError(pack.problem(("rules", rule_id), cause, remedy))
                    self._own_rules[rule_id] = define_rule(rule_id, pack, self.registry)
                except MechcheckError as error:
                    self.problems += error.problems
        own = [pack for pack in self.packs if not pack.is_built_in]
        known: dict[str, Rule] = dict(self._own_rules)
        if any(rule_id not in known for pack in own for rule_id in pack.rules):
            known = {rule.id: rule for rule in self.rules()}
        defined = {i for pack in self.packs for i, g in pack.rules.items() if is_definition(g)}
        for pack in own:
            for rule_id in pack.rules:
                if rule_id in known:
                    self._resolve(known[rule_id])
                elif rule_id not in defined:
                    remedy = suggest(rule_id, known, "install its plugin; see `mechcheck rules`")
                    self.problems.append(pack.problem(("rules", rule_id), "unknown rule", remedy))

    def _is_taken(self, rule_id: str) -> bool:
        """Every built-in pack names a rule of each built-in namespace, such as `bolt`."""
        named = (each for pack in self.packs if pack.is_built_in for each in pack.rules)
        spaces = {each.partition(".")[0] for each in named}
        if spaces and self.registry.only_built_ins and rule_id.partition(".")[0] not in spaces:
            return rule_id in self._own_rules
        return any(rule.id == rule_id for rule in self.rules())

    def refusing(self, point: str) -> Pack | None:
        """A pack that lets no design accept the open point with this id."""
        for pack in self.packs:
            if any(f"{point}.".startswith(f"{each}.") for each in pack.cannot_accept):
                return pack
        return None

    def rules(self, subject: str | None = None) -> list[Rule]:
        """Enabled or not. Each comes after those whose values it reads, and the packs' own last."""
        own = [rule for rule in self._own_rules.values() if subject in (None, rule.subject)]
        return _in_reading_order(self.registry.rules(subject)) + own

    def setups(self, subject: str) -> tuple[Setup, ...]:
        """The enabled rules for a subject, as the packs set them."""
        if subject not in self._setups:
            named = {rule_id for pack in self.packs for rule_id in pack.rules}
            rules = [rule for rule in self.rules(subject) if rule.id in named or not rule.opt_in]
            made = (self._setup(rule, self._resolve(rule).entries) for rule in rules)
            self._setups[subject] = tuple(filter(None, made))
        return self._setups[subject]

    def component_setups(
        self, subjects: Sequence[str], data: Any, file: str, context: Mapping[str, Any]
    ) -> tuple[list[tuple[Setup, ...]], list[Problem]]:
        """The enabled rules for each subject, with what the component's `rules` says."""
        if not data.get("rules"):
            return [self.setups(subject) for subject in subjects], []
        key = file, *subjects, context.get("decimal"), repr(data["rules"])
        if (key, 0) in self._setups:
            return [self._setups[key, index] for index in range(len(subjects))], []
        problems = self._unknown_rules(subjects, data, file)
        found = []
        for subject in subjects:
            setups = {setup.rule.id: setup for setup in self.setups(subject)}
            made = [
                self._override(rule, data, file, context, problems)
                if rule.id in data["rules"]
                else setups.get(rule.id)
                for rule in self.rules(subject)
            ]
            found.append(tuple(filter(None, made)))
        if not problems:
            self._setups.update({(key, index): setups for index, setups in enumerate(found)})
        return found, problems

    def _unknown_rules(self, subjects: Sequence[str], data: Any, file: str) -> list[Problem]:
        known = [rule.id for subject in subjects for rule in self.rules(subject)]
        cause = f"no such rule for a {subjects[0]}"
        return [
            problem_at(file, data, ("rules", rule_id), cause, suggest(rule_id, known))
            for rule_id in map(str, data["rules"])
            if rule_id not in known
        ]

    def _override(
        self, rule: Rule, data: Any, file: str, context: Mapping[str, Any], problems: list[Problem]
    ) -> Setup | None:
        base = self._resolve(rule)
        try:
            own = read_entries(rule, data, file, None, context)
        except MechcheckError as error:
            problems += error.problems
            own = {}
        if locked := own.pop("locked", None):
            problems.append(locked.problem(rule.id, "locked", "only a pack locks", "remove it"))
        return self._setup(rule, _enforce(rule, base.entries | own, base.locks, problems))

    def _read(self, pack: Pack, rule: Rule) -> Entries:
        if (pack, rule.id) not in self._entries:
            entries = {}
            try:
                if rule.id in pack.rules:
                    entries = read_entries(rule, pack.data, pack.source.file, pack, {})
            except MechcheckError as error:
                self.problems += error.problems
            self._entries[pack, rule.id] = entries
        return self._entries[pack, rule.id]

    def _resolve(self, rule: Rule) -> _Resolved:
        if rule.id not in self._resolved:
            locks: list[tuple[Pack, Entries]] = []
            readers = [each for each in self.rules(rule.subject) if rule.id in each.reads]
            for pack in self.packs:
                said = (self._read(pack, each).get("locked") for each in (rule, *readers))
                if any(locked and locked.value for locked in said):
                    locks.append((pack, self._merge(rule, (*pack.ancestors, pack))))
            entries = _enforce(rule, self._merge(rule, self.packs), locks, self.problems)
            self._resolved[rule.id] = _Resolved(entries, locks)
        return self._resolved[rule.id]

    def _merge(self, rule: Rule, packs: Sequence[Pack]) -> Entries:
        said = [self._read(pack, rule) for pack in packs]
        merged = default_entries(rule)
        for key in merged:
            entries = [each[key] for each in said if key in each]
            if key == "severity":  # a pack that names a rule means it to bind, unless it says not
                entries = [self._severity(rule, pack) for pack in packs if rule.id in pack.rules]
            overridden = {base for entry in entries if entry.pack for base in entry.pack.ancestors}
            standing = [entry for entry in entries if entry.pack not in overridden]
            if standing:
                merged[key] = self._strictest(rule, key, standing)
        return merged

    def _severity(self, rule: Rule, pack: Pack) -> Entry:
        """The pack's own, or else that of the last of its bases to give one."""
        given = (self._read(each, rule).get("severity") for each in (pack, *pack.ancestors[::-1]))
        return next(filter(None, given), Entry("error", pack.source.file))._replace(pack=pack)

    def _strictest(self, rule: Rule, key: str, entries: list[Entry]) -> Entry:
        for entry in entries:
            if all(no_weaker(rule, key, entry.value, other.value) for other in entries):
                return entry
        cause = f"conflicts with {entries[0].file}, and neither is the stricter"
        remedy = "settle it in one pack that extends both"
        self.problems.append(entries[-1].problem(rule.id, key, cause, remedy))
        return entries[0]

    def _setup(self, rule: Rule, entries: Entries) -> Setup | None:
        if not entries["enabled"].value:
            return None
        types = fields_of(rule.parameters)
        settings = tuple(
            ParameterValue(
                key, entry.value, next((t.unit for t in types[key] if t.unit), ""), entry.file
            )
            for key, entry in entries.items()
            if key not in RESERVED_PARAMETERS
        )
        needed = (each.field if isinstance(each, Needed) else each for each in rule.inputs)
        fields = (path.strip() for each in (*needed, *rule.optional) for path in each.split("|"))
        locks = self._resolved[rule.id].locks
        info = RuleInfo(
            rule.id,
            rule.title,
            rule.source,
            rule.description,
            rule.advice,
            tuple(dict.fromkeys(fields)),
            settings,
            locks[-1][0].source.file if locks else None,
            rule.vary,
            rule.notation,
        )
        limits = {
            each.value: each.set_by
            for each in sorted(settings, key=lambda each: each.name.startswith(("min_", "max_")))
            if isinstance(each.value, int | float)
        }
        parameters = rule.parameters.model_construct(**{s.name: s.value for s in settings})
        margins = [
            each
            for each in settings
            if is_margin(rule, each.name) and (locks or not entries[each.name].is_built_in)
        ]
        warns = entries["severity"].value == "warning"
        return Setup(rule, parameters, info, warns, limits, margins)


def _in_reading_order(rules: list[Rule]) -> list[Rule]:
    """Rules that read each other in a circle keep their order, and one then finds no value."""
    ordered: dict[str, Rule] = {}
    waiting = {rule.id: rule for rule in rules}

    def add(rule_id: str) -> None:
        if rule := waiting.pop(rule_id, None):
            for other in rule.reads:
                add(other)
            ordered[rule_id] = rule

    for rule in rules:
        add(rule.id)
    return list(ordered.values())


def _enforce(
    rule: Rule, entries: Entries, locks: list[tuple[Pack, Entries]], problems: list[Problem]
) -> Entries:
    """Put back every locked setting that was loosened, and report the attempt."""
    for pack, locked in locks:
        for key, kept in locked.items():
            if not no_weaker(rule, key, entries[key].value, kept.value):
                cause = f"{pack.source.file} locks {key} at {kept.value}, and that was kept"
                remedy = "remove this setting, tighten it, or ask for a waiver"
                problems.append(entries[key].problem(rule.id, key, cause, remedy))
                entries = entries | {key: kept}
    return entries
