// SPDX-License-Identifier: GPL-2.0
/*
 * Each character has one nearest relative, a little plainer than itself. The
 * steps lead without a loop to ASCII that every ROM has, at worst to '?'.
 * The choices are model-labelled.
 */
#include <linux/kernel.h>

#include "nearest.h"
#include "unicode.h"

static const u16 *const relatives =
	/* ASCII that some ROMs lack */
	L"\\/ ~- {( }) |! "
	/* Punctuation */
	L"‘' ’' ‚' ‛' ′' ʼ' ʻ' ´' ˊ' ˋ` “\" ”\" „\" ‟\" "
	L"″\" ¨\" ˝\" ‐- ‑- ‒- –- —- ―- −- ⁃- ¯- ‾- ‹< "
	L"«< 〈< ⟨< ›> »> 〉> ⟩> …. ․. ˙. •· ∙· ⋅· ‧· "
	L"·. ¡! ¿? ¦| ‖| ˆ^ ˇ^ ˜~ ∼~ ≈~ 〜~ ¸, ⁄/ ∕/ "
	L"†+ ‡+ ‰% ∗* ★* ☆* ∶: §S ¶P "
	/* Signs */
	L"€E £L ₤L ¥Y ¢c ₽P ₹R ¤* ©C ®R ™T №N ℃° ℉° "
	L"˚° °o ªa ±+ ×x ✕x ✖x ✗x ✘x ❌x ˣx ÷/ ¬- ≤< "
	L"≥> ≠# ≡= ✔✓ ✅✓ ✓v √v ∞8 µμ \x2126Ω \x212aK \x212bÅ ∆Δ ∑Σ "
	L"∏Π ℓl ¹1 ²2 ³3 ⁰0 ⁺+ ⁻- ⁿn ﬀf ﬁf ﬂf ºo "
	/* Arrows and shapes */
	L"⇐← ⟵← ⬅← ↤← ⇒→ ⟶→ ➡→ ➔→ ➜→ ⇥→ ⇑↑ ⬆↑ ⇓↓ ⬇↓ "
	L"↲↵ ⏎↵ ←< ↵< ↙< ↖< ◀< →> ↗> ↘> ▶> ↑^ ▲^ ↓v "
	L"▼v ↔- ↕| ►▶ ▸▶ ▷▶ ⏵▶ ◄◀ ◂◀ ◁◀ ⏴◀ ▴▲ △▲ ⏫▲ "
	L"▾▼ ▽▼ ⏬▼ ⏸‖ ⏹■ ◼■ ▪■ ⬛■ ☐□ ▯□ ◻□ ▫□ ⬜□ ⚫● "
	L"⬤● ⏺● ◯○ ◦○ ⚪○ ♦◆ ❤♥ ♡♥ ♫♪ ♬♪ ♩♪ ●* ◆* ♥* "
	L"♪* ⍾* ○o □o ■# "
	/* Bars, of which five dots across cannot tell all eighths apart */
	L"▁_ ▂▁ ▃▂ ▄█ ▅█ ▆█ ▇█ ▀█ ▓█ ▌█ ▊█ ▐█ █# ▒# "
	L"░: ▔- ▎▏ ▋▌ ▉▊ ▏| ▍| ▕| "
	/* Box drawing */
	L"─- ═= │| ┌+ ┐+ └+ ┘+ ├+ ┤+ ┬+ ┴+ ┼+ ╱/ ╲\\ "
	L"╳X ━─ ┃│ ┄─ ┅─ ┆│ ┇│ ┈─ ┉─ ┊│ ┋│ ┍┌ ┎┌ ┏┌ "
	L"┑┐ ┒┐ ┓┐ ┕└ ┖└ ┗└ ┙┘ ┚┘ ┛┘ ┝├ ┞├ ┟├ ┠├ ┡├ "
	L"┢├ ┣├ ┥┤ ┦┤ ┧┤ ┨┤ ┩┤ ┪┤ ┫┤ ┭┬ ┮┬ ┯┬ ┰┬ ┱┬ "
	L"┲┬ ┳┬ ┵┴ ┶┴ ┷┴ ┸┴ ┹┴ ┺┴ ┻┴ ┽┼ ┾┼ ┿┼ ╀┼ ╁┼ "
	L"╂┼ ╃┼ ╄┼ ╅┼ ╆┼ ╇┼ ╈┼ ╉┼ ╊┼ ╋┼ ╌─ ╍─ ╎│ ╏│ "
	L"║│ ╒┌ ╓┌ ╔┌ ╕┐ ╖┐ ╗┐ ╘└ ╙└ ╚└ ╛┘ ╜┘ ╝┘ ╞├ "
	L"╟├ ╠├ ╡┤ ╢┤ ╣┤ ╤┬ ╥┬ ╦┬ ╧┴ ╨┴ ╩┴ ╪┼ ╫┼ ╬┼ "
	L"╭┌ ╮┐ ╯┘ ╰└ ╴─ ╵│ ╶─ ╷│ ╸─ ╹│ ╺─ ╻│ ╼─ ╽│ "
	L"╾─ ╿│ "
	/* Latin letters that are not a base and a mark */
	L"ÆA æa ĐÐ ÐD ðd đd ØO ŒO øo œo ÞP þp ẞß ßs "
	L"ĦH ħh ĲI ıi ĳi ĸk ĿL ŁL ⱠL ŀl łl ŊN ŉn ŋn "
	L"ŦT ŧt ſs ƒf ȘŞ șş ȚŢ țţ "
	/* Greek */
	L"ςσ ΑA ΒB ΓG ΔD ΕE ΖZ ΗH ΘO ΙI ΚK ΛL ΜM ΝN "
	L"ΞX ΟO ΠP ΡP ΣS ΤT ΥY ΦF ΧX ΨY ΩO αa βB εe "
	L"ιi μu νv οo πp ρp "
	/* Cyrillic */
	L"АA БB ВB ГΓ ДD ЕE ЁË ЖZ ЗZ ИI КK ЛL МM НH "
	L"ОO ПΠ РP СC ТT УY ФΦ ХX ЦC ЧC ШS ЩШ ЪЬ ЫY "
	L"Ьb ЭE ЮU ЯA ЄE ЅS ІI ЇÏ ЈJ ҐГ єЄ ѕs іi їï "
	L"јj ўy ґг "
	/* Hebrew punctuation */
	L"\x05be- \x05f3' \x05f4\" "
	/* Katakana, which the ROM has in their half-width forms */
	L"。｡ 「｢ 」｣ 、､ ・･ ヲｦ ァｧ ィｨ ゥｩ ェｪ ォｫ ャｬ "
	L"ュｭ ョｮ ッｯ ーｰ アｱ イｲ ウｳ エｴ オｵ カｶ キｷ クｸ "
	L"ケｹ コｺ サｻ シｼ スｽ セｾ ソｿ タﾀ チﾁ ツﾂ テﾃ トﾄ "
	L"ナﾅ ニﾆ ヌﾇ ネﾈ ノﾉ ハﾊ ヒﾋ フﾌ ヘﾍ ホﾎ マﾏ ミﾐ "
	L"ムﾑ メﾒ モﾓ ヤﾔ ユﾕ ヨﾖ ラﾗ リﾘ ルﾙ レﾚ ロﾛ ワﾜ "
	L"ンﾝ ゛ﾞ ゜ﾟ ･· ヮワ ヰイ ヱエ ヵカ ヶケ 『「 』」 ￥¥ ";

