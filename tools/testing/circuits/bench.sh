# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # a case's settings are its caller's variables
# Sourced: puts a circuit between a host, as its overlay sets it up, and a chip.

# The header's pins, by GPIO number.
declare -A header=([8]=24 [9]=21 [10]=19 [11]=23 [17]=11 [22]=15 [23]=16 [24]=18 [25]=22 [27]=13)
declare -A gpio
HERE=$TOP/tools/testing/circuits

# tell LINES: a miswiring needs only its first fault.
tell() {
	echo "$1"
	[[ -z $miswiring || $1 != *fault:* ]] || exit 0
}

# driver_number FILE NAME: the first number in one of the driver's constants.
driver_number() {
	grep -oP "^#define $2\s+\(?\K\d+" "$TOP/drivers/auxdisplay/segpanel/buses/$1"
}

overlay_says() {
	grep -m1 -oP "$1" "$work/overlays/segpanel-$overlay.dts"
}

# has_parameter NAME EFFECT: whether the case gives it, and the overlay then has that effect.
has_parameter() {
	[[ " $parameters " = *" $1 "* ]] && overlay_says "^\s*$1 = .*$2" >/dev/null
}

read_overlay() {
	local role

	gpio=()
	for role in clock data select dout; do
		gpio[$role]=$(overlay_says "$role-gpios = <&gpio \K\d+") || unset "gpio[$role]"
	done
	gpio[int]=$(overlay_says 'interrupts = <\K\d+') || unset 'gpio[int]'
	! has_parameter vpark gpios || gpio[vpark]=$(overlay_says 'vpark-gpios = <&gpio \K\d+')

	if [[ $overlay = *-spi ]]; then
		gpio=([clock]=11 [data]=10 [select]=8 [dout]=9)
		! overlay_says 'spi-3wire;' >/dev/null || has_parameter miso 'spi-3wire!' ||
			unset 'gpio[dout]'
	fi

	[ "$dout" != none ] || unset 'gpio[dout]'
	open_drain=0
	! has_parameter open-drain 'clock-gpios:8=6.*data-gpios:8=6' || open_drain=1
	hz=${hz:-$(overlay_says 'frequency = <\K\d+')}
	read_hz=$(driver_number bus.c SEGPANEL_DEFAULT_READ_HZ)
	read_hz=$((hz < read_hz ? hz : read_hz))
}

# A header pin's label, such as "clock: GPIO 17", must be true of the pin and of the overlay.
check_labels() {
	local pin role name number
	local -A on_spi0=([CE0]=8 [MISO]=9 [MOSI]=10 [SCLK]=11)

	while IFS=': ' read -r pin role name number; do
		number=${number:-${on_spi0[$name]}}
		[[ $overlay = *-spi && $name = GPIO ]] || [ "${gpio[$role]:-$number}" = "$number" ] ||
			echo "fault: the label of $role is not the overlay's pin"
		[ "${header[$number]:-}" = "$pin" ] || echo "fault: the label of $role is not pin $pin's"
	done < <(print_labels "$circuit" | sed -E "$edit")
}

host_pins() {
	local role does

	for role in "${!gpio[@]}"; do
		case $role in
		clock) does="want_clock always never never gpio open_drain=$open_drain" ;;
		select | vpark) does="want_$role always never never gpio" ;;
		dout) does="never never want_reply reading gpio" ;;
		int) does="never never want_int always gpio" ;;
		data)
			does="want_data writing want_reply reading gpio open_drain=$open_drain"
			[ -z "${gpio[dout]:-}" ] || does="want_data always never never gpio"
			;;
		esac
		echo "Xhost_$role header${header[${gpio[$role]}]} $does"
	done
}

# With the line's capacitance, and the pull-ups of the chip and of its board.
chip_pins() {
	local role does rail=chip_vdd

	! grep -q 78L0 <<<"$netlist" || rail=5V
	for role in clock data dio select dout int vpark; do
		grep -q " chip_$role " <<<"$netlist" || continue
		case $role in
		clock) does="never never want_clock always chip_pin ahead=$pulse" ;;
		data) does="never never want_data always chip_pin ahead=$setup" ;;
		dio) does="late_reply talking want_dio dio_listens chip_pin ahead=$setup" ;;
		dout) does="late_reply talking never never chip_pin" ;;
		int) does="want_int always never never chip_pin" ;;
		select) does="never never want_select ${gpio[select]:+always} chip_pin" ;;
		vpark) does="never never want_vpark ${gpio[vpark]:+always} chip_pin follows_vdd=1" ;;
		esac
		echo "Xchip_$role chip_$role chip_vdd ${does/  / never }"
		[ "$inner" = none ] || echo "Rinner_$role chip_$role chip_vdd $inner"
		[ "$pull_up" = none ] || [[ " $no_pull_up_on " = *" $role "* ]] ||
			echo "Rboard_$role chip_$role $rail $pull_up"
	done

	# Without a select, a chip takes a late rise of its own reply for a STOP.
	echo "Bdio want_dio 0 v = v(reading) > 0.5 ? v(want_reply) : v(want_data)"
	echo "Bhears dio_listens 0 v = ${gpio[select]:+v(writing) *} 1"
}

