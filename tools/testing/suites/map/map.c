// SPDX-License-Identifier: GPL-2.0
/* Maps each panel ("mapping"), and checks it once its overlay is booted ("mapped"). */

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "user.h"

#define REGULAR_ANSWERS	25

FIXTURE(mapping) {};
FIXTURE(mapped) {};

#define VARIANT_FIELDS { const char *name; enum style style; struct chip chip; }

FIXTURE_VARIANT(mapping) VARIANT_FIELDS;
FIXTURE_VARIANT(mapped) VARIANT_FIELDS;

#define PANEL(name, style, ...)							\
	FIXTURE_VARIANT_ADD(mapping, name) { #name, style, { __VA_ARGS__ } };	\
	FIXTURE_VARIANT_ADD(mapped, name) { #name, style, { __VA_ARGS__ } }

PANEL(sc16312_0, STRAIGHT, 11, 11, 4, 6);
PANEL(sc16312_1, TRANSPOSED, 11, 11, 4, 6);
PANEL(sc16312_2, PACKED, 4, 16, 4, 6);
PANEL(sc16312_3, SCATTERED, 11, 11, 4, 6);
PANEL(bct72323_0, STRAIGHT, 7, 10, 2, 10);
PANEL(bct72323_1, TRANSPOSED, 7, 10, 2, 10);
PANEL(bct72323_2, PACKED, 7, 10, 2, 10);
PANEL(bct72323_3, SCATTERED, 7, 10, 2, 10);
PANEL(msc1200_0, STRAIGHT, 2, 30, 5, 6);
PANEL(msc1200_1, TRANSPOSED, 2, 30, 5, 6);
PANEL(msc1200_2, PACKED, 2, 30, 5, 6);
PANEL(msc1200_3, SCATTERED, 2, 30, 5, 6);
PANEL(msc1201_0, STRAIGHT, 2, 30);
PANEL(msc1201_1, TRANSPOSED, 2, 30);
PANEL(msc1201_2, PACKED, 2, 30);
PANEL(msc1201_3, SCATTERED, 2, 30);
PANEL(ds8187_0, STRAIGHT, 1, 33);
PANEL(ds8187_1, TRANSPOSED, 1, 33);
PANEL(ds8187_2, PACKED, 1, 33);
PANEL(ds8187_3, SCATTERED, 1, 33);
PANEL(dvd_5, DVD, 5, 16, 4, 6);
PANEL(dvd_6, DVD, 6, 16, 4, 6);
PANEL(wrongly_forced, DVD, 6, 16, 4, 6);
PANEL(corner, CORNER, 8, 14, 4, 6);
PANEL(tm1637, STRAIGHT, 6, 8, 2, 8);
PANEL(tm1640, SCATTERED, 16, 8);
PANEL(tm1650, STRAIGHT, 4, 8, 4, 7);
PANEL(fd655, STRAIGHT, 5, 7, 5, 7);
PANEL(max7219, SCATTERED, 8, 8);

FIXTURE_SETUP(mapping)
{
	use(variant->name);
	make_wiring(&wiring, variant->name, variant->chip, variant->style);
}

FIXTURE_TEARDOWN(mapping)
{
	check_breaches();
}

/* On irregular glass the user also slips, and is cut off. Each returns what is typed instead. */
static const char *mishap(int turn, const char *right, struct tool *tool, const char *name)
{
	switch (turn) {
	case 2:
		return "zz";
	case 3:
		return *right ? "" : "b";
	case 4:
		return " Undo\r";
	case 7:
		kill(tool->pid, SIGKILL);
		waitpid(tool->pid, NULL, 0);
		*tool = start_tool(name);
		return NULL;
	case 9:
		/* This one is not undone, so the check has to catch it. */
		return *right ? "" : "c";
	default:
		return right;
	}
}

TEST_F(mapping, by_the_glass_alone)
{
	struct tool tool = start_tool(variant->name);
	int status, question, turn = 0, questions = 0;
	char prompt[4096];

	while ((question = await_prompt(tool, prompt, sizeof(prompt)))) {
		const char *text = answer(prompt);

		ASSERT_GT(300, ++turn);
		if (variant->style == PACKED || variant->style == SCATTERED)
			text = mishap(turn, text, &tool, variant->name);
		if (text)
			send_text(tool.to, str("%s\n", text));
		questions = question;
	}

	waitpid(tool.pid, &status, 0);
	ASSERT_EQ(0, status)
		TH_LOG("%s", prompt);

	/* A key takes a press and a name, however it is wired. */
	TH_LOG("%d answers besides the keys", questions - 2 * wiring.num_keys);
	if (variant->style < PACKED)
		EXPECT_GE(REGULAR_ANSWERS, questions - 2 * wiring.num_keys);
	if (variant->style == DVD)
		EXPECT_GE(50 + wiring.num_icons, questions - 2 * wiring.num_keys);
}

FIXTURE_SETUP(mapped)
{
	use(variant->name);
	make_wiring(&wiring, variant->name, variant->chip, variant->style);
}

FIXTURE_TEARDOWN(mapped)
{
	check_breaches();
}

static void add_pin(struct words *words, int pin)
{
	if (pin != NONE)
		words->word[pin / 64] |= 1ULL << pin % 64;
}

static bool glass_is(const struct words *expected)
{
	lit = get_words(SIM, "glass");

	return !memcmp(lit.word, expected->word, sizeof(lit.word));
}

static bool has_half_digit(void)
{
	int i = 0;

	while (i < wiring.num_digits && wiring.digits[i].kind != '1')
		i++;

	return i < wiring.num_digits;
}

/* Shows @letter and its successors, and the marks with each other letter. */
static bool shows_right(char letter)
{
	SEG14_DEFAULT_MAP(font14);
	struct seg7_conversion_map font7;
	struct words expected = {};
	bool marks = letter % 2;
	const char *text = "";
	int i, j;

	get_bytes(LINEDISP, "map_seg7", &font7, sizeof(font7));
	for (i = 0; i < wiring.num_digits; i++, letter += letter == '9' ? 8 : 1) {
		const struct digit *digit = &wiring.digits[i];
		/* Beside a half digit's 1, these take other shapes. */
		bool is_wary = has_half_digit() && strchr("IOSZ", letter);
		char shown = digit->kind == '1' ? '1' : is_wary ? 'A' : letter;
		int shape = digit->count == 7 ? map_to_seg7(&font7, shown) :
						map_to_seg14(&font14, shown);

		add_pin(&expected, __builtin_popcount(shape & 0x3fc0) > 1 ? digit->hub : NONE);
		shape |= (shape & 1) << 14 | (shape & 8) << 12;
		for (j = 0; j < digit->count; j++)
			add_pin(&expected, shape >> j & 1 ? digit->pins[j] : NONE);
		text = str("%s%c%s%s", text, shown, marks && digit->dot != NONE ? "." : "",
			   marks && digit->upper != NONE ? ":" : "");
		add_pin(&expected, marks ? digit->dot : NONE);
		add_pin(&expected, marks ? digit->upper : NONE);
		add_pin(&expected, marks ? digit->lower : NONE);
	}
	show(text);

	return glass_is(&expected);
}

TEST_F(mapped, shows_text_icons_and_keys)
{
	const char *letter;
	int i, keys;

	for (letter = "0123456ABCDEFGHIJKLMNOPQRSTUVW"; *letter; letter++)
		EXPECT_TRUE(shows_right(*letter));

	show("");
	for (i = 0; i < wiring.num_icons; i++) {
		struct words expected = {};

		add_pin(&expected, wiring.icons[i]);
		set(LEDS, str("%s/brightness", icon_name(i)), "1");
		sleep_ms(2 * FLUSH_MS);
		EXPECT_TRUE(glass_is(&expected));
		set(LEDS, str("%s/brightness", icon_name(i)), "0");
	}

	keys = wiring.num_keys ? open_keys() : -1;
	for (i = 0; i < wiring.num_keys; i++) {
		press(wiring.key_row[i], wiring.key_column[i]);
		sleep_ms(4 * KEY_MS);
		EXPECT_NE(NULL, strstr(key_events(keys), str("+%d", i ? KEY_EJECTCD : KEY_PLAY)));
		set(SIM, "key", "all-up");
	}
}

TEST_HARNESS_MAIN
