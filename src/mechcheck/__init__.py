"""Check machine elements from text files. docs/python-api.md lists all that is public."""

from typing import TYPE_CHECKING

from mechcheck._lazy import lazy_exports
from mechcheck._version import __version__

if TYPE_CHECKING:
    from mechcheck._api.base import Choices, Component, Count, Label, Model, Name
    from mechcheck._api.calculation import Calculation, Step
    from mechcheck._api.changes import Baseline, Changes
    from mechcheck._api.drawing import Callout, Dimension, Drawing, Outline, View
    from mechcheck._api.formula import Formula, formula
    from mechcheck._api.hooks import Reporter, ReportOptions, hookimpl
    from mechcheck._api.inputs import Input
    from mechcheck._api.kind import Context, Kind, Part
    from mechcheck._api.outcomes import (
        Incomplete,
        InvalidInput,
        Limit,
        NotApplicable,
        OutOfRange,
        at_least,
        at_most,
        demand,
        need,
    )
    from mechcheck._api.plots import Axis, Listing, Mark, Page, Panel, Picture, Plot, Series, Table
    from mechcheck._api.points import Doubt, OpenPoint, UnusedInput
    from mechcheck._api.problem import MechcheckError, Problem
    from mechcheck._api.review import (
        ComponentReview,
        ParameterValue,
        Result,
        Review,
        RuleInfo,
        Source,
        Waiver,
    )
    from mechcheck._api.rule import MinSafety, Needed, Parameters, Rule, Stricter, When, rule
    from mechcheck._api.status import Status
    from mechcheck._api.table import DataColumn, DataTable, TableLayout
    from mechcheck._api.text import Text
    from mechcheck._api.worksheet import Worksheet
    from mechcheck._read.data_file import read_table
    from mechcheck._runs.check import check
    from mechcheck._runs.render import render, translate, write_file
    from mechcheck._runs.sizing.size import Sizing, size
    from mechcheck._runs.sizing.sweep import SweepPoint, sweep
    from mechcheck._runs.sizing.trial import Outcome
else:
    __getattr__ = lazy_exports(
        __name__,
        {
            "_api.base": ["Choices", "Component", "Count", "Label", "Model", "Name"],
            "_api.calculation": ["Calculation", "Step"],
            "_api.changes": ["Baseline", "Changes"],
            "_api.drawing": ["Callout", "Dimension", "Drawing", "Outline", "View"],
            "_api.formula": ["Formula", "formula"],
            "_api.hooks": ["ReportOptions", "Reporter", "hookimpl"],
            "_api.inputs": ["Input"],
            "_api.kind": ["Context", "Kind", "Part"],
            "_api.outcomes": [
                "Incomplete",
                "InvalidInput",
                "Limit",
                "NotApplicable",
                "OutOfRange",
                "at_least",
                "at_most",
                "demand",
                "need",
            ],
            "_api.plots": [
                "Axis",
                "Listing",
                "Mark",
                "Page",
                "Panel",
                "Picture",
                "Plot",
                "Series",
                "Table",
            ],
            "_api.points": ["Doubt", "OpenPoint", "UnusedInput"],
            "_api.problem": ["MechcheckError", "Problem"],
            "_api.review": [
                "ComponentReview",
                "Result",
                "Review",
                "RuleInfo",
                "ParameterValue",
                "Source",
                "Waiver",
            ],
            "_api.rule": ["MinSafety", "Needed", "Parameters", "Rule", "Stricter", "When", "rule"],
            "_api.status": ["Status"],
            "_api.text": ["Text"],
            "_api.worksheet": ["Worksheet"],
            "_runs.render": ["render", "translate", "write_file"],
            "_runs.check": ["check"],
            "_read.data_file": ["read_table"],
            "_api.table": ["DataColumn", "DataTable", "TableLayout"],
            "_runs.sizing.size": ["Sizing", "size"],
            "_runs.sizing.sweep": ["SweepPoint", "sweep"],
            "_runs.sizing.trial": ["Outcome"],
        },
    )

__all__ = [
    "Axis",
    "Baseline",
    "Calculation",
    "Callout",
    "Changes",
    "Choices",
    "Component",
    "ComponentReview",
    "Context",
    "Count",
    "DataColumn",
    "DataTable",
    "Dimension",
    "Doubt",
    "Drawing",
    "Formula",
    "Incomplete",
    "Input",
    "InvalidInput",
    "Kind",
    "Label",
    "Limit",
    "Listing",
    "Mark",
    "MechcheckError",
    "MinSafety",
    "Model",
    "Name",
    "Needed",
    "NotApplicable",
    "OpenPoint",
    "OutOfRange",
    "Outcome",
    "Outline",
    "Page",
    "Panel",
    "ParameterValue",
    "Parameters",
    "Part",
    "Picture",
    "Plot",
    "Problem",
    "ReportOptions",
    "Reporter",
    "Result",
    "Review",
    "Rule",
    "RuleInfo",
    "Series",
    "Sizing",
    "Source",
    "Status",
    "Step",
    "Stricter",
    "SweepPoint",
    "Table",
    "TableLayout",
    "Text",
    "UnusedInput",
    "View",
    "Waiver",
    "When",
    "Worksheet",
    "__version__",
    "at_least",
    "at_most",
    "check",
    "demand",
    "formula",
    "hookimpl",
    "need",
    "read_table",
    "render",
    "rule",
    "size",
    "sweep",
    "translate",
    "write_file",
]
