"""The symbols that a language's engineers expect, for those that the built-in rules record.

The recorded ones are mostly those of Turkish courses, where M_b is a torque.
"""

import re

_PAIR = re.compile(r"(\S+)=(\S+)")
_QUALIFIED = re.compile(r"(.+?)((?:,.*)?\*?)")


def _table(text: str) -> dict[str, str]:
    return dict(_PAIR.findall(text))


_BESIDE_A_STANDARD = {
    "en": _table("""
        M_e=M M_b=T σ_AK=S_y τ_AK=S_sy σ_K=S_ut τ_K=S_su K_ç=K_f K_b=K_size K_y=K_surf
        σ_e=σ_b σ_ea=σ_b,a σ_em=σ_b,m τ_b=τ_t τ_ba=τ_t,a τ_bm=τ_t,m
        p_em=p_all F_em=F_all F_a,em=F_a,all F_kr=F_cr σ_kr=σ_cr F_ç=F_t
    """),
    "tr": _table("""
        W=W_e W_n=W_e,n W_y=W_e,y W_t=W_b F_V=F_ön F_VT=F_ön,ϑ
        σ_ea=σ_e,g σ_em=σ_e,ort τ_ba=τ_b,g τ_bm=τ_b,ort
    """),
}
"""These come from analyses that all rules share, and no standard here has them as its own."""
_GENERAL = {
    "en": _table("""
        σ_D=S′_e σ_D*=S_e σ_De*=S_e,b σ_Dz*=S_e,z σ_D′=S_e,red σ_vD=S_e,eq τ_D=S′_se τ_D*=S_se
    """),
    "tr": _table("""
        σ_v=σ_eş σ_va=σ_eş,g σ_vm=σ_eş,ort σ_a=σ_g σ_m=σ_ort τ_a=τ_g τ_m=τ_ort
        σ_za=σ_z,g σ_zm=σ_z,ort σ_z,a=σ_z,g σ_z,m=σ_z,ort τ_Va=τ_V,g τ_Vm=τ_V,ort
    """),
}
_TABLES = {
    (lang, notation): table | (_GENERAL[lang] if notation == "general" else {})
    for lang, table in _BESIDE_A_STANDARD.items()
    for notation in ("standard", "general")
}


def in_language(symbol: str, lang: str, notation: str) -> str:
    """What follows a comma or is a star stays.

    >>> [in_language(each, "en", "general") for each in ("M_b", "M_e,max", "σ_D*", "σ_ea*", "F")]
    ['T', 'M_max', 'S_e', 'σ_b,a*', 'F']
    >>> [in_language("σ_a", "tr", each) for each in ("general", "standard", "own")]
    ['σ_g', 'σ_a', 'σ_a']
    """
    table = _TABLES.get((lang, notation), {})
    if symbol in table or not (found := _QUALIFIED.fullmatch(symbol)):
        return table.get(symbol, symbol)
    base, rest = found.groups()
    if (shown := table.get(base)) is None:
        return symbol
    return shown + (rest if "_" in shown else rest.replace(",", "_", 1))
