// SPDX-License-Identifier: GPL-2.0
/* segpanelctl: the command line. */

#include <errno.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "segpanelctl.h"

#define EXIT_USAGE	2

static const char help[] =
	"Usage: segpanelctl [-d DEVICE] COMMAND [OPTION...]\n"
	"\n"
	"  list     show each panel, or why there is none\n"
	"  map      find out which pin lights what, and print an overlay\n"
	"             --state FILE     keep the answers there, to resume from\n"
	"  test     light all, each segment and each digit; dim; show keys\n"
	"             --step MS        the time for one step (300)\n"
	"  watch    draw the panel live\n"
	"             --once           draw it once\n"
	"  clock    show the time\n"
	"             --12             in 12 hours\n"
	"             --format FORMAT  as strftime(3) writes it\n"
	"             --steady         without blinking the colon\n"
	"\n"
	"  -d, --device DEVICE  a device node or a panel's name (the first panel)\n"
	"  -h, --help           show this\n"
	"  -V, --version        show the version\n";

/* Each lists the letters of the options that it takes. */
static const struct command {
	const char *name;
	int (*run)(const struct panel *panel, const struct options *options);
	const char *options;
} commands[] = {
	{ "clock", run_clock, "d1fb" },
	{ "list", run_list, "d" },
	{ "map", run_map, "dS" },
	{ "test", run_test, "ds" },
	{ "watch", run_watch, "do" },
};

static const struct option long_options[] = {
	{ "12", no_argument, NULL, '1' },
	{ "device", required_argument, NULL, 'd' },
	{ "format", required_argument, NULL, 'f' },
	{ "help", no_argument, NULL, 'h' },
	{ "once", no_argument, NULL, 'o' },
	{ "state", required_argument, NULL, 'S' },
	{ "steady", no_argument, NULL, 'b' },
	{ "step", required_argument, NULL, 's' },
	{ "version", no_argument, NULL, 'V' },
	{}
};

static _Noreturn void misuse(const char *problem, const char *word)
{
	if (problem)
		fprintf(stderr, "segpanelctl: %s%s\n", problem, word);
	fputs("Try 'segpanelctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

static int parse_step(const char *text)
{
	char *end;
	long ms = strtol(text, &end, 10);

	if (end == text || *end || ms < 0 || ms > 60000)
		misuse("--step takes 0 to 60000 milliseconds, not ", text);

	return ms;
}

static void take_option(struct options *options, int letter)
{
	switch (letter) {
	case '1':
		options->hours_12 = true;
		break;
	case 'b':
		options->steady = true;
		break;
	case 'd':
		options->device = optarg;
		break;
	case 'f':
		options->format = optarg;
		break;
	case 'o':
		options->once = true;
		break;
	case 's':
		options->step_ms = parse_step(optarg);
		break;
	case 'S':
		options->state = optarg;
		break;
	case 'h':
		fputs(help, stdout);
		exit(0);
	case 'V':
		puts("segpanelctl " VERSION);
		exit(0);
	default:
		misuse(NULL, NULL);
	}
}

static const struct command *find_command(int count, char **words)
{
	int i;

	if (count != 1)
		misuse(count ? "unexpected argument: " : "no command", count ? words[1] : "");

	for (i = 0; i < COUNT(commands); i++)
		if (!strcmp(commands[i].name, words[0]))
			return &commands[i];

	misuse("unknown command: ", words[0]);
}

int main(int argc, char **argv)
{
	struct options options = { .step_ms = 300 };
	const struct command *command;
	const struct option *option;
	static struct panel panel;
	bool given[128] = {};
	int letter, status;

	while ((letter = getopt_long(argc, argv, "d:hV", long_options, NULL)) != -1) {
		take_option(&options, letter);
		given[letter] = true;
	}

	command = find_command(argc - optind, argv + optind);
	for (option = long_options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			misuse("this command has no option --", option->name);

	if (command->run != run_list || options.device)
		open_panel(&panel, options.device);
	status = command->run(&panel, &options);

	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %s", strerror(errno));

	return status;
}
