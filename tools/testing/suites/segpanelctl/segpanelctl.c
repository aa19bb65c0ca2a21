// SPDX-License-Identifier: GPL-2.0
/* segpanelctl's other commands, the demo's drawing and the udev helper, on the demo's board. */

#include <sys/stat.h>

#include "command.h"

#define TIME_DRAWN	"       ---   ---        \n" \
			"    |     |o    | |   | \n" \
			"       ---   ---   ---  \n" \
			"    | |    o    |     | \n" \
			"       ---   ---        \n"

TEST_F(board, misuse_is_explained)
{
	static const struct {
		const char *arguments;
		int status;
		const char *says;
	} cases[] = {
		{ "--help", 0, "Usage: segpanelctl" },
		{ "--version", 0, "segpanelctl 1." },
		{ "", 2, "no command" },
		{ "mapp", 2, "unknown command: mapp" },
		{ "list --once", 2, "has no option --once" },
		{ "test --step x", 2, "--step takes" },
		{ "-d /dev/null watch", 1, "there is no panel" },
		{ "map --state /tmp/answers", 1, "stopped; the same command goes on" },
		{ "install", 2, "either --chip or a file" },
		{ "install x.dts --clock 5", 2, "has no option --clock" },
		{ "import", 2, "import takes a file" },
		{ "clock --format ''", 1, "the format gives no text" },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		EXPECT_EQ(cases[i].status, capture(str("segpanelctl %s", cases[i].arguments)));
		EXPECT_OUTPUT(cases[i].says);
	}
}

TEST_F(board, answers_replace_neither_a_device_nor_a_link)
{
	ASSERT_EQ(0, run("mknod /dev/sink c 1 3 && touch /tmp/real && ln -s real /tmp/link"));

	EXPECT_EQ(1, capture("(echo n | segpanelctl map --state /dev/sink)"));
	EXPECT_OUTPUT("[2]> \nsegpanelctl: stopped; /dev/sink keeps no answers");
	EXPECT_EQ(1, capture("(printf 'n\\n\\nn\\n\\n' | segpanelctl map --state /dev/sink)"));
	EXPECT_OUTPUT("check the supplies and the wiring, then map again");
	EXPECT_EQ(0, run("test -c /dev/sink"));

	EXPECT_EQ(1, capture("(echo n | segpanelctl map --state /tmp/link)"));
	EXPECT_EQ(0, run("test -L /tmp/link && grep -qx n /tmp/real"));
}

TEST_F(board, a_full_disk_loses_no_answer_and_leaves_no_file)
{
	ASSERT_EQ(0, run("mkdir /tmp/full && mount -t tmpfs -o size=8k none /tmp/full"));
	EXPECT_EQ(1, capture("(echo n | segpanelctl map --state /tmp/full/answers)"));
	ASSERT_EQ(0, run("cp /tmp/full/answers /tmp/full/copy"));

	EXPECT_EQ(1, capture("(echo 8 | segpanelctl map --state /tmp/full/answers)"));
	EXPECT_OUTPUT("cannot keep the answers in /tmp/full/answers: No space left");
	EXPECT_EQ(0, run("cmp /tmp/full/answers /tmp/full/copy"));
	EXPECT_EQ(0, capture("ls /tmp/full"));
	EXPECT_STREQ("answers\ncopy\n", output);
	EXPECT_EQ(0, run("umount /tmp/full"));
}

TEST_F(board, list_describes_each_panel)
{
	ASSERT_EQ(0, capture("segpanelctl list"));
	EXPECT_OUTPUT("/dev/auxdisplay1: bct72323\n  chip:   bct,bct72323\n  bus:    SPI\n"
		      "  digits: 4\n  icons:  2 play pause\n  keys:   3 KEY_PLAY KEY_STOP KEY_NEXT\n");
	EXPECT_OUTPUT("/dev/auxdisplay4: ds8187\n  chip:   national,ds8187\n  bus:    GPIO\n");
}

TEST_F(board, panels_complete)
{
	ASSERT_EQ(0, capture("segpanelctl --complete 'segpanelctl -d '"));
	EXPECT_OUTPUT("sc16312\nbct72323\nmsc1200\n");
}

TEST_F(board, list_says_why_there_is_none)
{
	ASSERT_EQ(0, run("rmmod sc16312 msc120x ds8187"));
	EXPECT_EQ(1, capture("segpanelctl list"));
	EXPECT_OUTPUT("/msc1200: its module is not loaded: try 'sudo modprobe msc120x'");
	EXPECT_OUTPUT("/ds8187: its module is not loaded: try 'sudo modprobe ds8187'");
	EXPECT_OUTPUT("/display@0: its module is not loaded: try 'sudo modprobe sc16312'");
	EXPECT_EQ(1, capture("segpanelctl test"));
	EXPECT_OUTPUT("there is no panel");
	ASSERT_EQ(0, run("coldplug"));

	ASSERT_EQ(0, run("mount -t tmpfs none /sys/firmware/devicetree/base"));
	ASSERT_EQ(0, run("mount -t tmpfs none /sys/class/misc"));
	EXPECT_EQ(1, capture("segpanelctl list"));
	EXPECT_OUTPUT("is the overlay applied?");
	ASSERT_EQ(0, run("umount /sys/class/misc /sys/firmware/devicetree/base"));
}

