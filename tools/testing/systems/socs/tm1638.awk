# SPDX-License-Identifier: GPL-2.0
# Reads QEMU's trace of the writes to a Pi's GPIO block as a TM1638 module would its pins,
# and prints its glass after each frame that changes it.

BEGIN {
	split("63 6 91 79 102 109 125 7 127 111", shapes)
	for (i = 1; i <= 10; i++)
		numeral[shapes[i]] = i - 1
	numeral[0] = " "
	level[strobe] = 1
}

function hex(text,    value, i) {
	for (i = 3; i <= length(text); i++)
		value = 16 * value + index("0123456789abcdef", substr(text, i, 1)) - 1
	return value
}

function take_byte() {
	if (bytes++) {
		if (is_data)
			ram[address++] = byte
	} else if ((is_data = byte >= 192)) {
		address = byte - 192
	} else if (byte >= 128) {
		lit = byte >= 136
	}
}

function print_glass(    text, digit, shape) {
	for (digit = 0; digit < 8; digit++) {
		shape = ram[2 * digit] % 128
		text = text (shape in numeral ? numeral[shape] : "?") (ram[2 * digit] >= 128 ? "." : "")
	}
	if (!lit || text ~ /^ *$/)
		text = "dark"
	if (text != shown)
		print shown = text
}

function set_pin(pin, high) {
	if (pin == clock && high && !level[clock] && !level[strobe]) {
		byte += level[data] * 2 ^ bits
		if (++bits == 8) {
			take_byte()
			bits = byte = 0
		}
	}
	if (pin == strobe && high) {
		print_glass()
		bytes = bits = byte = 0
	}
	level[pin] = high
}

# GPSET0 is at 0x1c and GPCLR0 at 0x28, with a bit for each pin.
/bcm2835_gpio/ && match($0, /addr 0x3f2000(1c|28) value 0x[0-9a-f]*/) {
	split(substr($0, RSTART, RLENGTH), word)
	for (pin = 0; pin < 32; pin++)
		if (int(hex(word[4]) / 2 ^ pin) % 2)
			set_pin(pin, word[2] ~ /1c$/)
}
