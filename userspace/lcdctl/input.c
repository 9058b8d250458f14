// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "input.h"
#include "lcdctl.h"

#define UTF8_MARK	"\xef\xbb\xbf"
#define NO_BREAK_SPACE	"\xc2\xa0"
#define DOS_END_OF_FILE	"\x1a"

size_t encode_utf8(uint32_t character, char bytes[UTF8_MAX])
{
	size_t length = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;

	for (size_t i = length - 1; i; i--, character >>= 6)
		bytes[i] = 0x80 | (character & 0x3f);
	bytes[0] = length == 1 ? character : (0xff00 >> length | character) & 0xff;
	return length;
}

void input_error(const struct input *input, const char *format, ...)
{
	char message[256];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(message, sizeof(message), format, arguments);
	va_end(arguments);
	errx(STATUS_USAGE, "%s:%u: %s", input->name, input->line_number ?: 1, message);
}

static size_t waiting(const struct input *input)
{
	return input->end - input->start;
}

static bool read_more(struct input *input)
{
	ssize_t count;

	if (input->fd < 0)
		return false;
	input->end = waiting(input);
	memmove(input->buffer, input->buffer + input->start, input->end);
	input->start = 0;
	count = read(input->fd, input->buffer + input->end, sizeof(input->buffer) - input->end);
	if (count < 0)
		err(STATUS_FAILED, "cannot read %s", input->name);
	/* A terminal gives the end of its input only once. */
	if (!count) {
		close(input->fd);
		input->fd = -1;
	}
	input->end += count;
	return count;
}

static bool take_mark(struct input *input)
{
	static const struct {
		const char *bytes;
		size_t size;
	} marks[] = {
		{ "\xff\xfe\0\0", 4 }, { "\0\0\xfe\xff", 4 }, { "\xff\xfe", 2 }, { "\xfe\xff", 2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		if (input->end < marks[i].size ||
		    memcmp(input->buffer, marks[i].bytes, marks[i].size))
			continue;
		input->unit_size = marks[i].size;
		input->big_endian = input->buffer[0] != 0xff;
		input->start = marks[i].size;
		return true;
	}
	return false;
}

/*
 * In UTF-16 the high byte of Latin, Greek, Cyrillic and Hebrew is below 6, as no byte of plain
 * text is. Other scripts give themselves away by the line end that comes last.
 */
static size_t count_utf16_signs(const struct input *input, bool big_endian)
{
	size_t signs = 0;

	for (size_t i = 0; i + 1 < input->end; i += 2) {
		unsigned char high = input->buffer[i + !big_endian];
		unsigned char low = input->buffer[i + big_endian];

		if (high < 6)
			signs += !high && low == '\n' && i + 2 == input->end ? input->end : 1;
	}
	return signs;
}

static void guess_utf16(struct input *input)
{
	size_t little = count_utf16_signs(input, false);
	size_t big = count_utf16_signs(input, true);

	if (little != big && 4 * (big > little ? big : little) > input->end) {
		input->unit_size = 2;
		input->big_endian = big > little;
	}
}

struct input *input_open(const char *path, bool guess)
{
	struct input *input = allocate(1, sizeof(*input));
	bool standard = !strcmp(path, "-");

	input->name = standard ? "standard input" : path;
	input->fd = standard ? dup(STDIN_FILENO) : open(path, O_RDONLY);
	if (input->fd < 0)
		err(STATUS_FAILED, "cannot open %s", input->name);
	input->unit_size = 1;
	/* Enough for any mark, but a short first line from a pipe is not held up. */
	while (input->end < 4 && !memchr(input->buffer, '\n', input->end) && read_more(input))
		;
	if (!take_mark(input) && guess)
		guess_utf16(input);
	return input;
}

void input_close(struct input *input)
{
	if (input->fd >= 0)
		close(input->fd);
	free(input);
}

static bool next_unit(struct input *input, uint32_t *unit)
{
	while (waiting(input) < input->unit_size) {
		if (read_more(input))
			continue;
		if (waiting(input))
			input_error(input, "the text ends in the middle of a character");
		return false;
	}
	*unit = 0;
	for (size_t i = 0; i < input->unit_size; i++) {
		size_t place = input->big_endian ? input->unit_size - 1 - i : i;

		*unit |= (uint32_t)input->buffer[input->start++] << 8 * place;
	}
	return true;
}

static void append(struct input *input, uint32_t unit)
{
	uint32_t second;

	if (input->length >= INPUT_MAX_LINE)
		input_error(input, "the line is longer than %d bytes", INPUT_MAX_LINE);
	if (input->unit_size == 1) {
		input->line[input->length++] = unit;
		return;
	}
	if (unit >> 10 == 0xd800 >> 10 && next_unit(input, &second) && second >> 10 == 0xdc00 >> 10)
		unit = 0x10000 + ((unit & 0x3ff) << 10 | (second & 0x3ff));
	if ((unit >= 0xd800 && unit < 0xe000) || unit > 0x10ffff)
		input_error(input, "this is not valid UTF-%zu", 8 * input->unit_size);
	input->length += encode_utf8(unit, input->line + input->length);
}

static bool cut_suffix(struct input *input, const char *suffix)
{
	size_t size = strlen(suffix);

	if (input->length < size || memcmp(input->line + input->length - size, suffix, size))
		return false;
	input->length -= size;
	return true;
}

static void tidy_line(struct input *input)
{
	size_t mark = strlen(UTF8_MARK);

	/* On any line, since files get joined. */
	while (input->length >= mark && !memcmp(input->line, UTF8_MARK, mark)) {
		input->length -= mark;
		memmove(input->line, input->line + mark, input->length);
	}
	while (cut_suffix(input, " ") || cut_suffix(input, "\t") ||
	       cut_suffix(input, NO_BREAK_SPACE) || cut_suffix(input, DOS_END_OF_FILE))
		;
	input->line[input->length] = '\0';
}

/*
 * A line ends at its CR, so as not to wait for an LF that may never come. More CRs are empty
 * lines unless an LF follows: CR CR LF is what converting a file twice leaves.
 */
static bool read_line(struct input *input)
{
	uint32_t unit;

	while (next_unit(input, &unit)) {
		if (input->crs && (unit == '\r' || unit == '\n')) {
			input->crs = unit == '\r' ? input->crs + 1 : 0;
			continue;
		}
		if (input->crs > 1) {
			input->crs--;
			input->start -= input->unit_size;
			return true;
		}
		input->crs = unit == '\r';
		if (unit == '\r' || unit == '\n')
			return true;
		append(input, unit);
	}
	return input->length;
}

bool input_next_line(struct input *input)
{
	input->length = 0;
	input->line_number++;
	if (!read_line(input)) {
		input->line_number--;
		return false;
	}
	tidy_line(input);
	return true;
}
