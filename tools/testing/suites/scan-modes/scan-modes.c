// SPDX-License-Identifier: GPL-2.0
/* Scan modes, and many chips on one pair of GPIOs. */

#include "harness.h"

/* The usable bits of a grid, from the die's least number of grids up. */
static const struct {
	const char *name;
	int grids;
	uint64_t masks[10];
} dies[] = {
	{ "sc16312", 4, { 0xffff, 0xffff, 0xffff, 0x7fff, 0x3fff, 0x1fff, 0xfff, 0x7ff } },
	{ "bct72323", 6, { 0x7ff, 0x3ff } },
	{ "pt6311", 8,
	  { 0xfffff, 0x7ffff, 0x3ffff, 0x1ffff, 0xffff, 0x7fff, 0x3fff, 0x1fff, 0xfff } },
	{ "pt6315", 4,
	  { 0xffffff, 0x7fffff, 0x3fffff, 0x1fffff, 0xfffff, 0x7ffff, 0x3ffff, 0x1ffff, 0xffff } },
	{ "pt6961", 6, { 0xfff, 0x7ff } },
	{ "tm1628", 4, { 0x3bff, 0x1bff, 0xbff, 0x3ff } },
	{ "tm1618", 4, { 0xff, 0x7f, 0x3f, 0x1f } },
	{ "tm1620", 4, { 0x30ff, 0x10ff, 0xff } },
	{ "tm1638", 8, { 0x3ff } },
	{ "fd620", 4, { 0xff, 0x7f } },
	{ "msc1200", 2, { 0x3fffffff } },
	{ "ds8187", 1, { 0x1ffffffff } },
};

/* Reads the glass after a lamp test, as "GRIDS x MASK". */
static const char *lamp_test(const char *name)
{
	struct words lit;
	int grid;

	use(name);
	set(NODE, "frame", "%s", get(NODE, "frame_mask"));
	if (strcmp(get(NODE, "frame_mask"), glass()))
		return str("%s: mask %s, glass %s", name, get(NODE, "frame_mask"), glass());

	lit = get_words(SIM, "glass");
	for (grid = 1; grid < lit.count; grid++)
		if (lit.word[grid] != lit.word[0])
			return glass();

	return str("%d x %lx", lit.count, lit.word[0]);
}

TEST_F(board, every_mode_lights_all_its_pins)
{
	int die, i;

	for (die = 0; die < COUNT(dies); die++) {
		for (i = 0; dies[die].masks[i]; i++) {
			int grids = dies[die].grids + i;

			EXPECT_STREQ(str("%d x %lx", grids, dies[die].masks[i]),
				     lamp_test(str("%s_%d", dies[die].name, grids)));
		}
	}
}

TEST_F(board, the_mode_follows_the_layout)
{
	EXPECT_STREQ("11 x 7ff", lamp_test("sc16312_bare"));
	EXPECT_STREQ("7 x 3ff", lamp_test("bct72323_bare"));
	EXPECT_STREQ("8 x 3fff", lamp_test("sc16312_fitted"));
}

TEST_F(board, writers_share_the_lines_at_once)
{
	static const char *const names[] = { "sc16312_4", "msc1200_2", "ds8187_1", "tm1628_4" };
	int i, n, status;
	char keys[8];

	for (i = 0; i < COUNT(names); i++) {
		use(names[i]);
		if (fork())
			continue;
		for (n = 1; n < 40; n++) {
			set(NODE, "frame", "%x", n + i);
			get_bytes(NODE, "keys", keys, sizeof(keys));
			if (get_words(SIM, "glass").word[0] != n + i)
				fail("shows %s", glass());
		}
		_exit(0);
	}
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
}

TEST_F(board, the_mode_can_be_switched)
{
	fresh("sc16312_bare");
	EXPECT_STREQ("4x16 5x16 6x16 7x15 8x14 9x13 10x12 [11x11]", get(NODE, "scan_mode"));
	set(NODE, "scan_mode", "5x16\n");
	EXPECT_STREQ("5 x ffff", lamp_test("sc16312_bare"));
	EXPECT_EQ(-EINVAL, put(NODE, "scan_mode", "5x15"));

	/* What is outside the new mode is dark, and stale RAM never shows. */
	set(NODE, "scan_mode", "11x11");
	EXPECT_STREQ("7ff 7ff 7ff 7ff 7ff 0 0 0 0 0 0", glass());
	EXPECT_STREQ(glass(), get(NODE, "frame"));
}

TEST_F(board, the_glass_comes_back_after_an_exclusive_open)
{
	int exclusive, tries = 1000;

	fresh("sc16312_fitted");
	show("1");
	exclusive = open_node(O_WRONLY | O_EXCL);

	/* This suite also runs under QEMU, where time is real. */
	while (!is_dark(SIM, "glass") && tries--)
		sleep_ms(FLUSH_MS);
	EXPECT_TRUE(is_dark(SIM, "glass"));
	EXPECT_EQ(-1, open(node_path(), O_WRONLY | O_EXCL));
	EXPECT_EQ(EBUSY, errno);

	set(NODE, "scan_mode", "4x16");
	set(NODE, "frame", "8000");
	show("7");
	EXPECT_STREQ("8000 0 0 0", glass());
	close(exclusive);
	EXPECT_STREQ("0 0 0 0 0 0 0 380", glass());

	exclusive = open_node(O_WRONLY | O_EXCL);
	unbind();
	close(exclusive);
	bind();
}

TEST_F(board, only_an_exclusive_open_may_leave_num_grids)
{
	int exclusive;

	fresh("sc16312_5");
	EXPECT_EQ(-EPERM, put(NODE, "scan_mode", "11x11"));
	EXPECT_EQ(0, put(NODE, "scan_mode", "5x16"));

	exclusive = open_node(O_WRONLY | O_EXCL);
	EXPECT_EQ(0, put(NODE, "scan_mode", "11x11"));
	close(exclusive);
	EXPECT_STREQ("5 x ffff", lamp_test("sc16312_5"));
}

TEST_F(board, the_lines_outlast_whoever_took_them_first)
{
	ASSERT_EQ(0, run("rmmod sc16312"));
	EXPECT_STREQ("2 x 3fffffff", lamp_test("msc1200_2"));
	ASSERT_EQ(0, run("rmmod msc120x"));
	EXPECT_STREQ("1 x 1ffffffff", lamp_test("ds8187_1"));
}

TEST_HARNESS_MAIN
