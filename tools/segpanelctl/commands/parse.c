// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the command line. Options may come before their command and be abbreviated,
 * and -5 and --:-- are words; so getopt_long() would need every command's options at once.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "commands/command.h"
#include "commands/parse.h"

static bool is_option(const char *word)
{
	if (starts_with(word, "--"))
		return !word[2] || isalnum((unsigned char)word[2]);

	return word[0] == '-' && isalpha((unsigned char)word[1]);
}

static bool abbreviates(const char *word, const char *name)
{
	size_t len = strcspn(word + 2, "=");

	return word[1] == '-' && len && !strncmp(word + 2, name, len);
}

/* Returns NULL if @word fits none of the command's options, or several. */
struct option_spec *find_option(const struct command *command, const char *word)
{
	struct option_spec *option, *found[2] = {};
	int counts[2] = {};

	if (word[1] == 'd')
		word = "--device";

	for (option = command->options; option->name; option++) {
		if (!abbreviates(word, option->name))
			continue;
		if (strcspn(word + 2, "=") == strlen(option->name))
			return option;
		found[option->is_newer] = option;
		counts[option->is_newer]++;
	}

	return counts[0] == 1 ? found[0] : !counts[0] && counts[1] == 1 ? found[1] : NULL;
}

/* As in --speed=5 and -dfront. */
static const char *attached_value(const char *word)
{
	if (word[1] != '-')
		return word[2] ? word + 2 : NULL;

	return strchr(word, '=') ? strchr(word, '=') + 1 : NULL;
}

/* Where the first word is that is neither an option nor its value, if @command reads them. */
static char **first_word(const struct command *command, char **words)
{
	for (; *words && is_option(*words); words++) {
		const struct option_spec *option = find_option(command, *words);

		if (!strcmp(*words, "--"))
			return words + 1;
		if (option && option->value && !attached_value(*words) && words[1])
			words++;
	}

	return words;
}

/* NULL if there is none. */
const struct command *find_command(const struct command *const *commands, char **words)
{
	const struct command *found = NULL;
	char **latest = words;

	/* In "-d list watch", only a command that has no -d could take list for its name. */
	for (; *commands; commands++) {
		char **name = first_word(*commands, words);

		if (*name && !strcmp(*name, (*commands)->name) && name >= latest) {
			found = *commands;
			latest = name;
		}
	}

	return found;
}

static void take_number(struct option_spec *option, const char *value)
{
	char *end;
	long number = strtol(value, &end, 10);

	if (end == value || *end || number < option->least || number > option->most)
		usage_error("--%s takes %d to %d, not %s", option->name, option->least,
			    option->most, value);
	*option->number = number;
}

/* Returns how many of the further @words it has used. */
static int take_option(const struct command *command, char **words)
{
	struct option_spec *option = find_option(command, *words);
	const char *attached = attached_value(*words), *value = attached ?: words[1];

	if (!option)
		usage_error("%s has no option %s, or several that begin so", command->name, *words);
	if (option->value ? !value : !!attached)
		usage_error("--%s takes %s value", option->name, option->value ? "a" : "no");

	option->given = true;
	if (option->flag)
		*option->flag = true;
	if (option->text)
		*option->text = value;
	if (option->number)
		take_number(option, value);

	return option->value && !attached;
}

static bool asks_for(const char *word, char letter, const char *name)
{
	return word[1] == letter || abbreviates(word, name);
}

struct invocation parse_words(const struct command *const *commands, char **words)
{
	struct invocation call = { find_command(commands, words) };
	const char *others[3] = {};
	bool options_end = false;
	int count = 0;

	for (; *words; words++) {
		bool is_own = call.command && is_option(*words) &&
			      find_option(call.command, *words);

		if (options_end || !is_option(*words)) {
			if (count < COUNT(others))
				others[count++] = *words;
		} else if (!strcmp(*words, "--")) {
			options_end = true;
		} else if (!is_own && asks_for(*words, 'h', "help")) {
			return (struct invocation){ call.command, .help = true };
		} else if (!is_own && asks_for(*words, 'V', "version")) {
			return (struct invocation){ .version = true };
		} else if (call.command) {
			words += take_option(call.command, words);
		} else if (!strcmp(*words, "-d") && words[1]) {
			words++;
		}
	}

	if (!count)
		usage_error("no command");
	if (!call.command)
		usage_error("unknown command: %s", others[0]);
	if (others[1 + !!call.command->argument])
		usage_error("unexpected argument: %s", others[1 + !!call.command->argument]);

	call.argument = others[1];

	return call;
}
