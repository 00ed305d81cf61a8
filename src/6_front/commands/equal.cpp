
#include "commands/command.hpp"
#include "commands/word_options.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "morphic/word/equality.hpp"

namespace morphic {
namespace {

Subject read_first_word(const Request& request) {
  if (!request.has("WORD") || !request.has("WORD2"))
    throw InputError("give two words, as in: equal fibonacci '0->010,1->01'");
  return read_word(request);
}

void run_equal(Request& request) {
  const MorphicWord& first = *request.subject->word();
  const MorphicWord second = request.second_word ? *request.second_word : read_word(request, "2");
  const Equality found = compare_words(first, second, request.budget());
  if (found.status == Status::observed)
    request.note(
        fmt::format("the first {} letters agree. A proof needs words whose factors recur at short "
                    "distances, as those of primitive morphisms do",
                    format_count(*found.position)));
  if (!found.equal && first.alphabet() != second.alphabet())
    request.note("letters are compared by their names; --coding2 renames those of the second word");
  TableWriter writer = request.output.open({{"result"}, {"position", Column::Kind::integer}, {"status"}});
  writer.row({found.equal ? "equal" : "different", found.position ? decimal(*found.position) : "",
              std::string(to_string(found.status))});
  writer.finish();
}

}  // namespace

Command equal_command() {
  const Options first_word{{"WORD", "WORD", "A name from `morphic list`, or rules."},
                           {"--start", "A", "The first word's first letter."},
                           {"--coding", "RULES", "Its coding."}};
  return {.name = "equal",
          .summary = "Prove that two descriptions give one word, or find their first difference",
          .examples = {"morphic equal thue-morse '2->210,1->20,0->1' --coding2 '2->011,1->01,0->0'",
                       "morphic equal fibonacci tribonacci"},
          .options = {{"WORD2", "WORD", "Another."},
                      {"--start2", "A", "The second word's first letter."},
                      {"--coding2", "RULES", "Its coding."}},
          .prepare = unprepared(run_equal),
          .takes = Command::Takes::infinite_word,
          .group = Command::Group::words,
          .word_source = {{first_word, read_first_word}}};
}

}  // namespace morphic
