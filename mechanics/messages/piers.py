"""A pier's verdict, and what to know before relying on it."""

from mechanics.messages.template import caution, critical, note, phrase

FAILURE = note("failure", "{mode:Fails}: {limit:limit}.", "{mode:Fails}（{limit:limit}）。")
FAILURE_BEYOND_DEMAND = note(
    "failure_beyond_demand",
    "Pushed further, it {mode:fails}: {limit:limit}.",
    "さらに変形すると、{mode:fails}（{limit:limit}）。",
)
ENDS_EARLY = note(
    "ends_early",
    "Premature failure at a defect: {limit:limit}.",
    "劣化・欠陥により早期に終局に至る（{limit:limit}）。",
)
FAILURE_IF_SOUND = note(
    "failure_if_sound",
    "But for that, it {mode:fails}: {limit:limit}.",
    "それがなければ、{mode:fails}（{limit:limit}）。",
)
NO_EARTHQUAKE = note(
    "no_earthquake",
    "No earthquake was given, so none is checked.",
    "地震動の入力がないため、地震に対する照査は行っていない。",
)
GOVERNING_CASE = note(
    "governing_case",
    "The worst of {count} cases: {direction:direction}, under {spectrum:spectrum}.",
    "{count}ケースのうち最も厳しいのは、{direction:direction}、{spectrum:spectrum}である。",
)
GOVERNING_DIRECTION = note(
    "governing_direction",
    "The worse direction is {direction:direction}.",
    "厳しいのは{direction:direction}である。",
)
ONE_DIRECTION = note(
    "one_direction",
    "Only one direction is checked: the longitudinal one, along the section's depth.",
    "照査は一方向（橋軸方向、すなわち断面高さの方向）のみである。",
)
ONE_MOTION = note(
    "one_motion",
    "Only Type {checked} motion is checked, and Type {unchecked} is not.",
    "タイプ{checked}地震動のみを照査し、タイプ{unchecked}は照査していない。",
)
MEETS_DEMAND = note(
    "meets_demand",
    "Meets its demand: {required_mm:,.1f} mm is required, and {allowed_mm:,.1f} allowed.",
    "照査を満足する。応答変位{required_mm:,.1f} mmに対し、許容変位は{allowed_mm:,.1f} mmである。",
)
MISSES_DEMAND = note("misses_demand", "Does not meet its demand.", "照査を満足しない。")
CHECK_SHORT = note("check_short", "{check:Check} is {shortfall}.", "{check:Check}は{shortfall}。")

UNSTABLE = critical(
    "unstable",
    "The pier is unstable under its own axial load: P-delta takes all of its strength before it yields.",
    "軸力により不安定となる。降伏前にP-Δ効果が耐力のすべてを失わせる。",
)
UNSTABLE_ON_SPRING = critical(
    "unstable_on_spring",
    "The pier is unstable on its rocking spring: P-delta takes all of its stiffness.",
    "回転ばねの上で不安定となる。P-Δ効果が剛性のすべてを失わせる。",
)
NO_DRIFT_CAPACITY = critical(
    "no_drift_capacity",
    "The axial load is {axial_ratio:.2f} times the concrete's crushing load, which leaves no drift capacity.",
    "軸力がコンクリートの圧壊荷重の{axial_ratio:.2f}倍であり、変形性能が残らない。",
)
AT_CUTOFF = critical("at_cutoff", "At the cut-off: {reasons: }", "段落し部：{reasons:}")

WHEN_TURNED = critical("when_turned", "In the transverse direction: {reasons: }", "橋軸直角方向：{reasons:}")

