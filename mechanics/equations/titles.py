"""The titles of steps that are made from values. Any other stands with its step."""

from mechanics.equations.wording import declared

AT_END_OF_CURVE = declared("at_end_of_curve", "End of the curve: {limit:limit}")
AT_FIRST_YIELD = declared("at_first_yield", "First yield: {limit:limit}")
AT_NOMINAL_POINT = declared("at_nominal_point", "Nominal point: {limit:limit}")
BOLT_AREA = declared("bolt_area", "Stress area of an {size} bolt")
BRANCH_SCALE = declared("branch_scale", "Scale of the {branch:t} branch of {spectrum}")
CYCLING_FACTOR = declared("cycling_factor", "Cycling factor for {motion:t} motion")
PEAK_FORCE = declared("peak_force", "Peak force by {method}")
PLATEAU = declared("plateau", "Plateau of {spectrum}")
SHEAR_AREA = declared("shear_area", "Gross area that carries shear: {what:t}")
SOIL_FACTOR = declared("soil_factor", "Soil factor of {spectrum}")
TABLE_ACCELERATION = declared("table_acceleration", "The table's {taken:t} acceleration")
TENSION_BARS = declared("tension_bars", "Area of the {count} bars on the tension side")
WITHOUT_HOOPS = declared("without_hoops", "{quantity:t}: there are no hoops")
