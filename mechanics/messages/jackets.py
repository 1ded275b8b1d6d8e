"""A pier's retrofit options."""

from mechanics.messages.template import caution, note, phrase

MAIN_BARS = phrase("main_bars", "bars {size} at {spacing_mm:g} mm", "主鉄筋{size}@{spacing_mm:g}")
ANCHORED = phrase("anchored", "{percent:.0f} % of them anchored", "うち{percent:.0f}%を定着")
NONE_ANCHORED = phrase("none_anchored", "none of them anchored", "定着なし")
HOOPS = phrase("hoops", "hoops {size} at {spacing_mm:g} mm", "帯鉄筋{size}@{spacing_mm:g}")
TIES = phrase(
    "ties",
    "through-ties {size} at {spacing_mm:g} mm across by {pitch_mm:g} mm up",
    "中間貫通鋼材{size}を水平{spacing_mm:g} mm・鉛直{pitch_mm:g} mm間隔",
)
GAP = phrase("gap", "a gap of {gap_mm:g} mm", "下端の間隙{gap_mm:g} mm")
ANCHOR_BARS = phrase(
    "anchor_bars",
    "anchor bars {size} at {spacing_mm:.0f} mm or less",
    "アンカー筋{size}@{spacing_mm:.0f}以下",
)
CONCRETE_JACKET = phrase(
    "concrete_jacket",
    "Concrete {thickness_mm:g} mm thick ({details:, })",
    "厚さ{thickness_mm:g} mmのRC（{details:、}）",
)
STEEL_JACKET = phrase(
    "steel_jacket",
    "{form:Form} plates {thickness_mm:g} mm thick ({details:, })",
    "厚さ{thickness_mm:g} mmの{form:Form}鋼板（{details:、}）",
)

MAKES_FLEXURAL = phrase("makes_flexural", "the failure is flexural", "曲げ破壊となる")
MEETS_DEMAND = phrase(
    "flexural_and_meets_demand",
    "the failure is flexural, and the demand is met",
    "曲げ破壊となり、照査を満足する",
)
NOT_ENOUGH = phrase("not_enough", "not enough", "不十分である")
RETROFIT = note("retrofit", "{what} over {extent}: {outcome}.", "{what}、{extent}に巻立てる。{outcome}。")
AXIAL_SHEET = note(
    "axial_sheet",
    "Under it, {sheet} along the axis, from {from_mm:,.0f} to {to_mm:,.0f} mm above the base.",
    "その下に、軸方向のシート（{sheet}）を基部から{from_mm:,.0f}～{to_mm:,.0f} mmの範囲に貼る。",
)
TIED_HEIGHT = note(
    "tied_height",
    "The ties run to {height_mm:,.0f} mm from each end that has a hinge.",
    "中間貫通鋼材は、塑性ヒンジとなる端部から{height_mm:,.0f} mmまで配置する。",
)
REST_DESIGNED = note(
    "rest_designed",
    "These were not given, and were designed: {fields:, }.",
    "次の項目は入力がないため設計した：{fields:、}。",
)

IMPOSSIBLE = note(
    "retrofit_impossible",
    "{kind:Kind} cannot make this pier pass.",
    "{kind:Kind}ではこの橋脚をOKにできない。",
)
STRONGEST = note("strongest_tried", "The strongest that was tried: {what}.", "試した最大の補強：{what}。")
CANNOT_ANALYSE = note(
    "retrofit_cannot_be_analysed",
    "In it the pier cannot be analysed. {reasons: }",
    "補強後の橋脚を解析できない。{reasons:}",
)
WRAP_MEETS_DEMAND = note(
    "wrap_alone_meets_demand",
    "The wrap alone does meet the demand, but it does not make sure of a failure in flexure.",
    "巻立てのみでも照査は満足するが、曲げ破壊を確保できない。",
)
NEEDS_JACKET_AT_CUTOFF = note(
    "needs_jacket_at_cutoff",
    "Sheet along the pier's axis cannot mend this cut-off. It needs a steel or concrete jacket.",
    "軸方向のシートではこの段落し部を補強できない。鋼板巻立てかRC巻立てが必要である。",
)
NEEDS_STRENGTH_AT_CUTOFF = note(
    "needs_strength_at_cutoff",
    "It needs flexural strength at the cut-off: sheet along the pier's axis, or a steel or concrete jacket.",
    "段落し部の曲げ補強（軸方向のシート、鋼板巻立て、またはRC巻立て）が必要である。",
)
NO_JACKET_IS_ENOUGH = note(
    "no_jacket_is_enough",
    "It needs more than this kind gives in stock sizes: a larger jacket, or isolation bearings.",
    "この工法の標準的な寸法では足りない。より大きい巻立て、または免震支承が必要である。",
)

UNTESTED = note(
    "retrofit_untested",
    "No tests of jacketed columns were found, so the retrofit is not validated against any. Most of its "
    "equations are unconfirmed; each step says which.",
    "巻立て柱の実験は見つかっておらず、補強の設計は実験で検証されていない。式の多くは未確認であり、"
    "各計算行にその区分を示す。",
)
_BASE = (
    "With the retrofit the base moment goes from {moment_before_knm:,.0f} to {moment_after_knm:,.0f} kN·m, "
    "and the base shear from {shear_before_kn:,.0f} to {shear_after_kn:,.0f} kN. ",
    "補強により、基部のモーメントは{moment_before_knm:,.0f}から{moment_after_knm:,.0f} kN·mに、"
    "せん断力は{shear_before_kn:,.0f}から{shear_after_kn:,.0f} kNになる。",
)
CHECK_FOUNDATION = caution(
    "check_foundation",
    _BASE[0] + "The foundation and the bearings need checking for that: they are not checked here.",
    _BASE[1] + "基礎と支承は照査していないため、この力に対する照査が必要である。",
)
WITHIN_FOOTING = note(
    "within_footing",
    _BASE[0] + "That is within the footing's moment. Its shear and the bearings are not checked.",
    _BASE[1] + "フーチングの許容モーメント以内である。フーチングのせん断と支承は照査していない。",
)
WALL_WITHOUT_TIES = caution(
    "wall_without_ties",
    "The jacket of a wall has no through-ties. Its long faces may bulge and part from the pier, which is "
    "not checked.",
    "壁式橋脚の巻立てに中間貫通鋼材がない。長辺がはらみ出して剥離するおそれがあるが、照査していない。",
)
WRAP_NOT_COUNTED = note(
    "wrap_not_counted",
    "The jacket that is chosen is designed without the given sheet.",
    "選定した巻立ては、入力したシートを考慮せずに設計している。",
)
UNPRICED = caution(
    "unpriced",
    "The options are not ranked by cost, as these have no price: {items:, }.",
    "次の項目の単価がないため、費用による順位付けはしていない：{items:、}。",
)
