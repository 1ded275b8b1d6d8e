"""The words for the keys that messages hold as values, in English and Japanese."""

FAILS = {
    "shear": ("Fails in shear before it yields in flexure", "曲げ降伏の前にせん断破壊する"),
    "flexure_shear": ("Yields in flexure, then fails in shear", "曲げ降伏の後にせん断破壊する"),
    "flexure": ("Fails in flexure, with shear strength to spare", "せん断耐力に余裕を残して曲げ破壊する"),
}
WORDS: dict[str, dict[str, tuple[str, str]]] = {
    "Fails": FAILS,
    "fails": {mode: (en[0].lower() + en[1:], ja) for mode, (en, ja) in FAILS.items()},
    "mode": {
        "shear": ("shear", "せん断破壊"),
        "flexure_shear": ("flexure_shear", "曲げせん断破壊"),
        "flexure": ("flexure", "曲げ破壊"),
        "bond": ("bond", "付着破壊"),
    },
    "limit": {
        "bar_yield": ("the outermost bar yields", "最外縁の鉄筋が降伏する"),
        "concrete_peak": (
            "the concrete's face reaches a strain of 0.002",
            "コンクリート縁のひずみが0.002に達する",
        ),
        "cover_crushing": (
            "the concrete's face reaches a strain of 0.004",
            "コンクリート縁のひずみが0.004に達する",
        ),
        "bar_stretch": ("the outermost bar reaches a strain of 0.015", "最外縁の鉄筋のひずみが0.015に達する"),
        "core_crushing": ("the core reaches its ultimate strain", "コアが終局ひずみに達する"),
        "bar_strain": ("the outermost bar reaches a strain of 0.06", "最外縁の鉄筋のひずみが0.06に達する"),
        "moment_loss": ("the moment has fallen by 20 %", "モーメントが20%低下する"),
        "axial_collapse": ("the section gives way under its axial load", "断面が軸力を支えられなくなる"),
        "bar_buckling": ("the main bars buckle", "主鉄筋が座屈する"),
        "diagonal_tension": (
            "the force reaches the strength of the concrete and hoops",
            "水平力がコンクリートと帯鉄筋の耐力に達する",
        ),
        "lap_splice": ("the lap splice fails", "重ね継手が破壊する"),
        "corroded_bars": ("the corroded bars break", "腐食した主鉄筋が破断する"),
        "upper_hoops": (
            "the force reaches the shear strength among the wider hoops",
            "水平力が帯鉄筋間隔の広い区間のせん断耐力に達する",
        ),
        "strut_crushing": ("the web crushes", "ウェブが圧壊する"),
        "cutoff_shear": (
            "the force reaches the shear strength at the cut-off",
            "水平力が段落し部のせん断耐力に達する",
        ),
        "bar_cutoff": (
            "the cut-off yields too early, and shear is taken to follow there",
            "段落し部が早期に降伏し、そこでせん断破壊が続くとみなす",
        ),
    },
    "Check": {},  # each is declared in check_kinds.py
    "beam_check": {
        "shear": ("shear strength", "せん断耐力"),
        "bond": ("bond of the bottom bars", "下端筋の付着耐力"),
        "separation": ("separation from the slab", "スラブとの分離耐力"),
        "shear_demand": ("the design shear strength", "設計せん断耐力"),
        "web_ratio": ("the reinforcement round a hinge", "ヒンジ領域のせん断補強筋比"),
        "bending": ("the flexural capacity", "曲げ耐力"),
        "gravity": ("bending under gravity", "鉛直荷重に対する曲げ耐力"),
        "axial_tension": ("the bars under axial tension", "軸引張力に対する主鉄筋の耐力"),
        "plate_bearing": ("the bolts' bearing on the plate", "プレートの支圧耐力"),
        "net_section": ("the plate's strength at its holes", "プレートの孔位置の強度"),
        "plate_stress": ("the plate's strength", "プレートの強度"),
        "bolt_shear": ("the bolts' shear strength", "ボルトのせん断耐力"),
        "bolt_bearing": ("bearing under the bolts", "ボルト下の支圧耐力"),
        "bolt_pitch": ("the bolt pitch", "ボルトのピッチ"),
        "plate_height": ("the plate's height", "プレートの高さ"),
        "room_for_plate": ("the room for the plate", "プレートの設置可能高さ"),
        "embedment": ("the embedment", "埋込み長さ"),
        "room_for_anchors": ("the room for the anchors", "アンカーの埋込み可能長さ"),
    },
    "detail": {
        "jacket_cover": ("the cover", "かぶり"),
        "bar_clear_spacing": ("the clear spacing of the bars", "主鉄筋のあき"),
        "bar_spacing": ("the spacing of the bars", "主鉄筋の間隔"),
        "hoop_clear_spacing": ("the clear spacing of the hoops", "帯鉄筋のあき"),
        "congestion": ("the weight of bars in the concrete", "コンクリート中の鉄筋量"),
        "anchor_spacing": ("the spacing of the anchors", "アンカーの間隔"),
        "plate_slenderness": ("the flat plate's width over its thickness", "平鋼板の幅厚比"),
    },
    "nth": {
        "1": ("every one", "全数"),
        "2": ("every second", "1本おきに"),
        "3": ("every third", "2本おきに"),
    },
    "kind": {},  # each retrofit adds itself here, and to the other tables that name it
    "demand_method": {
        "static": ("the static rule", "静的照査"),
        "time_history": ("the matched motions", "適合波による照査"),
    },
    "Shaken": {
        "pier": ("The pier", "現況の橋脚"),
        "retrofit": ("The pier in its retrofit", "補強後の橋脚"),
    },
    "this_pier": {
        "pier": ("this pier", "この橋脚"),
    },
    "Relied": {"beam": ("The beam", "現況の梁"), "sheet": ("The beam in its sheet", "補強後の梁")},
    "anchorage": {
        "side_anchor": ("side anchors", "側面アンカー型"),
        "side_through": ("through-bolts", "側面貫通型"),
        "side": ("side anchoring", "側面定着型"),
        "closed": ("a closed wrap", "全閉鎖型"),
    },
    "section": {
        "hollow": ("a hollow section", "中空断面"),
        "oval": ("an oval", "小判形断面"),
        "wall": ("a wall whose sides are more than 1.5 to 1", "辺長比が1.5を超える壁式断面"),
        "large_rectangle": ("a rectangle with a side over 900 mm", "一辺が900 mmを超える矩形断面"),
    },
    "shape": {
        "oval": ("oval", "小判形"),
        "hollow_rectangular": ("hollow rectangular", "中空矩形"),
        "hollow_circular": ("hollow circular", "中空円形"),
    },
    "quantity": {
        "depth_mm": ("depth in mm", "断面高さ（mm）"),
        "span_ratio": ("shear span over depth", "せん断スパン比"),
        "axial_ratio": ("axial load ratio", "軸力比"),
        "fc_mpa": ("concrete strength in MPa", "コンクリート強度（MPa）"),
        "bar_percent": ("main bar ratio in %", "主鉄筋比（%）"),
    },
    "symbol": {
        **{symbol: (symbol, symbol) for symbol in ("fc", "a/d", "pt′", "pw′")},
        "pt in %": ("pt in %", "pt（%）"),
        "d in m": ("d in m", "d（m）"),
    },
    "direction": {"along": ("longitudinal", "橋軸方向"), "across": ("transverse", "橋軸直角方向")},
    "spectrum": {
        **{
            f"jra_type{number}_ground{ground}": (
                f"JRA Type {name}, ground {ground}",
                f"タイプ{name}地震動（{'I' * ground}種地盤）",
            )
            for number, name in ((1, "I"), (2, "II"))
            for ground in (1, 2, 3)
        },
        **{
            f"ec8_type{number}_{ground.lower()}": (
                f"Eurocode 8 Type {number}, ground {ground}",
                f"Eurocode 8 タイプ{number}（地盤{ground}）",
            )
            for number in (1, 2)
            for ground in "ABCDE"
        },
        "asce": ("ASCE 7", "ASCE 7"),
        "table": ("the given spectrum", "入力スペクトル"),
    },
    "Kind": {},
    "Form": {"round": ("Round", "円形"), "elliptical": ("Elliptical", "楕円形"), "flat": ("Flat", "平")},
    "stage": {"demand": ("the demand", "応答変位時"), "failure": ("failure", "破壊時")},
    "table_value": {"highest": ("highest", "最大"), "last": ("last", "最後")},
    "ends": {"base": ("the base", "基部"), "both": ("each end", "両端")},
}


def add_retrofit(kind: str, with_article: str, japanese: str) -> None:
    english = with_article.removeprefix("a ").removeprefix("an ")
    WORDS["kind"][kind] = english, japanese
    WORDS["Kind"][kind] = with_article[0].upper() + with_article[1:], japanese
    WORDS["Shaken"][kind] = f"The pier in its {english}", f"{japanese}で補強した橋脚"
    WORDS["this_pier"][kind] = f"the pier in its {english}", f"{japanese}で補強した橋脚"


def word(table: str, key: str, language: str = "en") -> str:
    english, japanese = WORDS[table][key]
    return japanese if language == "ja" else english
