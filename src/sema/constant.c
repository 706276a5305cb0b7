#include "sema/constant.h"

/* Far beyond every type, yet "9 ** 9 ** 9" cannot keep the checker busy.  */
enum {
  MOST_BITS = 256
};

static const Type *
report_too_large (Checker *checker, Node *node)
{
  checker_error (checker, node->place,
                 "this constant is too large: its magnitude must be below 2 ** %d", MOST_BITS);
  node->number = NULL;
  return &type_error;
}

const Type *
constant_literal (Checker *checker, Node *node)
{
  return mpz_sizeinbase (node->number, 2) > MOST_BITS ? report_too_large (checker, node)
                                                      : &type_constant;
}

/* Any larger exponent gives the same as one of the same parity just past MOST_BITS: a result that
   is too large, unless the base is 0, 1 or -1.  */
static unsigned long
capped_exponent (mpz_srcptr exponent)
{
  return mpz_cmp_ui (exponent, MOST_BITS) <= 0
             ? mpz_get_ui (exponent)
             : MOST_BITS + (unsigned long) mpz_tstbit (exponent, 0);
}

static gboolean
holds (Operation comparison, int order)
{
  if (order < 0)
    return comparison == OPERATION_LESS || comparison == OPERATION_LESS_EQUAL
           || comparison == OPERATION_NOT_EQUAL;
  if (order > 0)
    return comparison == OPERATION_GREATER || comparison == OPERATION_GREATER_EQUAL
           || comparison == OPERATION_NOT_EQUAL;
  return comparison == OPERATION_LESS_EQUAL || comparison == OPERATION_EQUAL
         || comparison == OPERATION_GREATER_EQUAL;
}

static void
compute (mpz_ptr result, Operation operation, mpz_srcptr left, mpz_srcptr right)
{
  switch (operation) {
  case OPERATION_ADD:
    mpz_add (result, left, right);
    break;
  case OPERATION_SUBTRACT:
    mpz_sub (result, left, right);
    break;
  case OPERATION_MULTIPLY:
    mpz_mul (result, left, right);
    break;
  case OPERATION_DIVIDE:
    mpz_tdiv_q (result, left, right);
    break;
  case OPERATION_REMAINDER:
    mpz_tdiv_r (result, left, right);
    break;
  case OPERATION_POWER:
    mpz_pow_ui (result, left, capped_exponent (right));
    break;
  default:
    mpz_set_ui (result, holds (operation, mpz_cmp (left, right)));
  }
}

const Type *
constant_fold (Checker *checker, Node *node, Operation operation)
{
  mpz_srcptr right = node->children[1]->number;
  const char *fault = NULL;
  if ((operation == OPERATION_DIVIDE || operation == OPERATION_REMAINDER) && mpz_sgn (right) == 0)
    fault = "division by zero";
  else if (operation == OPERATION_POWER && mpz_sgn (right) < 0)
    fault = "a negative exponent";
  if (fault) {
    checker_error (checker, node->place, "%s in a constant expression", fault);
    return &type_error;
  }
  compute (checker->tree->scratch, operation, node->children[0]->number, right);
  node->number = ast_keep_number (checker->tree, checker->tree->scratch);
  return operation_is_comparison (operation) ? checker->semantics->truth
                                             : constant_literal (checker, node);
}
