"""What a retrofit is and does, or what stops it."""

from mechanics.messages.template import caution, critical, note, phrase

ONE_PLY = phrase("one_ply", "1 ply of {ply_mm:g} mm", "厚さ{ply_mm:g} mmを1層")
PLIES = phrase("plies", "{plies} plies of {ply_mm:g} mm", "厚さ{ply_mm:g} mmを{plies}層")

PIER_PASSES = note("pier_passes_as_built", "The pier passes as built.", "現況でOKとなる。")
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
SHEET_NOT_FOR_FRP = note(
    "sheet_not_for_frp",
    "No method here counts sheet on a beam with FRP bars or stirrups.",
    "FRPの主鉄筋またはあばら筋をもつ梁について、シートを評価する算定法はない。",
)
SHEET_HOLDS = note(
    "sheet_holds",
    "{sheet} with {anchorage:anchorage}: flexure comes first.",
    "{sheet}、{anchorage:anchorage}。曲げ降伏が先行する。",
)
SHEET_MEETS_DEMAND = note(
    "sheet_meets_demand",
    "{sheet} with {anchorage:anchorage}: the design shear strength is {strength_kn:,.0f} kN.",
    "{sheet}、{anchorage:anchorage}。設計せん断耐力は{strength_kn:,.0f} kNとなる。",
)
SHEET_MEETS_BOTH = note(
    "sheet_meets_both",
    "{sheet} with {anchorage:anchorage}: flexure comes first, and the design shear strength is "
    "{strength_kn:,.0f} kN.",
    "{sheet}、{anchorage:anchorage}。曲げ降伏が先行し、設計せん断耐力は{strength_kn:,.0f} kNとなる。",
)
SHEET_GOVERNED_BY = note(
    "sheet_governed_by",
    "The least capacity over demand is {ratio:.2f}, for {check:beam_check}.",
    "耐力比の最小値は{ratio:.2f}で、{check:beam_check}で決まる。",
)
SHEET_MENDS_SHEAR = note(
    "sheet_mends_shear",
    "Shear alone would be mended by {sheet} with {anchorage:anchorage}.",
    "せん断のみであれば、{sheet}、{anchorage:anchorage}で補強できる。",
)
# No longer raised. Results that 0.2.0 stored hold it.
AT_USUAL_ROTATION = note(
    "at_usual_rotation",
    "No hinge rotation was given, so the design allows for {rotation:g}.",
    "ヒンジ回転角の入力がないため、設計では{rotation:g}を見込む。",
)
PLAIN_BARS_SLIP = note(
    "plain_bars_slip",
    "The plain bars slip, which sheet does not prevent.",
    "丸鋼の抜出しはシートでは防げない。",
)
WRAP_CUTS_SLAB = caution(
    "wrap_cuts_slab",
    "A closed wrap passes through any slab or deck. Cut the slots in turns, spare the slab's bars, and "
    "check the slab without the concrete that is cut.",
    "全閉鎖型はスラブや床版を貫通する。スリットは分割して施工し、スラブ筋を切断せず、欠損を考慮してスラブを照査すること。",
)
SHEET_TO_THE_TOP = caution(
    "sheet_to_the_top",
    "No slab thickness was given, so the sheet counts up to the top of the beam. Under a slab it gives less.",
    "スラブ厚の入力がないため、シートは梁の上端まで有効としている。スラブがあれば負担分は小さくなる。",
)
ANCHORAGE_CHOSEN = caution(
    "anchorage_chosen",
    "No anchorage was given, so the sheet is checked with {anchorage:anchorage}. If it exists, give its "
    "anchorage.",
    "定着方法の入力がないため、{anchorage:anchorage}として照査している。既設のシートであれば定着方法を与えること。",
)
TRY_ANOTHER_ANCHORAGE = note(
    "try_another_anchorage",
    "Only the anchorage that was given was tried. Leave it out to have the others tried.",
    "入力された定着方法のみを検討した。空欄にすると他の方法も検討する。",
)
WEAK_UNDER_SHEET = critical(
    "weak_under_sheet",
    "Concrete of {fc_mpa:g} MPa is below the 13.5 on which sheet is commonly used. Test its surface before "
    "relying on the sheet.",
    "コンクリート強度{fc_mpa:g} MPaは、シート補強の通常の下限13.5を下回る。表面強度を試験で確認すること。",
)
REPAIR_FIRST = critical(
    "repair_first",
    "The steel is corroded. Replace cracked cover and stop the corrosion before any sheet is laid, as it "
    "needs sound concrete and will hide what goes on.",
    "鉄筋が腐食している。シートは健全なコンクリートを必要とし、劣化の進行も隠すため、貼付け前にひび割れたかぶりを修復し腐食を止めること。",
)
BEAM_UNPRICED = caution(
    "cost_unknown",
    "The retrofit has no cost, as these have no price: {items:, }.",
    "次の項目の単価がないため、補強の費用は算出していない：{items:、}。",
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
SHEET_IMPOSSIBLE = note("sheet_impossible", "No sheet makes the beam pass.", "シートでは梁をOKにできない。")
ENLARGE = note("enlarge_section", "The section must be enlarged.", "断面の増厚が必要である。")
SHEET_NOT_SUFFICIENT = note(
    "sheet_alone_not_safe",
    "Sheet alone does not show the beam to be safe.",
    "シートのみでは梁の安全を示せない。",
)