TEST_F(board, watch_follows_the_glass)
{
	pid_t watch;

	fresh("msc1200");
	show("12:34");
	set(LEDS, "play/brightness", "1");
	ASSERT_EQ(0, capture("segpanelctl -d /dev/auxdisplay2 watch --once"));
	EXPECT_STREQ(TIME_DRAWN "[play] \n", output);

	show("");
	watch = start("segpanelctl -d msc1200 watch");
	sleep_ms(200);
	show("12:34");
	sleep_ms(200);
	EXPECT_EQ(0, stop(watch));
	EXPECT_OUTPUT("[play] \n" TIME_DRAWN);
}

/* The driver's state stays the same; only the model knows that its chip is gone. */
TEST_F(board, the_demo_draws_from_the_pins)
{
	static const char minus[] = "\n                           --- ";

	fresh("msc1201");
	fresh("ds8187");
	show("-");
	ASSERT_EQ(0, capture("segpanel-demo"));
	EXPECT_NE(NULL, strstr(strstr(output, "ds8187"), minus));
	set(SIM, "upset", "unplug");
	ASSERT_EQ(0, capture("segpanel-demo"));
	EXPECT_OUTPUT("ds8187 auxdisplay4 0%");
	EXPECT_EQ(NULL, strstr(strstr(output, "ds8187"), minus));
}

TEST_F(board, test_runs_through_and_puts_back)
{
	pid_t test;

	fresh("msc1200");
	show("12:34");
	set(BACKLIGHT, "brightness", "1024");
	press(2, 3);
	ASSERT_EQ(0, capture("segpanelctl -d msc1200 test --step 1"));
	EXPECT_OUTPUT("  <0 29> digit 2 colon\n");
	EXPECT_OUTPUT("it reads 1234.");
	EXPECT_OUTPUT("SEG19 is driven, on GRID2.\n  <1 18> digit 3 segment e\n");
	EXPECT_OUTPUT("held: row 2 column 3;");
	EXPECT_STREQ("3fffffff 3fffffff", get(SIM, "came_on"));
	EXPECT_STREQ(TIME_DIGITS, digits());
	EXPECT_EQ(500000, number(SIM, "duty"));

	/* Also when it is cut short, and when a raw frame and an icon were showing. */
	set(NODE, "frame", "5 6");
	set(LEDS, "play/brightness", "1");
	test = start("segpanelctl -d msc1200 test");
	sleep_ms(500);
	EXPECT_STREQ("1 200000", glass());
	EXPECT_EQ(128 + SIGTERM, stop(test));
	set(LEDS, "play/brightness", "0");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("5 6", glass());
}

/* With the mode code elsewhere than inferred, other patterns could be test modes. */
TEST_F(board, test_checks_the_oki_frame_first)
{
	pid_t test;

	fresh("msc1201");
	test = start("segpanelctl -d msc1201 test --step 100 </dev/null");
	sleep_ms(3000);
	EXPECT_STREQ("1 40000", get(SIM, "came_on"));
	sleep_ms(3000);
	EXPECT_STREQ("3fffffff 3fffffff", get(SIM, "came_on"));
	stop(test);
}

TEST_F(board, the_udev_helper_opens_the_panel_to_its_group)
{
	const char *files[6];
	struct stat file;
	int i;

	fresh("sc16312");
	ASSERT_EQ(0, run("mkdir -p /etc && echo video:x:44: >/etc/group"));
	ASSERT_EQ(0, stat(path(NODE, "keys"), &file));
	EXPECT_EQ(0400, file.st_mode & 0777);
	ASSERT_EQ(0, run("DEVPATH=/class/misc/auxdisplay busybox sh /bin/segpanel-grant"));

	files[0] = path(NODE, "frame");
	files[1] = path(NODE, "dimming_source");
	files[2] = path(LINEDISP, "message");
	files[3] = path(BACKLIGHT, "brightness");
	files[4] = path(LEDS, "pause/trigger");
	files[5] = path(NODE, "scan_mode");
	for (i = 0; i < COUNT(files); i++) {
		ASSERT_EQ(0, stat(files[i], &file));
		EXPECT_EQ(44, file.st_gid);
		EXPECT_EQ(0664, file.st_mode & 0777);
	}

	ASSERT_EQ(0, stat(path(NODE, "keys"), &file));
	EXPECT_EQ(44, file.st_gid);
	EXPECT_EQ(0440, file.st_mode & 0777);
}

TEST_HARNESS_MAIN
