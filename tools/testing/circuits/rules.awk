# SPDX-License-Identifier: GPL-2.0
# Reads a SPICE netlist, and prints "fault: ..." for what no simulation of the signals shows:
# loose ends, and the parts that the datasheet of the variable "chip" asks for.

BEGIN {
	oscillator["msc1200"] = "R osc0 osc1 4.7k  C osc0 ground 10p"
	oscillator["msc1201"] = "R osc0 osc1 4.7k  C osc0 ground 22p"
	oscillator["ds8187"] = "C osc0 ground 47p"
	unit["p"] = 1e-12; unit["n"] = 1e-9; unit["u"] = 1e-6; unit["k"] = 1e3
}

function amount(text,    last) {
	last = substr(text, length(text))
	return text * (last in unit ? unit[last] : 1)
}

function require(holds, otherwise) {
	if (!holds)
		print "fault: " otherwise
}

{
	for (i = 2; i <= (/^V/ ? 2 : NF - 1); i++) {
		pins[$i]++
		user[$i] = $1
	}
}

/^[RC]/ {
	require($2 != $3, $1 " is shorted")
	between[substr($1, 1, 1), $2, $3] += amount($4)
	between[substr($1, 1, 1), $3, $2] += amount($4)
}

$3 ~ /^chip_/ { net[substr($3, 6)] = $2 }

# The least capacitance on each supply: that of each buffer, and the regulator's in and out.
$NF ~ /^74/ && !(substr($1, 1, 3) in counted) {
	counted[substr($1, 1, 3)]
	decoupling[$5] += 100e-9
}

$NF ~ /^78/ {
	decoupling[$2] += 330e-9
	decoupling[$3] += 100e-9
}

END {
	for (each in pins)
		require(pins[each] > 1, "a pin of " user[each] " leads nowhere")
	for (each in decoupling)
		require(between["C", each, 0] > 0.99 * decoupling[each], each " lacks a capacitor")
	for (each in net)
		require(each !~ /^strap/ || net[each] == "0", "a dimming input is not grounded")
	for (i = split(oscillator[chip], part); i; i -= 4)
		require(between[part[i - 3], net[part[i - 2]], net[part[i - 1]]] == amount(part[i]),
			"the oscillator lacks its " part[i])
}
