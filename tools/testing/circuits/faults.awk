# SPDX-License-Identifier: GPL-2.0
# Reads a tEDAx netlist, and prints each single fault that it could have: a name, a tab,
# and the sed script that puts it in.

BEGIN {
	wrong["74AHCT125"] = "74AHC125"
	wrong["74AHC125"] = "74AHCT125"
	wrong["BSS138"] = "2N7000"
	wrong["78L05"] = "78L06"
}

$1 == "device" { device[$2] = $3 }
$1 == "value" { value[$2] = $3 }
$1 == "conn" { net[$3, $4] = $2 }
$1 == "conn" && $2 ~ /^(0|3V3|5V|VDD)$/ { rails[$2] }

function move(part, pin, to) {
	return "s/conn \\S+ " part " " pin "$/conn " to " " part " " pin "/;"
}

function replace(part, key, by) {
	print part " as " by "\ts/" key " " part " .*/" key " " part " " by "/"
}

# A band or a digit is misread: 4.7k becomes 47k or 0.47k.
function scale(part, factor,    unit) {
	unit = value[part]
	sub(/^[0-9.]+/, "", unit)
	replace(part, "value", factor * value[part] unit)
}

function swap_with_later_pins(part,    other) {
	for (other in device)
		if (device[other] == device[part] && other > part && net[other, 1] != net[part, 1])
			print part " and " other " swapped\t" \
			      move(part, 1, net[other, 1]) move(other, 1, net[part, 1])
}

END {
	for (each in net) {
		split(each, pin, SUBSEP)
		print pin[1] "." pin[2] " open\t" move(pin[1], pin[2], "open")
		for (rail in rails)
			if (rail != net[each])
				print pin[1] "." pin[2] " on " (rail == "0" ? "ground" : rail) "\t" \
				      move(pin[1], pin[2], rail)
	}

	for (part in device) {
		if (device[part] ~ /^(header|chip)$/)
			swap_with_later_pins(part)
		if (device[part] in wrong)
			replace(part, "device", wrong[device[part]])
		if (device[part] ~ /^(resistor|capacitor)$/) {
			scale(part, 10)
			scale(part, 0.1)
		}
	}
}
