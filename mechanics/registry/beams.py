"""The methods for beams."""

from mechanics.registry.method import Method

KATO_AND_SATO = (
    "Kato and Sato, せん断補強筋を有する連続繊維補強材を用いたコンクリートはりのせん断耐力式の再評価"
)
ZHAO_AND_MARUYAMA = "Zhao and Maruyama (1997), 連続繊維補強コンクリートはりのせん断耐荷機構とせん断耐力評価"

HAGIO = Method(
    name="hagio",
    title="Seismic check of a beam, and its retrofit with carbon sheet",
    short_source="Hagio et al.",
    source="Hagio, Katsumata and Kimura, A Study on Strengthening with Carbon Fiber of Existing "
    "Reinforced Concrete Structures (Part 4).",
    evidence="paper",
    range="Beams with deformed steel bars that yield at both ends, cast with a slab, under no axial load.",
    accuracy="Not measured: the paper shows its tests only as figures. Side-anchored sheet is not validated "
    "against tests here.",
)
AIJ_SHEAR = Method(
    name="aij_shear",
    title="Shear strength by truss and arch",
    short_source="AIJ 1990 method A",
    source="Method A of the Architectural Institute of Japan (1990), with the sheet added to the "
    "stirrups. It stands in for section 3.4 of Hagio et al., which was not available, and reduces to "
    "their eqs. 7 and 10.",
    evidence="second-hand",
    range="Concrete of 13.5 to 60 MPa (Pierwise's own limits). Sheet counts at 45° and a strain of 0.004. "
    "Side anchoring is never rated above a closed wrap.",
    accuracy="On 47 beams in closed wraps of carbon, test over predicted is 1.85 (COV 0.28), and 2 "
    "are overrated. Not measured as built, or with side anchoring.",
)
AIJ_BOND = Method(
    name="aij_bond",
    title="Bond strength of the bottom bars",
    short_source="AIJ 1997",
    source="The bond strength of the Architectural Institute of Japan (1997), which Hagio et al. only cite.",
    evidence="second-hand",
    range="Deformed bars. A second row adds nothing, and plain or corroded bars rest on assumptions.",
    accuracy="Not measured against tests.",
)
ACI_SHEET = Method(
    name="aci_440_2r",
    title="Sheet against a beam's shear demand",
    short_source="ACI 440.2R form",
    source="The forms of ACI 440.2R-17, added to the design value of jsce. Its factors are unconfirmed.",
    evidence="second-hand",
    range="Beams with steel bars and stirrups. Sheet that is anchored to the sides counts as a bonded U.",
    accuracy="On 76 beams in closed wraps, test over design value is 2.28 (COV 0.21), and 1 is overrated. "
    "Not measured for a U.",
)
JSCE_DEEP = Method(
    name="jsce_deep",
    title="The JSCE formula for deep beams",
    short_source="JSCE, deep beams",
    source="The design shear strength of a deep beam in the JSCE specifications, without web reinforcement.",
    evidence="unconfirmed",
    range="Steel bars that are anchored beyond a direct support, a load on top, and a/d of up to 2.",
    accuracy="On 760 deep beams, test over design value is 2.37 (COV 0.28), and none is overrated.",
)
NIWA_DEEP = Method(
    name="niwa_deep",
    title="Niwa's formula for deep beams",
    short_source="Niwa, deep beams",
    source="Niwa's formula for the strength of a deep beam's strut.",
    evidence="unconfirmed",
    range="As jsce_deep, under no axial tension.",
    accuracy="An estimate of the mean. Test over predicted is 1.10 (COV 0.25) on 760 deep beams.",
)
ZHAO = Method(
    name="zhao_maruyama",
    title="Shear strength with FRP or steel bars and stirrups",
    short_source="Zhao and Maruyama",
    source=f"{ZHAO_AND_MARUYAMA}.",
    evidence="paper",
    range="Concrete of 21.2 to 72.4 MPa, a/d of 1.18 to 4.40, and stiffness ratios of 0.63 to 31.4 % for "
    "the bars and 0.14 to 7.49 % for the stirrups.",
    accuracy="An estimate of the mean. Test over predicted is 1.00 (COV 0.21) on Kato and Sato's 33 "
    "beams, and 1.39 (COV 0.51) on 598 FRP beams without stirrups.",
)
NIWA = Method(
    name="niwa",
    title="Niwa's concrete share",
    short_source="Niwa, in Zhao and Maruyama",
    source=f"Niwa's formula with the bars' modulus, as quoted in {ZHAO_AND_MARUYAMA}, eq. 2.",
    evidence="paper",
    range="The concrete's share alone. Fitted for a/d of about 3 and more, and low for shorter spans.",
    accuracy="An estimate of the mean. Test over predicted is 1.62 (COV 0.64) on 598 FRP beams without "
    "stirrups.",
)
SATO_UEDA = Method(
    name="sato_ueda",
    title="Shear strength in four parts",
    short_source="Sato-Ueda, in Kato and Sato",
    source=f"The Sato-Ueda formula, from {KATO_AND_SATO}. That paper prints only the web terms; the "
    "others were recovered, and reproduce its Table 1.",
    evidence="paper",
    range="Beams with stirrups that neither yield nor break. Checked for a/d of 1.19 to 4 and concrete "
    "of 26 to 45 MPa.",
    accuracy="An estimate of the mean. Test over predicted is 1.06 (COV 0.16) on the paper's 33 beams.",
)
KATO_SATO = Method(
    name="kato_sato",
    title="Sato-Ueda with the stirrup strain corrected",
    short_source="Kato and Sato",
    source=f"{KATO_AND_SATO}, eqs. 10 to 13.",
    evidence="paper",
    range="As sato_ueda, and only while the corrected stress on the crack is positive.",
    accuracy="As sato_ueda: it moves force between two parts and keeps their sum.",
)
JSCE_FRP = Method(
    name="jsce_frp",
    title="The JSCE formula for FRP reinforcement",
    short_source="JSCE, in Kato and Sato",
    source=f"The JSCE formula of 1996 as quoted in {KATO_AND_SATO}, eqs. 14 to 17. Its caps and safety "
    "factors are not in that paper.",
    evidence="paper",
    range="Beams with FRP bars or stirrups, and no prestress.",
    accuracy="Before its safety factors, the slope of predicted on test is 0.32 on the paper's 33 beams. "
    "Of 598 FRP beams without stirrups, 6 failed below its design value.",
)
JSCE_FRP_KATO = Method(
    name="jsce_frp_kato",
    title="The JSCE formula for FRP, with the stirrup strain corrected",
    short_source="Kato and Sato",
    source=f"{KATO_AND_SATO}, eq. 18.",
    evidence="paper",
    range="As jsce_frp. It is the authors' proposal, and decides nothing here.",
    accuracy="The slope of predicted on test is 0.45 on the paper's 33 beams.",
)
ACI_FRP = Method(
    name="aci_440_1r",
    title="The ACI 440.1R formula",
    short_source="ACI 440.1R, in Kato and Sato",
    source=f"ACI 440.1R-15 as quoted in {KATO_AND_SATO}, eqs. 19 to 21.",
    evidence="paper",
    range="Beams with FRP bars, under no axial tension.",
    accuracy="The slope of predicted on test is 0.56 on the paper's 33 beams. Of 598 FRP beams without "
    "stirrups, 4 failed below its design value.",
)
