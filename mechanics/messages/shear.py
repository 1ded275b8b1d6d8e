"""Where a shear method is used beyond its range, or does not apply."""

from mechanics.messages.template import caution, note, phrase

OUTSIDE = phrase(
    "outside",
    "{quantity:symbol} is {value:.3g}, not {low:g} to {high:g}",
    "{quantity:symbol}が{value:.3g}（範囲は{low:g}～{high:g}）",
)
_RANGE = "Outside the range of {method}: {outside:; }.", "{method} の適用範囲外である：{outside:、}。"
OUTSIDE_RANGE = caution("outside_range", *_RANGE)
COMPARISON_OUTSIDE_RANGE = note("comparison_outside_range", *_RANGE)

HOOP_STRENGTH_CAPPED = note(
    "hoop_strength_capped",
    "The jsce formula counts only {counted_mpa:g} MPa of the shear reinforcement's {fyt_mpa:g} MPa.",
    "jsce 式では、せん断補強筋の強度{fyt_mpa:g} MPaのうち{counted_mpa:g} MPaのみを考慮する。",
)
SHORT_SPAN = caution(
    "short_span",
    "The shear span is only {span_ratio:.2f} effective depths. Below 1 the jsce formula is extrapolated, "
    "and sliding at the end is not checked.",
    "せん断スパンが有効高さの{span_ratio:.2f}倍しかない。1未満では jsce 式は外挿であり、"
    "端部のすべりは照査していない。",
)
HOOPS_NOT_COUNTED = caution(
    "hoops_not_counted",
    "The hoops or stirrups are {spacing_mm:g} mm apart, more than the effective depth, so a crack can pass "
    "between them. They are not counted.",
    "せん断補強筋の間隔{spacing_mm:g} mmが有効高さを超え、ひび割れがその間を通りうるため、考慮しない。",
)
HOOPS_FAR_APART = caution(
    "hoops_far_apart",
    "The hoops or stirrups are {spacing_mm:g} mm apart, more than half the effective depth. Few of them "
    "cross a crack, so their share may be overrated.",
    "せん断補強筋の間隔{spacing_mm:g} mmが有効高さの半分を超えている。ひび割れを横切る本数が少なく、"
    "負担分を過大に評価するおそれがある。",
)
TAMURA_SPAN = note(
    "tamura_span",
    "The shear span is {span_ratio:.2f} effective depths, outside the 1.75 to 6 for which Tamura's factors "
    "were fitted.",
    "せん断スパン比{span_ratio:.2f}は、田村らの係数の範囲1.75～6の外にある。",
)
STIRRUP_RUPTURE_UNCHECKED = caution(
    "stirrup_rupture_unchecked",
    "No strength is given for the FRP stirrups, so their rupture is not checked.",
    "FRPあばら筋の強度の入力がないため、破断は照査していない。",
)
STIRRUPS_OVERSTRAINED = note(
    "stirrups_overstrained",
    "By {method} the stirrups are strained beyond their strength, which it does not allow for.",
    "{method} ではあばら筋のひずみが強度を超えるが、この式はそれを考慮しない。",
)
STIRRUPS_BREAK = caution(
    "stirrups_break",
    "By zhao_maruyama the FRP stirrups break at their bends before the concrete crushes. That failure is "
    "brittle.",
    "zhao_maruyama では、コンクリートの圧壊より先にFRPあばら筋が曲げ成形部で破断する。これは脆性破壊である。",
)
FEW_STIRRUPS = caution(
    "few_stirrups",
    "The stirrup ratio, {ratio:.3%}, is below Zhao and Maruyama's least of {least:.3%}.",
    "あばら筋比{ratio:.3%}は、趙・丸山の最小値{least:.3%}を下回る。",
)

NO_TENSION_TERM = note("no_tension_term", "It has no term for axial tension.", "軸引張力の項がない。")
FOR_TENSION = note(
    "for_tension",
    "It is for beams in tension, and this one is in compression.",
    "軸引張力を受ける梁を対象とするが、この梁は圧縮を受ける。",
)
FOR_STEEL = note("for_steel", "It is for steel bars and stirrups.", "鋼製の主鉄筋とあばら筋を対象とする。")
FOR_FRP = note("for_frp", "It is for FRP bars or stirrups.", "FRPの主鉄筋またはあばら筋を対象とする。")
FOR_FRP_BARS = note("for_frp_bars", "It is for FRP bars.", "FRPの主鉄筋を対象とする。")
FOR_DEEP_BEAMS = note(
    "for_deep_beams",
    "It is for a shear span of up to 2 effective depths, where direct_support is true.",
    "せん断スパンが有効高さの2倍以下で、直接支持（direct_support）の梁を対象とする。",
)
NEEDS_STIRRUPS = note(
    "needs_stirrups",
    "It needs stirrups, and overrates a beam that has none.",
    "あばら筋が必要であり、ない梁では過大評価となる。",
)
STIRRUPS_TOO_STIFF = note(
    "stirrups_too_stiff",
    "The stirrups are so stiff that its corrected stress on the crack is not positive.",
    "あばら筋の剛性が高く、修正後のひび割れ面の応力が正にならない。",
)
