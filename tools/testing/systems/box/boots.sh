# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2031
# Sourced in the guest: a function for each boot of the box.

# shellcheck source=tools/testing/suites/live-install/box.sh
. /box.sh

run_boot() {
	check "box.$1" "$1"
	journalctl -b -u 'segpanel-*' | sed 's/^/# /'
	echo '# finished'
	sync
}

panel_is_back() {
	systemctl start segpanel-overlays
	journalctl -b -u segpanel-overlays | grep 'Done. /dev/auxdisplay'
	shows front box 1234 '6 5b 4f 66'
}

# The first pin is a slip. The layout has no pins of its own, which could bring that back.
install_and_map() {
	ctl install --chip fd628 --clock 64 --data 63 --select 11
	ctl install --chip fd628 --clock 64 --data 63 --select 10
	/answer-map $SIM/box/glass -d front --state /tmp/answers --install >"$SCRATCH/said"
	said Done.
	shows front box 1234 '6 5b 4f 66'
	[ "$(ls /boot)" = uEnv.txt ]
	[ "$(grep -c gpios /etc/segpanel/overlays/panel-front-map.dts)" = 0 ]
}

# It then does what ophub's armbian-update does: all modules go, and no hook runs.
back_after_a_reboot() {
	local modules

	panel_is_back
	modules=/lib/modules/$(uname -r)
	rm -r "$modules"
	mkdir "$modules"
	touch "$modules/modules.order" "$modules/modules.builtin"
	ln -s "$HEADERS" "$modules/build"
	depmod
}

back_after_an_update_and_uninstall() {
	panel_is_back
	modinfo -n segpanel | grep /updates/
	ctl uninstall
	is_gone front
}

gone_and_locked_down() {
	is_gone front
	[ "$(systemctl is-active segpanel-overlays)" = inactive ]
	modprobe segpanel-overlay
	echo integrity >/sys/kernel/security/lockdown
	refuses 'locked down' install --chip tm1637 --clock 70 --data 71
	[ -c /dev/segpanel-overlay ]
}
