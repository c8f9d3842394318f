"""Physical constants, with the values of the Cane Run thesis (its Table 2), and time spans."""

GRAVITY = 9.8  # m/s2
WATER_DENSITY = 1000.0  # kg/m3
WATER_VISCOSITY = 0.0013  # Pa s

MINUTE = 60.0
HOUR = 3600.0
DAY = 86400.0
YEAR = 365.25 * DAY
MM = 0.001
KM2 = 1e6
LAPSE_PER_M = 0.0065  # the fall of temperature in the standard atmosphere
