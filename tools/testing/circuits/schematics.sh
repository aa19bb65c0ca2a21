# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: a circuit's picture and its netlist, both from its one schematic.

SCHEMATICS=$TOP/Documentation/circuits
# Compiling lepton's Scheme would take longer than running it.
export GUILE_AUTO_COMPILE=0

circuits() {
	basename -s .sch "$SCHEMATICS"/*.sch
}

# write_netlist CIRCUIT FILE: as tEDAx.
write_netlist() (
	cd "$SCHEMATICS" && quietly lepton-netlist -g tEDAx -o "$2" "$1.sch"
)

# "PIN ROLE: NAME" for each signal on the header. Its label is the text after the pin.
print_labels() {
	sed -n '/^device=header/{n;n;s/value=//;h;n;n;n;/:/{H;x;s/\n/ /p}}' "$SCHEMATICS/$1.sch"
}

# A picture's bytes change with the fonts, so it names what it was drawn from.
stamp() {
	echo "<!-- drawn from $(cat "$SCHEMATICS"/{"$1".sch,symbols/*} | sha256sum | cut -c-64) -->"
}

picture_is_current() {
	[ "$(tail -n1 "$SCHEMATICS/$1.svg")" = "$(LC_ALL=C stamp "$1")" ]
}

# It gets a white ground, for pages that are dark.
draw() (
	cd "$SCHEMATICS" &&
		quietly lepton-cli export --no-color -F 'DejaVu Sans' -m 12pt -o "$1.svg" "$1.sch" &&
		sed -i '/^<svg /a <rect width="100%" height="100%" fill="white"/>' "$1.svg" &&
		LC_ALL=C stamp "$1" >>"$1.svg"
)
