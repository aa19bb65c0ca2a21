// SPDX-License-Identifier: GPL-2.0
/*
 * Questions to a person. The answers are kept in a file and played back, so
 * resuming is starting over, and undo is starting over with one answer less.
 */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "commands/map/map.h"

#define MAX_ANSWERS	4096
#define LISTEN_MS	50

static const struct panel *panel;
static const char *file;
static jmp_buf *start_over;
static char *header;

static char *answers[MAX_ANSWERS];
static int num_answers, next_answer;

static FILE *prompt_stream;
static char *prompt_text;
static size_t prompt_len;

static void remember(const char *answer)
{
	if (num_answers == MAX_ANSWERS)
		die("too many answers");
	answers[num_answers++] = format("%s", answer);
}

static void forget_from(int first)
{
	while (num_answers > first)
		free(answers[--num_answers]);
}

static void save(void)
{
	char *real __free(string) = realpath(file, NULL);
	struct content text __free(content) = {};
	int i;

	if (is_special(file))
		return;

	add_text(&text, "%s\n", header);
	for (i = 0; i < num_answers; i++)
		add_text(&text, "%s\n", answers[i]);
	if (!replace_file(real ?: file, text, 0600))
		die("cannot keep the answers in %s: %s; see --state", file, strerror(errno));
}

/* Returns the heading that the file has, which says what its answers are about, or NULL. */
const char *open_dialog(const struct panel *to_light, const char *state_file, jmp_buf *restart)
{
	struct content text __free(content) = load_text(state_file, SIZE_MAX);
	char *rest = text.bytes;

	panel = to_light;
	file = state_file;
	start_over = restart;
	next_answer = 0;
	forget_from(0);
	free_string(&header);

	if (text.len)
		header = format("%s", trim(strsep(&rest, "\n")));
	while (text.len && rest && *rest)
		remember(trim(strsep(&rest, "\n")));

	return header && (*header || num_answers) ? header : NULL;
}

void start_dialog(const char *heading)
{
	free(header);
	header = format("%s", heading);
	if (num_answers)
		fprintf(stderr, "Resuming after %d answers; remove %s to start over.\n",
			num_answers, file);
	else
		save();
}

/* What is written here is shown with the next question, unless its answer is known. */
FILE *prompt(void)
{
	if (!prompt_stream)
		prompt_stream = open_memstream(&prompt_text, &prompt_len);
	if (!prompt_stream)
		die("out of memory");

	return prompt_stream;
}

static void drop_prompt(void)
{
	fclose(prompt());
	free(prompt_text);
	prompt_stream = NULL;
}

static _Noreturn void stop(void)
{
	fputc('\n', stderr);
	if (is_special(file))
		die("stopped; %s keeps no answers", file);
	die("stopped; the same command goes on from here");
}

/* Byte by byte, since input that waits in a buffer would be hidden from poll(). */
static bool read_answer(const struct question *question, char *answer)
{
	size_t len = 0;
	bool fits = true;
	char byte;

	while (!interrupted && !readable(STDIN_FILENO, question->listen ? LISTEN_MS : -1))
		if (question->listen && question->listen(answer, question->result))
			return true;

	for (;;) {
		ssize_t got = interrupted ? -1 : read(STDIN_FILENO, &byte, 1);

		if (got < 0 || (!got && !len))
			stop();
		if (!got || byte == '\n')
			break;
		if (byte && len < MAX_ANSWER - 1)
			answer[len++] = byte;
		else
			fits = false;
	}
	answer[len] = '\0';

	return fits;
}

static void undo(void)
{
	forget_from(num_answers - 1);
	save();
	drop_prompt();
	next_answer = 0;
	longjmp(*start_over, 1);
}

void ask(const struct question *question)
{
	char line[MAX_ANSWER];

	if (next_answer < num_answers && strlen(answers[next_answer]) < MAX_ANSWER &&
	    !question->parse(answers[next_answer], question->result)) {
		next_answer++;
		drop_prompt();
		return;
	}
	if (next_answer < num_answers)
		die("%s: line %d does not answer its question; mend or remove it", file,
		    next_answer + 2);

	show_frame(panel, &question->lit);
	fflush(prompt());

	for (;;) {
		const char *answer, *problem = "That is too long, or is UTF-16 or no text at all.";

		fprintf(stderr, "\n%s\n[%d]> ", prompt_text, num_answers + 1);
		if (read_answer(question, line)) {
			answer = trim(line);
			if (!strcasecmp(answer, "quit"))
				stop();
			if (!strcasecmp(answer, "undo") && num_answers)
				undo();

			problem = question->parse(answer, question->result);
			if (!problem) {
				remember(answer);
				break;
			}
		}
		fprintf(stderr, "%s\n", problem);
	}

	next_answer++;
	save();
	drop_prompt();
}
