/* quintet minila vm.  */
#include "cli/console.h"
#include "cli/load.h"
#include "minila/listing.h"
#include "minila/stack-machine.h"

static gboolean
run_list (const void *list, const World *world)
{
  return stack_machine_run (list, world);
}

static Status
run_listing (const Invocation *invocation)
{
  GError *error = NULL;
  Source *source = source_read (invocation->operands[0], &error);
  if (!source)
    return console_trouble_from (error);
  Diagnostics *diagnostics = diagnostics_new (source, console_error_limit (invocation));
  Listing listing = listing_read (diagnostics);
  console_report (invocation, diagnostics);
  Status status =
      listing.list ? load_and_run (invocation, source, run_list, listing.list) : STATUS_REJECTED;
  listing_clear (&listing);
  diagnostics_free (diagnostics);
  source_free (source);
  return status;
}

const Command command_minila_vm = {
  .name = "minila vm",
  .operands = "FILE",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "run a list of stack instructions",
  .details = "A step is one instruction.",
  .options = OPTIONS (&option_max_steps, &option_max_memory, &option_max_errors),
  .run = run_listing,
};
