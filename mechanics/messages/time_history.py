"""What time histories and fragility say, and what to know before relying on them."""

from mechanics.messages.template import caution, critical, note

HISTORY_FAILS = critical(
    "history_fails",
    "{what:Shaken} passes by {method:demand_method}, but fails its time histories, at a ratio of "
    "{ratio:.2f}.",
    "{what:Shaken}は{method:demand_method}ではOKとなるが、時刻歴解析では耐力比{ratio:.2f}でNGとなる。",
).where_absent(method="static")
HISTORY_PASSES = caution(
    "history_passes",
    "{what:Shaken} fails by {method:demand_method}, but passes its time histories, at a ratio of "
    "{ratio:.2f}. The verdict stays as it is. Whether a retrofit is needed is the engineer's to judge.",
    "{what:Shaken}は{method:demand_method}ではNGだが、時刻歴解析では耐力比{ratio:.2f}でOKとなる。"
    "判定は変えない。補強の要否は技術者が判断すること。",
).where_absent(what="pier", method="static")
STATIC_RULE_DECIDES = caution(
    "static_rule_decides",
    "Matched motions cannot decide at a period of {period_s:.2f} s, so the static rule does.",
    "固有周期{period_s:.2f}秒では適合波で判定できないため、静的照査で判定する。",
)
SHORT_PERIOD = caution(
    "short_period",
    "At a period of {period_s:.2f} s the static rule can ask for too little displacement. Check it with "
    "time histories.",
    "固有周期{period_s:.2f}秒では、静的照査は応答変位を過小に評価することがある。時刻歴解析で確認すること。",
)
SOME_MOTIONS_FAIL = caution(
    "some_motions_fail",
    "{what:Shaken} passes on the mean, but {beyond} of the {count} motions take it past its ultimate "
    "displacement.",
    "{what:Shaken}は平均値ではOKとなるが、{count}波のうち{beyond}波で終局変位を超える。",
)
ON_RISING_BRANCH = caution(
    "history_on_rising_branch",
    "{what:Shaken} has a period of {period_s:.2f} s on a rigid base, where the spectrum still rises. A real "
    "foundation lengthens it, so its histories may be too mild. Give the springs.",
    "{what:Shaken}の基礎固定時の周期{period_s:.2f}秒はスペクトルの上昇域にある。実際の基礎では周期が延びるため、時刻歴応答は過小のおそれがある。基礎ばねを与えること。",
)
WEAK_RECORDS = critical(
    "weak_records",
    "At {period_s:.2f} s the records' mean spectrum is only {percent:.0f} % of the site's. A pass under "
    "them says nothing of the design earthquake.",
    "周期{period_s:.2f}秒で、入力地震波の平均スペクトルは設計スペクトルの{percent:.0f}%しかない。これによるOKは設計地震動に対する安全を示さない。",
)
POOR_MATCH = critical(
    "poor_match",
    "No motions were found that match this spectrum: their mean falls to {percent:.0f} % of it. Smooth it, "
    "or give records.",
    "このスペクトルに適合する地震波が得られず、平均値は{percent:.0f}%まで低下する。スペクトルを平滑化するか、地震波を与えること。",
)
BEYOND_TABLE = critical(
    "history_beyond_table",
    "The spectrum's table does not cover {period_s:.2f} to {longest_s:.2f} s, at which the pier swings. The "
    "histories take it as flat before the table, and as falling with 1/T after it. Extend the table.",
    "スペクトルの表が、橋脚の応答周期{period_s:.2f}～{longest_s:.2f}秒を含んでいない。時刻歴解析では、表より短周期側は一定、長周期側は1/Tで低下するものとしている。表を延長すること。",
)
RECORD_CUT_SHORT = caution(
    "record_cut_short",
    "These records end in strong motion, and may be cut short: {names:, }.",
    "次の地震波は強震動の途中で終わっており、欠損のおそれがある：{names:、}。",
)
RECORD_OFFSET = caution(
    "record_offset",
    "These records have a constant offset, which pushes the pier one way. Correct their baseline: "
    "{names:, }.",
    "次の地震波には一定のオフセットがあり、橋脚を一方向に押し続ける。基線を補正すること：{names:、}。",
)
RECORD_SPIKE = caution(
    "record_spike",
    "These records have a lone spike, which may be a fault of the sensor or the file: {names:, }.",
    "次の地震波には孤立したスパイクがあり、計器またはファイルの異常のおそれがある：{names:、}。",
)
RECORD_COPIES = caution(
    "record_copies",
    "These records are copies of others, but for scale or sign. They bias the mean and the fragility, and "
    "hide the scatter: {names:, }.",
    "次の地震波は、倍率や符号を除いて他の地震波と同一である。平均値とフラジリティが偏り、ばらつきが過小になる：{names:、}。",
)
MEAN_OF_COPIES = caution(
    "mean_of_copies",
    "Without their copies the records are {count} of the 7 that a mean needs, yet the mean peak was "
    "checked. Remove the copies, so that the greatest peak is checked.",
    "重複を除くと地震波は{count}波で、平均値に必要な7波に満たないが、平均値で照査している。重複を取り除き、最大の応答で照査すること。",
)
BEYOND_MATCH = caution(
    "beyond_match",
    "The motions are matched from 0.2 to 5 s, which does not cover a period of {period_s:.2f} s as it "
    "lengthens.",
    "地震波の適合範囲は0.2～5秒であり、周期{period_s:.2f}秒とその伸びを十分に含まない。",
)
FEW_MOTIONS = note(
    "few_motions",
    "With {count} of the 7 motions that a mean needs, the greatest peak is checked.",
    "地震波が{count}波で、平均値に必要な7波に満たないため、最大の応答で照査する。",
)
FEW_FOR_FRAGILITY = caution(
    "few_for_fragility",
    "The fragility rests on {count} of the 11 or more records that it needs. Its median and dispersion are "
    "rough.",
    "フラジリティに用いた地震波は{count}波で、必要な11波に満たない。中央値とばらつきは概略値である。",
)
PERIOD_NOT_SHAKEN = note(
    "period_not_shaken",
    "It is for periods of 0.01 to 10 s, and this one is {period_s:.3g} s.",
    "周期0.01～10秒を対象とするが、この橋脚は{period_s:.3g}秒である。",
)
NOT_SHAKEN = caution(
    "not_shaken",
    "{what:Shaken} has no time history. {reason}",
    "{what:Shaken}の時刻歴解析は行っていない。{reason}",
)
