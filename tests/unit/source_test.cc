#include "source_shim.h"

#include <gtest/gtest.h>

using namespace std::string_literals;

static std::string
decode (const std::string &bytes)
{
  return take (shim_decode (bytes.data (), bytes.size ()));
}

TEST (Decode, UnifiesLineEnds)
{
  EXPECT_EQ (decode ("a\r\nb\rc\n\r"), "a\\nb\\nc\\n\\n");
}

TEST (Decode, DropsTheByteOrderMarkAndAFinalCtrlZ)
{
  EXPECT_EQ (decode ("\xef\xbb\xbfx\r\n\x1a"), "x\\n");
}

TEST (Decode, ReadsUtf16OfEitherOrderWithOrWithoutAMark)
{
  EXPECT_EQ (decode ("\xff\xfex\0\xe4\0"s), "xä");
  EXPECT_EQ (decode ("\xfe\xff\0x\xd8\x3d\xde\x00"s), "x😀");
  EXPECT_EQ (decode ("x\0y\0"s), "xy");
  EXPECT_EQ (decode ("\0x\0y"s), "xy");
}

TEST (Decode, ReadsUtf32WithAMark)
{
  EXPECT_EQ (decode ("\xff\xfe\0\0x\0\0\0"s), "x");
}

TEST (Decode, FallsBackToWindows1252)
{
  EXPECT_EQ (decode ("\x93x\xe4\x94\x80"), "“xä”€");
}

TEST (Decode, KeepsAStrayNulForTheScanner)
{
  EXPECT_EQ (decode ("print 1\0;\n"s), "print 1\\x00;\\n");
}

TEST (Decode, RefusesWhatIsNoText)
{
  EXPECT_EQ (decode ("%PDF-1.7\n"), "this is a PDF document, not a text file");
  EXPECT_EQ (decode (std::string (500, '\0')), "this is binary data, not a text file");
}

TEST (Position, CountsCharactersFromOne)
{
  EXPECT_EQ (take (shim_position ("ab\nä\tc", 0)), "1:1");
  EXPECT_EQ (take (shim_position ("ab\nä\tc", 2)), "1:3");
  EXPECT_EQ (take (shim_position ("ab\nä\tc", 6)), "2:3");
}

TEST (Render, PutsTheCaretUnderTabsAccentsAndWideCharacters)
{
  EXPECT_EQ (take (shim_render ("\te\u0301漢 xy", 8, 10, "m")), "f:1:6: error: m\n"
                                                                "    1 |         e\u0301漢 xy\n"
                                                                "      |             ^~\n");
}

TEST (Render, EscapesControlCharacters)
{
  EXPECT_EQ (take (shim_render ("\033[2J x", 5, 6, "\033")), "f:1:6: error: \\x1b\n"
                                                             "    1 | \\x1b[2J x\n"
                                                             "      |         ^\n");
}

TEST (Render, ShowsAWindowOfALongLine)
{
  std::string line = std::string (5000, 'a') + "X" + std::string (5000, 'b');
  std::string shown = take (shim_render (line.c_str (), 5000, 5001, line.c_str ()));
  EXPECT_LT (shown.size (), 300U);
  EXPECT_NE (shown.find ("| ...aaa"), std::string::npos);
  EXPECT_NE (shown.find ("bbb...\n"), std::string::npos);
  EXPECT_NE (shown.find ("| " + std::string (63, ' ') + "^\n"), std::string::npos);
}
