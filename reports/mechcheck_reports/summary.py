"""The report's first page alone, to sign or to pin up."""

from collections.abc import Iterator

from mechcheck import ReportOptions, Review
from mechcheck_reports import html


def render(review: Review, options: ReportOptions) -> Iterator[str]:
    return html.render(review, options, is_summary=True)
