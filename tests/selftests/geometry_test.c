// SPDX-License-Identifier: GPL-2.0
/* Every geometry fills correctly, on every bus and at every speed of the oscillator. */
#include "kselftest_harness.h"
#include "rig.h"

FIXTURE(matrix) {
	struct rig rig;
};

FIXTURE_VARIANT(matrix) {
	const char *node;
	bool readable;
};

#define BUS(name, readable) FIXTURE_VARIANT_ADD(matrix, name) { "lcd_" #name, readable }
#define EVERY_BUS(size) \
	BUS(size##_4w, false); BUS(size##_8w, false); BUS(size##_4r, true); BUS(size##_8r, true)

EVERY_BUS(8x1);
EVERY_BUS(16x1);
EVERY_BUS(16x1split);
EVERY_BUS(16x2);
EVERY_BUS(16x4);
EVERY_BUS(20x2);
EVERY_BUS(20x4);
EVERY_BUS(24x2);
EVERY_BUS(40x2);
EVERY_BUS(40x4);
BUS(folded, false);
BUS(grounded, false);
BUS(hit, false);
BUS(sunplus, true);
BUS(sitronix, true);
BUS(scattered, true);
BUS(sleepy_w, false);
BUS(sleepy_r, true);
BUS(inverted_w, false);
BUS(inverted_r, true);

FIXTURE_SETUP(matrix)
{
	ASSERT_EQ(0, rig_prepare(&self->rig, variant->node));
}

FIXTURE_TEARDOWN(matrix)
{
	EXPECT_EQ(0, rig_down(&self->rig));
}

TEST_F(matrix, fills)
{
	static const unsigned int speeds_khz[] = { 350, 270, 190, 103 };
	struct rig *rig = &self->rig;

	for (size_t i = 0; i < ARRAY_SIZE(speeds_khz); i++) {
		rig_do(rig, LCDSIM_SET_OSCILLATOR, .value = speeds_khz[i]);
		rig_do(rig, LCDSIM_POWER_CYCLE);
		ASSERT_EQ(0, rig_start(rig, RIG_TEXTLCD));
		EXPECT_TRUE(rig_attr_is(rig, "timing", variant->readable ? "busy-flag" : "timed"));
		EXPECT_TRUE(rig_fills(rig, i));
		EXPECT_TRUE(rig_fills(rig, i + 1));
		EXPECT_EQ(0, rig_attr_number(rig, "repairs"));
		EXPECT_EQ(0, rig_unbind(rig));
		ASSERT_EQ(0, rig_violations(rig))
			TH_LOG("at %u kHz", speeds_khz[i]);
	}
	/* Most of the write-only nodes have rw-gpios, which alone must not make it read. */
	EXPECT_EQ(variant->readable, rig->state.count.rw_highs > 0);
	EXPECT_EQ(variant->readable, rig->state.count.status_reads > 0);
}

FIXTURE(layout) {
	struct rig rig;
};

FIXTURE_SETUP(layout)
{
}

FIXTURE_TEARDOWN(layout)
{
	EXPECT_EQ(0, rig_down(&self->rig));
}

/* These two look at DDRAM itself, in case the driver and the glass share a wrong idea. */
TEST_F(layout, a_split_row_continues_at_0x40)
{
	const uint8_t *ddram = self->rig.state.view.controller[0].ddram;

	ASSERT_EQ(0, rig_up(&self->rig, "lcd_16x1split_4w"));
	ASSERT_EQ(0, rig_print(&self->rig, "0123456789ABCDEF\n"));
	EXPECT_TRUE(rig_shows(&self->rig, "0123456789ABCDEF"));
	EXPECT_EQ(0, memcmp(ddram, "01234567 ", 9));
	EXPECT_EQ(0, memcmp(ddram + 40, "89ABCDEF ", 9));
}

TEST_F(layout, lower_rows_follow_the_width)
{
	const uint8_t *ddram = self->rig.state.view.controller[0].ddram;

	ASSERT_EQ(0, rig_up(&self->rig, "lcd_16x4_4w"));
	ASSERT_EQ(0, rig_print(&self->rig, "a\nb\nc\nd"));
	EXPECT_TRUE(rig_shows(&self->rig, "a", "b", "c", "d"));
	EXPECT_EQ('c', ddram[0x10]);
	EXPECT_EQ('d', ddram[40 + 0x10]);
}

TEST_F(layout, two_controllers_share_glyphs_and_one_cursor)
{
	const struct lcdsim_view *view = &self->rig.state.view;
	uint8_t dots[RIG_MAX_DOT_ROWS];
	char move[16];

	ASSERT_EQ(0, rig_up(&self->rig, "lcd_40x4_4r"));
	ASSERT_EQ(0, rig_print(&self->rig, "\033[LG10102040810000a1f;\x01\n\n\n\x01\033[?25h"));
	EXPECT_TRUE(rig_shows(&self->rig, "\x01", "", "", "\x01"));
	for (int row = 0; row < 4; row += 3) {
		EXPECT_EQ(8, rig_dots(view, row, 0, dots));
		EXPECT_EQ(0, memcmp(dots, "\x01\x02\x04\x08\x10\x00\x0a\x1f", 8));
	}
	for (int i = 0; i < 6; i++) {
		snprintf(move, sizeof(move), "\033[%d;%dH", i % 4 + 1, i + 30);
		ASSERT_EQ(0, rig_print(&self->rig, move));
		EXPECT_EQ(1, rig_look(&self->rig)->view.cursors);
		EXPECT_EQ(i % 4, view->cursor_row);
		EXPECT_EQ(i + 29, view->cursor_column);
	}
}

TEST_HARNESS_MAIN
