"""The methods for piers, and those that beams share with them."""

from mechanics.registry.method import Method

SECTION = Method(
    name="moment_curvature",
    title="Moment-curvature of the confined section",
    short_source="Mander, Priestley",
    source="The confined concrete of Mander, Priestley and Park, with the strain limits of Priestley, "
    "Calvi and Kowalsky.",
    evidence="second-hand",
    range="Plane sections, bending about one axis, a constant axial load, concrete up to 80 MPa and a "
    "confining stress up to 0.3 of its strength.",
    accuracy="Within 0.5 % of a separate strip integration, and within 3 % of the program CUMBIA on two "
    "columns.",
)
ENVELOPE = Method(
    name="envelope",
    title="Pushover envelope",
    short_source="Priestley",
    source="The plastic hinge method of Priestley, Calvi and Kowalsky, with shear deformation as in the "
    "program CUMBIA (Montejo and Kowalsky).",
    evidence="second-hand",
    range="A prismatic pier on a rigid base, with a shear span of at least its depth and a P-delta moment "
    "of up to 20 % of the nominal moment.",
    accuracy="On laboratory columns that failed in flexure and were called so, test over predicted is "
    "1.14 for the peak force (COV 0.10), 1.21 for the yield displacement (0.35) and 1.33 for the "
    "ultimate displacement (0.56). The ultimate displacement is overrated in 40 % of them, so it is not "
    "a safe limit.",
)
BUCKLING = Method(
    name="berry_eberhard",
    title="Drift at bar buckling",
    short_source="Berry and Eberhard",
    source="Berry and Eberhard's drift at the onset of bar buckling.",
    evidence="unconfirmed",
    range="Columns that yield in flexure under axial compression.",
    accuracy="Not measured on its own.",
)
JSCE = Method(
    name="jsce",
    title="Shear strength by the JSCE formula",
    short_source="JSCE 2007 form",
    source="The 2007 form of the Japan Society of Civil Engineers' formula, without safety factors. "
    "Piers take Niwa's span factor too, as quoted by Zhao and Maruyama (1997), eq. 2.",
    evidence="second-hand",
    range="Hoops of up to 400 MPa at no more than half the effective depth apart, concrete up to 80 MPa, "
    "and a shear span of at least the effective depth.",
    accuracy="On 275 laboratory columns of the PEER database the mode is right for 74 %. None of the 35 "
    "shear failures is called flexure; 8 of the 41 shear failures after yield are. The columns are at most "
    "0.9 m deep, so they do not test the size effect in a real pier.",
)
TAMURA = Method(
    name="tamura",
    title="Shear strength under axial tension",
    short_source="Tamura et al.",
    source="Tamura, Shigematsu, Hara and Maruyama, 軸方向引張力を受けるRC梁のせん断耐力算定式に関する一考察, "
    "eqs. 9 to 14.",
    evidence="paper",
    range="Fitted to small beams without stirrups, with a shear span of 1.75 to 6 effective depths.",
    accuracy="On the ten shear failures of the paper's Table 1, test over predicted is 1.10 (COV 0.10). "
    "It is an estimate of the mean. Not measured on piers: none of the column tests is in tension.",
)
TRUSS = Method(
    name="truss",
    title="Truss theory and the classification of failure",
    short_source="Yoshikawa and Kobayashi",
    source="Yoshikawa and Kobayashi, 鉄筋コンクリート単柱の靱性評価 一般化トラス理論の構築に向けて.",
    evidence="paper",
    range="Single columns under cyclic load. The truss leaves out the axial load and the side bars. The "
    "paper gives no law for the loss of the concrete share or for the rotation of the strut.",
    accuracy="The paper reports no tests. See jsce, whose strength the classification uses.",
)
DEGRADATION = Method(
    name="degradation",
    title="Loss of the concrete share with ductility",
    short_source="Priestley's curve",
    source="Priestley's curve of the concrete share against displacement ductility, divided by its first "
    "value.",
    evidence="unconfirmed",
    range="Cyclic load in one direction.",
    accuracy="Measured only together with jsce.",
)
