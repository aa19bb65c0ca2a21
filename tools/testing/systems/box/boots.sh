# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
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
	while systemctl is-active segpanel-rebuild | grep -q '^activ'; do
		sleep 1
	done
	systemctl start segpanel-overlays
	journalctl -b -u segpanel-overlays | grep 'Done. /dev/auxdisplay'
	shows front "${1:-box}" 1234 '6 5b 4f 66'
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

# What ophub's armbian-update does: all modules go, and no hook runs.
update_kernel() {
	local modules

	modules=/lib/modules/$(uname -r)
	rm -r "$modules"
	mkdir "$modules"
	touch "$modules/modules.order" "$modules/modules.builtin"
	mkdir "$modules/kernel"
	depmod
}

back_after_a_reboot() {
	panel_is_back
	update_kernel
	# As 1.1.0 enabled it.
	ln -s /usr/local/lib/systemd/system/segpanel-clock.service /etc/systemd/system/multi-user.target.wants
}

# With no modules there is no panel, and the clock is enabled.
no_headers_delay_nothing() {
	systemctl list-jobs >"$SCRATCH/said"
	did_not_say segpanel-clock
	did_not_say auxdisplay
	[ "$(cut -d. -f1 /proc/uptime)" -lt 60 ]
	until systemctl -q is-failed segpanel-rebuild; do
		sleep 1
	done
	journalctl -b -u segpanel-rebuild | grep 'has no headers here'
	ln -s "$HEADERS" "/lib/modules/$(uname -r)/build"
	ctl uninstall
}

clock_runs() {
	timeout 600 sh -c 'until systemctl -q is-active segpanel-clock; do sleep 1; done'
}

# The tree has that panel, as from a boot loader, and our overlay unit is off.
rebuilt_for_the_boot_loaders_panel() {
	clock_runs
	modinfo -n segpanel | grep /updates/
	sleep 2
	grep '[1-9a-f]' "$SIM/booted/glass"

	mkdir -p /etc/default
	echo OPTIONS=--nonsense >/etc/default/segpanel-clock
	systemctl restart segpanel-clock
	sleep 12
	systemctl -q is-failed segpanel-clock
	[ "$(journalctl -b -u segpanel-clock | grep -c 'has no option --nonsense')" = 1 ]
	rm /etc/systemd/system/multi-user.target.wants/segpanel-clock.service

	ctl install --chip tm1637 --clock 70 --data 71
	update_kernel
	ln -s "$HEADERS" "/lib/modules/$(uname -r)/build"
}

back_after_an_update_and_uninstall() {
	panel_is_back module
	ctl uninstall
	is_gone front
}

gone_and_locked_down() {
	[ "$(systemctl show -P ConditionResult segpanel-rebuild)" = no ]
	is_gone front
	[ "$(systemctl is-active segpanel-overlays)" = inactive ]
	modprobe segpanel-overlay
	echo integrity >/sys/kernel/security/lockdown
	refuses 'locked down' install --chip tm1637 --clock 70 --data 71
	[ -c /dev/segpanel-overlay ]
}
