"""What a retrofit is and does, or what stops it."""

from mechanics.messages.template import note, phrase

ONE_PLY = phrase("one_ply", "1 ply of {ply_mm:g} mm", "厚さ{ply_mm:g} mmを1層")
PLIES = phrase("plies", "{plies} plies of {ply_mm:g} mm", "厚さ{ply_mm:g} mmを{plies}層")

PIER_PASSES = note("pier_passes_as_built", "The pier passes as built.", "現況で合格する。")
PIER_WITHOUT_PLIES = note(
    "pier_without_plies", "No plies: the pier is as built.", "0層のため、橋脚は現況のままである。"
)
WHOLE_HEIGHT = phrase("whole_height", "the whole height", "全高")
HINGES = phrase("hinges", "{height_mm:,.0f} mm at {ends:ends}", "{ends:ends}の{height_mm:,.0f} mm")
WEB_CRUSHES = note("web_crushes", "The web crushes.", "ウェブが圧壊する。")
NEEDS_THICKER_WEB = note(
    "needs_thicker_web",
    "It needs a thicker web: a concrete jacket.",
    "RC巻立てによるウェブの増厚が必要である。",
)
NOT_CONFINED = note(
    "not_confined",
    "Sheet does not confine {section:section}, so the allowable displacement stays at {shortfall}. It needs "
    "a steel or concrete jacket with ties through the section, or isolation bearings.",
    "シートは{section:section}を拘束しないため、許容変位は{shortfall}。"
    "中間貫通鋼材を併用した鋼板巻立てかRC巻立て、または免震支承が必要である。",
)
NEEDS_STRENGTH = note(
    "needs_flexural_strength",
    "It needs more flexural strength: a concrete or steel jacket anchored into the footing, with the "
    "footing checked, or isolation bearings.",
    "曲げ耐力の増加が必要である。フーチングに定着したRC巻立てか鋼板巻立て（フーチングの照査を伴う）、"
    "または免震支承による。",
)

BEAM_NEEDS_NONE = note(
    "beam_needs_no_retrofit",
    "No check that was made calls for a retrofit.",
    "実施した照査の範囲では補強を要しない。",
)
BEAM_UNCHECKED = note(
    "beam_unchecked",
    "No retrofit is designed for a beam that could not be checked.",
    "照査できなかった梁については補強を設計しない。",
)
BEAM_WITHOUT_PLIES = note(
    "beam_without_plies", "No plies: the beam is as built.", "0層のため、梁は現況のままである。"
)
ONLY_SEISMIC = note(
    "sheet_only_seismic",
    "Sheet is designed only for the seismic check. No method here counts it against a shear demand.",
    "シートの設計は耐震照査のみを対象とする。作用せん断力に対してシートを評価する算定法はない。",
)
SHEET_HOLDS = note(
    "sheet_holds",
    "{sheet} with {anchorage:anchorage}: flexure comes first.",
    "{sheet}、{anchorage:anchorage}。曲げ降伏が先行する。",
)
SHEET_NOT_ENOUGH = note(
    "sheet_not_enough",
    "{sheet} with {anchorage:anchorage}: not enough.",
    "{sheet}、{anchorage:anchorage}。不十分である。",
)
SHEET_OBSTACLE = note(
    "sheet_obstacle",
    "With {anchorage:anchorage}, {check:beam_check} gives {shortfall}.",
    "{anchorage:anchorage}では、{check:beam_check}が{shortfall}。",
)
SHEET_IMPOSSIBLE = note(
    "sheet_impossible", "No sheet makes flexure come first.", "シートでは曲げ降伏を先行させられない。"
)
ENLARGE = note("enlarge_section", "The section must be enlarged.", "断面の増厚が必要である。")
SHEET_NOT_SUFFICIENT = note(
    "sheet_alone_not_safe",
    "Sheet alone does not show the beam to be safe.",
    "シートのみでは梁の安全を示せない。",
)
