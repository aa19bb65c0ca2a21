// SPDX-License-Identifier: GPL-2.0
/*
 * A scripted user answers "segpanelctl map" from the models' glass alone
 * ("mapping"), and checks the panels once the overlays are booted ("mapped").
 */

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "wirings.h"

static const char *const segment_names[][16] = {
	{ "a", "b", "c", "d", "e", "f", "g" },
	{ "a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m" },
	{ "a1", "b", "c", "d1", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "a2", "d2" },
};

static struct wiring wiring;
static struct words lit;
static int keys_named;

static bool sees(int pin)
{
	return pin != NONE && lit.word[pin / 64] >> pin % 64 & 1;
}

static const char *lit_segments(const struct digit *digit)
{
	const char *const *names = segment_names[digit->count / 14 + digit->count / 16];
	const char *seen = "";
	int i;

	for (i = 0; i < digit->count; i++)
		if (sees(digit->pins[i]))
			seen = str("%s%s", seen, names[i]);

	return seen;
}

static bool looks_different(const char *prompt, int position)
{
	const char *expected = strstr(strstr(prompt, "Expected:"), str(" %d=", position + 1));
	const char *seen = lit_segments(&wiring.digits[position]);

	return expected && (strcspn(expected + 3, " \n") != strlen(seen) ||
			    strncmp(expected + 3, seen, strlen(seen)));
}

/* What there is to say about one digit, for the questions that go through them all. */
static const char *about_digit(const char *prompt, int i)
{
	const struct digit *digit = &wiring.digits[i];

	if (strstr(prompt, "Everything is lit"))
		return str("%c%s%s%s", digit->kind, sees(digit->hub) ? "*" : "",
			   sees(digit->dot) ? "." : "", sees(digit->upper) ? ":" : "");
	if (strstr(prompt, "In which digits is segment b"))
		return sees(digit->pins[1]) ? str("%d ", i + 1) : "";
	if (strstr(prompt, "look different"))
		return looks_different(prompt, i) ? str("%d", i + 1) : "";
	if (!strstr(prompt, "Which dots and colons"))
		fail("cannot answer: %s", prompt);

	if (!sees(digit->dot) && !sees(digit->upper) && !sees(digit->lower) && !sees(digit->hub))
		return "";

	return str("%d%s%s%s ", i + 1, sees(digit->hub) ? "*" : "", sees(digit->dot) ? "." : "",
		   sees(digit->upper) ? sees(digit->lower) ? ":" : "^" :
					sees(digit->lower) ? "_" : "");
}

static const char *lit_icon(void)
{
	int i;

	for (i = 0; i < wiring.num_icons; i++)
		if (sees(wiring.icons[i]))
			return icon_names[i];

	return "";
}

/* NULL means that the answer was given on the panel. */
static const char *answer(const char *prompt)
{
	const char *about = strstr(prompt, "Which segments of digit ");
	static char text[128];
	int i;

	lit = get_words(SIM, "glass");
	if (about)
		return lit_segments(&wiring.digits[atoi(about + 24) - 1]);
	if (strstr(prompt, "Is anything lit"))
		return *lit_icon() ? "y" : "n";
	if (strstr(prompt, "Name the icon"))
		return lit_icon();
	if (strstr(prompt, "What is that key")) {
		set(SIM, "key", "all-up");
		return keys_named++ ? "KEY_EJECTCD" : "play";
	}
	if (strstr(prompt, "Press a new key")) {
		if (keys_named == wiring.num_keys)
			return "";
		press(wiring.key_row[keys_named], wiring.key_column[keys_named]);
		return NULL;
	}

	for (i = 0, *text = '\0'; i < wiring.num_digits; i++)
		strcat(text, about_digit(prompt, i));

	return text;
}

struct tool {
	pid_t pid;
	int to;
	int from;
};

static struct tool start_tool(const char *name)
{
	int in[2], err[2];
	pid_t pid;

	if (pipe(in) || pipe(err))
		fail("no pipe");

	pid = vfork();
	if (!pid) {
		dup2(in[0], 0);
		dup2(open(str("/out/%s.overlay", name), O_WRONLY | O_CREAT | O_TRUNC, 0644), 1);
		dup2(err[1], 2);
		execlp("segpanelctl", "segpanelctl", "-d", name, "map", "--state",
		       str("/tmp/%s", name), NULL);
		_exit(127);
	}
	close(in[0]);
	close(err[1]);

	return (struct tool){ pid, in[1], err[0] };
}

/* Returns the question's number, or 0 once the tool has ended. */
static int await_prompt(struct tool tool, char *prompt, size_t size)
{
	ssize_t got, len = 0;

	while (len < 3 || strcmp(prompt + len - 3, "]> ")) {
		got = read(tool.from, prompt + len, size - 1 - len);
		if (got <= 0)
			return 0;
		len += got;
		prompt[len] = '\0';
	}

	return atoi(strrchr(prompt, '[') + 1);
}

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
		if (variant->style >= PACKED)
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
		EXPECT_GE(25, questions - 2 * wiring.num_keys);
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
	for (i = 0; i < wiring.num_digits; i++, letter++) {
		const struct digit *digit = &wiring.digits[i];
		char shown = digit->kind == '1' ? '1' : letter;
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
		set(LEDS, str("%s/brightness", icon_names[i]), "1");
		sleep_ms(FLUSH_MS);
		EXPECT_TRUE(glass_is(&expected));
		set(LEDS, str("%s/brightness", icon_names[i]), "0");
	}

	keys = wiring.num_keys ? open_keys() : -1;
	for (i = 0; i < wiring.num_keys; i++) {
		press(wiring.key_row[i], wiring.key_column[i]);
		sleep_ms(KEY_MS);
		EXPECT_NE(NULL, strstr(key_events(keys), str("+%d", i ? KEY_EJECTCD : KEY_PLAY)));
	}
}

TEST_HARNESS_MAIN
