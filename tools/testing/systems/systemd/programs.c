// SPDX-License-Identifier: GPL-2.0
/* The panel beside Debian's own programs, and the manual's recipes as they are written. */

#include <endian.h>
#include <time.h>

#include "system.h"

#define SHARE	"/usr/local/share/segpanel"
#define ZONE	"/sys/class/thermal/thermal_zone0"

enum {
	TEMPERATURE = 1, ADDRESS, TITLE, KEY, NIGHT, ICONS, DATE, NOTICE, COUNTDOWN, VOLUME,
	ELAPSED, MQTT, PYTHON, LCDPROC
};

static bool soon_reads(const char *text)
{
	return soon(str("grep -qxF '%s' /dev/auxdisplay", text));
}

static bool soon_shows(const char *words)
{
	if (soon(str("grep -qx '%s' %s", words, path(SIM, "glass"))))
		return true;

	printf("# the glass is %s, for \"%s\"\n", glass(), get(ROOT, node_path()));

	return false;
}

static int recipe(int number)
{
	return run(str("dash /recipes/%d", number));
}

/* In a process group of its own, so that its whole pipeline can be stopped. */
static pid_t start_recipe(int number)
{
	return start(str("setsid dash /recipes/%d", number));
}

static void stop_recipe(pid_t pid)
{
	kill(-pid, SIGTERM);
	stop(pid);
}

static bool lcdproc_text_reaches_the_glass(void)
{
	FILE *client;
	bool shown;

	if (!soon("netstat -ltn | grep -q :13666"))
		return false;

	client = popen("nc 127.0.0.1 13666 >/dev/null", "w");
	send_text(fileno(client), "hello\nscreen_add s\nwidget_add s w string\n"
		  "widget_set s w 1 1 {12.34}\n");
	shown = soon_shows("6 db 4f 66 0 0 0 0");
	send_text(fileno(client), "widget_set s w 1 1 {Err}\n");
	shown &= soon_shows("79 50 50 0 0 0 0 0");
	run("killall LCDd");
	pclose(client);

	return shown;
}

/* Its timer casts the milliseconds since 1970 to 32 bits, which on arm64 saturates. */
TEST_F(board, lcdproc_by_rawserial_while_its_timer_works)
{
	pid_t server;

	use_panel();
	show("");
	ASSERT_EQ(0, run("date -s 1970-01-02 >/dev/null"));
	server = start("LCDd -f -c " SHARE "/LCDd.conf");
	EXPECT_TRUE(lcdproc_text_reaches_the_glass());
	stop(server);
	EXPECT_EQ(0, run("hwclock -s"));
}

TEST_F(board, recipe_for_lcdproc)
{
	pid_t pid;

	use_panel();
	show("");
	ASSERT_LT(UINT32_MAX / 1000, time(NULL));
	ASSERT_EQ(0, run("cp " SHARE "/LCDd.conf /etc"));
	pid = start_recipe(LCDPROC);
	EXPECT_TRUE(lcdproc_text_reaches_the_glass());
	stop_recipe(pid);
}

TEST_F(board, systemd_backlight_leaves_a_dark_panel_dark)
{
	static const char unit[] = "systemd-backlight@backlight:auxdisplay";

	use_panel();
	ASSERT_TRUE(soon(str("systemctl -q is-active %s", unit)));
	set(BACKLIGHT, "brightness", "0");
	ASSERT_EQ(0, run(str("systemctl stop %s", unit)));
	set(BACKLIGHT, "brightness", "8");
	ASSERT_EQ(0, run(str("systemctl start %s", unit)));
	EXPECT_EQ(0, number(BACKLIGHT, "brightness"));
	set(BACKLIGHT, "brightness", "8");
}

TEST_F(board, libinput_sees_keyboard_codes)
{
	ASSERT_EQ(0, capture("libinput list-devices"));
	EXPECT_OUTPUT("auxdisplay");
}

TEST_F(board, the_example_rules_keep_logind_off)
{
	static const char tagged[] =
		"udevadm info /sys/class/misc/aux*/device/input/*/ev* | grep -q CURRENT.*power-sw";

	ASSERT_EQ(0, run(tagged));
	ASSERT_EQ(0, run("mkdir -p /etc/udev/rules.d && cp " SHARE "/72-* /etc/udev/rules.d"));
	ASSERT_EQ(0, run("udevadm control -R && udevadm trigger -w -s input -s backlight"));
	EXPECT_NE(0, run(tagged));
	ASSERT_EQ(0, capture("udevadm info /sys/class/backlight/auxdisplay"));
	EXPECT_OUTPUT("ID_SEAT=seat-segpanel");
}

