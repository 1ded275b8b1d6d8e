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
STRENGTHS_ONLY = note(
    "strengths_only",
    "Strengths only: there is no demand to check them against.",
    "照査する作用力がないため、耐力のみを示す。",
)

SEISMIC_UNCHECKED = critical(
    "seismic_unchecked", "The seismic check could not be made.", "耐震照査を行えなかった。"
)
BOND_UNCHECKED = critical("bond_unchecked", "Bond could not be checked.", "付着を照査できなかった。")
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
    "降伏する鋼製の主筋とあばら筋を対象とする。",
)
FOR_DEFORMED_BARS = note(
    "for_deformed_bars",
    "It is for deformed bars, and these are plain.",
    "異形鉄筋を対象とするが、この主筋は丸鋼である。",
)
ASSESS_AS_PIER = note(
    "assess_as_pier",
    "The axial load is above 0.4 of the web's crushing load. Assess the member as a pier.",
    "軸力がウェブの圧壊荷重の0.4倍を超えている。橋脚として評価すること。",
)

BENDING_FIRST = critical(
    "bending_first",
    "The shear demand times the shear span exceeds the flexural capacity. The beam fails in bending first.",
    "作用せん断力とせん断スパンの積が曲げ耐力を超えている。梁は先に曲げ破壊する。",
)
NO_SLAB_BARS = caution(
    "no_slab_bars",
    "No slab bars were given, so none are counted. Any that exist raise the shear at yield.",
    "スラブ筋の入力がないため考慮していない。スラブ筋があれば曲げ降伏時せん断力は増加する。",
)
IN_TENSION = caution(
    "beam_in_tension",
    "The beam is in axial tension, which Hagio et al. do not cover. No arch action is counted, and the "
    "shear at yield is not reduced.",
    "梁に軸引張力が作用しており、萩尾らの対象外である。アーチ機構は考慮せず、"
    "曲げ降伏時せん断力は低減しない。",
)
