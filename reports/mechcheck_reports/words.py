"""One sentence or problem in the reader's language, for what a command prints by itself."""

from collections.abc import Iterable

from mechcheck import Problem, ReportOptions, Review
from mechcheck_reports import text
from mechcheck_reports.wording import Wording


def render(document: str | Problem | Review, options: ReportOptions) -> Iterable[str]:
    if isinstance(document, Review):
        return text.render(document, options)
    say = Wording(options)
    return [say.text(document) if isinstance(document, str) else say.placed(document)]
