// SPDX-License-Identifier: GPL-2.0
/* segpanelctl: the command line. */

#include <ctype.h>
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
	"  show [TEXT]  show the text, or each line of the input as it comes\n"
	"             --right, --center\n"
	"             --blink          until stopped\n"
	"             --once           scroll a long text through once, and return\n"
	"  clock    show the time\n"
	"             --12             in 12 hours\n"
	"             --format FORMAT  as strftime(3) writes it\n"
	"             --steady         without blinking\n"
	"\n"
	"  -d, --device DEVICE  a device node or a panel's name (the first panel)\n"
	"  -h, --help           show this\n"
	"  -V, --version        show the version\n";

/* Each lists the letters of the options that it takes. */
static const struct command {
	const char *name;
	int (*run)(const struct panel *panel, const struct options *options);
	const char *options;
	bool takes_argument;
} commands[] = {
	{ "clock", run_clock, "dHfb" },
	{ "list", run_list, "d" },
	{ "map", run_map, "dS" },
	{ "show", run_show, "drcBo", true },
	{ "test", run_test, "ds" },
	{ "watch", run_watch, "do" },
};

static const struct option long_options[] = {
	{ "12", no_argument, NULL, 'H' },
	{ "blink", no_argument, NULL, 'B' },
	{ "center", no_argument, NULL, 'c' },
	{ "device", required_argument, NULL, 'd' },
	{ "format", required_argument, NULL, 'f' },
	{ "help", no_argument, NULL, 'h' },
	{ "once", no_argument, NULL, 'o' },
	{ "right", no_argument, NULL, 'r' },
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
	case 'H':
		options->hours_12 = true;
		break;
	case 'B':
		options->blink = true;
		break;
	case 'c':
		options->center = true;
		break;
	case 'r':
		options->right = true;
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

	if (!count)
		misuse("no command", "");

	for (i = 0; i < COUNT(commands) && strcmp(commands[i].name, words[0]); i++)
		;
	if (i == COUNT(commands))
		misuse("unknown command: ", words[0]);
	if (count > 1 + commands[i].takes_argument)
		misuse("unexpected argument: ", words[1 + commands[i].takes_argument]);

	return &commands[i];
}

int main(int argc, char **argv)
{
	/* Options come in their order among the words, and -5 is a word. */
	static const char short_options[] = "-d:hV0::1::2::3::4::5::6::7::8::9::.::";
	struct options options = { .step_ms = 300 };
	int letter, status, num_words = 0;
	const struct command *command;
	const struct option *option;
	static struct panel panel;
	char *words[argc + 1];
	bool given[128] = {};

	while ((letter = getopt_long(argc, argv, short_options, long_options, NULL)) != -1) {
		if (letter == 1 || letter == '.' || isdigit(letter))
			words[num_words++] = argv[optind - 1];
		else
			take_option(&options, letter);
		given[letter] = true;
	}
	while (optind < argc)
		words[num_words++] = argv[optind++];

	command = find_command(num_words, words);
	options.argument = num_words > 1 ? words[1] : NULL;
	for (option = long_options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			misuse("this command has no option --", option->name);
	if (options.right && options.center)
		misuse("give --right or --center, not both", "");

	if (command->run != run_list || options.device)
		open_panel(&panel, options.device);
	status = command->run(&panel, &options);

	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %s", strerror(errno));

	return status;
}
