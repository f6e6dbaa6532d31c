"""A section's drawing, and the shapes that other families draw with too."""

from mechcheck import Drawing
from mechcheck_plugins.sections.analysis.section import SectionAnalysis
from mechcheck_plugins.sections.model import Section


def draw(section: Section, analysis: SectionAnalysis | None) -> Drawing | None:
    from mechcheck_plugins.sections.drawing.views import views_of

    views = views_of(section)
    return Drawing(views) if views else None
