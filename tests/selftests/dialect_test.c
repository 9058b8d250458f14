// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd against mainline's driver: the same random bytes must leave the
 * same panel. DIALECT_STEPS and DIALECT_SEED make a longer or another run.
 */
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

#include "kselftest_harness.h"
#include "rig.h"

#define LINE_CELLS	40
#define PAST_FLASH_MS	5000
#define SHOWN_MODES	(LCDSIM_MODE_DISPLAY | LCDSIM_MODE_TALL_FONT | LCDSIM_MODE_TWO_LINES)

/* The maker of a stream follows mainline's column, to keep clear of its defects. */
struct stream {
	int columns, rows;
	int x;
	char bytes[256];
	int length;
};

static __attribute__((format(printf, 2, 3))) void add(struct stream *stream, const char *form, ...)
{
	va_list args;

	va_start(args, form);
	stream->length += vsprintf(stream->bytes + stream->length, form, args);
	va_end(args);
}

static int below(int bound)
{
	return lrand48() % bound;
}

static void add_text(struct stream *stream)
{
	for (int count = 1 + below(12); count; count--) {
		int byte = below(3) ? ' ' + below(95) : below(2) ? below(32) : below(256);

		add(stream, "%c", byte && strchr("\b\n\f\r\e", byte) ? '\t' : byte);
		stream->x += stream->x < stream->columns;
	}
}

static void add_return(struct stream *stream)
{
	static const char *const returns[] = {
		"\n", "\n", "\n", "\r", "\r", "\e[H", "\e[Lx1\n", "\f", "\e[2J", "\e[LI\e[H",
	};

	add(stream, "%s", returns[below(ARRAY_SIZE(returns))]);
	stream->x = 0;
}

static bool has_hidden_cells(const struct stream *stream)
{
	return stream->rows <= 2 && stream->columns < LINE_CELLS;
}

static void add_step(struct stream *stream)
{
	int kind = below(3);

	if (!kind) {
		add(stream, "\e[Lr");
		stream->x += stream->x < stream->columns;
	} else if (stream->x != stream->columns || !has_hidden_cells(stream)) {
		add(stream, kind == 1 ? "\b" : "\e[Ll");
		stream->x -= kind == 1 && stream->x > stream->columns ? 2 : stream->x > 0;
	}
}

static void add_move(struct stream *stream)
{
	static const char *const void_moves[] = { "x;", "xy1;", "x1yy1;", "x-1;", "y 1;" };
	int x = below(stream->columns + (has_hidden_cells(stream) ? 4 : 1));
	int y = below(stream->rows) + (below(8) ? 0 : 4);

	switch (below(5)) {
	case 0:
		add(stream, "\e[L%s", void_moves[below(ARRAY_SIZE(void_moves))]);
		return;
	case 1:
		add(stream, "\e[Ly%d;", y);
		return;
	case 2:
		add(stream, "\e[Lx%d;", x);
		break;
	case 3:
		add(stream, "\e[Ly%03dx9x%03d;", y, x);
		break;
	default:
		add(stream, "\e[Lx%dy%d;", x, y);
	}
	stream->x = x;
}

static void add_glyph_rows(struct stream *stream, int slot, int rows)
{
	static const char *const formats[] = { "%02x", "%02X", "%2x" };

	add(stream, "\e[LG%d", slot);
	while (rows--)
		add(stream, formats[below(ARRAY_SIZE(formats))], below(32));
	add(stream, ";");
}

static void add_glyph(struct stream *stream)
{
	add_glyph_rows(stream, below(9), below(2) ? 8 : below(10));
}

static void add_letter(struct stream *stream)
{
	static const char letters[] = "DDDdCCcBBb+-fFLRkk";

	add(stream, "\e[L%c", letters[below(sizeof(letters) - 1)]);
}

/* The first step puts both drivers in the same state, and the last ones are the same for all. */
static void make_step(struct stream *stream, int step, int steps)
{
	static void (*const parts[])(struct stream *) = {
		add_text, add_text, add_text, add_return, add_step, add_step, add_move, add_move,
		add_glyph, add_letter, add_letter, add_letter,
	};
	static const char *const endings[] = {
		"\e[LD\e[Lf\fab\e[Ln", "cd\e[LN", "\e[L-\e[L*", "",
	};
	int ending = step - (steps - (int)ARRAY_SIZE(endings));

	stream->length = 0;
	if (!step) {
		add(stream, "\f\e[L+");
		for (int slot = 0; slot < 8; slot++)
			add_glyph_rows(stream, slot, 8);
	} else if (ending >= 0) {
		add(stream, "%s", endings[ending]);
	} else {
		parts[below(ARRAY_SIZE(parts))](stream);
	}
}

static const char *difference(const struct lcdsim_state *ours, const struct lcdsim_state *theirs)
{
	const struct lcdsim_view *a = &ours->view, *b = &theirs->view;

	if (memcmp(a->glass, b->glass, sizeof(a->glass)))
		return "glass";
	if (memcmp(a->controller[0].cgram, b->controller[0].cgram, LCDSIM_CGRAM_SIZE))
		return "CGRAM";
	if ((a->controller[0].modes ^ b->controller[0].modes) & SHOWN_MODES)
		return "mode";
	if (a->cursor_style != b->cursor_style)
		return "cursor's style";
	if (a->cursor_row != b->cursor_row || a->cursor_column != b->cursor_column)
		return "cursor's place";
	return ours->backlight != theirs->backlight ? "backlight" : NULL;
}

