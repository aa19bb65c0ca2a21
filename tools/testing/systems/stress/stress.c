// SPDX-License-Identifier: GPL-2.0
/*
 * Everything at once, on board.dts and two CPUs. All that is written has four
 * equal digits, so glass with unequal ones is a torn frame, or else the gap in the
 * one text that scrolls. A panel may be unbound at any time, so most errors are expected.
 */

#include <sys/mman.h>

#include "harness.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 20000

static const char *const panels[] = { "first", "second", "third" };
static const int shapes[] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f };
static uint32_t seed;

#define LONG_TEXT	"HHHHHHHHH\n"
#define LONG_SHAPE	0x76

static int below(int limit)
{
	return next_random(&seed) % limit;
}

static const char *even_text(void)
{
	return below(4) ? str("%04d\n", below(10) * 1111) : LONG_TEXT;
}

static void write_node(int flags)
{
	int i, fd = open(node_path(), O_RDWR | flags);
	char text[16];

	for (i = 0; i < 5 && fd >= 0; i++) {
		send_text(fd, even_text());
		if (pread(fd, text, sizeof(text), 0) > 4 && memcmp(text, text + 1, 3))
			fail("read back a torn text: %.4s", text);
	}
	fsync(fd);
	close(fd);
}

static void write_blocking(void)
{
	write_node(0);
}

static void write_non_blocking(void)
{
	write_node(O_NONBLOCK);
}

static void write_message(void)
{
	char text[16];

	put(LINEDISP, "message", even_text());
	get_bytes(LINEDISP, "message", text, sizeof(text));
	put(LINEDISP, "scroll_step_ms", str("%d", below(5)));
}

static void write_font(void)
{
	const char *name = below(2) ? "map_seg7" : "map_seg14";
	char font[256];
	int len = get_bytes(LINEDISP, name, font, sizeof(font));

	font['A'] = below(128);
	if (len > 0)
		put_bytes(LINEDISP, name, font, len);
}

static void write_frame(void)
{
	uint64_t byte = below(128), two = byte << 8 | byte;
	char mask[64];
	int len = get_bytes(NODE, "frame_mask", mask, sizeof(mask));

	if (len == strlen("1ffffffff\n"))
		put(NODE, "frame", str("%lx", (two << 16 | two) << 1));
	else if (len == strlen("3fffffff 3fffffff\n"))
		put(NODE, "frame", str("%lx %lx", two << 14, two << 14));
	else if (len > 0)
		put(NODE, "frame", str("%lx %lx %lx %lx", byte, byte, byte, byte));
	get_bytes(NODE, "frame", mask, sizeof(mask));
}

static void dim(void)
{
	put(BACKLIGHT, "brightness", str("%d", below(9)));
	put(BACKLIGHT, "bl_power", below(8) ? "0" : "4");
	put(NODE, "refresh_ms", str("%d", below(50)));
}

static void switch_icons(void)
{
	put(LEDS, "play/brightness", below(2) ? "1" : "0");
	put(LEDS, "pause/trigger", below(2) ? "timer" : "none");
	put(LEDS, "pause/delay_on", "2");
	put(LEDS, "pause/delay_off", "2");
}

static void press_keys(void)
{
	int fd = open(str("/dev/input/event%d", below(2)), O_RDONLY | O_NONBLOCK);
	char keys[64];

	set(SIM, "key", "0 %d %d", below(2), below(2));
	get_bytes(NODE, "keys", keys, sizeof(keys));
	sleep_ms(below(30));
	key_events(fd);
	close(fd);
}

static bool is_even(const char *glass, int *shape)
{
	int byte[4], i;

	if (sscanf(glass, "%x %x %x %x", &byte[0], &byte[1], &byte[2], &byte[3]) != 4)
		return false;

	*shape = (byte[0] | byte[1] | byte[2] | byte[3]) & 0x7f;
	for (i = 0; i < 4; i++)
		if ((byte[i] & 0x7f) != *shape && (byte[i] & 0x7f || *shape != LONG_SHAPE))
			return false;

	return true;
}

static void watch_glass(void)
{
	const char *seen = digits();
	int shape;

	if (!is_even(seen, &shape))
		fail("a torn frame: %s", seen);
}