/* Runs of characters whose relatives are a run too. */
static const struct run {
	u32 first;
	u32 last;
	u32 first_relative;
} runs[] = {
	{ 0x03b1, 0x03c9, 0x0391 },	/* small Greek letters to capitals */
	/* Likewise Cyrillic: A02 has only the capitals, which read better than a mixture. */
	{ 0x0430, 0x044f, 0x0410 },
	{ 0x0450, 0x045f, 0x0400 },
	{ 0x2074, 0x2079, '4' },	/* raised digits */
	{ 0x2080, 0x2089, '0' },	/* lowered digits */
	{ 0x2460, 0x2468, '1' },	/* circled digits */
	{ 0x3041, 0x3096, 0x30a1 },	/* hiragana to katakana */
	{ 0xff01, 0xff5e, '!' },	/* full-width ASCII */
	{ 0x1f1e6, 0x1f1ff, 'A' },	/* a flag is the two letters of its country */
	{ 0x1f514, 0x1f514, 0x237e },	/* the bell emoji to the bell sign */
};

static bool is_space(u32 c)
{
	return c == 0xa0 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x205f ||
	       c == 0x2800 || c == 0x3000;
}

u32 textlcd_nearest(u32 c)
{
	u32 mark, relative = textlcd_lookup(relatives, c);

	if (relative)
		return relative;
	for (size_t i = 0; i < ARRAY_SIZE(runs); i++) {
		if (c >= runs[i].first && c <= runs[i].last)
			return runs[i].first_relative + c - runs[i].first;
	}
	if (is_space(c))
		return ' ';
	return textlcd_decompose(c, &mark) ?: '?';
}
