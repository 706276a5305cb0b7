#include "history_shim.h"

#include <gtest/gtest.h>

#include <filesystem>
#include <sstream>

namespace fs = std::filesystem;

/* Bison prints its whole stack at each step, which is too much for the cases that nest deeply.  */
constexpr unsigned LARGEST_FILE = 2000;

static bool
begins (const std::string &line, const char *prefix)
{
  return line.rfind (prefix, 0) == 0;
}

/* The lines of bison's debug output that tell of stacks, reads, shifts and reductions.  */
static std::string
bisons_account (const fs::path &path)
{
  testing::internal::CaptureStderr ();
  shim_parse_aloud (path.c_str ());
  std::istringstream log (testing::internal::GetCapturedStderr ());
  std::string account;
  for (std::string line; std::getline (log, line);) {
    if (begins (line, "Shifting token \"end of file\""))
      return account + "accept\n";
    if (begins (line, "Error:") || begins (line, "Cleanup:"))
      break;
    if (begins (line, "Shifting"))
      account += line.substr (0, line.rfind (" (")) + "\n";
    else if (begins (line, "Stack now") || begins (line, "Reading") || begins (line, "Reducing"))
      account += line + "\n";
  }
  return account + "error\n";
}

/* Returns how many programs FOLDER has.  */
static int
compare_all_in (const char *folder)
{
  const char *top = g_getenv ("srcdir");
  int count = 0;
  for (const auto &entry :
       fs::recursive_directory_iterator (fs::path (top != nullptr ? top : ".") / folder)) {
    const fs::path &path = entry.path ();
    if (shim_is_program (path.c_str ()) != FALSE && entry.file_size () < LARGEST_FILE) {
      EXPECT_EQ (take (shim_history (path.c_str ())), bisons_account (path)) << path;
      count++;
    }
  }
  return count;
}

TEST (History, IsWhatBisonSaysOfTheExamples)
{
  EXPECT_GT (compare_all_in ("examples"), 10);
}

TEST (History, IsWhatBisonSaysOfTheCasesFaultyOnesIncluded)
{
  EXPECT_GT (compare_all_in ("tests/cases"), 100);
}
