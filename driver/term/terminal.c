// SPDX-License-Identifier: GPL-2.0
/* Bytes go through the decoder and the parser, and come out as text, controls or escapes. */
#include "edit.h"
#include "escape.h"
#include "terminal.h"

#define LAST_C1_CONTROL		0x9f
#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

static void put_glyph(struct textlcd_screen *screen, unsigned int slot)
{
	u32 cell = textlcd_screen_glyph_cell(screen, slot);

	if (cell)
		textlcd_edit_put(screen, cell);
}

static void run_control(struct textlcd_screen *screen, u32 c)
{
	switch (c) {
	case 0 ... TEXTLCD_MAX_GLYPHS - 1:
		put_glyph(screen, c);
		break;
	case '\b':
		textlcd_edit_settle(screen);
		textlcd_edit_backspace(screen);
		break;
	case '\t':
		textlcd_edit_settle(screen);
		textlcd_edit_tab(screen);
		break;
	case '\n':
	case '\v':
	case NEXT_LINE:
	case LINE_SEPARATOR:
	case PARAGRAPH_SEPARATOR:
		textlcd_edit_settle(screen);
		textlcd_edit_new_line(screen);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\r':
		textlcd_edit_return(screen);
		break;
	}
}

static bool is_control(u32 c)
{
	return c < ' ' || (c >= TEXTLCD_DEL && c <= LAST_C1_CONTROL) ||
	       c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR;
}

static void put_char(struct textlcd_screen *screen, struct textlcd_stream *stream, u32 c)
{
	if (stream->raw && c >= TEXTLCD_ROM_FIRST_CODE)
		c += TEXTLCD_RAW_BASE;

	if (is_control(c)) {
		stream->text.base = 0;
		run_control(screen, c);
	} else {
		textlcd_text_put(screen, &stream->text, c);
	}
}

/* The encoding belongs to the file, or one writer could turn another's text to junk. */
static void select_encoding(struct textlcd_stream *stream, const struct textlcd_sequence *sequence)
{
	if (sequence->marker == '%' && (sequence->final == '@' || sequence->final == 'G'))
		stream->raw = sequence->final == '@';
	else if (!sequence->marker && sequence->final == 'c')
		stream->raw = false;
}

static void interpret(struct textlcd_screen *screen, struct textlcd_stream *stream, u32 c)
{
	enum textlcd_token token = textlcd_parse(&stream->parser, c);
	const struct textlcd_sequence *sequence = &stream->parser.sequence;

	if (token == TEXTLCD_TOKEN_CHAR) {
		put_char(screen, stream, c);
	} else if (token != TEXTLCD_TOKEN_NONE) {
		if (token == TEXTLCD_TOKEN_ESCAPE)
			select_encoding(stream, sequence);
		textlcd_escape_run(screen, token, sequence);
	}
}

static void put_byte(struct textlcd_screen *screen, struct textlcd_stream *stream, u8 byte)
{
	u32 chars[TEXTLCD_UTF8_MAX] = { byte };
	size_t count = stream->raw ? 1 : textlcd_utf8_decode(&stream->utf8, byte, chars);

	for (size_t i = 0; i < count; i++)
		interpret(screen, stream, chars[i]);
}

/* How many of the next bytes are plain text, which needs neither decoder nor parser. */
static size_t plain_run(const struct textlcd_stream *stream, const u8 *bytes, size_t count)
{
	size_t run = 0;

	if (stream->raw || stream->utf8.count || !textlcd_parser_idle(&stream->parser))
		return 0;
	while (run < count && bytes[run] >= ' ' && bytes[run] < TEXTLCD_DEL)
		run++;
	return run;
}

void textlcd_terminal_write(struct textlcd_screen *screen, struct textlcd_stream *stream,
			    const u8 *bytes, size_t count)
{
	for (size_t done = 0; done < count;) {
		size_t run = plain_run(stream, bytes + done, count - done);

		if (run)
			textlcd_text_put_ascii(screen, &stream->text, bytes + done, run);
		else
			put_byte(screen, stream, bytes[done]);
		done += run ?: 1;
	}
}

/* Shows the bytes of a character that will now never be finished, and tells if there were any. */
bool textlcd_terminal_close(struct textlcd_screen *screen, struct textlcd_stream *stream)
{
	u32 chars[TEXTLCD_UTF8_MAX];
	size_t count = textlcd_utf8_flush(&stream->utf8, chars);

	for (size_t i = 0; i < count; i++)
		interpret(screen, stream, chars[i]);
	return count;
}
