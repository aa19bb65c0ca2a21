// SPDX-License-Identifier: GPL-2.0
/* Each node of board.dts fails its probe, with one line that says why. */

#include "harness.h"

FIXTURE(invalid_node) {
	int log;
};

FIXTURE_VARIANT(invalid_node) {
	const char *name;
	const char *message;
};

#define WRONG(name, message) FIXTURE_VARIANT_ADD(invalid_node, name) { #name, message }

WRONG(grid_range, "/digits/digit@0: segments: has <11 0>; allowed: grids 0-10");
WRONG(segment_range, "/digits/digit@0: segments: has <0 16>; allowed: segments 0-15");
WRONG(segment_huge, "/digits/digit@0: segments: has <0 256>; allowed: segments 0-15");
WRONG(segment_hole, "/digits/digit@0: segments: has <0 10>; allowed: segments 0-9,11-13");
WRONG(half_missing, "/digits/digit@0: dot: has <255 0>; allowed: grids 0-10");
WRONG(segments_length, "/digits/digit@0: segments: has 16 cells; allowed: 7,14,16 pairs");
WRONG(segments_odd, "/digits/digit@0: segments: has 15 cells; allowed: 7,14,16 pairs");
WRONG(segments_absent, "/digits/digit@0: segments: has 0 cells; allowed: 7,14,16 pairs");
WRONG(dot_length, "/digits/digit@0: dot: has 4 cells; allowed: 1 pairs");
WRONG(colon_length, "/digits/digit@0: colon: has 6 cells; allowed: 1-2 pairs");
WRONG(colon_range, "/digits/digit@0: colon: has <0 16>; allowed: segments 0-15");
WRONG(position_twice, "/digits/digit@1: reg: is 0; allowed: 0 to 1, each once");
WRONG(position_gap, "/digits/digit@2: reg: is 2; allowed: 0 to 1, each once");
WRONG(position_absent, "/digits/digit@0: reg: has 0 cells; allowed: 1");
WRONG(icon_range, "/leds/led@0: reg: has <0 16>; allowed: segments 0-15");
WRONG(icon_none, "/leds/led@0: reg: has <255 255>; allowed: grids 0-10");
WRONG(icon_length, "/leds/led@0: reg: has 1 cells; allowed: 1 pairs");
WRONG(icon_state, "/leds/led@0: default-state: is \"maybe\"; allowed: on, off, keep");
WRONG(no_mode, ": digits and leds: need 11x16; allowed scan modes: 4x16 5x16 6x16 7x15 8x14");
WRONG(grids_range, ": num-grids: is 3, the layout needs 0x0; allowed scan modes: 4x16 5x16");
WRONG(grids_few, ": num-grids: is 4, the layout needs 5x7; allowed scan modes: 4x16 5x16");
WRONG(grids_length, ": num-grids: has 2 cells; allowed: 1");
WRONG(rotation_range, ": rotation: is 90; allowed: 0 or 180");
WRONG(max_range, ": max-brightness: is 9; allowed: 1 to 8");
WRONG(default_range, ": default-brightness: is 5; allowed: 0 to 4");
WRONG(default_bytes, ": default-brightness: has 0 cells; allowed: 1");
WRONG(label_clash, ": label: \"right\" is taken; allowed: a name no backlight has");
WRONG(label_slash, ": label: is \"a/b\"; allowed: a file name of 1 to 32 bytes");
WRONG(label_empty, ": label: is \"\"; allowed: a file name of 1 to 32 bytes");
WRONG(key_row, ": linux,keymap: has row 4, column 0, code 30; allowed: up to 3, 5, 767");
WRONG(key_column, ": linux,keymap: has row 0, column 6, code 30; allowed: up to 3, 5, 767");
WRONG(key_code, ": linux,keymap: has row 0, column 0, code 65535; allowed: up to 3, 5, 767");
WRONG(key_none, ": linux,keymap: has 0 cells; allowed: 1 to 24");
WRONG(poll_range, ": poll-interval: is 0; allowed: 1 to 10000");
WRONG(debounce_range, ": debounce-delay-ms: is 1001; allowed: 0 to 1000");
WRONG(read_clock, ": read-clock-frequency: is 0; allowed: 1 to");
WRONG(clock_zero, ": clock-frequency: is 0; allowed: 1 to");
WRONG(no_clock, ": clock-gpios: names no line; allowed: one GPIO");
WRONG(no_data, ": data-gpios: names no line; allowed: one GPIO");
WRONG(no_select, ": select-gpios: names no line; allowed: one GPIO");
WRONG(select_taken, ": select-gpios: is taken or not there");
WRONG(clock_taken, ": clock-gpios: is taken or not there");
WRONG(port_cells, ": #gpio-cells: is 3; allowed: 2 to 2");
WRONG(not_transposing, ": bct,common-anode: is not allowed on a chip that cannot transpose");
WRONG(not_chaining, ": #daisy-chained-devices: is not allowed on a chip with no DATA OUT");
WRONG(not_waking, ": wakeup-source: is not allowed without a key interrupt");
WRONG(keyless_waking, ": wakeup-source: is not allowed without a keymap");
WRONG(not_analog, ": dimming-source: is \"analog\"; allowed: digital\n");
WRONG(pla_length, ": oki,pla-map: has 29 cells; allowed: 30");
WRONG(pla_range, ": oki,pla-map: has bit 31; allowed: 1 to 30, each once");
WRONG(pla_twice, ": oki,pla-map: has bit 2 twice; allowed: 1 to 30, each once");
WRONG(no_data_out, ": oki,trailing-outputs: is not allowed on a chip with no DATA OUT");
WRONG(no_vpark, ": dimming-source: is \"daylight\"; allowed: digital analog\n");
WRONG(not_vk, ": vk-gpios: is not allowed on a chip with no such pin");
WRONG(no_ports, ": gpio-controller: is not allowed on a chip with no ports");
WRONG(blank_fight, ": dimming-source: is \"digital\"; allowed: daylight\n");
WRONG(chain_range, ": #daisy-chained-devices: is 17; allowed: 1 to 16");
WRONG(trailing_range, ": oki,trailing-outputs: is 33; allowed: 0 to 32");
WRONG(source_name, ": dimming-source: is \"bright\"; allowed: digital lamp-pwm");
WRONG(no_keys, ": linux,keymap: is not allowed on a chain, or a chip with no keys");
WRONG(chained_keys, ": linux,keymap: is not allowed on a chain, or a chip with no keys");
WRONG(no_blank_in, ": blank-gpios: is not allowed on a chip with no such pin");
WRONG(ds_pla_zero, ": national,pla-map: has bit 0; allowed: 1 to 33, each once");
WRONG(ds_chain_zero, ": #daisy-chained-devices: is 0; allowed: 1 to 16");
WRONG(auto_select, ": select-gpios: is not allowed on a chip that loads by itself");
WRONG(pwm_and_blank, ": blank-gpios: is not allowed beside pwms, which drives the same pin");
WRONG(pwm_period, ": pwms: has period 0; allowed: 1 ns or more");
WRONG(pwm_fight, ": dimming-source: is \"analog\"; allowed: digital\n");
WRONG(cs_low, "/display@0: spi-cs-high: is missing; this chip needs it");
WRONG(cannot_read, "/display@0: linux,keymap: is not allowed on a wiring that cannot read");

