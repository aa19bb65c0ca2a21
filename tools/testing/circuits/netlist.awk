# SPDX-License-Identifier: GPL-2.0
# From lepton-netlist's tEDAx to SPICE. A pin of the header or the chip becomes a
# node, such as header11 or chip_clock, by the text that the picture shows for it.

BEGIN {
	roles = "CLK=clock CLOCK=clock DIN=data DATA=data DATA_IN=data DIO=dio DATA_I/O=dio " \
		"STB=select CS=select LOAD=select DOUT=dout INT=int VPARK=vpark VDD=vdd VCC=vdd " \
		"GND=ground VSS=ground VK=strap VDIM=strap2 VD=strap2 PWMIN=strap2 " \
		"OSC=osc0 OSC0=osc0 OSC1=osc1"
	for (i = split(roles, pairs); i; i--) {
		split(pairs[i], pair, "=")
		role[pair[1]] = pair[2]
	}
	split("2 3 1  5 6 4  9 8 10  12 11 13", gates)
}

{ gsub(/\\ /, "_") }
$1 == "device" { device[$2] = $3 }
$1 == "value" { value[$2] = $3 }
$1 == "conn" { net[$3, $4] = $2 }

function refuse(why) {
	print why >"/dev/stderr"
	exit 1
}

function nets(part, pins,    pin, count, i, all) {
	count = split(pins, pin)
	for (i = 1; i <= count; i++) {
		if (!((part, pin[i]) in net))
			refuse("pin " pin[i] " of " part " is not connected")
		all = all " " net[part, pin[i]]
	}
	return all
}

function buffers(part,    i) {
	for (i = 1; i < 12; i += 3)
		if ((part, gates[i + 1]) in net)
			print "X" part "_" gates[i + 1] \
			      nets(part, gates[i] " " gates[i + 1] " " gates[i + 2] " 14 7"), device[part]
}

END {
	for (part in device) {
		kind = device[part]
		if (kind == "resistor" || kind == "capacitor")
			print part nets(part, "1 2"), value[part]
		else if (kind == "header")
			print "V" part nets(part, "1"), "header" value[part], 0
		else if (kind == "chip" && value[part] in role)
			print "V" part nets(part, "1"), "chip_" role[value[part]], 0
		else if (kind == "supply")
			print "X" part nets(part, "plus minus"), kind
		else if (kind ~ /^(BSS138|2N7000)$/)
			print "X" part nets(part, "d g s"), kind
		else if (kind ~ /^78L0[56]$/)
			print "X" part nets(part, "in out gnd"), kind
		else if (kind ~ /^74AHCT?125$/)
			buffers(part)
		else
			refuse("there is no model for " part ", " kind " " value[part])
	}
}
