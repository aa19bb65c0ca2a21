// SPDX-License-Identifier: GPL-2.0
/* Reads the command line with getopt_long(). Options may come before their command. */

#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/content.h"
#include "commands/command.h"

#define EXIT_USAGE	2
#define MAX_OPTIONS	32
/* getopt_long() returns this plus the index of one of the command's own options. */
#define FIRST_OPTION	256

void usage_error(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vwarnx(fmt, args);
	fputs("Try 'segpanelctl --help'.\n", stderr);
	va_end(args);
	exit(EXIT_USAGE);
}

/* -5, -nan, -inf and --:-- are text. */
static bool is_option(const char *word)
{
	return matches("--?[A-Za-z].*|--[0-9].*", word) && strncasecmp(word, "-nan", 4) &&
	       strncasecmp(word, "-inf", 4);
}

/*
 * Takes one option off @words, with its value in optarg. Returns 'h' for help, 'V' for the
 * version, FIRST_OPTION and up, or for an error '?' or ':' with the option in optopt.
 */
static int next_option(const struct command *command, char ***words)
{
	struct option table[2 * MAX_OPTIONS + 3] = {
		{ "help", optional_argument, NULL, 'h' },
		{ "version", optional_argument, NULL, 'V' },
	}, *row = table + 2;
	char *const *argv = (char *[]){ "", (*words)[0], (*words)[1], NULL };
	int i, found, device = 0;

	for (i = 0; command->options[i].name; i++) {
		const struct option_spec *option = &command->options[i];

		*row++ = (struct option){ option->name, !!option->value, NULL, FIRST_OPTION + i };
		if (option->abbreviation)
			*row++ = (struct option){
				option->abbreviation, !!option->value, NULL, FIRST_OPTION + i
			};
		if (!strcmp(option->name, "device"))
			device = FIRST_OPTION + i;
	}

	optind = 0;
	found = getopt_long(argv[2] ? 3 : 2, argv, device ? "+:d:hV" : "+:hV", table, NULL);
	*words += optind > 2 ? 2 : 1;

	return found == 'd' ? device : found;
}

/* Returns NULL if @word fits none of the command's options, or several. */
const struct option_spec *find_option(const struct command *command, char *word)
{
	char **words = (char *[]){ word, "value", NULL };
	int found = is_option(word) ? next_option(command, &words) : 0;

	return found >= FIRST_OPTION ? &command->options[found - FIRST_OPTION] : NULL;
}

/* The one that would take its own name for the first word that is no option or value; or NULL. */
const struct command *find_command(const struct command *const *commands, char **words)
{
	const struct command *found = NULL;
	char **name, **latest = words;

	for (; *commands; commands++) {
		for (name = words; *name && is_option(*name);)
			next_option(*commands, &name);
		name += *name && !strcmp(*name, "--");

		/* In "-d list watch", only a command with no -d could take list for its name. */
		if (*name && !strcmp(*name, (*commands)->name) && name >= latest) {
			found = *commands;
			latest = name;
		}
	}

	return found;
}

static void set_option(const struct option_spec *option, const char *value, void *config)
{
	void *field = (char *)config + option->offset;
	long number;
	char *end;

	if (!option->value) {
		*(bool *)field = true;
	} else if (!option->max) {
		*(const char **)field = value;
	} else {
		number = strtol(value, &end, 10);
		if (end == value || *end || number < option->min || number > option->max)
			usage_error("--%s takes %d to %d, not %s", option->name, option->min,
				    option->max, value);
		*(int *)field = number;
	}
}

/* For a config that began as zeros. */
bool option_is_set(const struct option_spec *option, const void *config)
{
	const void *field = (const char *)config + option->offset;

	return !option->value ? *(bool *)field : option->max ? *(int *)field : !!*(char **)field;
}

static _Noreturn void print_version(void)
{
	puts("segpanelctl " VERSION);
	finish(0);
}

static void take_option(const struct command *command, char ***words, void *config)
{
	const char *word = **words;
	int found = next_option(command, words);

	if (found >= FIRST_OPTION)
		return set_option(&command->options[found - FIRST_OPTION], optarg, config);
	if (found == 'V')
		print_version();
	if (found == 'h') {
		print_help(command);
		finish(0);
	}
	if (found == ':' || optopt >= FIRST_OPTION)
		usage_error("--%s takes %s value",
			    optopt == 'd' ? "device" : command->options[optopt - FIRST_OPTION].name,
			    found == ':' ? "a" : "no");
	usage_error("%s has no option %s, or several that begin so", command->name, word);
}

/* Fills in the command's @config, and returns its argument or NULL. */
const char *parse_options(const struct command *command, char **words, void *config)
{
	const char *others[3] = {};
	bool options_end = false;
	int count = 0;

	while (*words) {
		if (!options_end && is_option(*words)) {
			take_option(command, &words, config);
			continue;
		}
		if (!options_end && !strcmp(*words, "--"))
			options_end = true;
		else if (count < COUNT(others))
			others[count++] = *words;
		words++;
	}
	if (others[1 + !!command->argument])
		usage_error("unexpected argument: %s", others[1 + !!command->argument]);

	return others[1];
}

void run_without_command(const struct command *const *commands, char **words)
{
	const struct command any = { .options = (const struct option_spec[]){
					     { "device", "DEVICE" }, {} } };
	const char *name = NULL;
	int found;

	while (*words && strcmp(*words, "--")) {
		if (!is_option(*words)) {
			name = name ?: *words;
			words++;
			continue;
		}
		found = next_option(&any, &words);
		if (found == 'V')
			print_version();
		if (found == 'h') {
			print_overview(commands);
			finish(0);
		}
	}
	if (!name && !(*words && words[1]))
		usage_error("no command");
	usage_error("unknown command: %s", name ?: words[1]);
}
