// SPDX-License-Identifier: GPL-2.0
/* segpanelctl: the command line. */

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "segpanelctl.h"

#define EXIT_USAGE	2
#define FIRST_OPTION	256

static const char help[] =
	"Usage: segpanelctl [-d DEVICE] COMMAND [OPTION...]\n"
	"\n"
	"  install --chip CHIP  boot with a panel from now on\n"
	"             --clock PIN, --data PIN, --select PIN, --dout PIN|none,\n"
	"             --int PIN|none, --vpark PIN: each LINE, LABEL:LINE or LABEL:BANK,LINE\n"
	"             --spi LABEL, --cs N  on that SPI controller and chip select\n"
	"             --speed HZ, --open-drain, --miso, --keyboard\n"
	"             --name NAME      for a second panel\n"
	"             --print          only print the overlay\n"
	"  install FILE         boot with that overlay from now on\n"
	"  uninstall            no longer do; with --name, only for that panel\n"
	"             --dry-run        for these and --install: only say what would change\n"
	"  list     show each panel, or why there is none\n"
	"  map      find out which pin lights what, and print an overlay\n"
	"             --install        install it instead\n"
	"             --state FILE     keep the answers there, to resume from\n"
	"  import FILE  print an overlay for an OpenVFD vfd.conf\n"
	"             --install        install it instead\n"
	"             --gpio-offset N  add that to its GPIO numbers\n"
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
	"  icons    tie the network, USB and card icons to the kernel's triggers\n"
	"\n"
	"  -d, --device DEVICE  a device node or a panel's name (the first panel)\n"
	"  -h, --help           show this\n"
	"  -V, --version        show the version\n";

static const struct command {
	const char *name;
	int (*run)(const struct panel *panel, const struct options *options);
	bool needs_panel;
	bool takes_argument;
} commands[] = {
	{ "clock", run_clock, true },
	{ "icons", run_icons, true },
	{ "import", run_import, false, true },
	{ "install", run_install, false, true },
	{ "list", run_list },
	{ "map", run_map, true },
	{ "show", run_show, true, true },
	{ "test", run_test, true },
	{ "uninstall", run_uninstall },
	{ "watch", run_watch, true },
};

static struct options options = { .step_ms = 300 };

/* "chip" among the commands is install with --chip. */
static struct known_option {
	const char *name;
	const char *commands;
	bool *flag;
	const char **text;
	int *number;
	int least, most;
	bool given;
} known_options[] = {
	{ "device", "clock icons list map show test watch", .text = &options.device },
	{ "12", "clock", &options.hours_12 },
	{ "blink", "show", &options.blink },
	{ "center", "show", &options.center },
	{ "chip", "chip", .text = &options.chip },
	{ "clock", "chip", .text = &options.pins[PIN_CLOCK] },
	{ "cs", "chip", .number = &options.chip_select, 0, 255 },
	{ "data", "chip", .text = &options.pins[PIN_DATA] },
	{ "dout", "chip", .text = &options.pins[PIN_DOUT] },
	{ "dry-run", "chip import install map uninstall", &options.dry_run },
	{ "format", "clock", .text = &options.format },
	{ "gpio-offset", "import", .number = &options.gpio_offset, -512, 512 },
	{ "install", "import map", &options.install },
	{ "int", "chip", .text = &options.pins[PIN_INT] },
	{ "keyboard", "chip", &options.keyboard },
	{ "miso", "chip", &options.miso },
	{ "name", "chip uninstall", .text = &options.name },
	{ "once", "show watch", &options.once },
	{ "open-drain", "chip", &options.open_drain },
	{ "print", "chip", &options.print },
	{ "right", "show", &options.right },
	{ "root", "chip import install map uninstall", .text = &options.root },
	{ "select", "chip", .text = &options.pins[PIN_SELECT] },
	{ "shipped", "install uninstall", &options.shipped },
	{ "speed", "chip", .number = &options.speed, 1, 100000000 },
	{ "spi", "chip", .text = &options.spi },
	{ "state", "map", .text = &options.state },
	{ "steady", "clock", &options.steady },
	{ "step", "test", .number = &options.step_ms, 0, 60000 },
	{ "vpark", "chip", .text = &options.pins[PIN_VPARK] },
};

static _Noreturn void misuse(const char *problem, const char *word)
{
	if (problem)
		fprintf(stderr, "segpanelctl: %s%s\n", problem, word);
	fputs("Try 'segpanelctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

static void take_option(struct known_option *option)
{
	char *end, problem[80];
	long number;

	option->given = true;
	if (option->flag)
		*option->flag = true;
	if (option->text)
		*option->text = optarg;
	if (!option->number)
		return;

	number = strtol(optarg, &end, 10);
	sprintf(problem, "--%s takes %d to %d, not ", option->name, option->least, option->most);
	if (end == optarg || *end || number < option->least || number > option->most)
		misuse(problem, optarg);
	*option->number = number;
}

/* Fills in the options, and returns how many other @words there are. */
static int parse(int argc, char **argv, char **words)
{
	/* Options come in their order among the words, and -5 is a word. */
	static const char short_options[] = "-d:hV0::1::2::3::4::5::6::7::8::9::.::";
	struct option longs[COUNT(known_options) + 3] = {
		{ "help", no_argument, NULL, 'h' }, { "version", no_argument, NULL, 'V' },
	};
	int i, letter, count = 0;

	for (i = 0; i < COUNT(known_options); i++)
		longs[i + 2] = (struct option){
			known_options[i].name, !known_options[i].flag, NULL, FIRST_OPTION + i
		};

	while ((letter = getopt_long(argc, argv, short_options, longs, NULL)) != -1) {
		if (letter == 'h' || letter == 'V') {
			fputs(letter == 'h' ? help : "segpanelctl " VERSION "\n", stdout);
			exit(0);
		}

		if (letter == 'd' || letter >= FIRST_OPTION)
			take_option(&known_options[letter == 'd' ? 0 : letter - FIRST_OPTION]);
		else if (letter == 1 || letter == '.' || isdigit(letter))
			words[count++] = argv[optind - 1];
		else
			misuse(NULL, NULL);
	}
	while (optind < argc)
		words[count++] = argv[optind++];

	return count;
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

	options.argument = count > 1 ? words[1] : NULL;

	return &commands[i];
}

static bool has_word(const char *list, const char *word)
{
	size_t len;

	for (; *list; list += len + !!list[len]) {
		len = strcspn(list, " ");
		if (len == strlen(word) && !strncmp(list, word, len))
			return true;
	}

	return false;
}

static void check_options(const struct command *command)
{
	bool by_chip = command->run == run_install && options.chip;
	const struct known_option *option;

	if (command->run == run_install && !options.chip == !options.argument)
		misuse("install takes either --chip or a file", "");
	if (command->run == run_import && !options.argument)
		misuse("import takes a file", "");

	for (option = known_options; option < known_options + COUNT(known_options); option++)
		if (option->given && !has_word(option->commands, by_chip ? "chip" : command->name))
			misuse("this command has no option --", option->name);

	if (options.right && options.center)
		misuse("give --right or --center, not both", "");
	if (options.chip_select && !options.spi)
		misuse("--cs goes with --spi", "");
}

int main(int argc, char **argv)
{
	char *words[argc + 1];
	const struct command *command = find_command(parse(argc, argv, words), words);
	static struct panel panel;
	int status;

	check_options(command);
	if (command->needs_panel || options.device)
		open_panel(&panel, options.device);
	status = command->run(&panel, &options);

	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %s", strerror(errno));

	return status;
}