FAILS_WHEN_TURNED = critical(
    "fails_when_turned",
    "In the transverse direction {what:this_pier} fails, with a ratio of {ratio:.2f}. Set directions to "
    "both, unless something else holds it that way.",
    "橋軸直角方向では{what:this_pier}はNGとなる（比{ratio:.2f}）。その方向を他の部材が支えるのでなければ、"
    "両方向を照査すること。",
).where_absent(what="pier")
NO_ANSWER_WHEN_TURNED = critical(
    "no_answer_when_turned",
    "In the transverse direction {what:this_pier} does not pass. {reasons: }",
    "橋軸直角方向では{what:this_pier}はOKとならない。{reasons:}",
).where_absent(what="pier")
FAILS_OTHER_MOTION = critical(
    "fails_other_motion",
    "Under Type {motion_type} motion, which was not asked for, {what:this_pier} fails, with a ratio of "
    "{ratio:.2f}. jra_ground1 to jra_ground3 check both types.",
    "照査対象外のタイプ{motion_type}地震動では{what:this_pier}はNGとなる（比{ratio:.2f}）。"
    "jra_ground1～jra_ground3 で両タイプを照査できる。",
).where_absent(what="pier")
OWN_WEIGHT_LEFT_OUT = critical(
    "own_weight_left_out",
    "The seismic weight looks like the deck's alone. With half of the pier's own {own_weight_kn:,.0f} kN it "
    "fails, with a ratio of {ratio:.2f}. Give deck_load_kn, and that is added.",
    "地震時重量が上部構造の分のみと思われる。橋脚自重{own_weight_kn:,.0f} kNの半分を加えるとNGとなる（比"
    "{ratio:.2f}）。deck_load_kn を与えれば自重は加算される。",
)
LIGHT_WEIGHT = critical(
    "light_weight",
    "The weight that the earthquake moves, {weight_kn:,.0f} kN, is far below the vertical load of "
    "{load_kn:,.0f} kN. Is it in tonnes? Only sliding bearings would explain it.",
    "地震時の重量{weight_kn:,.0f} kNが鉛直荷重{load_kn:,.0f} kNよりはるかに小さい。可動支承でなければ、"
    "単位がトンになっていないか確認すること。",
)
HEAVY_WEIGHT = critical(
    "heavy_weight",
    "The weight that the earthquake moves, {weight_kn:,.0f} kN, is far above the vertical load of "
    "{load_kn:,.0f} kN. Is the load in tonnes?",
    "地震時の重量{weight_kn:,.0f} kNが鉛直荷重{load_kn:,.0f} kNよりはるかに大きい。"
    "鉛直荷重の単位がトンになっていないか確認すること。",
)
LIGHT_LOAD = critical(
    "light_load",
    "The load at the base, {load_kn:,.0f} kN, leaves next to nothing for a deck on a pier that weighs "
    "{own_weight_kn:,.0f} kN. Are the loads in tonnes?",
    "基部の軸力{load_kn:,.0f} kNは、橋脚自重{own_weight_kn:,.0f} kNに対して上部構造の分がほとんどない。"
    "単位がトンになっていないか確認すること。",
)
SHORT_COLUMN = critical(
    "short_column",
    "The column is only {column_mm:,.0f} mm of a height of {height_mm:,.0f} mm. The rest is neither weighed "
    "nor jacketed, and is taken to be a cap that holds. Check column_height_mm.",
    "高さ{height_mm:,.0f} mmのうち柱は{column_mm:,.0f} mmしかない。残りは自重にも巻立てにも含めず、"
    "破壊しない梁とみなしている。column_height_mm を確認すること。",
)
IN_TENSION = critical(
    "pier_in_tension",
    "The pier is read as in net tension, of {tension_kn:,.0f} kN. Compression is positive here: check the "
    "sign.",
    "橋脚を{tension_kn:,.0f} kNの軸引張として計算している。圧縮が正であるので、符号を確認すること。",
)
UPLIFT = critical(
    "uplift",
    "The deck load, {deck_load_kn:,.0f} kN, is read as pulling the pier up. Compression is positive here: "
    "check the sign.",
    "上部構造の鉛直荷重{deck_load_kn:,.0f} kNを上向きとして計算している。圧縮が正であるので、"
    "符号を確認すること。",
)
LOSS_AS_SHARE = critical(
    "loss_as_share",
    "The loss to corrosion is read as {loss_percent:g} %. It is in per cent, not a share of 1.",
    "腐食による断面減少率を{loss_percent:g}%として計算している。比ではなく百分率で与えること。",
)
STRONG_CONCRETE = critical(
    "strong_concrete",
    "The concrete's strength, {fc_mpa:g} MPa, is above the 80 MPa that the methods cover. Check that it is "
    "not in kgf/cm².",
    "コンクリート強度{fc_mpa:g} MPaは算定法の適用範囲80 MPaを超えている。"
    "単位がkgf/cm²でないことを確認すること。",
)
OTHER_END_UNCHECKED = critical(
    "other_end_unchecked",
    "The shear span is less than half the height, so the other end has the larger moment. That end is not "
    "checked.",
    "せん断スパンが高さの半分未満のため、他端のモーメントの方が大きい。他端は照査していない。",
)
NO_SIDE_BARS = caution(
    "no_side_bars",
    "No side bars were given, so none are counted. Any that exist raise the shear force.",
    "側方鉄筋の入力がないため考慮していない。側方鉄筋があればせん断力は増加する。",
)
PLAIN_BARS = caution(
    "plain_bars",
    "The main bars are plain round bars. A cut-off allows for that, but the hinge is that of deformed bars.",
    "主鉄筋が丸鋼である。段落しでは考慮しているが、塑性ヒンジは異形鉄筋と同じとしている。",
)
PLAIN_LAP = caution(
    "plain_lap",
    "The lapped bars are plain round bars, and are taken to end in hooks. Without hooks the lap cannot be "
    "counted on at all.",
    "重ね継手の鉄筋は丸鋼であり、端部にフックがあるものとしている。"
    "フックがなければ継手には全く期待できない。",
)
MAY_BE_PLAIN = caution(
    "may_be_plain",
    "Bars of {fy_mpa:g} MPa are often plain, but these are taken as deformed. Give bar_surface.",
    "{fy_mpa:g} MPaの鉄筋は丸鋼であることが多いが、異形鉄筋として扱っている。bar_surface を与えること。",
)
PAIRED_HOOPS = caution(
    "paired_hoops",
    "The circle's {legs:g} hoop legs are taken as paired rings, or as ties both ways. If ties run one way "
    "only, give hoop_legs_across.",
    "円形断面の帯鉄筋{legs:g}本は、二重の帯鉄筋または両方向の中間帯鉄筋として扱っている。"
    "1方向のみの場合は hoop_legs_across を与えること。",
)
HEAVY_CORROSION = caution(
    "heavy_corrosion",
    "Main bars that have lost 20 % or more break at yield. Such hoops confine nothing, and lose their share "
    "of shear after yield. The cover is taken to be in place: if it has spalled, the pier is weaker than "
    "shown.",
    "断面の20%以上を失った主鉄筋は降伏時に破断するものとする。同様の帯鉄筋は拘束効果がなく、"
    "降伏後はせん断の負担分も失う。かぶりは残っているものとしており、剥落していれば耐力はこれより低い。",
)
NEAR_LAP_STEP = caution(
    "near_lap_step",
    "The lap holds {stress_mpa:.0f} MPa, little more than the bars' {fy_mpa:g} MPa. With a slightly shorter "
    "lap or stronger bars it would slip before yield.",
    "継手の限界応力{stress_mpa:.0f} MPaは、鉄筋の降伏強度{fy_mpa:g} MPaをわずかに上回るだけである。"
    "継手が少し短いか鉄筋が少し強いと、降伏前にすべる。",
)
UNUSED_FIELDS = caution(
    "unused_fields", "Given, but not used: {fields:, }.", "入力されたが用いていない項目：{fields:、}。"
)
WALL = caution(
    "wall",
    "A wall loaded along its length is a weak spot: in wall tests, jsce misclassified 39 % of the "
    "failures that involve shear as flexural.",
    "壁式橋脚の強軸方向は精度が低い。壁の実験では、せん断を伴う破壊の39%を jsce が曲げ破壊と判定する。",
)
NEAR_CUTOFF_STEP = caution(
    "near_cutoff_step",
    "The cut-off's yield ratio, {ratio:.3f}, is close to the 1.2 below which it governs. A small change in "
    "its height or bars would change the result by a step.",
    "段落し部の降伏比{ratio:.3f}は、判定の境界1.2に近い。"
    "段落し位置や鉄筋量のわずかな違いで結果が大きく変わる。",
)
SOFT_SPRINGS = caution(
    "soft_springs",
    "On its springs the pier is {flexibility:.2f} times as flexible. Above 1.5 the static rule is a rough "
    "guide, and a dynamic analysis is called for.",
    "ばねにより柔性が{flexibility:.2f}倍になる。1.5を超えると静的な方法は目安であり、動的解析が必要である。",
)
IN_DIRECTION = caution(
    "in_direction", "In the {direction:direction} direction: {warning}", "{direction:direction}：{warning}"
)
FIXITY_UNUSED = caution(
    "fixity_unused",
    "The given shear span is used, and the fixity ({fixity}) is not.",
    "入力したせん断スパンを用い、支持条件（{fixity}）は用いない。",
)
SQUAT = caution(
    "squat",
    "The shear span is only {span_ratio:.2f} of the depth. Plane sections do not stay plane in so squat a "
    "pier, so its envelope is a rough guide.",
    "せん断スパンが断面高さの{span_ratio:.2f}倍しかない。平面保持が成り立たないため、包絡線は目安である。",
)
_P_DELTA = (
    "At {stage:stage} P-delta takes {percent:.0f} % of the nominal moment, more than 20 %. The pier may "
    "become unstable sooner.",
    "{stage:stage}にP-Δ効果が公称モーメントの{percent:.0f}%に達し、20%を超える。"
    "より早く不安定になるおそれがある。",
)
P_DELTA_IN_PASS = caution("p_delta_in_pass", *_P_DELTA)
P_DELTA = note("p_delta", *_P_DELTA)
PERIOD_OUTSIDE_TABLE = caution(
    "period_outside_table",
    "The period, {period_s:.3g} s, is outside the spectrum's {first_s:g} to {last_s:g} s. Its "
    "{taken:table_value} value is used.",
    "固有周期{period_s:.3g} sはスペクトルの範囲{first_s:g}～{last_s:g} sの外にある。"
    "表の{taken:table_value}の値を用いる。",
)
PASSES_IN_SHEAR = caution(
    "passes_in_shear",
    "The demand is met, but the failure is in shear and the strength has no safety factor. A somewhat "
    "stronger earthquake would break the pier with little warning.",
    "照査は満足するが、破壊形式はせん断であり、耐力に安全係数はない。やや強い地震では前兆なく破壊する。",
)
NARROW_MARGIN = caution(
    "narrow_margin",
    "The shear margin is below {least}. Laboratory columns with such a margin have failed in shear after "
    "yielding, so treat this pass as uncertain.",
    "せん断余裕度が{least}未満である。同程度の柱が実験で曲げせん断破壊しているため、このOKは不確実である。",
)
GRADE_STRENGTHS = note(
    "grade_strengths",
    "The main bars are known by their grade. They drive shear at {real_mpa:g} MPa, and resist the "
    "earthquake at the grade's least, {least_mpa:g} MPa.",
    "主鉄筋は規格で与えられている。せん断力の算定には{real_mpa:g} MPa、"
    "地震に対する耐力には規格下限値{least_mpa:g} MPaを用いる。",
)
_BRITTLE = (
    "The failure is flexural but brittle: the ductility is only {ductility:.2f}.",
    "曲げ破壊であるが脆性的で、塑性率は{ductility:.2f}しかない。",
)
BRITTLE_PASS = caution("brittle_pass", *_BRITTLE)
BRITTLE_FLEXURE = note("brittle_flexure", *_BRITTLE)
ONE_CRACK = caution(
    "one_crack",
    "The moment that cracks the concrete exceeds the nominal moment. So lightly reinforced a pier may break "
    "at one crack, under a larger force and with less ductility than shown.",
    "ひび割れモーメントが公称モーメントを超えている。鉄筋が少ないため、1本のひび割れで、"
    "表示より大きい力と小さい塑性率で破壊するおそれがある。",
)

METHOD_FINDS = phrase("method_finds", "{method} finds {mode:mode}", "{method} は{mode:mode}")
_DISAGREE = (
    "The methods disagree: {method}, which decides, finds {mode:mode}, but {others:, }.",
    "算定法により結果が異なる。判定に用いる {method} は{mode:mode}であるが、{others:、}である。",
)
METHODS_DISAGREE = note("methods_disagree", *_DISAGREE)
METHODS_DOUBT_PASS = caution("methods_doubt_pass", *_DISAGREE)
UNTESTED_VALUE = phrase(
    "untested_value",
    "{quantity:quantity} of {value:.4g} (tests: {low:g} to {high:g})",
    "{quantity:quantity}が{value:.4g}（実験は{low:g}～{high:g}）",
)
UNTESTED_SHAPE = phrase("untested_shape", "{shape:shape} shape", "{shape:shape}断面")
UNTESTED_CUTOFF = phrase("untested_cutoff", "a cut-off", "段落し")
OUTSIDE_TESTS = note(
    "outside_tests",
    "Outside the range of the column tests, so the best estimate and the allowable displacement are "
    "extrapolated: {outside:; }.",
    "柱の実験の範囲外であり、最良推定と許容変位は外挿である：{outside:、}。",
)
