"""A beam's verdict, and what to know before relying on it."""

from mechanics.messages.template import caution, critical, note

YIELDS_FIRST = note(
    "yields_first",
    "Yields in flexure first: it holds {strength_kn:,.0f} kN, and yields at {yield_kn:,.0f} kN.",
    "曲げ降伏が先行する。耐力{strength_kn:,.0f} kNに対し、{yield_kn:,.0f} kNで降伏する。",
)
FAILS_BEFORE_YIELD = note(
    "fails_before_yield",
    "Fails in {mode:mode} at {strength_kn:,.0f} kN, before it yields at {yield_kn:,.0f} kN.",
    "曲げ降伏（{yield_kn:,.0f} kN）より先に、{strength_kn:,.0f} kNで{mode:mode}に至る。",
)
MEETS_SHEAR_DEMAND = note(
    "meets_shear_demand",
    "The design shear strength, {strength_kn:,.1f} kN by {method}, meets the demand of {demand_kn:,g} kN.",
    "{method} による設計せん断耐力{strength_kn:,.1f} kNは、作用せん断力{demand_kn:,g} kNを満たす。",
)
MISSES_SHEAR_DEMAND = note(
    "misses_shear_demand",
    "The design shear strength, {strength_kn:,.1f} kN by {method}, does not meet the demand of "
    "{demand_kn:,g} kN.",
    "{method} による設計せん断耐力{strength_kn:,.1f} kNは、作用せん断力{demand_kn:,g} kNを満たさない。",
)
HOLDS_IN_BENDING = note(
    "holds_in_bending",
    "It holds {capacity_knm:,.0f} kN·m in bending, under {moment_knm:,.0f} kN·m.",
    "作用モーメント{moment_knm:,.0f} kN·mに対し、曲げ耐力は{capacity_knm:,.0f} kN·mである。",
)
FAILS_IN_BENDING = note(
    "fails_in_bending",
    "Fails in bending: it holds {capacity_knm:,.0f} kN·m, and the shear demand times the shear span is "
    "{moment_knm:,.0f} kN·m.",
    "曲げ耐力{capacity_knm:,.0f} kN·mが、作用せん断力とせん断スパンの積{moment_knm:,.0f} kN·mを下回る。",
)
CARRIES_GRAVITY = note(
    "carries_gravity",
    "Its ends and middle hold {capacity_knm:,.0f} kN·m together, and gravity needs {moment_knm:,.0f} kN·m.",
    "長期荷重のモーメント{moment_knm:,.0f} kN·mに対し、端部と中央の曲げ耐力の和は{capacity_knm:,.0f} "
    "kN·mである。",
)
FAILS_UNDER_GRAVITY = note(
    "fails_under_gravity",
    "It cannot carry its gravity load: its ends and middle hold {capacity_knm:,.0f} kN·m together, and need "
    "{moment_knm:,.0f} kN·m.",
    "長期荷重を支持できない。端部と中央の曲げ耐力の和{capacity_knm:,.0f} kN·mが、必要な{moment_knm:,.0f} "
    "kN·mを下回る。",
)
FACE_HOLDS = note(
    "face_holds_in_tension",
    "Where there is no moment, the bars of the weaker face hold {capacity_kn:,.0f} kN, under "
    "{tension_kn:,.0f} kN of the axial tension.",
    "モーメントのない断面で、片側の主鉄筋の降伏耐力{capacity_kn:,.0f} kNは、軸引張力の分担分"
    "{tension_kn:,.0f} kNを満たす。",
)
FACE_YIELDS = note(
    "face_yields_in_tension",
    "Where there is no moment, the axial tension puts {tension_kn:,.0f} kN into bars that yield at "
    "{capacity_kn:,.0f} kN.",
    "モーメントのない断面で、降伏耐力{capacity_kn:,.0f} kNの片側の主鉄筋に軸引張力のうち{tension_kn:,.0f} "
    "kNが作用する。",
)
NO_STIRRUPS = critical(
    "no_stirrups",
    "The stirrups that count are {percent:.3f} % of the web, less than 0.05 %. Nothing holds a hinge "
    "together.",
    "有効なあばら筋比が{percent:.3f}%で、0.05%に満たない。ヒンジ領域を拘束するものがない。",
)
BARS_BREAK = note(
    "corroded_bars_break",
    "The main bars have lost {percent:g} %. From 20 % they are taken to break as they yield.",
    "主鉄筋の断面減少率が{percent:g}%である。20%以上では降伏時に破断するものとする。",
)
STRENGTHS_ONLY = note(
    "strengths_only",
    "Strengths only: there is no demand to check them against.",
    "照査する作用力がないため、耐力のみを示す。",
)

