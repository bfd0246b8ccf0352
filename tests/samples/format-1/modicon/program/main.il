// Empties a sump. Two pumps take turns, and speed up as the level rises.
// The scenarios in tests set that level: run them with rungsmith test.
CONFIG StopLevel VALUE=0.8
CONFIG StartLevel VALUE=2.0
CONFIG HighLevel VALUE=3.0
CONFIG AlarmDelay TYPE=TON BASE=1s PRESET=10
CONFIG PERIODIC PERIOD=100ms CALL=SR0

SECTION "Demand"

RUNG "One pump, from the start level down to the stop level"
LD    [Level >= StartLevel]
OR    WantOne
AND   [Level > StopLevel]
AND   Auto
ST    WantOne

RUNG "Both, from the high level on"
LD    [Level >= HighLevel]
OR    WantBoth
AND   WantOne
ST    WantBoth

RUNG "Count the starts"
LDR   WantOne
[INC Starts]

RUNG "Take turns"
LDF   WantOne
[Leader := 1 - Leader]

SECTION "Outputs"

// A pump also runs when the other has tripped.
RUNG "Pump 1"
LD    WantOne
AND(  [Leader = 0]
OR    WantBoth
OR    Trip2
)
ANDN  Trip1
ST    Pump1

RUNG "Pump 2"
LD    WantOne
AND(  [Leader = 1]
OR    WantBoth
OR    Trip1
)
ANDN  Trip2
ST    Pump2

RUNG "Half speed at the stop level, full speed from the high level on"
LD    1
[Speed := 0]
AND   WantOne
[Speed := 10000]
AND   [Level < HighLevel]
[Speed := 5000 + REAL_TO_INT(5000.0 * (Level - StopLevel) / (HighLevel - StopLevel))]

RUNG "Alarm"
BLK   AlarmDelay
LD    [Level >= HighLevel]
IN
OUT_BLK
LD    Q
ST    Alarm
END_BLK
