#include "source/decode.h"

enum {
  CTRL_Z = 0x1a,
  HIGH_SURROGATES = 0xd800,
  LOW_SURROGATES = 0xdc00,
  REPLACEMENT = 0xfffd,
  SAMPLE_SIZE = 4096,
  MOST_NULS_IN_TEXT = 64
};

/* Windows-1252 differs from Latin-1 in these 32 places only. iconv would refuse its five gaps.  */
static const gunichar2 windows_1252[] = {
  0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
  0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
  0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static const struct {
  const char *start;
  const char *refusal;
} signatures[] = {
  { "%PDF-", "this is a PDF document, not a text file" },
  { "PK\3\4", "this is a zip archive or an office document, not a text file" },
  { "\x1f\x8b", "this is a gzip archive, not a text file" },
  { "\177ELF", "this is an executable, not a text file" },
  { "\x89PNG", "this is an image, not a text file" },
  { "{\\rtf", "this is a rich-text document, not a text file; save it as plain text" },
};

/* A width of 1 stands for UTF-8 and Windows-1252.  */
typedef struct {
  gsize width;
  gboolean is_big_endian;
} Units;

static gboolean
starts_with (const GString *bytes, const char *start, gsize length)
{
  return bytes->len >= length && memcmp (bytes->str, start, length) == 0;
}

static Units
detect_units (const GString *bytes)
{
  if (starts_with (bytes, "\xff\xfe\0\0", 4) || starts_with (bytes, "\0\0\xfe\xff", 4))
    return (Units){ 4, bytes->str[0] == 0 };
  if (starts_with (bytes, "\xff\xfe", 2) || starts_with (bytes, "\xfe\xff", 2))
    return (Units){ 2, bytes->str[0] == '\xfe' };

  /* With no mark, UTF-16 shows in its ASCII characters: a zero byte, always on the same side.  */
  gsize zeros[2] = { 0, 0 };
  gsize sample = MIN (bytes->len, SAMPLE_SIZE);
  for (gsize i = 0; i < sample; i++)
    zeros[i % 2] += bytes->str[i] == 0;
  gsize most = MAX (zeros[0], zeros[1]);
  gboolean is_common = most * 2 >= sample / 2 + 1 || (most > 4 && most * 16 >= sample / 2);
  if (is_common && MIN (zeros[0], zeros[1]) * 4 < most)
    return (Units){ 2, zeros[0] > zeros[1] };
  return (Units){ 1, FALSE };
}

static gunichar
unit_at (const GString *bytes, gsize offset, Units units)
{
  gunichar unit = 0;
  if (offset + units.width > bytes->len)
    return bytes->str[offset] == CTRL_Z ? CTRL_Z : REPLACEMENT;
  for (gsize i = 0; i < units.width; i++)
    unit =
        unit << 8 | (guchar) bytes->str[offset + (units.is_big_endian ? i : units.width - 1 - i)];
  return unit;
}

/* UTF-16 writes a character above U+FFFF as two surrogates, each with ten of its bits.  */
static gboolean
is_surrogate (gunichar unit, gunichar first)
{
  return first <= unit && unit <= first + 0x3ff;
}

/* GLib's converters stop at a NUL or a lone surrogate; a scanner should get to point at them.  */
static GString *
from_wide_units (const GString *bytes, Units units)
{
  GString *text = g_string_sized_new (bytes->len / units.width);
  for (gsize i = 0; i < bytes->len; i += units.width) {
    gunichar c = unit_at (bytes, i, units);
    if (is_surrogate (c, HIGH_SURROGATES)
        && is_surrogate (unit_at (bytes, MIN (i + 2, bytes->len), units), LOW_SURROGATES)) {
      i += 2;
      c = 0x10000 + ((c & 0x3ff) << 10 | (unit_at (bytes, i, units) & 0x3ff));
    }
    g_string_append_unichar (text, g_unichar_validate (c) ? c : REPLACEMENT);
  }
  return text;
}

static GString *
from_windows_1252 (const GString *bytes)
{
  GString *text = g_string_sized_new (bytes->len);
  for (gsize i = 0; i < bytes->len; i++) {
    guchar byte = bytes->str[i];
    g_string_append_unichar (text, byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte);
  }
  return text;
}

static gboolean
is_utf8 (const GString *bytes)
{
  const char *end = bytes->str + bytes->len;
  const char *rest = bytes->str;
  while (!g_utf8_validate_len (rest, end - rest, &rest))
    if (*rest++ != '\0')
      return FALSE;
  return TRUE;
}

static void
replace_contents (GString *bytes, GString *contents)
{
  GString old = *bytes;
  *bytes = *contents;
  *contents = old;
  g_string_free (contents, TRUE);
}

static void
unify_line_ends (GString *text)
{
  const char *first = memchr (text->str, '\r', text->len);
  if (!first)
    return;
  gsize length = first - text->str;
  for (gsize i = length; i < text->len; i++)
    if (text->str[i] != '\r')
      text->str[length++] = text->str[i];
    else if (text->str[i + 1] != '\n')
      text->str[length++] = '\n';
  g_string_truncate (text, length);
}

/* A stray NUL is a lexical error, but a crowd of control characters is no text at all.  */
static gboolean
looks_binary (const GString *text)
{
  gsize sample = MIN (text->len, SAMPLE_SIZE), controls = 0, nuls = 0;
  for (gsize i = 0; i < sample; i++)
    controls += g_ascii_iscntrl (text->str[i]) && !strchr ("\t\n\v\f\r\033", text->str[i]);
  const char *end = text->str + text->len;
  for (const char *p = text->str; nuls <= MOST_NULS_IN_TEXT && (p = memchr (p, 0, end - p)); p++)
    nuls++;
  return nuls > MOST_NULS_IN_TEXT
         || (nuls > 0 && nuls + controls > 8 && (nuls + controls) * 16 > sample)
         || (controls > MOST_NULS_IN_TEXT && controls * 16 > sample);
}

static const char *
refusal_by_signature (const GString *bytes)
{
  for (gsize i = 0; i < G_N_ELEMENTS (signatures); i++)
    if (starts_with (bytes, signatures[i].start, strlen (signatures[i].start)))
      return signatures[i].refusal;
  return NULL;
}

static void
convert_to_utf8 (GString *bytes)
{
  Units units = detect_units (bytes);
  if (units.width > 1)
    replace_contents (bytes, from_wide_units (bytes, units));
  gssize marks = 0;
  while (strncmp (bytes->str + marks, "\xef\xbb\xbf", 3) == 0)
    marks += 3;
  g_string_erase (bytes, 0, marks);
  if (!is_utf8 (bytes))
    replace_contents (bytes, from_windows_1252 (bytes));
}

const char *
decode_text (GString *bytes)
{
  const char *refusal = refusal_by_signature (bytes);
  if (!refusal) {
    convert_to_utf8 (bytes);
    unify_line_ends (bytes);
    while (bytes->len > 0 && bytes->str[bytes->len - 1] == CTRL_Z)
      g_string_truncate (bytes, bytes->len - 1);
    if (looks_binary (bytes))
      refusal = "this is binary data, not a text file";
  }
  if (refusal)
    g_string_truncate (bytes, 0);
  return refusal;
}
