v 20220529 2
C 2600 4800 1 0 0 pin.sym
{
T 2600 4800 5 10 0 1 0 0 1
refdes=J1
T 2600 4800 5 10 0 1 0 0 1
device=header
T 2400 4840 5 12 1 1 0 3 1
value=1
}
T 2120 4800 9 10 1 0 0 7 1
3.3 V
N 2600 4800 2900 4800 4
C 2900 4800 1 0 0 rail-3v3.sym
C 9000 4800 1 0 1 pin.sym
{
T 9000 4800 5 10 0 1 0 0 1
refdes=P1
T 9000 4800 5 10 0 1 0 0 1
device=chip
T 9480 4800 5 10 1 1 0 1 1
value=VCC
}
N 9000 4800 8500 4800 4
C 8500 4800 1 0 0 rail-vdd.sym
C 2600 0 1 0 0 pin.sym
{
T 2600 0 5 10 0 1 0 0 1
refdes=J2
T 2600 0 5 10 0 1 0 0 1
device=header
T 2400 40 5 12 1 1 0 3 1
value=6
}
T 2120 0 9 10 1 0 0 7 1
Ground
C 9000 0 1 0 1 pin.sym
{
T 9000 0 5 10 0 1 0 0 1
refdes=P2
T 9000 0 5 10 0 1 0 0 1
device=chip
T 9480 0 5 10 1 1 0 1 1
value=GND
}
N 2600 0 2900 0 4
N 2900 0 9000 0 4
N 2900 0 2900 -100 4
C 2900 -100 1 0 0 ground.sym
C 2600 3000 1 0 0 pin.sym
{
T 2600 3000 5 10 0 1 0 0 1
refdes=J3
T 2600 3000 5 10 0 1 0 0 1
device=header
T 2400 3040 5 12 1 1 0 3 1
value=11
}
T 2120 3000 9 10 1 0 0 7 1
clock: GPIO 17
N 2600 3000 3400 3000 4
N 3400 3000 4400 3000 4
N 3400 3000 3400 3100 4
C 3400 3100 1 90 0 resistor.sym
{
T 3530 3440 5 10 1 1 0 0 1
refdes=R1
T 3530 3230 5 10 1 1 0 0 1
value=10k
T 3400 3100 5 10 0 1 0 0 1
device=resistor
}
C 3400 3700 1 0 0 rail-3v3.sym
C 4400 3000 1 0 0 mosfet.sym
{
T 4400 2550 5 10 1 1 0 3 1
refdes=Q1
T 4980 2550 5 10 1 1 0 3 1
device=BSS138
}
C 4800 3500 1 0 0 rail-3v3.sym
C 6800 3000 1 0 1 mosfet.sym
{
T 6000 2550 5 10 1 1 0 3 1
refdes=Q2
T 6580 2550 5 10 1 1 0 3 1
device=BSS138
}
C 6400 3500 1 0 0 rail-vdd.sym
N 5200 3000 6000 3000 4
N 6800 3000 7800 3000 4
N 7800 3000 9000 3000 4
N 7800 3000 7800 3100 4
C 7800 3100 1 90 0 resistor.sym
{
T 7930 3440 5 10 1 1 0 0 1
refdes=R2
T 7930 3230 5 10 1 1 0 0 1
value=10k
T 7800 3100 5 10 0 1 0 0 1
device=resistor
}
C 7800 3700 1 0 0 rail-vdd.sym
C 9000 3000 1 0 1 pin.sym
{
T 9000 3000 5 10 0 1 0 0 1
refdes=P3
T 9000 3000 5 10 0 1 0 0 1
device=chip
T 9480 3000 5 10 1 1 0 1 1
value=CLK
}
C 2600 900 1 0 0 pin.sym
{
T 2600 900 5 10 0 1 0 0 1
refdes=J4
T 2600 900 5 10 0 1 0 0 1
device=header
T 2400 940 5 12 1 1 0 3 1
value=13
}
T 2120 900 9 10 1 0 0 7 1
data: GPIO 27
N 2600 900 3400 900 4
N 3400 900 4400 900 4
N 3400 900 3400 1000 4
C 3400 1000 1 90 0 resistor.sym
{
T 3530 1340 5 10 1 1 0 0 1
refdes=R3
T 3530 1130 5 10 1 1 0 0 1
value=10k
T 3400 1000 5 10 0 1 0 0 1
device=resistor
}
C 3400 1600 1 0 0 rail-3v3.sym
C 4400 900 1 0 0 mosfet.sym
{
T 4400 450 5 10 1 1 0 3 1
refdes=Q3
T 4980 450 5 10 1 1 0 3 1
device=BSS138
}
C 4800 1400 1 0 0 rail-3v3.sym
C 6800 900 1 0 1 mosfet.sym
{
T 6000 450 5 10 1 1 0 3 1
refdes=Q4
T 6580 450 5 10 1 1 0 3 1
device=BSS138
}
C 6400 1400 1 0 0 rail-vdd.sym
N 5200 900 6000 900 4
N 6800 900 7800 900 4
N 7800 900 9000 900 4
N 7800 900 7800 1000 4
C 7800 1000 1 90 0 resistor.sym
{
T 7930 1340 5 10 1 1 0 0 1
refdes=R4
T 7930 1130 5 10 1 1 0 0 1
value=10k
T 7800 1000 5 10 0 1 0 0 1
device=resistor
}
C 7800 1600 1 0 0 rail-vdd.sym
C 9000 900 1 0 1 pin.sym
{
T 9000 900 5 10 0 1 0 0 1
refdes=P4
T 9000 900 5 10 0 1 0 0 1
device=chip
T 9480 900 5 10 1 1 0 1 1
value=DIO
}
C 8000 -1900 1 0 0 supply.sym
{
T 8000 -1900 5 10 0 1 0 0 1
refdes=S1
T 8000 -1900 5 10 0 1 0 0 1
device=supply
}
N 8000 -1300 8000 -1100 4
C 8000 -1100 1 0 0 rail-vdd.sym
N 8000 -2500 8000 -2700 4
C 8000 -2700 1 0 0 ground.sym
T 8400 -1900 9 10 1 0 0 1 1
4.5 to 5.5 V
B 0 -300 2200 5400 3 10 1 0 -1 -1 0 -1 -1 -1 -1 -1
T 1100 5200 9 12 1 0 0 3 1
Raspberry Pi header
B 9400 -300 1700 5400 3 10 1 0 -1 -1 0 -1 -1 -1 -1 -1
T 10250 5200 9 12 1 0 0 3 1
Module on 5 V
