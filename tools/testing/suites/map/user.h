/* SPDX-License-Identifier: GPL-2.0 */
/* A scripted user, who answers "segpanelctl map" from the model's glass alone. */

#include "wirings.h"

static const char *const segment_names[][16] = {
	{ "a", "b", "c", "d", "e", "f", "g" },
	{ "a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m" },
	{ "a1", "b", "c", "d1", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "a2", "d2" },
};

static struct wiring wiring;
static struct words lit;
static int keys_named;
static const char *first_key = "play";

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
			return icon_name(i);

	return "";
}

static bool sees_anything(void)
{
	int i;

	for (i = 0; i < wiring.num_digits; i++)
		if (*lit_segments(&wiring.digits[i]) || *about_digit("Which dots and colons", i))
			return true;

	return *lit_icon();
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
		return sees_anything() ? "y" : "n";
	if (strstr(prompt, "Name the icon"))
		return lit_icon();
	if (strstr(prompt, "What is that key")) {
		set(SIM, "key", "all-up");
		return keys_named++ ? "KEY_EJECTCD" : first_key;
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
		       str("/tmp/%s", name), strcmp(name, "dvd_5") ? NULL : "--install", NULL);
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