# run_deck SED-SCRIPT: prints the raw output, as far as it gets.
run_deck() {
	: >"$deck.raw"
	sed "$1" "$deck.cir" | ngspice -n -b -r "$deck.raw" >"$deck.log" 2>&1 || :
	cat "$deck.raw"
}

# simulate HOST-VOLTS CHIP-VOLTS CORNER STATE: prints the judge's lines.
simulate() {
	local host=$1 vdd=$2 corner=$3 state=$4 deck=$work/deck-$BASHPID slow_rise step found running=0

	[ -n "$has_supply" ] || vdd=$host
	[[ $state != running || $host = 0 ]] || running=1
	slow_rise=$(($(driver_number two-wire-gpio.c SEGPANEL_SLOW_RISE_NS) * 1000))
	step=$((4000000000 / read_hz))
	[ -n "${gpio[select]:-}" ] || step=$((2 * slow_rise))

	cat >"$deck.cir" <<-END
		$circuit with $overlay
		.param host=$host vdd=$vdd corner=$corner threshold=$threshold step=${step}n
		.param running=$running idle=$idle least_vdd=$least_vdd most_vdd=$most_vdd
		.param boot_pull_up=$([ "$state" = pulled ] && echo 1 || echo 0)
		.param reads=$((reads && running)) pushes=$([[ $overlay = msc* ]] && echo 1 || echo 0)
		.param capacitance=$capacitance rated=$rated drop=$drop leak=$leak delay=$delay
		.func high(vdd) {$high}
		.func low(vdd) {$low}
		.func most(vdd) {$most}
		.include $HERE/parts.cir
		.include $HERE/pins.cir
		$netlist
		$(host_pins)
		$(chip_pins)
		.options rshunt=1e9 method=gear trtol=15 filetype=ascii num_threads=1
		.tran $((step / 40))n $((11 * step))n
	END
	# Writing every node takes longer than simulating, so a short run lists those to judge.
	[ -n "$watched" ] || watched=$(run_deck 's/^.tran.*/.tran 1n 1n/' |
		grep -oE 'v\(\S+\.(volts|amps|too_\w+|undefined|may_read_high|ahead)\)' | xargs) || :
	found=$(run_deck "\$a .save $watched" |
		awk -f "$HERE/judge.awk" -v step="${step}e-9" -v slow_rise="${slow_rise}e-9" \
		-v write_half="$((500000000 / hz))e-9" -v read_half="$((500000000 / read_hz))e-9" \
		-v ratio="${ratio:-$(driver_number two-wire-gpio.c SEGPANEL_RISE_RATIO)}" \
		-v awaits_releases="$open_drain" -v awaits_replies="$([ -n "${gpio[select]:-}" ] || echo 1)" \
		-v levels="$([ "$vdd" = 0 ] || echo $running)" |
		sed "/^fault/s/$/ (host $host V, $state; chip $vdd V; $capacitance; pull-up $pull_up)/")
	tell "$found"
}

# Both ends of each supply, then either side alone, and a host that is booting.
simulate_supplies() {
	local host

	for host in 3.135 3.465; do
		simulate $host "${supply%,*}" 0 running
		[ -z "$has_supply" ] || simulate $host "${supply#*,}" 1 running
	done

	# Least load is worst for the rest.
	[[ $capacitances = $capacitance* && $pull_ups = $pull_up* ]] || return 0
	simulate 3.465 "${supply#*,}" 1 floating
	simulate 3.465 "${supply#*,}" 1 pulled
	[ -n "$has_supply" ] || return 0
	simulate 0 "${supply#*,}" 1 running
	[ -n "$never_off" ] || simulate 3.465 0 1 running
}

# sweep CIRCUIT OVERLAY [SETTING=VALUE...]: the file "cases" explains the settings.
sweep() {
	local circuit=$1 overlay=$2 parameters='' edit='' never_off='' no_pull_up_on='' hz='' ratio=''
	local capacitances=150p pull_ups='none 3.3k' reads=1 idle=1 thresholds=1.5 has_supply=''
	local supply high low most rated drop leak pulse setup delay inner least_vdd='' most_vdd dout=''
	local capacitance pull_up threshold netlist open_drain read_hz watched='' miswiring=''

	read -r _ supply high low most rated drop leak pulse setup delay inner \
		< <(grep -P "^${overlay%-spi}\s" "$HERE/chips") || return
	[ $# = 2 ] || local "${@:3}"
	least_vdd=${least_vdd:-${supply%,*}} most_vdd=${supply#*,}
	read_overlay
	check_labels
	netlist=$(sed -E "$miswiring" "$work/$circuit.tedax" | awk -f "$HERE/netlist.awk" | sort)
	tell "$(awk -v chip="${overlay%-spi}" -f "$HERE/rules.awk" <<<"$netlist")"
	netlist=$(sed -E "$edit" <<<"$netlist")
	! grep -q BSS138 <<<"$netlist" || thresholds='0.8 1.5'
	! grep -q ' supply$' <<<"$netlist" || has_supply=yes
	# The range that the picture gives: that of the 74AHCT125.
	[[ ${supply%,*} = 8 ]] || supply=4.5,$(printf '%s\n' 5.5 "${supply#*,}" | sort -n | head -1)

	for capacitance in $capacitances; do
		for pull_up in $pull_ups; do
			for threshold in $thresholds; do
				simulate_supplies
			done
		done
	done
}
