// A table brings a part under a punch: fast, then slowly without a stop between, and back.
// Tools > Pulse Generator shows the settings of the axis. To watch it move, run the project, choose
// Controller > Plant > punch.scenario and Controller > Control Panel, and press Home and then Start.
CONFIG %PTO0 MODE=PULSE_DIRECTION REF=NO LOW=-1000 HIGH=25000
CONFIG Homing MODE=20 POS=0 HIGHVEL=5000 LOWVEL=500 ACC=50 DEC=50 DIRECTION=-1 OFFSET=-100
CONFIG Approach POS=18000 VEL=20000 ACC=100 DEC=100 JERKRATIO=50
CONFIG Creep DISTANCE=2000 VEL=4000 ACC=200 DEC=200 BUFFERMODE=3
CONFIG Return POS=0 VEL=40000 ACC=200 DEC=200
CONFIG Stroke TYPE=TON BASE=10ms PRESET=30

SECTION "Axis"

RUNG "Power it"
BLK   Power
LD    1
ENABLE
LD    1
DRIVEREADY
LDN   FarLimit
LIMP
END_BLK

RUNG "Read its state"
BLK   Status
LD    1
ENABLE
END_BLK

RUNG "It is ready at a standstill"
LD    Status.ISHOMED
AND   [Status.AXISSTATE = 16]
ANDN  Cycle
ST    Ready

RUNG "It is in ErrorStop"
LD    [Status.AXISSTATE = 1]
ST    Fault
R     Cycle

RUNG "Leave that"
BLK   Recover
LD    Acknowledge
EXECUTE
END_BLK

RUNG "Home it"
BLK   Homing
LD    Home
AND   [Status.AXISSTATE = 16]
ANDN  Cycle
EXECUTE
END_BLK

SECTION "Cycle"

RUNG "Start"
LDR   Start
AND   Ready
S     Cycle

RUNG "Fast towards the punch"
BLK   Approach
LD    Cycle
EXECUTE
END_BLK

RUNG "Slowly the rest of the way"
BLK   Creep
LD    Cycle
EXECUTE
OUT_BLK
LD    DONE
ST    Arrived
END_BLK

RUNG "The stroke takes 300 ms"
BLK   Stroke
LD    Arrived
IN
OUT_BLK
LD    Q
ST    Punched
END_BLK

RUNG "Punch"
LD    Arrived
ANDN  Punched
ST    Punch

RUNG "Back, and count the part"
BLK   Return
LD    Punched
EXECUTE
OUT_BLK
LD    DONE
AND   Cycle
[INC Parts]
R     Cycle
END_BLK