/* Plays the stream through a driver, and records the panel after each step. */
static bool play(struct rig *rig, const char *driver, struct lcdsim_state *states, int steps)
{
	const struct lcdsim_view *view = &rig_look(rig)->view;
	struct stream stream = { .columns = view->columns, .rows = view->rows };
	int step, fd;

	if (rig_bind(rig, driver))
		return false;
	/* A look in the middle of a repair would find the cursor on its way. */
	if (!strcmp(driver, RIG_TEXTLCD) && rig_set_attr(rig, "repair_interval_ms", "0"))
		return false;
	/* Mainline may start with a flash of the backlight. */
	rig_sleep_ms(PAST_FLASH_MS);
	fd = open("/dev/lcd", O_WRONLY | O_SYNC);
	srand48(rig_setting("DIALECT_SEED", 1) * 1000 + stream.columns * stream.rows);
	for (step = 0; step < steps; step++) {
		make_step(&stream, step, steps);
		if (write(fd, stream.bytes, stream.length) != stream.length)
			break;
		if (step == steps - 1)
			rig_sleep_ms(PAST_FLASH_MS);
		states[step] = *rig_look(rig);
	}
	return !close(fd) && !rig_unbind(rig) && step == steps;
}

FIXTURE(mainline) {
	struct rig rig;
};

FIXTURE_VARIANT(mainline) {
	const char *display;
};

FIXTURE_VARIANT_ADD(mainline, 16x1) { "lcd_16x1_8w" };
FIXTURE_VARIANT_ADD(mainline, 16x2) { "lcd_16x2_8w" };
FIXTURE_VARIANT_ADD(mainline, 16x4) { "lcd_16x4_8w" };
FIXTURE_VARIANT_ADD(mainline, 20x4) { "lcd_20x4_8w" };
FIXTURE_VARIANT_ADD(mainline, 40x2) { "lcd_40x2_8w" };

FIXTURE_SETUP(mainline)
{
	ASSERT_EQ(0, rig_prepare(&self->rig, variant->display));
}

FIXTURE_TEARDOWN(mainline)
{
	EXPECT_EQ(0, rig_down(&self->rig));
}

TEST_F_TIMEOUT(mainline, leaves_the_same_panel, 600)
{
	int steps = rig_setting("DIALECT_STEPS", 150);
	struct lcdsim_state *theirs = calloc(steps, sizeof(*theirs));
	struct lcdsim_state *ours = calloc(steps, sizeof(*ours));

	ASSERT_TRUE(theirs && ours);
	ASSERT_TRUE(play(&self->rig, RIG_MAINLINE, theirs, steps));
	ASSERT_TRUE(play(&self->rig, RIG_TEXTLCD, ours, steps));
	for (int step = 0; step < steps; step++) {
		const char *what = difference(&ours[step], &theirs[step]);

		ASSERT_EQ(NULL, what)
			TH_LOG("the %s differs after step %d", what, step);
	}
	free(theirs);
	free(ours);
}

FIXTURE(program) {
	struct rig rig;
	int fd;
};

FIXTURE_SETUP(program)
{
	ASSERT_EQ(0, rig_up(&self->rig, "lcd_20x4_4w"));
	self->fd = open("/dev/lcd", O_WRONLY);
	ASSERT_GE(self->fd, 0);
}

FIXTURE_TEARDOWN(program)
{
	close(self->fd);
	EXPECT_EQ(0, rig_down(&self->rig));
}

#define SEND(fd, literal) ASSERT_EQ(0, rig_send(fd, literal, sizeof(literal) - 1))

#define ROW_0 "host  raspberrypi  1"
#define ROW_1 "load  0.15 0.10    2"
#define ROW_2 "temp  48.3 C       3"
#define ROW_3 "disk  61%          4"
#define STATUS "\e[H" ROW_0 "\n" ROW_1 "\n" ROW_2 "\n" ROW_3 "\n"

TEST_F(program, status_daemon_causes_no_traffic)
{
	ASSERT_EQ(0, rig_set_attr(&self->rig, "repair_interval_ms", "0"));
	SEND(self->fd, STATUS);
	ASSERT_EQ(0, rig_do(&self->rig, LCDSIM_ZERO_COUNTERS));
	for (int frame = 0; frame < 16; frame++) {
		SEND(self->fd, STATUS);
		rig_sleep_ms(125);
	}
	EXPECT_TRUE(rig_shows(&self->rig, ROW_0, ROW_1, ROW_2, ROW_3));
	EXPECT_EQ(0, rig_look(&self->rig)->count.strobes);
}

TEST_F(program, radio_sends_glyphs_and_rom_codes)
{
	SEND(self->fd, "\e[LG0040e1f0000000000;\e[LG7000000001f0e0400;\0\aM\xe1rz");
	EXPECT_TRUE(rig_shows(&self->rig, "\x08\aM\xe1rz"));
	EXPECT_EQ(0x1f, rig_look(&self->rig)->view.controller[0].cgram[2]);
	EXPECT_EQ(0x1f, self->rig.state.view.controller[0].cgram[7 * 8 + 4]);
}

TEST_F(program, sequence_outlives_its_file_on_the_shared_screen)
{
	int fd = open("/dev/lcd", O_WRONLY);

	ASSERT_EQ(0, rig_print(&self->rig, "terminal"));
	SEND(fd, "\e[Lx2y");
	ASSERT_EQ(0, close(fd));
	SEND(self->fd, "1;dialect");
	EXPECT_TRUE(rig_shows(&self->rig, "terminal", "  dialect"));
}

TEST_HARNESS_MAIN
