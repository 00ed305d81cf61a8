// The prover, and the guesses that it proves.
#include <mutex>

#include "bindings/work.hpp"
#include "first_order_logic/proof_result.hpp"
#include "guessing/guess_and_prove.hpp"

namespace morphic::python {
namespace {

using Folders = std::vector<std::filesystem::path>;
using Warnings = std::vector<std::string>;

/// A prover and its warnings. A call waits until the one before has stopped, even if that one's caller has
/// left.
class Session {
 public:
  Session(const Folders& libraries, const std::map<std::string, Subject>& words)
      : state_(std::make_shared<State>(libraries)) {
    run([words](Prover& prover, const Budget& /*budget*/) {
      for (const auto& [name, subject] : words) prover.define_word(name, infinite_word(subject));
      return true;
    });
  }

  /// It stops at the first error.
  std::pair<std::vector<ProofResult>, Warnings> prove(const std::string& script) {
    return run([script](Prover& prover, const Budget& /*budget*/) {
      std::vector<ProofResult> results;
      prover.run(script, "the script",
                 [&](const ProofResult& result) { rethrow_failure(results.emplace_back(result)); });
      return results;
    });
  }

  std::pair<std::vector<std::optional<Integer>>, Warnings> count(const std::string& formula,
                                                                 const std::string& by,
                                                                 const std::vector<Integer>& values) {
    return run([formula, by, values](Prover& prover, const Budget& budget) {
      std::vector<std::optional<Integer>> counts;
      const auto count_at = prover.count(formula, by);
      for (const Integer& value : values) {
        budget.check("counting");
        counts.push_back(count_at(value));
      }
      return counts;
    });
  }

  /// The Walnut file of one of this session's results, and its further files.
  std::pair<std::string, std::map<std::string, std::string>> files_of(const ProofResult& result) {
    return run([result](Prover& /*prover*/, const Budget& /*budget*/) {
             return std::pair(result.walnut_file(), result.other_files());
           })
        .first;
  }

 private:
  struct State {
    explicit State(const Folders& libraries)
        : prover({libraries, [this](const std::string& warning) { warnings.push_back(warning); }}) {}

    std::mutex mutex;
    Warnings warnings;
    Prover prover;
  };

  /// The result of `work`, with the warnings that it raised.
  template <class Work>
  std::pair<std::invoke_result_t<Work, Prover&, const Budget&>, Warnings> run(Work work) {
    return released([state = state_, work = std::move(work)](const Budget& budget) {
      const std::scoped_lock lock(state->mutex);
      state->prover.set_budget(budget);
      state->warnings.clear();
      auto result = work(state->prover, budget);
      return std::pair(std::move(result), state->warnings);
    });
  }

  std::shared_ptr<State> state_;
};

GuessOptions guess_options(const std::string& numeration, bool as_sequence, const Folders& libraries,
                           const Budget& budget) {
  return {numeration, as_sequence ? GuessKind::sequence : GuessKind::function, libraries, budget};
}

}  // namespace

void bind_proofs(py::module_& module) {
  py::class_<ProofResult>(module, "ProofResult")
      .def_readonly("name", &ProofResult::name)
      .def_property_readonly("result", [](const ProofResult& result) { return result_word(result.kind); })
      .def_readonly("states", &ProofResult::states)
      .def_readonly("seconds", &ProofResult::seconds)
      .def_readonly("detail", &ProofResult::detail);
  py::class_<Session>(module, "Session")
      .def(py::init<const Folders&, const std::map<std::string, Subject>&>())
      .def("prove", &Session::prove)
      .def("count", &Session::count)
      .def("files_of", &Session::files_of);
  py::class_<Guess::Sequence>(module, "GuessedSequence")
      .def_readonly("name", &Guess::Sequence::name)
      .def_readonly("states", &Guess::Sequence::states)
      .def_readonly("walnut_file", &Guess::Sequence::walnut_file);
  py::class_<Guess>(module, "Guess")
      .def_readonly("sequences", &Guess::sequences)
      .def_readonly("numeration", &Guess::numeration)
      .def_readonly("rules", &Guess::rules)
      .def_readonly("terms", &Guess::terms)
      .def_readonly("proof", &Guess::proof)
      .def_readonly("notes", &Guess::notes)
      .def_readonly("files", &Guess::files);
  module.def("prove_definition", [](const std::string& text, const std::string& numeration, bool as_sequence,
                                    const Folders& libraries) {
    return released([=](const Budget& budget) {
      return prove_definition(text, guess_options(numeration, as_sequence, libraries, budget));
    });
  });
  module.def("guess_automaton", [](const std::vector<Integer>& terms, const std::string& numeration,
                                   bool as_sequence, const Folders& libraries) {
    std::vector<std::int64_t> small;
    small.reserve(terms.size());
    for (const Integer& term : terms) small.push_back(checked_term(term));
    return released([=](const Budget& budget) {
      return guess_automaton(small, guess_options(numeration, as_sequence, libraries, budget));
    });
  });
}

}  // namespace morphic::python
