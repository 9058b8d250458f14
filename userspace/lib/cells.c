// SPDX-License-Identifier: LGPL-2.1-or-later
/* From text to cells, which the terminal does for itself but TEXTLCD_WRITE_CELLS does not. */
#include <uchar.h>

#include "textlcd.h"

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

/* For each combining accent, pairs of a letter without it and with it. */
static const struct {
	char32_t accent;
	const char32_t *pairs;
} accents[] = {
	{ 0x0300, U"AÀEÈIÌOÒUÙaàeèiìoòuùЕЀИЍеѐиѝ" },
	{ 0x0301, U"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsś"
		  U"ZŹzźΑΆΕΈΗΉΙΊΟΌΥΎΩΏ"
		  U"αάεέηήιίοόυύωώГЃКЌгѓкќ" },
	{ 0x0302, U"AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵ"
		  U"YŶyŷ" },
	{ 0x0303, U"AÃNÑOÕaãnñoõIĨiĩUŨuũ" },
	{ 0x0304, U"AĀaāEĒeēIĪiīOŌoōUŪuū" },
	{ 0x0306, U"AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуў" },
	{ 0x0307, U"CĊcċEĖeėGĠgġIİZŻzż" },
	{ 0x0308, U"AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії" },
	{ 0x030a, U"AÅaåUŮuů" },
	{ 0x030b, U"OŐoőUŰuű" },
	{ 0x030c, U"CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž" },
	{ 0x0326, U"SȘsșTȚtț" },
	{ 0x0327, U"CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ" },
	{ 0x0328, U"AĄaąEĘeęIĮiįUŲuų" },
};

static const struct {
	char32_t first, last;
} zero_width[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* accents */
	{ 0x0591, 0x05bd },	/* Hebrew points */
	{ 0x05bf, 0x05bf },
	{ 0x05c1, 0x05c2 },
	{ 0x200b, 0x200f },	/* joiners and direction marks */
	{ 0x202a, 0x202e },
	{ 0x2060, 0x206f },
	{ 0x20d0, 0x20ff },	/* marks for symbols */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
};

/* Threes: a character that no ROM has, and the two cells that spell it. */
static const char32_t spellings[] =
	U"℃°C℉°Fﬀffﬁfiﬂfl"
	U"がか゛ぎき゛ぐく゛げけ゛ごこ゛ざさ゛じし゛ずす゛ぜせ゛"
	U"ぞそ゛だた゛ぢち゛づつ゛でて゛どと゛ばは゛ぱは゜びひ゛"
	U"ぴひ゜ぶふ゛ぷふ゜べへ゛ぺへ゜ぼほ゛ぽほ゜ゔう゛ガカ゛"
	U"ギキ゛グク゛ゲケ゛ゴコ゛ザサ゛ジシ゛ズス゛ゼセ゛ゾソ゛"
	U"ダタ゛ヂチ゛ヅツ゛デテ゛ドト゛バハ゛パハ゜ビヒ゛ピヒ゜"
	U"ブフ゛プフ゜ベヘ゛ペヘ゜ボホ゛ポホ゜ヴウ゛";

static char32_t from_windows_1252(unsigned char byte)
{
	static const char32_t from_0x80[] =
		U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

	return byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
}

/* Returns the length of the multibyte character at @bytes, or 0 if there is none. */
static size_t decode_utf8(const unsigned char *bytes, size_t size, char32_t *character)
{
	static const char32_t smallest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t length = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : 2;
	char32_t value = bytes[0] & (0xff >> length);

	if (bytes[0] < 0xc0 || length > size)
		return 0;
	for (size_t i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		value = value << 6 | (bytes[i] & 0x3f);
	}
	if (value < smallest[length] || value > 0x10ffff || (value >= 0xd800 && value < 0xe000))
		return 0;
	*character = value;
	return length;
}

static bool is_zero_width(char32_t character)
{
	for (size_t i = 0; i < ARRAY_SIZE(zero_width); i++)
		if (character >= zero_width[i].first && character <= zero_width[i].last)
			return true;
	return false;
}

static char32_t with_accent(char32_t letter, char32_t accent)
{
	for (size_t i = 0; i < ARRAY_SIZE(accents); i++) {
		if (accents[i].accent != accent)
			continue;
		for (const char32_t *pair = accents[i].pairs; *pair; pair += 2)
			if (pair[0] == letter)
				return pair[1];
	}
	return letter;
}

static char32_t printable(char32_t character)
{
	/* The ROM has the voicing marks of kana only as cells of their own. */
	if (character == 0x3099 || character == 0x309a)
		return character + 2;
	if (character == '\t')
		return ' ';
	return character < ' ' || (character >= 0x7f && character < 0xa0) ? '?' : character;
}

static const char32_t *spelling_of(char32_t character)
{
	for (const char32_t *entry = spellings; character > 0x2000 && *entry; entry += 3)
		if (entry[0] == character)
			return entry + 1;
	return NULL;
}

struct run {
	uint32_t *cells;
	size_t room;
	size_t count;
};

static void add_cell(struct run *run, char32_t cell)
{
	if (run->count < run->room)
		run->cells[run->count] = cell;
	run->count++;
}

static void add_character(struct run *run, char32_t character)
{
	const char32_t *spelling = spelling_of(character);

	if (spelling) {
		add_cell(run, spelling[0]);
		add_cell(run, spelling[1]);
	} else if (!is_zero_width(character)) {
		add_cell(run, printable(character));
	} else if (run->count && run->count <= run->room) {
		run->cells[run->count - 1] = with_accent(run->cells[run->count - 1], character);
	}
}

size_t textlcd_text_to_cells(const char *text, size_t size, uint32_t *cells, size_t room)
{
	const unsigned char *bytes = (const unsigned char *)text;
	struct run run = { .cells = cells, .room = room };

	for (size_t at = 0; at < size;) {
		char32_t character = from_windows_1252(bytes[at]);

		at += decode_utf8(bytes + at, size - at, &character) ?: 1;
		add_character(&run, character);
	}
	return run.count;
}
