"""What a dialog has to know of a calibration before any library is loaded."""

OBJECTIVES = (
    "nse", "kge", "root-nse", "root-kge", "log-nse", "log-kge", "rmse", "mae", "e1", "d1",
    "u1", "u4",
)  # fmt: skip
# A run that meets both at every target is accepted for the band.
LEAST_NSE = 0.4
MOST_BIAS_PERCENT = 25.0
