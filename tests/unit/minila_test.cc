#include "program_shim.h"

#include <gtest/gtest.h>

#include <initializer_list>

namespace
{

/* Writes random programs that always end: each loop has a counter that nothing else assigns.  */
class Writer
{
public:
  explicit Writer (guint32 seed) : random (g_rand_new_with_seed (seed))
  {
  }
  Writer (const Writer &) = delete;
  Writer &operator= (const Writer &) = delete;
  ~Writer ()
  {
    g_rand_free (random);
  }

  std::string
  program ()
  {
    text = "v(0) := 3 ; v(1) := 4294967296 ; v(2) := 9223372036854775807 ;";
    statements (3);
    return text;
  }

private:
  GRand *random;
  std::string text;

  int
  below (int limit)
  {
    return g_rand_int_range (random, 0, limit);
  }

  void
  one_of (std::initializer_list<const char *> choices)
  {
    text += choices.begin ()[below (static_cast<int> (choices.size ()))];
  }

  void
  operand ()
  {
    if (below (200) == 0)
      text += "v(3)"; /* It may be unset.  */
    else
      one_of (
          { "v(0)", "v(1)", "v(2)", "1", "2", "7", "9223372036854775808", "18446744073709551617" });
  }

  void
  expression (int depth)
  {
    if (depth == 0)
      return operand ();
    text += "(";
    expression (below (depth));
    one_of ({ " ++ ", " ++ ", " -- ", " ** ", " // ", " %% ", " === ", " !== ", " << ", " >> ",
              " && ", " || " });
    expression (below (depth));
    text += ")";
  }

  void
  statement (int depth)
  {
    std::string counter = "v(1" + std::to_string (depth) + ")";
    switch (depth == 0 ? 0 : below (5)) {
    case 1:
      text += " if ";
      expression (2);
      text += " then";
      statements (depth - 1);
      text += " else";
      statements (depth - 1);
      text += " fi";
      break;
    case 2:
      text += " for " + counter + " 1 (";
      expression (1);
      text += " %% 3) do";
      statements (depth - 1);
      text += " od";
      break;
    case 3:
      text += " " + counter + " := 2 ; while " + counter + " >> 0 && ";
      expression (1);
      text += " do " + counter + " := " + counter + " -- 1 ;";
      statements (depth - 1);
      text += " od";
      break;
    default:
      one_of ({ " v(0) := ", " v(1) := ", " v(2) := ", " v(3) := " });
      expression (3);
      text += " ;";
    }
  }

  void
  statements (int depth)
  {
    for (int count = 1 + below (3); count > 0; count--)
      statement (depth);
  }
};

/* The two machines word their errors in their own terms.  */
std::string
result_of (const std::string &output)
{
  return output.find ("errEnv") != std::string::npos ? "error" : output;
}

} // namespace

TEST (Minila, BothMachinesAgreeOnRandomPrograms)
{
  const guint64 memory = 1 << 28;
  int ended_well = 0;
  for (guint32 seed = 0; seed < 2000; seed++) {
    std::string program = Writer (seed).program ();
    std::string result = result_of (take (shim_run ("minila", program.c_str (), "", memory)));
    ASSERT_EQ (result_of (take (shim_run_on_stack_machine (program.c_str (), memory))), result)
        << program;
    ended_well += result != "error";
  }
  EXPECT_GT (ended_well, 1000);
  EXPECT_LT (ended_well, 2000);
}