FIXTURE_SETUP(invalid_node)
{
	self->log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(self->log, 0, SEEK_END);
}

FIXTURE_TEARDOWN(invalid_node)
{
	check_breaches();
}

TEST_F(invalid_node, fails_with_one_clear_line)
{
	const char *name = variant->name;
	char line[1024];
	int len, lines = 0;

	use_chip("untouched");
	clear_record();
	if (!strncmp(variant->message, "/display@0", 10)) {
		use(name);
		EXPECT_EQ(-ENODEV, try_bind());
	} else {
		put(ROOT, "/sys/bus/platform/drivers_probe", name);
		EXPECT_NE(0, access(str("/sys/bus/platform/devices/%s/driver", name), F_OK));
	}
	EXPECT_EQ(0, number(SIM, "bits"));

	/* The driver core adds a line of its own, with only the error's number. */
	while ((len = read(self->log, line, sizeof(line) - 1)) > 0) {
		line[len] = '\0';
		if (strstr(line, "failed with error"))
			continue;
		EXPECT_NE(NULL, strstr(line, str("/%s%s", name, variant->message)))
			TH_LOG("%s", line);
		lines++;
	}
	EXPECT_EQ(1, lines);

	use("right");
	show("");
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
}

TEST(segpanelctl_list_repeats_the_reason)
{
	ASSERT_EQ(0, run("segpanelctl list | grep -A1 '^/position_gap: ' >/tmp/list"));
	EXPECT_EQ(0, run("grep -q 'the probe failed' /tmp/list"));
	EXPECT_EQ(0, run("grep -q 'digit@2: reg: is 2' /tmp/list"));
}

TEST_F(board, nodes_of_other_bindings_are_left_alone)
{
	static const char *const names[] = { "has_grid", "has_mapping", "has_digits" };
	int i, log = open_log();

	ASSERT_EQ(0, run("segpanelctl list >/tmp/list"));
	for (i = 0; i < COUNT(names); i++) {
		use(names[i]);
		EXPECT_EQ(-ENODEV, try_bind());
		EXPECT_EQ(1, count_log(log, device_name()));
		EXPECT_EQ(0, number(SIM, "bits"));
		EXPECT_EQ(0, run(str("grep -q '/%s/.*: its titanmec,.* is from another' /tmp/list",
				     names[i])));
	}
}

TEST_HARNESS_MAIN