TEST_F(board, recipe_for_the_temperature)
{
	pid_t pid;

	/* The emulator has no sensor. */
	ASSERT_EQ(0, run("mount -t tmpfs none /sys/class/thermal"));
	ASSERT_EQ(0, run("mkdir " ZONE " && echo 42500 >" ZONE "/temp"));
	use_panel();
	pid = start_recipe(TEMPERATURE);
	EXPECT_TRUE(soon_shows("0 0 0 66 db 6d 63 39"));
	stop_recipe(pid);
}

TEST_F(board, recipe_for_the_address)
{
	use_panel();
	ASSERT_EQ(0, run("ip link set enp0s1 up && ip address add 10.0.10.125/24 dev enp0s1"));
	EXPECT_EQ(0, recipe(ADDRESS));
	EXPECT_STREQ("6 bf bf 6 bf 6 5b 6d", glass());
}

/* A minute of silence, 8 bits at 8 kHz, in Sun's .au format. */
static void add_song(const char *name)
{
	const uint32_t header[] = {
		htobe32(0x2e736e64), htobe32(24), htobe32(60 * 8000), htobe32(2), htobe32(8000),
		htobe32(1),
	};
	FILE *song = fopen(str("/tmp/music/%s", name), "w");

	fwrite(header, sizeof(header), 1, song);
	fclose(song);
	truncate(str("/tmp/music/%s", name), sizeof(header) + 60 * 8000);
}

static pid_t start_mpd(void)
{
	pid_t server;

	run("mkdir -p /tmp/music && touch /tmp/mpd.conf");
	add_song("one.au");
	add_song("two.au");
	set(ROOT, "/tmp/mpd.conf", "music_directory \"/tmp/music\"\ndb_file \"/tmp/db\"\n"
	    "bind_to_address \"127.0.0.1\"\naudio_output {\ntype \"null\"\nname \"none\"\n"
	    "mixer_type \"null\"\n}\n");

	server = start("mpd --no-daemon /tmp/mpd.conf");
	if (!soon("mpc -q -w update 2>/dev/null") || run("mpc -q add one.au two.au"))
		fail("MPD does not start");

	return server;
}

TEST_F(board, recipes_for_the_volume_and_the_elapsed_time)
{
	pid_t server = start_mpd(), pid;

	use_panel();
	pid = start_recipe(ELAPSED);
	ASSERT_EQ(0, run("mpc -q play"));
	EXPECT_TRUE(soon_shows("0 0 0 0 100 bf 3f .*"));
	ASSERT_EQ(0, run("mpc -q pause && mpc -q seek 0:42"));
	EXPECT_TRUE(soon_shows("0 0 0 0 0 1bf 66 5b"));
	stop_recipe(pid);
	set(LEDS, "pause/brightness", "0");

	show("1");
	pid = start_recipe(VOLUME);
	sleep_ms(3000);
	ASSERT_EQ(0, run("mpc -q volume 30"));
	EXPECT_TRUE(soon_shows("36 36 30 0 0 0 0 0"));
	EXPECT_TRUE(soon_shows("6 0 0 0 0 0 0 0"));
	stop_recipe(pid);
	stop(server);
}

TEST_F(board, recipes_for_the_date_a_notice_and_a_countdown)
{
	pid_t pid;

	use_panel();
	ASSERT_EQ(0, run("date -s '2027-03-14 12:34:10' >/dev/null"));
	ASSERT_EQ(0, recipe(DATE));
	EXPECT_TRUE(soon_shows("3f 4f 40 6 66 0 0 0"));

	pid = start_recipe(NOTICE);
	EXPECT_TRUE(soon_shows("5e 5c 5c 50 0 0 0 0"));
	EXPECT_TRUE(soon_shows("6 db 4f .*"));
	stop_recipe(pid);

	pid = start_recipe(COUNTDOWN);
	EXPECT_TRUE(soon_shows("3f bf 3f 6d 0 0 0 0"));
	EXPECT_TRUE(soon_shows("3f bf 3f 3f 0 0 0 0"));
	EXPECT_TRUE(soon_shows("6 db 4f .*"));
	stop_recipe(pid);
	EXPECT_EQ(0, run("systemctl stop segpanel-clock"));
}

