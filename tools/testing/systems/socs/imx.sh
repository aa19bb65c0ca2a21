# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An i.MX6UL, whose GPIO requests mux no pad.

test_whole_life() {
	whole_life '--clock gpio1:10 --data gpio1:18 --select gpio4:6' \
		'--clock gpio4:7 --data gpio4:8 --select gpio4:9'
}

test_unknown_pads_are_said_aloud() {
	ctl install --chip tm1637 --clock gpio1:18 --data gpio1:10
	said 'Line 18, for clock-gpios, is not known to be free: we can neither read nor mux'
}

# This kernel has no driver for the card, so only the tree can tell.
test_the_sd_cards_pads_are_refused() {
	refuses 'mmc@2190000' install --chip tm1637 --clock gpio2:16 --data gpio2:17
}
