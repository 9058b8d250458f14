/* SPDX-License-Identifier: GPL-2.0 */
/* Lines of text from a file or a pipe, however an editor saved them. */
#ifndef INPUT_H
#define INPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define INPUT_MAX_LINE	65536
#define UTF8_MAX	4

struct input {
	const char *name;
	unsigned int line_number;
	/* Without its line end or trailing blanks. It is terminated, but may hold NUL too. */
	char line[INPUT_MAX_LINE + UTF8_MAX + 1];
	size_t length;

	int fd;
	unsigned char buffer[4096];
	size_t start, end;
	size_t unit_size;	/* 1, or 2 for UTF-16, or 4 for UTF-32 */
	bool big_endian;
	size_t crs;		/* how many have just been read */
};

/*
 * "-" is standard input. UTF-16 is known by its byte-order mark and, with @guess, by its
 * pattern of low bytes, which text with glyph codes in it could also have.
 */
struct input *input_open(const char *path, bool guess);
/* Waits for no more than the line. Returns false at the end. */
bool input_next_line(struct input *input);
void input_close(struct input *input);
/* Says "NAME:LINE: message" and exits. */
void input_error(const struct input *input, const char *format, ...)
	__attribute__((noreturn, format(printf, 2, 3)));

size_t encode_utf8(uint32_t character, char bytes[UTF8_MAX]);

#endif /* INPUT_H */
