// SPDX-License-Identifier: GPL-2.0
/* fuzz ROUNDS SEED: feeds each parser changed samples, under the sanitizers. It prints TAP. */

#include <sanitizer/asan_interface.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "fuzz.h"

#define MAX_INPUT	20000

static unsigned int seed;
static struct content input;
static jmp_buf refused;

/* The linker sends the tool's exit() here. A refusal is a good answer. */
void __wrap_exit(int status)
{
	longjmp(refused, 1);
}

unsigned int pick(unsigned int count)
{
	return count ? rand_r(&seed) % count : 0;
}

static void show_input(void)
{
	size_t i;

	fputs("# the input: ", stdout);
	for (i = 0; i < input.len; i++)
		printf(input.bytes[i] >= ' ' && input.bytes[i] <= '~' ? "%c" : "\\x%02x",
		       (unsigned char)input.bytes[i]);
	putchar('\n');
	fflush(stdout);
}

void expect(bool holds, const char *what)
{
	if (holds)
		return;

	printf("# it does not hold that %s\n", what);
	show_input();
	_exit(1);
}

static const char *any_of(const char *const *list)
{
	unsigned int count = 0;

	while (list[count])
		count++;

	return list[pick(count)];
}

static void change_input(const struct fuzz_target *target)
{
	static const char *const anywhere[] = {
		"\n", "\r\n", "\r", " ", "\t", "\xef\xbb\xbf", "0", "-1", "4294967296", "%n", NULL
	};
	const char *word = any_of(pick(3) ? target->words : anywhere);
	size_t at = pick(input.len + 1), len = pick(input.len - at + 1) % 40;

	char *copy __free(string) = format("%.*s", (int)len, input.bytes + at);
	unsigned int times = pick(8) ? 1 : pick(600);
	char byte = pick(256);

	switch (pick(5)) {
	case 0:
		splice_bytes(&input, at, !!len, &byte, 1);
		break;
	case 1:
		splice_bytes(&input, at, pick(8) ? len : input.len - at, NULL, 0);
		break;
	default:
		word = pick(3) ? word : copy;
		while (times-- && input.len < MAX_INPUT)
			splice_text(&input, at, 0, "%s", word);
	}
}

/* Returns whether the parser has taken it. */
static bool feed(const struct fuzz_target *target, int fd, const char *file)
{
	unsigned int changes;

	splice_text(&input, 0, input.len, "%s", any_of(target->samples));
	for (changes = pick(5); changes; changes--)
		change_input(target);
	expect(!ftruncate(fd, 0) && pwrite(fd, input.bytes, input.len, 0) >= 0, "it can be saved");

	if (setjmp(refused))
		return false;
	target->run(input, file);

	return true;
}

static void fuzz(const struct fuzz_target *target, int rounds)
{
	int i, taken = 0, fd = memfd_create("input", 0);

	char *file __free(string) = format("/proc/self/fd/%d", fd);

	/* The tool's messages go; the sanitizers' still reach descriptor 2. */
	stderr = fopen("/dev/null", "w");
	__sanitizer_set_death_callback(show_input);
	for (i = 0; i < rounds; i++)
		taken += feed(target, fd, file);

	printf("# %d of %d taken\n", taken, rounds);
	fflush(stdout);
	_exit(taken < rounds / 20);
}

int main(int argc, char **argv)
{
	const struct fuzz_target *target;
	int status, failed = 0;

	if (argc != 3)
		return 2;

	for (target = fuzz_targets; target->name; target++) {
		seed = atoi(argv[2]);
		fflush(stdout);
		if (!fork())
			fuzz(target, atoi(argv[1]));
		wait(&status);
		printf("%sok 0 fuzz.%s, seed %s\n", status ? "not " : "", target->name, argv[2]);
		failed |= status;
	}

	return !!failed;
}
