"""`fe.static`."""

from mechcheck import Limit, MinSafety, Parameters, Worksheet, rule
from mechcheck_plugins.fe.analysis.prepare import SPOT_VALUES, FeAnalysis


class FeStaticParameters(Parameters):
    min_safety: MinSafety = 1.5
    """The least ratio of strength to equivalent stress, at every node."""


@rule(
    "fe.static",
    title="Static strength at every node",
    subject="fe_result",
    source="Distortion energy hypothesis; principal stress for brittle materials",
    inputs=("file",),
    optional=("material", "stock_size", "steps", "regions.*.material", "finer"),
    parameters=FeStaticParameters,
    values={"equivalent_stress": "MPa", "safety": "", **SPOT_VALUES},
    advice="round or thicken the hot spot, choose a stronger material or lower the load",
    opt_in=True,
    notation="general",
)
def static(analysis: FeAnalysis, parameters: FeStaticParameters, sheet: Worksheet) -> Limit:
    """Compares von Mises' stress with the yield strength, at every node and every extreme load.

    The steps are scaled and added as tensors. A brittle material is checked by its principal
    stresses against the tensile and the compressive strength. Local yielding is given no credit.
    """
    from mechcheck_plugins.fe.analysis.static import check_static

    return check_static(analysis, float(parameters.min_safety), sheet)