TEST_F(board, recipes_for_the_title_and_a_key)
{
	pid_t server = start_mpd(), title;

	use_panel();
	title = start_recipe(TITLE);
	ASSERT_EQ(0, run("mpc -q play"));
	EXPECT_TRUE(soon_reads("one.au"));

	ASSERT_EQ(0, recipe(KEY));
	sleep_ms(3000);
	set(SIM, "key", "2 0 1 1000 500000");
	sleep_ms(5000);
	EXPECT_STREQ("two.au", get(ROOT, node_path()));
	stop_recipe(title);
	stop(server);
}

TEST_F(board, recipe_for_mqtt)
{
	pid_t broker = start("mosquitto"), pid;

	use_panel();
	ASSERT_TRUE(soon("mosquitto_pub -r -t home/power -m '1,234.5 W' 2>/dev/null"));
	pid = start_recipe(MQTT);
	EXPECT_TRUE(soon_reads("  1234.5W"));
	ASSERT_EQ(0, run("mosquitto_pub -t home/power -m 42"));
	EXPECT_TRUE(soon_shows("0 0 0 0 0 0 66 5b"));
	stop_recipe(pid);
	stop(broker);
}

TEST_F(board, recipe_for_python)
{
	pid_t pid;

	use_panel();
	pid = start_recipe(PYTHON);
	EXPECT_TRUE(soon_shows("6d 0 0 0 0 0 0 0"));
	EXPECT_TRUE(soon_shows("3f 0 0 0 0 0 0 0"));
	stop_recipe(pid);
}

TEST_F(board, recipe_for_the_night)
{
	use_panel();
	ASSERT_EQ(0, recipe(NIGHT));
	ASSERT_EQ(0, run("date -s 21:59:45 >/dev/null && systemctl start cron"));
	EXPECT_TRUE(soon(str("grep -qx 62500 %s", path(SIM, "duty"))));
}

TEST_F(board, icons_follow_their_devices)
{
	use_panel();
	ASSERT_EQ(0, run("modprobe mac80211_hwsim radios=1"));
	ASSERT_EQ(0, run("ip link set enp0s1 down && ip link set enp0s1 name wired0"));
	ASSERT_EQ(0, run("modprobe ledtrig-timer && udevadm settle"));
	set(LEDS, "usb/trigger", "timer");
	ASSERT_EQ(0, capture("segpanelctl icons"));
	EXPECT_OUTPUT("auxdisplay::lan: follows wired0\n");
	EXPECT_OUTPUT("auxdisplay::wlan: follows wlan0\n");
	EXPECT_OUTPUT("auxdisplay::sd: follows mmc0\n");
	EXPECT_OUTPUT("auxdisplay::usb: left alone: it has a trigger\n");

	set(LEDS, "usb/trigger", "none");
	EXPECT_NE(0, run("systemctl -q is-enabled segpanel-icons"));
	ASSERT_EQ(0, recipe(ICONS));
	show("");
	EXPECT_TRUE(soon_shows("0 0 100 0 0 0 0 0"));
	ASSERT_EQ(0, run("ip link set wired0 up"));
	EXPECT_TRUE(soon_shows("100 0 100 0 0 0 0 0"));

	/* It has claimed a carrier so far. Its icon waits, also when the unit has tied it. */
	EXPECT_EQ(0, number(LEDS, "wlan/link"));
	set(LEDS, "wlan/trigger", "none");
	ASSERT_EQ(0, run("killall segpanelctl; systemctl restart segpanel-icons"));
	EXPECT_EQ(0, number(LEDS, "wlan/link"));
	ASSERT_EQ(0, run("ip link set wlan0 up"));
	EXPECT_TRUE(soon(str("grep -qx 1 %s", path(LEDS, "wlan/link"))));
	EXPECT_TRUE(soon("! pidof segpanelctl"));
	EXPECT_TRUE(soon_shows("100 0 100 0 0 0 0 0"));
}

TEST_HARNESS_MAIN
