#include "commands/command.hpp"
#include "core/format.hpp"
#include "core/output_file.hpp"
#include "morphic/crosscheck/certificate.hpp"

namespace morphic {
namespace {

void run_certify(Request& request) {
  Certificate certificate = certify(*request.subject->word(), request.budget());
  if (request.has("--out")) write_files(request.text("--out"), certificate.files);
  request.files = std::move(certificate.files);
  request.provenance = Provenance{Engine::formula};
  TableWriter writer = request.output.open({{"claim"}, {"value"}, {"certified"}});
  for (const auto& [claim, value, certified, reason] : certificate.claims)
    writer.row({claim, value, certified ? "yes" : "no"});
  writer.finish();
  for (const auto& [claim, value, certified, reason] : certificate.claims) {
    if (!certified) request.note(fmt::format("{}: left out for this word, since {}", claim, reason));
  }
}

Job prepare_certify(const Arguments& arguments, const Length& /*length*/) {
  if (arguments.front() == Front::command_line && !arguments.has("--out"))
    throw InputError("give --out, the folder for certificate.json, check.py and proof.tex");
  return run_certify;
}

}  // namespace

Command certify_command() {
  return {.name = "certify",
          .summary = "Write a proof of the complexity and the critical exponent that a referee can check",
          .examples = {"morphic certify kimberling --out proof"},
          .options = {{"--out", "DIR",
                       "Gets certificate.json, check.py and proof.tex, in place of any earlier ones."}},
          .prepare = prepare_certify,
          .takes = Command::Takes::infinite_word,
          .group = Command::Group::proofs};
}

}  // namespace morphic
