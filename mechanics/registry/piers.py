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
    accuracy="On 275 laboratory columns, test over predicted is 1.25 for the yield displacement (COV "
    "0.43). The ultimate displacement exceeds the measured one in 22 % of them, so it is not a safe "
    "limit: the allowable displacement is.",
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
    range="Hoops no more than half the effective depth apart, concrete up to 80 MPa, and a shear span of "
    "at least the effective depth. It counts at most 400 MPa of the hoops, or 800 in concrete of 60 MPa "
    "and more.",
    accuracy="On 275 laboratory columns the mode is right for 71 %, and 7 of the 76 that failed in "
    "shear, before or after yield, are called flexure. Test over predicted peak force is 1.20 (COV "
    "0.16). None of the 7 failed before yield. The columns are at most 0.9 m deep, so they do not test "
    "the size effect in a real pier.",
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
KOWALSKY = Method(
    name="kowalsky_priestley",
    title="Degrading shear strength of Kowalsky and Priestley",
    short_source="Kowalsky and Priestley",
    source="Kowalsky and Priestley's model for assessment, as in the program CUMBIA.",
    evidence="second-hand",
    range="Circular and rectangular columns in compression. It has no size effect.",
    accuracy="On 275 laboratory columns the mode is right for 82 %, and 27 of the 76 that failed in "
    "shear, before or after yield, are called flexure. Test over predicted peak force is 1.11 (COV 0.12).",
)
SEZEN = Method(
    name="sezen_moehle",
    title="Degrading shear strength of Sezen and Moehle",
    short_source="Sezen and Moehle",
    source="Sezen and Moehle's model, on which ASCE 41 is based.",
    evidence="second-hand",
    range="Lightly hooped columns in compression. It has no size effect, and counts a span of 2 to 4 depths.",
    accuracy="On 275 laboratory columns the mode is right for 81 %, and 12 of the 76 that failed in "
    "shear, before or after yield, are called flexure. Test over predicted peak force is 1.17 (COV 0.13).",
)
EUROCODE = Method(
    name="eurocode_8_3",
    title="Cyclic shear strength of Eurocode 8, Part 3",
    short_source="Eurocode 8-3 form",
    source="The form of Eurocode 8, Part 3, without safety factors. Its crushing limit and its forms for "
    "circles are unconfirmed.",
    evidence="second-hand",
    range="Columns in compression. It has no size effect.",
    accuracy="On 275 laboratory columns the mode is right for 81 %, and 19 of the 76 that failed in "
    "shear, before or after yield, are called flexure. Test over predicted peak force is 1.15 (COV 0.18).",
)
JRA = Method(
    name="jra",
    title="Shear strength of the Japan Road Association",
    short_source="JRA form",
    source="The Japan Road Association's formula and tables. The cycling factor and the rule for the "
    "mode are unconfirmed.",
    evidence="second-hand",
    range="Concrete of 21 to 60 MPa, an effective depth up to 10 m, and at least 0.2 % of tension steel.",
    accuracy="On 275 laboratory columns the mode is right for 53 %, and 5 of the 76 that failed in "
    "shear, before or after yield, are called flexure. Test over predicted peak force is 1.61 (COV 0.48).",
)
CUTOFF = Method(
    name="cutoff",
    title="Bars cut off at mid-height",
    short_source="Japanese practice",
    source="The cut-off must yield at no less than 1.2 times the force that yields the base.",
    evidence="unconfirmed",
    range="One cut-off, which takes the same share from every bar, lowered by 35 bar diameters.",
    accuracy="Not measured: none of the column tests has a cut-off.",
)
DEMAND = Method(
    name="demand",
    title="Earthquake demand",
    short_source="JRA form",
    source="The seismic coefficient khc0 of the Japan Road Association (2012), with its zone factors, equal "
    "energy, least strength and residual displacement.",
    evidence="second-hand",
    range="A pier that carries its own share of the weight, with 5 % damping. Springs stay elastic.",
    accuracy="Not compared with shake-table tests. Near a pass its displacement is 1.3 to 1.9 times that of "
    "time histories at the median, and 1 of 261 retrofits that it passes fails them.",
)
OWN_INERTIA = Method(
    name="own_inertia",
    title="Base shear with the column's own inertia",
    short_source="Pierwise",
    source="The force at the top and the column's own inertia, joined as the root of the sum of their "
    "squares. The shares of the column were chosen against modal analyses with its mass spread.",
    evidence="assumption",
    range="A column of even section, with or without springs and bearings.",
    accuracy="Compared with elastic modal analyses only, and not after yield.",
)
HISTORY = Method(
    name="time_history",
    title="Nonlinear time history",
    short_source="Peak-oriented oscillator",
    source="One mass on the pier's envelope, with the peak-oriented rule of Clough and the softer unloading "
    "of Takeda. Its exponent was chosen on cyclic column tests.",
    evidence="fitted",
    range="A pier that carries its own share of the weight, shaken in one direction at a time. Its strength "
    "never falls, so it says nothing of what follows failure.",
    accuracy="On 266 cyclic column tests its median error in force is 12 % in flexure, 14 % in shear after "
    "yield and 27 % in shear. No shake-table test was compared.",
)
FRAGILITY = Method(
    name="fragility",
    title="Fragility by incremental analysis",
    short_source="Incremental dynamic analysis",
    source="Each record is scaled until the pier reaches each state. A lognormal curve is fitted, and "
    "widened by the scatter of the column tests.",
    evidence="fitted",
    range="Records that suit the site, and at least 11 of them.",
    accuracy="Not compared with damage in earthquakes. Its capacity is the safe one, so the probability of "
    "a failure in shear errs high.",
)
EUROCODE_SPECTRUM = Method(
    name="eurocode_8_spectrum",
    title="Elastic spectrum of Eurocode 8",
    short_source="Eurocode 8 form",
    source="The spectra of Types 1 and 2 with the recommended ground parameters, and the rule for the "
    "displacement at short periods. The shape is unconfirmed.",
    evidence="second-hand",
    range="Grounds A to E, with 5 % damping. A national annex may set other parameters.",
    accuracy="Not measured against shaking tests or time histories.",
)
ASCE_SPECTRUM = Method(
    name="asce_7_spectrum",
    title="Design spectrum of ASCE 7",
    short_source="ASCE 7 form",
    source="The two-period spectrum of ASCE 7, with AASHTO's magnifier on the displacement at short periods.",
    evidence="second-hand",
    range="5 % damping. The steeper fall at very long periods is given no credit.",
    accuracy="Not measured against shaking tests or time histories.",
)
LAP = Method(
    name="lap_splice",
    title="Lap splice at the base",
    short_source="ASCE 41 form",
    source="The bar stress of ASCE 41-17, and the factors on the ultimate rotation of Italy's Circolare "
    "7/2019, C8.7.2.",
    evidence="unconfirmed",
    range="All main bars lapped at the base. Plain bars have end hooks.",
    accuracy="Not measured: the tests with laps do not state their length.",
)
CORROSION = Method(
    name="corrosion",
    title="Corrosion of bars and hoops",
    short_source="Du, Clark and Chan",
    source="The loss of strength and strain with the loss of section (Du, Clark and Chan), and the cracked "
    "cover of Coronelli and Gambarova.",
    evidence="unconfirmed",
    range="An even loss, with the cover still in place. From a loss of 20 % the steel is brittle.",
    accuracy="None of the column tests is corroded. Of 158 corroded beams, 1 failed below its design value.",
)
HOOP_CLOSURE = Method(
    name="hoop_closure",
    title="Hoops that are not anchored",
    short_source="Pierwise",
    source="Hoops with 90° hooks or laps neither confine the core nor hold the bars. Lapped hoops also lose "
    "their share of the shear strength with cycling.",
    evidence="assumption",
    range="Hoops that are closed in the cover.",
    accuracy="Not measured on its own.",
)
COLLAPSE = Method(
    name="axial_failure",
    title="Loss of the axial load after shear failure",
    short_source="Elwood and Moehle",
    source="Elwood and Moehle's shear-friction model, as in the program OpenSees.",
    evidence="second-hand",
    range="Small building columns with few hoops, up to a drift of 8 %. It decides nothing.",
    accuracy="Not measured on its own.",
)
ALLOWABLE = Method(
    name="allowable_displacement",
    title="Allowable displacement",
    short_source="Pierwise",
    source="The calculated and the expected plastic displacement, each over a safety factor of 1.5, which "
    "for any shape but a solid circle rises with the axial load. Those two rises are fitted.",
    evidence="fitted",
    range="The range of the column tests; see best_estimate.",
    accuracy="With each test programme left out of the fit, it exceeds the measured ultimate displacement "
    "in 4 of the 98 columns that jsce calls flexural. The median of test over allowable is 2.2 for "
    "those.",
)
BEST = Method(
    name="best_estimate",
    title="Best estimate of mode, force and displacement",
    short_source="Pierwise",
    source="Five coefficients, fitted to 275 cyclic tests of the PEER Structural Performance Database "
    "(Berry, Parrish and Eberhard).",
    evidence="fitted",
    range="Solid rectangles and circles up to 0.9 m deep, in compression. It has no size effect, so it "
    "is optimistic about shear in a larger pier.",
    accuracy="With each test programme left out of the fit, the mode is right for 87 % of 275 columns. "
    "Test over estimate is 1.01 for the peak force (COV 0.11) and 1.07 for the displacement capacity "
    "(COV 0.38).",
)
JOINT = Method(
    name="joint",
    title="Joint between old and new concrete",
    short_source="Circolare 7/2019",
    source="The factors of Italy's Circolare 7/2019, C8.7.4, on shear and on the yield moment, and that of "
    "Eurocode 8, Part 3, on the yield displacement.",
    evidence="second-hand",
    range="An old face that is roughened and sound.",
    accuracy="Not measured: no tests of jacketed columns were found.",
)
