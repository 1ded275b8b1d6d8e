"""Why a calculation broke off, and the phrases that every kind of member shares."""

from mechanics.messages.template import caution, critical, note, phrase

SHORTFALL = phrase(
    "shortfall",
    "{provided:figure}{unit:unit} where {required:figure} is needed, {short_percent:.1f} % short",
    "{provided:figure}{unit:unit}で、応答値{required:figure}に対し{short_percent:.1f}%不足する",
)
EITHER_FIELD = phrase("either_field", "{fields: or }", "{fields:または}")
NEEDS_FIELDS = note("needs_fields", "It needs {fields: and }.", "{fields:と}が必要である。")
IMPORT_WARNING = caution("import_warning", "From the import: {text}", "取込時の注意：{text}")

CRUSHED = critical("crushed", "The member is crushed by its own axial load.", "部材が軸力のみで圧壊する。")
CRUSHING_LOAD = critical(
    "crushing_load",
    "The member is crushed by its own axial load: {load_kn:,.0f} kN, against the {capacity_kn:,.0f} kN that "
    "it carries at a strain of {strain}.",
    "軸力{load_kn:,.0f} kNが、ひずみ{strain}での耐力{capacity_kn:,.0f} kNに達し、部材が圧壊する。",
)
LOAD_IN_NEWTONS = critical(
    "load_in_newtons",
    "Is the load in newtons rather than kN?",
    "単位がkNではなくNになっていないか確認すること。",
)
PULLED_APART = critical(
    "pulled_apart", "The main bars yield under the axial tension alone.", "軸引張力のみで主鉄筋が降伏する。"
)
YIELDING_LOAD = critical(
    "yielding_load",
    "The main bars yield under the axial tension alone: {tension_kn:,.0f} kN, against the "
    "{capacity_kn:,.0f} kN that they carry.",
    "軸引張力{tension_kn:,.0f} kNが主鉄筋の降伏耐力{capacity_kn:,.0f} kNに達している。",
)
NO_BENDING_STRENGTH = critical(
    "no_bending_strength",
    "The axial load leaves the section no bending strength.",
    "軸力により断面に曲げ耐力が残らない。",
)
NO_BALANCE = critical(
    "no_balance",
    "The section finds no balance at a curvature of {curvature_per_m:.4g} /m.",
    "曲率{curvature_per_m:.4g} /mで断面の釣合いが得られない。",
)
CONFINEMENT_IMPOSSIBLE = critical(
    "confinement_impossible",
    "The hoops' confining stress, {stress_mpa:.3g} MPa, exceeds the concrete's strength, which is far "
    "beyond the concrete model. Check the hoops and the concrete strength.",
    "帯鉄筋の拘束応力{stress_mpa:.3g} MPaがコンクリート強度を超え、モデルの適用範囲を大きく外れている。"
    "帯鉄筋とコンクリート強度を確認すること。",
)
CONFINEMENT_HIGH = caution(
    "confinement_high",
    "The confining stress is {share:.2f} of the concrete's strength, above the 0.3 that the concrete model "
    "covers.",
    "拘束応力がコンクリート強度の{share:.2f}倍であり、モデルの適用範囲0.3を超えている。",
)
NOT_FINITE = critical(
    "not_finite", "The step '{title}' has no finite value.", "計算「{title}」の値が有限でない。"
)

WORKER_STOPPED = critical(
    "worker_stopped",
    "The worker stopped each of the {attempts} times that it calculated this member.",
    "この部材の計算中に、ワーカーが{attempts}回とも停止した。",
)
STORED_MEMBER_INVALID = critical(
    "stored_member_invalid",
    "The stored member is not valid. {problems}",
    "保存された部材が不正である。{problems}",
)
INTERNAL_ERROR = critical(
    "internal_error",
    "An internal error ({error}), which is in the worker's log.",
    "内部エラー（{error}）。ワーカーのログを参照。",
)
