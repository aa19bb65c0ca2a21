// SPDX-License-Identifier: GPL-2.0
/* What map does besides finding a glass. It runs after the mapping, on the same board. */

#include "user.h"

static char said[65536];

static void take_up(const char *name, enum style style, struct chip chip)
{
	use(name);
	make_wiring(&wiring, name, chip, style);
	run(str("mv /out/%s.overlay /tmp/before; rm -f /tmp/%s", name, name));
}

/* Returns the exit status, or -1 once it has killed the tool after @turns. */
static int answer_all(const char *name, int turns)
{
	struct tool tool = start_tool(name);
	char *prompt = said;
	int status;

	while (await_prompt(tool, prompt, said + sizeof(said) - prompt) && turns--) {
		const char *text = answer(prompt);

		if (text)
			send_text(tool.to, str("%s\n", text));
		prompt += strlen(prompt);
	}

	kill(tool.pid, turns < 0 ? SIGKILL : 0);
	waitpid(tool.pid, &status, 0);
	run(str("mv /out/%s.overlay /tmp/after; cp /tmp/before /out/%s.overlay", name, name));

	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

/* The first twelve answers about this glass, as format 1 has them. */
TEST_F(board, answers_of_format_1_resume)
{
	take_up("sc16312_1", TRANSPOSED, (struct chip){ 11, 11, 4, 6 });
	run("touch /tmp/sc16312_1");
	set(ROOT, "/tmp/sc16312_1",
	    "segpanelctl map 1: /simulator/sc16312_1/display@0 7ff 7ff 7ff 7ff 7ff 7ff 7ff 7ff 7ff 7ff 7ff\n"
	    "88:88\nbeg\ncde\ncdefg\nacfg\nade\nbcef\nacg\n2 4\n\n4\n3\n");
	ASSERT_EQ(0, answer_all("sc16312_1", 100));
	EXPECT_NE(NULL, strstr(said, "Resuming after 12 answers"));
	EXPECT_EQ(0, run("cmp /tmp/before /tmp/after"));
	EXPECT_EQ(0, strncmp("segpanelctl map 1: ", get(ROOT, "/tmp/sc16312_1"), 19));
}

TEST_F(board, a_panel_is_left_as_it_was)
{
	static const int turns[] = { 12, 200 };
	char before[64];
	int i;

	use("dvd_6");
	show("12:34");
	set(LEDS, "play/brightness", "1");
	set(BACKLIGHT, "brightness", "3");
	strcpy(before, glass());

	for (i = 0; i < COUNT(turns); i++) {
		take_up("dvd_6", DVD, (struct chip){ 6, 16, 4, 6 });
		set(BACKLIGHT, "brightness", "3");
		EXPECT_EQ(i ? 0 : -1, answer_all("dvd_6", turns[i]));
		EXPECT_STREQ(before, glass());
		EXPECT_STREQ("[4x16] 5x16 6x16 7x15 8x14 9x13 10x12 11x11", get(NODE, "scan_mode"));
	}
	EXPECT_EQ(3, number(BACKLIGHT, "brightness"));
	EXPECT_EQ(0, run("cmp /tmp/before /tmp/after"));
}

TEST_F(board, what_is_not_found_is_reported)
{
	take_up("bct72323_0", STRAIGHT, (struct chip){ 7, 10, 2, 10 });
	wiring.digits[0].pins[4] = NONE;
	EXPECT_EQ(1, answer_all("bct72323_0", 200));
	EXPECT_NE(NULL, strstr(said, "so here is that digit again"));
	EXPECT_NE(NULL, strstr(said, "Not found: segment e of digit 1."));
	EXPECT_NE(NULL, strstr(said, "that overlay is incomplete"));
}

TEST_F(board, a_power_key_gets_a_warning)
{
	take_up("bct72323_0", STRAIGHT, (struct chip){ 7, 10, 2, 10 });
	first_key = "power";
	EXPECT_EQ(0, answer_all("bct72323_0", 200));
	EXPECT_NE(NULL, strstr(said, "will switch the machine off"));
	EXPECT_EQ(0, run("grep -q 'select = <&segpanel>, \"select-gpios:4\"' /tmp/after"));
	EXPECT_EQ(0, run("grep -q 'speed = <&segpanel>, \"clock-frequency:0\"' /tmp/after"));
}

TEST_HARNESS_MAIN
