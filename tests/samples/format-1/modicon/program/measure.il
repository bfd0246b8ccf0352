// The periodic task, so that the smoothing does not depend on the scan time.
SR0: "Measure"

RUNG "Move a quarter of the way to the reading"
LD    1
[Level := Level + (INT_TO_REAL(Sensor) / 2500.0 - Level) / 4.0]
