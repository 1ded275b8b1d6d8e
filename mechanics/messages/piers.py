"""A pier's verdict, and what to know before relying on it."""

from mechanics.messages.template import caution, critical, note, phrase

FAILURE = note("failure", "{mode:Fails}: {limit:limit}.", "{mode:Fails}（{limit:limit}）。")
FAILURE_BEYOND_DEMAND = note(
    "failure_beyond_demand",
    "Pushed further, it {mode:fails}: {limit:limit}.",
    "さらに変形すると、{mode:fails}（{limit:limit}）。",
)
BEFORE_YIELD = note(
    "before_yield",
    "It does so before it yields, which is brittle.",
    "ただし降伏前に起こるため、脆性的である。",
)
MEETS_DEMAND = note(
    "meets_demand",
    "Meets its demand: {required_mm:,.1f} mm is required, and {allowed_mm:,.1f} allowed.",
    "要求を満たす。要求変位{required_mm:,.1f} mmに対し、許容変位は{allowed_mm:,.1f} mmである。",
)
MISSES_DEMAND = note("misses_demand", "Does not meet its demand.", "要求を満たさない。")
CHECK_SHORT = note("check_short", "{check:Check} is {shortfall}.", "{check:Check}は{shortfall}。")

UNSTABLE = critical(
    "unstable",
    "The pier is unstable under its own axial load: P-delta takes all of its strength before it yields.",
    "軸力により不安定となる。降伏前にP-Δ効果が耐力のすべてを失わせる。",
)
NO_DRIFT_CAPACITY = critical(
    "no_drift_capacity",
    "The axial load is {axial_ratio:.2f} times the concrete's crushing load, which leaves no drift capacity.",
    "軸力がコンクリートの圧壊荷重の{axial_ratio:.2f}倍であり、変形性能が残らない。",
)
AT_CUTOFF = critical("at_cutoff", "At the cut-off: {reasons: }", "段落し部：{reasons:}")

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
    "The main bars are plain round bars. The methods assume the bond of deformed bars.",
    "主鉄筋が丸鋼である。算定法は異形鉄筋の付着を前提としている。",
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
    "要求は満たすが、破壊形式はせん断であり、耐力に安全係数はない。やや強い地震では前兆なく破壊する。",
)
NARROW_MARGIN = caution(
    "narrow_margin",
    "The shear margin is below {least}. Laboratory columns with such a margin have failed in shear after "
    "yielding, so treat this pass as uncertain.",
    "せん断余裕度が{least}未満である。同程度の柱が実験で曲げせん断破壊しているため、この合格は不確実である。",
)
NARROW_MARGIN_BY_GRADE = caution(
    "narrow_margin_by_grade",
    "{narrow} The main bars' strength is only their grade's least.",
    "{narrow}主鉄筋の強度は規格下限値にすぎない。",
)
GRADE_LEAST = note(
    "grade_least",
    "The main bars' strength is their grade's least. Real bars are stronger, which raises the shear force: "
    "give a measured fy_mpa if there is one.",
    "主鉄筋の強度は規格下限値である。実際の鉄筋はより強く、せん断力が増すので、"
    "実測値があれば fy_mpa に与えること。",
)
BRITTLE_FLEXURE = caution(
    "brittle_flexure",
    "The failure is flexural but brittle: the ductility is only {ductility:.2f}.",
    "曲げ破壊であるが脆性的で、塑性率は{ductility:.2f}しかない。",
)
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
