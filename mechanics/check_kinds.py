"""Each check of a pier, as built or retrofitted: its words, and what its failure means to the search."""

from dataclasses import dataclass

from mechanics.messages.words import WORDS

# What can stop a retrofit. The first that applies is the one to mend first.
LIMITS = (
    "room",
    "detailing",
    "lap_splice",
    "footing",
    "bar_cutoff",
    "shear_strength",
    "flexural_strength",
    "ductility",
    "zones",
)


@dataclass(frozen=True, eq=False)
class CheckKind:
    name: str
    label: str  # in a table
    subject: tuple[str, str]  # of the sentence that says by how much it fails, in English and Japanese
    limit: str | None  # None for one that is shown only where it holds
    growth: float | None = None  # the strength that meets it goes roughly as its ratio to this power
    only_strength_meets: bool = False
    shows_weakness: bool = False  # a candidate with less of everything fails it too
    is_an_overload: bool = False  # more anchors make it worse

    def __post_init__(self) -> None:
        KINDS[self.name] = self
        WORDS["Check"][self.name] = self.subject


KINDS: dict[str, CheckKind] = {}

ROOM = CheckKind("room", "Room for a jacket", ("The room for the jacket", "巻立てに使える厚さ"), limit="room")
CheckKind(
    "covers_hinge",
    "Column round the hinge",
    ("The column's height, against the plastic hinge,", "塑性ヒンジ長に対する柱の高さ"),
    limit="room",
)
CheckKind("jacket_cover", "Jacket cover", ("The jacket's cover", "巻立てのかぶり"), limit="detailing")
CheckKind(
    "bar_clear_spacing",
    "Bar clear spacing",
    ("The clear spacing of the jacket's bars", "巻立て主鉄筋のあき"),
    limit="detailing",
)
CheckKind(
    "bar_spacing",
    "Bar spacing",
    ("The limit on the spacing of the jacket's bars", "巻立て主鉄筋の間隔の上限"),
    limit="detailing",
)
CheckKind(
    "hoop_clear_spacing",
    "Hoop clear spacing",
    ("The clear spacing of the jacket's hoops", "巻立て帯鉄筋のあき"),
    limit="detailing",
)
CONGESTION = CheckKind(
    "congestion",
    "Bars in the concrete",
    ("The limit on the bars in the jacket's concrete", "巻立てコンクリート中の鉄筋量の上限"),
    limit="detailing",
)
CheckKind(
    "anchor_spacing", "Anchor spacing", ("The spacing of the anchors", "アンカーの間隔"), limit="detailing"
)
CheckKind(
    "anchor_depth",
    "Footing for the anchors",
    ("The footing's thickness, for the anchors and their cover,", "アンカーとかぶりに対するフーチング厚"),
    limit="detailing",
)
CheckKind(
    "tie_holes",
    "Gap for a tie's hole",
    ("The gap between the old bars for a tie's hole", "貫通孔に使える既設鉄筋のあき"),
    limit="detailing",
)
CheckKind(
    "plate_slenderness",
    "Plate slenderness",
    ("The limit on the plate's width over its thickness", "鋼板の幅厚比の上限"),
    limit="detailing",
)
LAP_LENGTH = CheckKind(
    "lap_length",
    "Lap length",
    ("The lap, against the shortest that can be clamped,", "拘束できる最小長さに対する継手長"),
    limit="lap_splice",
)
LAP_CLAMPING = CheckKind(
    "lap_clamping",
    "Lap clamping",
    ("The pressure that clamps the lap", "継手を拘束する圧力"),
    limit="lap_splice",
    shows_weakness=True,
)
BYPASS = CheckKind(
    "bypass",
    "Strength without the old bars",
    ("The strength of the bars that bypass the old ones", "既設鉄筋に代わる定着鉄筋による耐力"),
    limit="lap_splice",
    growth=-1,
    only_strength_meets=True,
    shows_weakness=True,
)
FOOTING_MOMENT = CheckKind(
    "footing_moment",
    "Footing moment",
    ("The footing's moment capacity", "フーチングの許容モーメント"),
    limit="footing",
    is_an_overload=True,
)
CheckKind(
    "cutoff",
    "Cut-off yield ratio",
    ("The cut-off's yield ratio", "段落し部の降伏比"),
    limit="bar_cutoff",
    is_an_overload=True,
)
CheckKind(
    "cutoff_stronger_bars",
    "Cut-off ratio at overstrength",
    ("The cut-off's yield ratio at overstrength", "過強度時の段落し部の降伏比"),
    limit="bar_cutoff",
    is_an_overload=True,
)
CheckKind(
    "above_anchors",
    "Yield ratio above the anchors",
    ("The yield ratio above the anchor bars", "アンカー筋上端の降伏耐力比"),
    limit="bar_cutoff",
    is_an_overload=True,
)
BOND_ABOVE_HINGE = CheckKind(
    "bond_above_hinge",
    "Bond clear of the hinge",
    ("The room for the sheet's bond length above the hinge", "塑性ヒンジより上でシートの定着に使える高さ"),
    limit="bar_cutoff",
)
BOND_BELOW_TOP = CheckKind(
    "bond_below_top",
    "Bond below the top",
    ("The room for the sheet's bond length below the top", "柱頭より下でシートの定着に使える高さ"),
    limit="bar_cutoff",
)
CheckKind(
    "plate_carries_anchors",
    "Plate carries anchors",
    ("The strength of the plate that carries the anchors", "アンカー筋を支える鋼板の耐力"),
    limit="bar_cutoff",
    is_an_overload=True,
)
SHEAR_MARGIN = CheckKind(
    "shear_margin",
    "Shear margin",
    ("The shear margin", "せん断余裕度"),
    limit="shear_strength",
    is_an_overload=True,
)
STRONGER_BARS = CheckKind(
    "stronger_bars",
    "Shear margin at overstrength",
    ("The shear margin at overstrength", "過強度時のせん断余裕度"),
    limit="shear_strength",
    is_an_overload=True,
)
BASE_SHEAR = CheckKind(
    "base_shear",
    "Base shear, with own inertia",
    (
        "The shear strength, against the base shear with the column's own inertia,",
        "柱自身の慣性力を含む基部せん断力に対するせん断耐力",
    ),
    limit="shear_strength",
    is_an_overload=True,
)
RESIDUAL_DISPLACEMENT = CheckKind(
    "residual_displacement",
    "Residual displacement",
    ("The limit on residual displacement", "許容残留変位"),
    limit="flexural_strength",
    growth=-0.45,
    only_strength_meets=True,
    shows_weakness=True,
)
P_DELTA = CheckKind(
    "p_delta",
    "P-delta loss",
    ("The limit on the P-delta loss", "P-Δ効果の許容値"),
    limit="flexural_strength",
    growth=-0.5,
    shows_weakness=True,
)
LEAST_STRENGTH = CheckKind(
    "least_strength",
    "Minimum lateral strength",
    ("The lateral strength, against the minimum,", "保有水平耐力"),
    limit="flexural_strength",
    growth=-1,
    only_strength_meets=True,
    shows_weakness=True,
)
CheckKind(
    "stays_upright",
    "Motions that do not overturn it",
    ("The number of motions under which it stays upright", "転倒しない地震波の数"),
    limit="flexural_strength",
)
DISPLACEMENT = CheckKind(
    "displacement",
    "Displacement",
    ("The allowable displacement", "許容変位"),
    limit="ductility",
    growth=-0.55,
    shows_weakness=True,
)
FORCE = CheckKind("force", "Force", ("The strength", "耐力"), limit="ductility")
DUCTILITY = CheckKind("ductility", "Ductility", ("The ductility", "塑性率"), limit="ductility")
CheckKind(
    "zone_lengths",
    "Hinge and cut-off zones",
    (
        "The length of the hinge and cut-off zones that has the full size",
        "塑性ヒンジ区間と段落し区間のうち補強量が十分な長さ",
    ),
    limit="zones",
)
CheckKind(
    "upper_shear",
    "Shear outside the hinges",
    ("The shear strength outside the hinge zone", "塑性ヒンジ区間外のせん断耐力"),
    limit="zones",
)
CheckKind(
    "upper_flexure",
    "Yield ratio of the thinner plates",
    ("The yield ratio where the plates become thinner", "板厚が変わる位置の降伏比"),
    limit="zones",
)
CheckKind(
    "elastic_shear",
    "Shear, 1.2 × elastic force",
    ("The shear strength, against 1.2 times the elastic force,", "弾性応答の1.2倍に対するせん断耐力"),
    limit=None,
)
