"""A weld: its seams in their plane and, where a load acts out of that plane, from the side."""

from mechcheck import Drawing, Text, View
from mechcheck_plugins.welds.analysis.weld import WeldAnalysis
from mechcheck_plugins.welds.drawing.loads import Loading
from mechcheck_plugins.welds.drawing.seams import Seams
from mechcheck_plugins.welds.model import Weld


def draw(weld: Weld, analysis: WeldAnalysis | None) -> Drawing:
    seams = Seams(weld.seam)
    loading = Loading(weld, analysis, seams)
    plan = View(Text("Seams"), [*seams.in_plan(), *loading.in_plan()])
    if not loading.leaves_the_plane:
        return Drawing([plan._replace(label="")])
    side = [*seams.from_the_side(loading.z), *loading.from_the_side()]
    return Drawing([plan, View(Text("from the side, z to the right"), side)])