SEISMIC_UNCHECKED = critical(
    "seismic_unchecked", "The seismic check could not be made.", "耐震照査を行えなかった。"
)
BENDING_UNCHECKED = critical("bending_unchecked", "Bending could not be checked.", "曲げを照査できなかった。")
TENSION_UNCHECKED = critical(
    "tension_unchecked",
    "The bars could not be checked under the axial tension.",
    "軸引張力に対する主鉄筋を照査できなかった。",
)
DEMAND_UNCHECKED = critical(
    "shear_demand_unchecked", "The shear demand could not be checked.", "作用せん断力を照査できなかった。"
)
NOTHING_CHECKED = critical("nothing_checked", "Nothing could be checked.", "何も照査できなかった。")
NEEDS_A_SPAN = note(
    "needs_a_span",
    "Give clear_span_mm or shear_span_mm.",
    "clear_span_mm または shear_span_mm を与えること。",
)
FOR_YIELDING_STEEL = note(
    "for_yielding_steel",
    "It is for steel bars and stirrups, which yield.",
    "降伏する鋼製の主鉄筋とあばら筋を対象とする。",
)
ASSESS_AS_PIER = note(
    "assess_as_pier",
    "The axial load is above 0.4 of the web's crushing load. Assess the member as a pier.",
    "軸力がウェブの圧壊荷重の0.4倍を超えている。橋脚として評価すること。",
)

NO_SLAB_BARS = caution(
    "no_slab_bars",
    "No slab bars were given, so none are counted. Any that exist raise the shear at yield.",
    "スラブ筋の入力がないため考慮していない。スラブ筋があれば曲げ降伏時せん断力は増加する。",
)
IN_TENSION = caution(
    "beam_in_tension",
    "The beam is in axial tension, which Hagio et al. do not cover. The arch is taken to fall in "
    "proportion, to nothing at the tension that cracks the web. The shear at yield is not reduced.",
    "梁に軸引張力が作用しており、萩尾らの対象外である。アーチ機構は引張力に比例して低下し、ひび割れ荷重で消失するものとする。曲げ降伏時せん断力は低減しない。",
)
TOP_BOND_UNCHECKED = caution(
    "top_bond_unchecked",
    "The bond of the top bars is not checked. The method counts on a slab to protect it, and none was given.",
    "上端筋の付着は照査していない。本手法はスラブによる拘束を前提とするが、スラブの入力がない。",
)
PLAIN_BOND = caution(
    "plain_bond",
    "The main bars are plain. No source at hand covers their bond, so a low one is assumed, which sheet "
    "does not raise. They must end in hooks. Slip of the top bars is not checked.",
    "主鉄筋が丸鋼である。付着強度の典拠がないため低い値を仮定し、シートによる増加は見込まない。端部にフックが必要である。上端筋の抜出しは照査していない。",
)
TAKEN_AS_PLAIN = caution(
    "taken_as_plain",
    "Bars of {fy_mpa:g} MPa are taken to be plain. If they are deformed, give bar_surface.",
    "{fy_mpa:g} MPaの鉄筋は丸鋼とみなした。異形鉄筋であれば bar_surface を与えること。",
)
NAMED_AS_PLAIN = caution(
    "named_as_plain",
    "The main bars count as deformed, as bar_surface says, but their size or grade names a plain bar.",
    "bar_surface に従い主鉄筋を異形鉄筋としているが、呼び名または材質は丸鋼を示している。",
)
TAKEN_AS_SAGGING = caution(
    "taken_as_sagging",
    "The bottom is taken to be in tension. For a cantilever or a support, give tension_face and the top "
    "bars.",
    "下側が引張であるものとしている。片持ち梁や支点部では tension_face と上端筋を与えること。",
)
TOP_BARS_UNKNOWN = caution(
    "top_bars_unknown",
    "No top bars were given. Where there is no moment they take about half the axial tension, which is not "
    "checked.",
    "上端筋の入力がない。モーメントのない断面では軸引張力の約半分を負担するが、これは照査していない。",
)
LEGS_FAR_APART = caution(
    "legs_far_apart",
    "The stirrups' {legs} legs are some {apart_mm:,.0f} mm apart across the web, more than the effective "
    "depth. They count in full, which may overrate them and any sheet on the sides.",
    "あばら筋{legs}本の幅方向の間隔が約{apart_mm:,.0f} mmで、有効高さを超えている。全数を有効としているが、"
    "あばら筋と側面のシートの効果を過大に評価するおそれがある。",
)
FRP_BENDING_UNCHECKED = caution(
    "frp_bending_unchecked",
    "Only shear is checked. To have the bending of FRP bars checked too, give flexural_capacity_knm.",
    "せん断のみを照査している。FRP主鉄筋の梁の曲げも照査するには flexural_capacity_knm を与えること。",
)
NARROW_IN_BENDING = caution(
    "narrow_in_bending",
    "Bending holds by a ratio of only {ratio:.3f}, with no safety factor. A member factor of 1.1 would fail "
    "it.",
    "曲げの耐力比は安全係数なしで{ratio:.3f}しかない。部材係数1.1を用いるとNGとなる。",
)
MAY_BE_DEEP = note(
    "may_be_deep",
    "The shear span is short. If the load is on top and the support below, give direct_support: a deep beam "
    "may hold much more.",
    "せん断スパンが短い。上面載荷で下面を直接支持していれば direct_support を与えること。"
    "ディープビームとして耐力が大きく増える場合がある。",
)
UNUSED_LOAD = critical(
    "unused_load",
    "A gravity shear of {load_kn:,g} kN was given, and nothing checks it. Give clear_span_mm, or include it "
    "in shear_demand_kn.",
    "長期せん断力{load_kn:,g} kNが入力されたが、照査に用いていない。clear_span_mm を与えるか、"
    "shear_demand_kn に含めること。",
)

