"""A spring in its free state, with its load and its travel."""

from mechcheck import Drawing
from mechcheck_plugins.springs.analysis.coil import Coil
from mechcheck_plugins.springs.analysis.disc import Disc
from mechcheck_plugins.springs.analysis.spring import SpringAnalysis
from mechcheck_plugins.springs.drawing.coils import coil_views
from mechcheck_plugins.springs.drawing.discs import disc_views
from mechcheck_plugins.springs.model import Spring


def draw(spring: Spring, analysis: SpringAnalysis | None) -> Drawing | None:
    if spring.type == "disc":
        views = disc_views(spring, analysis if isinstance(analysis, Disc) else None)
    else:
        views = coil_views(spring, analysis if isinstance(analysis, Coil) else None)
    return Drawing(views) if views else None