static void rebind(void)
{
	unbind();
	sleep_ms(below(50));
	bind();
	sleep_ms(below(1500));
}

/* It may be refused, by a key or by a task that is slow to freeze. */
static void suspend(void)
{
	put(ROOT, "/sys/power/state", "freeze");
	sleep_ms(below(3000));
}

#define RACER(name) { #name, name }

/* The first two stop early, so that the writers have the last word. */
static const struct {
	const char *name;
	void (*step)(void);
} racers[] = {
	RACER(rebind), RACER(suspend), RACER(write_blocking), RACER(write_blocking),
	RACER(write_non_blocking), RACER(write_non_blocking), RACER(write_message),
	RACER(write_font), RACER(write_frame), RACER(dim), RACER(switch_icons),
	RACER(press_keys), RACER(watch_glass),
};

#define DISRUPTERS 2

static struct {
	int first_running;
	long rounds[COUNT(racers)];
} *shared;

static pid_t start_racer(int index)
{
	pid_t pid = fork();

	if (pid)
		return pid;

	for (seed = index; index >= __atomic_load_n(&shared->first_running, __ATOMIC_RELAXED);) {
		int panel = below(COUNT(panels));

		assume(panels[panel], panel);
		if (racers[index].step == rebind)
			use(panels[panel]);
		racers[index].step();
		shared->rounds[index]++;
		sleep_us(below(4000));
	}
	_exit(0);
}

static bool stop_racers(const pid_t *pids, int first, int end)
{
	bool all_well = true;
	int status;

	__atomic_store_n(&shared->first_running, end, __ATOMIC_RELAXED);
	for (; first < end; first++) {
		waitpid(pids[first], &status, 0);
		printf("# rounds: %6ld %s\n", shared->rounds[first], racers[first].name);
		all_well &= !status && shared->rounds[first];
	}

	return all_well;
}

TEST_F(board, everything_at_once)
{
	pid_t pids[COUNT(racers)];
	int i, shape;

	shared = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	ASSERT_EQ(2, sysconf(_SC_NPROCESSORS_ONLN));
	set(ROOT, "/sys/power/pm_test", "devices");

	for (i = 0; i < COUNT(racers); i++)
		pids[i] = start_racer(i);
	sleep_ms(1000L * atoi(getenv("STRESS_SECONDS") ?: "10"));
	EXPECT_TRUE(stop_racers(pids, 0, DISRUPTERS));
	sleep_ms(2000);
	EXPECT_TRUE(stop_racers(pids, DISRUPTERS, COUNT(racers)));
	EXPECT_LT(0, number(ROOT, "/sys/power/suspend_stats/success"));

	for (i = 0; i < COUNT(panels); i++) {
		const char *text;

		use(panels[i]);
		set(LEDS, "pause/trigger", "none");
		set(LINEDISP, "scroll_step_ms", "0");
		set(BACKLIGHT, "bl_power", "0");
		set(BACKLIGHT, "brightness", "1");
		sleep_ms(500);

		text = get(ROOT, node_path());
		EXPECT_STREQ(get(NODE, "frame"), glass());
		ASSERT_TRUE(is_even(digits(), &shape));
		if (*text)
			EXPECT_EQ(*text == *LONG_TEXT ? LONG_SHAPE : shapes[*text - '0'], shape);
	}
}

/* Nothing else flushes here, so a lost wake-up of the worker would show. */
TEST_F(board, a_burst_ends_on_its_last_write)
{
	int round, n, shape, fd;

	fresh("third");
	set(NODE, "refresh_ms", "0");
	fd = open_node(O_WRONLY | O_NONBLOCK);

	for (round = 0; round < 50; round++) {
		/* No earlier text is like the last, or the wait would take it for the end. */
		for (n = 0; n < round; n++)
			send_text(fd, str("%04d\n", (round + 1 + n % 9) % 10 * 1111));
		send_text(fd, str("%04d\n", round % 10 * 1111));
		for (n = 0; n < 500 && strcmp(glass(), get(NODE, "frame")); n++)
			sleep_ms(10);
		sleep_ms(20);
		ASSERT_TRUE(is_even(digits(), &shape));
		EXPECT_EQ(shapes[round % 10], shape);
	}
}

TEST_HARNESS_MAIN