RESTS_ON_EVEN_LOAD = caution(
    "rests_on_even_load",
    "The gravity load is taken as spread evenly, and is carried {ratio:.2f} times over. Gathered at "
    "midspan, it would fail the beam.",
    "長期荷重は等分布としており、耐力比は{ratio:.2f}である。スパン中央の集中荷重であればNGとなる。",
)
# No longer raised. Results that 0.2.0 stored hold it.
RESTS_ON_ROTATION = caution(
    "rests_on_rotation",
    "{what:Relied} holds only because no hinge rotation was given. At a usual 0.01 it fails.",
    "{what:Relied}がOKとなるのは、ヒンジ回転角の入力がないためである。通常の0.01ではNGとなる。",
)
RESTS_ON_NOMINAL_STRENGTH = caution(
    "rests_on_nominal_strength",
    "{what:Relied} fails if the main bars are 49 MPa stronger, as bars of a grade are taken to be. If "
    "fy_mpa is not a measured strength, give bar_grade.",
    "{what:Relied}は、規格品と同様に主鉄筋の強度を49 MPa高くとるとNGとなる。fy_mpa が実測値でなければ "
    "bar_grade を与えること。",
)
RESTS_ON_SURFACE = caution(
    "rests_on_surface",
    "{what:Relied} holds only if the main bars are deformed, which nothing given says. Give bar_surface.",
    "{what:Relied}がOKとなるのは主鉄筋が異形鉄筋の場合のみだが、入力からは判別できない。bar_surface "
    "を与えること。",
)
RESTS_ON_SIDE_COVER = caution(
    "rests_on_side_cover",
    "{what:Relied} fails in bond if the side cover of the main bars is 30 mm. Give bar_side_distance_mm.",
    "{what:Relied}は、主鉄筋の側面かぶりが30 mmであれば付着でNGとなる。bar_side_distance_mm を与えること。",
)
RESTS_ON_TENSION_FACE = critical(
    "rests_on_tension_face",
    "{what:Relied} holds only with the bottom in tension, as is assumed. With the top in tension, as in a "
    "cantilever or at a support, it fails. Give tension_face.",
    "{what:Relied}がOKとなるのは、仮定どおり下側が引張の場合のみである。"
    "片持ち梁や支点部のように上側が引張であればNGとなる。tension_face を与えること。",
)
RESTS_ON_GIVEN_MOMENT = caution(
    "rests_on_given_moment",
    "{what:Relied} holds only with the flexural capacity that was given. With that of its bars it fails.",
    "{what:Relied}がOKとなるのは、入力された曲げ耐力を用いた場合のみである。配筋から求めた値ではNGとなる。",
)
