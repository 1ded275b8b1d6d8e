"""A pier's retrofit options."""

from mechanics.messages.template import caution, note, phrase

MAIN_BARS = phrase("main_bars", "bars {size} at {spacing_mm:g} mm", "主鉄筋{size}@{spacing_mm:g}")
ANCHORED = phrase("anchored", "{percent:.0f} % of them anchored", "うち{percent:.0f}%を定着")
COUNTED_BARS = phrase(
    "counted_bars",
    "{count} bars {size} at about {spacing_mm:g} mm",
    "主鉄筋{size}を{count}本（約{spacing_mm:g} mm間隔）",
)
ANCHORED_EVENLY = phrase(
    "anchored_evenly",
    "{count} anchored: {nth:nth} or {percent:.0f} %",
    "{nth:nth}定着（{count}本、{percent:.0f}%）",
)
NONE_ANCHORED = phrase("none_anchored", "none of them anchored", "定着なし")
HOOPS = phrase("hoops", "hoops {size} at {spacing_mm:g} mm", "帯鉄筋{size}@{spacing_mm:g}")
TIES = phrase(
    "ties",
    "through-ties {size} at {spacing_mm:g} mm across by {pitch_mm:g} mm up",
    "中間貫通鋼材{size}を水平{spacing_mm:g} mm・鉛直{pitch_mm:g} mm間隔",
)
PLATES = phrase("plates", "plates {thickness_mm:g} mm thick", "厚さ{thickness_mm:g} mmの鋼板")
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
MEETS_DEMAND_BY_STRENGTH = phrase(
    "meets_demand_by_strength",
    "the demand is met, but the wall stays brittle along its length",
    "照査を満足するが、壁の強軸方向は脆性的なままである",
)
NOT_ENOUGH = phrase("not_enough", "not enough", "不十分である")
RETROFIT = note("retrofit", "{what} over {extent}: {outcome}.", "{what}、{extent}に巻立てる。{outcome}。")
HINGE_ZONE = note(
    "hinge_zone",
    "Those sizes are for the hinge zone, {height_mm:,.0f} mm at {ends:ends}.",
    "この諸元は、塑性ヒンジ区間（{ends:ends}の{height_mm:,.0f} mm）のものである。",
)
CUTOFF_ZONE = note(
    "cutoff_zone",
    "The cut-off zone has them too, from {from_mm:,.0f} to {to_mm:,.0f} mm above the base.",
    "段落し区間（基部から{from_mm:,.0f}～{to_mm:,.0f} mm）も同じとする。",
)
UPPER_ZONE = note("upper_zone", "The rest has {size}.", "その他の区間は{size}とする。")
AXIAL_SHEET = note(
    "axial_sheet",
    "Under it, {sheet} along the axis, from {from_mm:,.0f} to {to_mm:,.0f} mm above the base.",
    "その下に、軸方向のシート（{sheet}）を基部から{from_mm:,.0f}～{to_mm:,.0f} mmの範囲に貼る。",
)
AXIAL_ON_TWO_FACES = note(
    "axial_on_two_faces", "It lies on the two faces that the load pulls.", "貼るのは、引張を受ける2面である。"
)
AXIAL_ON_ALL_FACES = note("axial_on_all_faces", "It lies on all four faces.", "貼るのは4面すべてである。")
FAILS_ELSEWHERE = note("fails_elsewhere", "{failure}", "{failure}")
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
ANCHORS_LIMITED = note(
    "anchors_limited",
    "The footing leaves {depth_mm:,.0f} mm for anchors, which rules out the larger bars.",
    "フーチングに確保できる定着長は{depth_mm:,.0f} mmであり、太径の鉄筋は使えない。",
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
BASE_FIGURES = ("moment_before_knm", "moment_after_knm", "shear_before_kn", "shear_after_kn")
BASE_IN_ONE_DIRECTION = phrase(
    "base_in_one_direction",
    "With the retrofit the base moment goes from {moment_before_knm:,.0f} to {moment_after_knm:,.0f} kN·m, "
    "and the base shear from {shear_before_kn:,.0f} to {shear_after_kn:,.0f} kN.",
    "補強により、基部のモーメントは{moment_before_knm:,.0f}から{moment_after_knm:,.0f} kN·mに、"
    "せん断力は{shear_before_kn:,.0f}から{shear_after_kn:,.0f} kNになる。",
)
AT_BASE = phrase(
    "at_base",
    "The {direction:direction} moment goes from {moment_before_knm:,.0f} kN·m at failure "
    "({flexural_before_knm:,.0f} at the flexural capacity) to {moment_after_knm:,.0f} "
    "({overstrength_knm:,.0f} at overstrength), and the shear from {shear_before_kn:,.0f} to "
    "{shear_after_kn:,.0f} kN.",
    "{direction:direction}では、モーメントは破壊時の{moment_before_knm:,.0f} kN·m"
    "（曲げ耐力は{flexural_before_knm:,.0f}）から{moment_after_knm:,.0f}（過強度時は{overstrength_knm:,.0f}）に、"
    "せん断力は{shear_before_kn:,.0f}から{shear_after_kn:,.0f} kNになる。",
)
BASE_BY_DIRECTION = phrase(
    "base_by_direction",
    "The {kind:kind} changes the forces at the base. {directions: }",
    "{kind:kind}により基部の断面力が変わる。{directions:}",
)
CHECK_FOUNDATION = caution(
    "check_foundation",
    "{change} The foundation and the bearings need checking for that: they are not checked here.",
    "{change}基礎と支承は照査していないため、この力に対する照査が必要である。",
).where_absent(change=BASE_IN_ONE_DIRECTION)
WITHIN_FOOTING = note(
    "within_footing",
    "{change} That is within the footing's moment. Its shear and the bearings are not checked.",
    "{change}フーチングの許容モーメント以内である。フーチングのせん断と支承は照査していない。",
).where_absent(change=BASE_IN_ONE_DIRECTION)
ANCHORS_PULL_OUT = caution(
    "anchors_pull_out",
    "The anchors of the {kind:kind} can pull out as a group: their concrete cone has a ratio of {ratio:.2f} "
    "to their pull. The footing's own bars must carry the rest, which is not checked.",
    "{kind:kind}のアンカーは群として抜け出すおそれがある。引張力に対するコーン破壊耐力の比は{ratio:.2f}である。"
    "不足分はフーチングの鉄筋が負担する必要があるが、照査していない。",
)
ANCHORS_HOLD = note(
    "anchors_hold",
    "Against pull-out as a group, the concrete cone of the {kind:kind}'s anchors has a ratio of {ratio:.2f}.",
    "{kind:kind}のアンカーの群としての引抜きに対し、コーン破壊耐力の比は{ratio:.2f}である。",
)
FOOTING_UNKNOWN = caution(
    "footing_thickness_unknown",
    "The footing's thickness is unknown. The anchors of the {kind:kind} go {depth_mm:,.0f} mm deep, and need "
    "{needed_mm:,.0f} mm of it. Give footing_thickness_mm.",
    "フーチング厚が不明である。{kind:kind}のアンカーは深さ{depth_mm:,.0f} mmで、"
    "{needed_mm:,.0f} mmの厚さを要する。"
    "footing_thickness_mm を与えること。",
)
UNUSUAL_DETAIL = caution(
    "unusual_detail",
    "The given {kind:kind} goes against usual practice: {detail:detail} is {value:,.0f}{unit:unit}, where "
    "the usual limit is {usual:,.0f}.",
    "入力した{kind:kind}は通常の構造細目から外れる。{detail:detail}は{value:,.0f}{unit:unit}で、"
    "通常の限度は{usual:,.0f}である。",
)
UNEVEN_ANCHORS = caution(
    "uneven_anchors",
    "The given {kind:kind} anchors {percent:.0f} % of its bars, and is analysed as if they were spread "
    "evenly. A symmetrical pattern takes every bar, every second or every third, in whole bays on each "
    "face.",
    "入力した{kind:kind}は鉄筋の{percent:.0f}%を定着しており、均等に分布するものとして解析している。"
    "対称に配置できるのは、全数、1本おき、2本おきで各面の本数が割り切れる場合のみである。",
)
TIES_IN_SMALL_COLUMN = caution(
    "ties_in_small_column",
    "The given {kind:kind} has through-ties in a column under 1 m. Their holes weaken its core, which is not "
    "counted.",
    "入力した{kind:kind}は、1 m未満の柱に中間貫通鋼材を用いている。削孔によるコアの欠損は考慮していない。",
)
STAGGERED_BARS = caution(
    "staggered_bars",
    "Evenly spaced, the old bars of the faces or rows do not line up, and leave the ties of the {kind:kind} "
    "no straight way through. Find the bars on both faces before drilling.",
    "既設鉄筋を等間隔とすると面や段の間で位置がそろわず、{kind:kind}の貫通鋼材をまっすぐ通せない。"
    "削孔の前に両面の鉄筋位置を探査すること。",
)
THIN_PLATE = caution(
    "thin_plate",
    "A plate of {thickness_mm:g} mm is hard to weld and soon rusts through. The usual least is "
    "{usual_mm:g} mm.",
    "厚さ{thickness_mm:g} mmの鋼板は溶接が難しく、腐食にも弱い。通常の最小厚は{usual_mm:g} mmである。",
)
BRITTLE_DIRECTION = caution(
    "brittle_direction",
    "In its {direction:direction} direction the wall in its {kind:kind} is brittle. "
    "It passes by its shear strength, "
    "which is {margin:.2f} times the elastic force. A stronger earthquake would break it with little "
    "warning.",
    "{kind:kind}で補強した壁式橋脚は、{direction:direction}では脆性的である。せん断耐力が弾性応答の"
    "{margin:.2f}倍あることで照査を満足しており、より強い地震では前兆なく破壊する。",
)
RESTS_ON_HINGE = caution(
    "rests_on_hinge_length",
    "The concrete jacket has no anchors, and is taken to keep 0.8 of the plastic hinge length, which no test "
    "confirms. With the short hinge of a steel jacket it fails, with a ratio of {ratio:.2f}.",
    "このRC巻立ては定着がなく、塑性ヒンジ長の0.8倍を見込んでいるが、実験の裏付けはない。"
    "鋼板巻立てと同じ短いヒンジではNGとなる（比{ratio:.2f}）。",
)
CHOICE_NOT_SHOWN = note(
    "choice_not_shown",
    "The drawings and the calculation are of the given {shown:kind}. For those of the {choice:kind}, which "
    "is the choice, save its fields on the member and run it again.",
    "図と計算は、入力した{shown:kind}のものである。選定した{choice:kind}の図と計算は、"
    "その諸元を部材に保存して再実行すると得られる。",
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
