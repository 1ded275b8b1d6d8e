"""The works that the methods rest on. Only the first five were read. Years and other titles are recalled."""

from typing import NamedTuple


class Reference(NamedTuple):
    authors: str
    year: str  # "" where it is not known
    title: str
    methods: str  # their names, parted by spaces
    was_read: bool = False


JSCE, AIJ, ACI = (
    "Japan Society of Civil Engineers",
    "Architectural Institute of Japan",
    "American Concrete Institute",
)
ASCE, CEN = "American Society of Civil Engineers", "European Committee for Standardization"

REFERENCES = (
    Reference(
        "Hagio, Katsumata and Kimura",
        "",
        "A Study on Strengthening with Carbon Fiber of Existing Reinforced Concrete Structures (Part 4)",
        "hagio",
        True,
    ),
    Reference(
        "Kato and Sato",
        "",
        "せん断補強筋を有する連続繊維補強材を用いたコンクリートはりのせん断耐力式の再評価",
        "sato_ueda kato_sato jsce_frp jsce_frp_kato aci_440_1r",
        True,
    ),
    Reference(
        "Tamura, Shigematsu, Hara and Maruyama",
        "1995",
        "軸方向引張力を受けるRC梁のせん断耐力算定式に関する一考察",
        "tamura",
        True,
    ),
    Reference(
        "Yoshikawa and Kobayashi",
        "",
        "鉄筋コンクリート単柱の靱性評価 一般化トラス理論の構築に向けて",
        "truss",
        True,
    ),
    Reference(
        "Zhao and Maruyama",
        "1997",
        "連続繊維補強コンクリートはりのせん断耐荷機構とせん断耐力評価",
        "zhao_maruyama niwa jsce",
        True,
    ),
    Reference(
        ACI,
        "2015",
        "ACI 440.1R-15, Guide for the Design and Construction of Structural Concrete Reinforced "
        "with FRP Bars",
        "aci_440_1r",
    ),
    Reference(
        ACI,
        "2017",
        "ACI 440.2R-17, Guide for the Design and Construction of Externally Bonded FRP "
        "Systems for Strengthening Concrete Structures",
        "jacket axial_sheet aci_440_2r",
    ),
    Reference(
        ASCE,
        "2016",
        "ASCE 7-16, Minimum Design Loads and Associated Criteria for Buildings and Other Structures",
        "asce_7_spectrum",
    ),
    Reference(
        ASCE, "2017", "ASCE 41-17, Seismic Evaluation and Retrofit of Existing Buildings", "lap_splice"
    ),
    Reference(AIJ, "1990", "鉄筋コンクリート造建築物の終局強度型耐震設計指針・同解説", "aij_shear"),
    Reference(AIJ, "1997", "鉄筋コンクリート造建物の靱性保証型耐震設計指針（案）・同解説", "aij_bond"),
    Reference("Berry and Eberhard", "2005", "Practical Performance Model for Bar Buckling", "berry_eberhard"),
    Reference(
        "Berry, Parrish and Eberhard",
        "2004",
        "PEER Structural Performance Database User's Manual",
        "best_estimate allowable_displacement",
    ),
    Reference(
        "Coronelli and Gambarova",
        "2004",
        "Structural Assessment of Corroded Reinforced Concrete Beams: Modeling Guidelines",
        "corrosion",
    ),
    Reference("Du, Clark and Chan", "2005", "Residual Capacity of Corroded Reinforcing Bars", "corrosion"),
    Reference("Elwood and Moehle", "2005", "Axial Capacity Model for Shear-Damaged Columns", "axial_failure"),
    Reference(
        CEN,
        "2004",
        "Eurocode 8, Part 1: General Rules, Seismic Actions and Rules for Buildings",
        "eurocode_8_spectrum",
    ),
    Reference(
        CEN,
        "2005",
        "Eurocode 8, Part 3: Assessment and Retrofitting of Buildings",
        "eurocode_8_3 joint lap_clamping",
    ),
    Reference(
        "Italian Ministry of Infrastructure and Transport",
        "2019",
        "Circolare 7/2019, Istruzioni per l'applicazione delle Norme tecniche per le costruzioni",
        "joint lap_splice steel_jacket",
    ),
    Reference("Japan Road Association", "2012", "道路橋示方書・同解説 V 耐震設計編", "jra demand"),
    Reference(
        JSCE,
        "1996",
        "連続繊維補強材を用いたコンクリート構造物の設計・施工指針（案）",
        "jsce_frp jsce_frp_kato",
    ),
    Reference(JSCE, "2007", "コンクリート標準示方書 設計編", "jsce jsce_deep"),
    Reference(
        "Kowalsky and Priestley",
        "2000",
        "Improved Analytical Model for Shear Strength of Circular Reinforced Concrete "
        "Columns in Seismic Regions",
        "kowalsky_priestley",
    ),
    Reference(
        "Mander, Priestley and Park",
        "1988",
        "Theoretical Stress-Strain Model for Confined Concrete",
        "moment_curvature",
    ),
    Reference(
        "Montejo and Kowalsky",
        "2007",
        "CUMBIA: Set of Codes for the Analysis of Reinforced Concrete Members",
        "envelope",
    ),
    Reference(
        "Priestley, Calvi and Kowalsky",
        "2007",
        "Displacement-Based Seismic Design of Structures",
        "moment_curvature envelope",
    ),
    Reference(
        "Priestley, Seible and Calvi",
        "1996",
        "Seismic Design and Retrofit of Bridges",
        "degradation steel_jacket lap_clamping",
    ),
    Reference(
        "Sezen and Moehle",
        "2004",
        "Shear Strength Model for Lightly Reinforced Concrete Columns",
        "sezen_moehle best_estimate",
    ),
    Reference(
        "Takeda, Sozen and Nielsen",
        "1970",
        "Reinforced Concrete Response to Simulated Earthquakes",
        "time_history",
    ),
)
