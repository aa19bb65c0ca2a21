v 20220529 2
C 2600 3200 1 0 0 pin.sym
{
T 2600 3200 5 10 0 1 0 0 1
refdes=J1
T 2600 3200 5 10 0 1 0 0 1
device=header
T 2400 3240 5 12 1 1 0 3 1
value=1
}
T 2120 3200 9 10 1 0 0 7 1
3.3 V, never 5 V
C 6000 3200 1 0 1 pin.sym
{
T 6000 3200 5 10 0 1 0 0 1
refdes=P1
T 6000 3200 5 10 0 1 0 0 1
device=chip
T 6480 3200 5 10 1 1 0 1 1
value=VCC
}
N 2600 3200 6000 3200 4
C 2600 2400 1 0 0 pin.sym
{
T 2600 2400 5 10 0 1 0 0 1
refdes=J2
T 2600 2400 5 10 0 1 0 0 1
device=header
T 2400 2440 5 12 1 1 0 3 1
value=11
}
T 2120 2400 9 10 1 0 0 7 1
clock: GPIO 17
C 6000 2400 1 0 1 pin.sym
{
T 6000 2400 5 10 0 1 0 0 1
refdes=P2
T 6000 2400 5 10 0 1 0 0 1
device=chip
T 6480 2400 5 10 1 1 0 1 1
value=CLK
}
N 2600 2400 6000 2400 4
C 2600 1600 1 0 0 pin.sym
{
T 2600 1600 5 10 0 1 0 0 1
refdes=J3
T 2600 1600 5 10 0 1 0 0 1
device=header
T 2400 1640 5 12 1 1 0 3 1
value=13
}
T 2120 1600 9 10 1 0 0 7 1
data: GPIO 27
C 6000 1600 1 0 1 pin.sym
{
T 6000 1600 5 10 0 1 0 0 1
refdes=P3
T 6000 1600 5 10 0 1 0 0 1
device=chip
T 6480 1600 5 10 1 1 0 1 1
value=DIO
}
N 2600 1600 6000 1600 4
C 2600 800 1 0 0 pin.sym
{
T 2600 800 5 10 0 1 0 0 1
refdes=J4
T 2600 800 5 10 0 1 0 0 1
device=header
T 2400 840 5 12 1 1 0 3 1
value=15
}
T 2120 800 9 10 1 0 0 7 1
select: GPIO 22
C 6000 800 1 0 1 pin.sym
{
T 6000 800 5 10 0 1 0 0 1
refdes=P4
T 6000 800 5 10 0 1 0 0 1
device=chip
T 6480 800 5 10 1 1 0 1 1
value=STB
}
N 2600 800 6000 800 4
C 2600 0 1 0 0 pin.sym
{
T 2600 0 5 10 0 1 0 0 1
refdes=J5
T 2600 0 5 10 0 1 0 0 1
device=header
T 2400 40 5 12 1 1 0 3 1
value=6
}
T 2120 0 9 10 1 0 0 7 1
Ground
C 6000 0 1 0 1 pin.sym
{
T 6000 0 5 10 0 1 0 0 1
refdes=P5
T 6000 0 5 10 0 1 0 0 1
device=chip
T 6480 0 5 10 1 1 0 1 1
value=GND
}
N 2600 0 6000 0 4
T 4300 860 9 10 1 0 0 3 1
only if the module has STB
N 2900 0 2900 -100 4
C 2900 -100 1 0 0 ground.sym
B 0 -300 2200 3800 3 10 1 0 -1 -1 0 -1 -1 -1 -1 -1
T 1100 3600 9 12 1 0 0 3 1
Raspberry Pi header
B 6400 -300 1700 3800 3 10 1 0 -1 -1 0 -1 -1 -1 -1 -1
T 7250 3600 9 12 1 0 0 3 1
Module
