# SPDX-License-Identifier: GPL-2.0
# Reads ngspice's ASCII raw file, and prints a line "fault: ..." for each. A last
# line has the greatest share of its time that a level took, and of a rated current.
# Its variables are the times of the run; without "levels", only harm counts.

/^Variables:/ { listing = 1; next }
/^Values:/ { listing = 0; values = 1; next }

listing {
	gsub(/^v\(|\)$/, "", $2)
	count = $1 + 1
	pin[$1] = kind[$1] = $2
	sub(/\.[^.]*$/, "", pin[$1])
	sub(/.*\./, "", kind[$1])
}

values && NF == 2 {
	before = now
	now = $2
	n = int(now / step - 1e-9)
	column = 0
}

values && NF == 1 {
	column++
	if (kind[column] in watched)
		watch(column, $1 + 0)
}

BEGIN {
	for (i = split("volts amps too_low too_high undefined may_read_high ahead", all); i; i--)
		watched[all[i]]
}

function crossing(from, to) {
	return before + (now - before) * from / (from - to) - n * step
}

function watch(i, x) {
	if (kind[i] == "volts") {
		if (x > excess[i])
			excess[i] = x
	} else if (kind[i] == "ahead") {
		ahead[pin[i]] = x
	} else if (kind[i] == "amps") {
		# The last of a step stays: what charges a capacitor is not counted.
		settled[i, n] = x
	} else if (kind[i] == "may_read_high") {
		if (x > 0 && last[i] <= 0 && !(n in seen))
			seen[n] = crossing(last[i], x)
	} else if (x > 0) {
		valid_at[i, n] = step
	} else if (last[i] > 0) {
		valid_at[i, n] = crossing(last[i], x)
	}
	last[i] = x
}

# The two-wire driver waits for a released line by how soon it may read high.
function rise_wait(n, half) {
	return seen[n] > half / 2 || seen[n] * ratio > slow_rise ? slow_rise : seen[n] * ratio
}

function allowed(i, n,    half, wait) {
	half = n >= 7 ? read_half : write_half
	if (kind[i] == "too_low" && (n == 8 ? awaits_replies : awaits_releases))
		wait = rise_wait(n, half)
	else if (awaits_releases && n < 7)
		wait = rise_wait(2, half) / ratio
	return wait > half ? wait : half
}

function judge(i, n,    share) {
	if ((i, n) in settled && pin[i] != "xu3" && settled[i, n] + 1 > current)
		current = settled[i, n] + 1
	if (settled[i, n] > 0)
		printf "fault: %s has %.0f%% of its rated current\n", pin[i], 100 + 100 * settled[i, n]
	if (!((i, n) in valid_at) || !(levels || kind[i] == "undefined" && valid_at[i, n] == step))
		return

	share = (valid_at[i, n] + ahead[pin[i]]) / allowed(i, n)
	if (share > time)
		time = share
	if (share > 1)
		printf "fault: %s is %s when it is sampled, in step %d\n", pin[i], kind[i], n
}

END {
	if (now < 10.99 * step)
		print "fault: the simulation did not finish"
	for (i = 1; i < count; i++) {
		if (excess[i] > 0)
			printf "fault: %s is %.2f V beyond its maximum\n", pin[i], excess[i]
		for (n = 0; n <= 10; n++)
			judge(i, n)
	}
	printf "shares %.0f %.0f\n", 100 * time, 100 * current
}
