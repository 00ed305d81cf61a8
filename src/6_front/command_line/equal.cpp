
#include "command_line/commands.hpp"
#include "command_line/word_options.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "morphic/word/equality.hpp"

namespace morphic::cli {
namespace {

ExitCode run_equal(const Invocation& call) {
  const TableOutput output = call.output();
  if (!call.has("WORD") || !call.has("WORD2"))
    throw InputError("give two words, as in: equal fibonacci '0->010,1->01'");
  const MorphicWord first = read_word(call);
  const MorphicWord second = read_word(call, "2");
  const Equality found = compare_words(first, second, call.budget());
  if (found.status == Status::observed)
    call.console().note(
        fmt::format("the first {} letters agree. A proof needs words whose factors recur at short "
                    "distances, as those of primitive morphisms do",
                    format_count(*found.position)));
  if (!found.equal && first.alphabet() != second.alphabet())
    call.console().note("letters are compared by their names; --coding2 renames those of the second word");
  TableWriter writer = output.open({{"result"}, {"position", Column::Kind::integer}, {"status"}});
  writer.row({found.equal ? "equal" : "different", found.position ? decimal(*found.position) : "",
              std::string(to_string(found.status))});
  writer.finish();
  return exit_done;
}

}  // namespace

Command equal_command() {
  return {"equal",
          "Prove that two descriptions give one word, or find their first difference",
          {"morphic equal thue-morse '2->210,1->20,0->1' --coding2 '2->011,1->01,0->0'",
           "morphic equal fibonacci tribonacci"},
          Options{{"WORD", "WORD", "A name from `morphic list`, or rules."},
                  {"WORD2", "WORD", "Another."},
                  {"--start", "A", "The first word's first letter."},
                  {"--coding", "RULES", "Its coding."},
                  {"--start2", "A", "The second word's first letter."},
                  {"--coding2", "RULES", "Its coding."}} +
              table_options(),
          run_equal};
}

}  // namespace morphic::cli
