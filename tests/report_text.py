"""Reads an HTML report as text."""

import html
import re

import mechcheck
from mechcheck import ReportOptions


def words(page):
    return " ".join(
        html.unescape(re.sub(r"<(style|script)>.*?</\1>|<[^>]+>", " ", page, flags=re.S)).split()
    )


def report(*targets, **options):
    return mechcheck.render(mechcheck.check(*targets), "html", ReportOptions(**options))


def symbols(page):
    """Those of its formulas and drawings, with `_` before a subscript."""
    found = re.findall(r"<mi>([^<]+)</mi>(?:<mtext>([^<]+)</mtext>)?", page)
    found += re.findall(r'>([^<>]+)<tspan class="index" dy="2">([^<]+)<', page)
    return {f"{base}_{index}" if index else base for base, index in found}
