
#include "bindings/work.hpp"
#include "guess/search.hpp"
#include "logic/proof_result.hpp"

namespace morphic::python {
namespace {

using Folders = std::vector<std::filesystem::path>;

/// A prover and its warnings. It must not be moved, and serves one thread at a time.
class Session {
 public:
  Session(const Folders& libraries, const std::map<std::string, Subject>& words)
      : prover_({libraries, [this](const std::string& warning) { warnings_.push_back(warning); }}) {
    run([&] {
      for (const auto& [name, subject] : words) prover_.define_word(name, infinite_word(subject));
    });
  }

  /// It stops at the first error.
  std::vector<ProofResult> prove(const std::string& script) {
    std::vector<ProofResult> results;
    run([&] {
      prover_.run(script, "the script",
                  [&](const ProofResult& result) { rethrow_failure(results.emplace_back(result)); });
    });
    return results;
  }

  std::vector<std::optional<Integer>> count(const std::string& formula, const std::string& by,
                                            const std::vector<Integer>& values) {
    std::vector<std::optional<Integer>> counts;
    run_released([&](const Budget& budget) {
      prover_.set_budget(budget);
      const auto count_at = prover_.count(formula, by);
      for (const Integer& value : values) {
        budget.check("counting");
        counts.push_back(count_at(value));
      }
    });
    return counts;
  }

  std::vector<std::string> take_warnings() { return std::exchange(warnings_, {}); }

 private:
  void run(const std::function<void()>& work) {
    run_released([&](const Budget& budget) {
      prover_.set_budget(budget);
      work();
    });
  }

  std::vector<std::string> warnings_;
  Prover prover_;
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
      .def_readonly("detail", &ProofResult::detail)
      .def("walnut_file", [](const ProofResult& result) { return result.walnut_file(); })
      .def("other_files", [](const ProofResult& result) { return result.other_files(); });
  py::class_<Session>(module, "Session")
      .def(py::init<const Folders&, const std::map<std::string, Subject>&>())
      .def("prove", &Session::prove)
      .def("count", &Session::count)
      .def("take_warnings", &Session::take_warnings);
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
      .def_readonly("files", &Guess::files);
  module.def("prove_definition", [](const std::string& text, const std::string& numeration, bool as_sequence,
                                    const Folders& libraries) {
    return released([&](const Budget& budget) {
      return prove_definition(text, guess_options(numeration, as_sequence, libraries, budget));
    });
  });
  module.def("guess_automaton", [](const std::vector<Integer>& terms, const std::string& numeration,
                                   bool as_sequence, const Folders& libraries) {
    std::vector<std::int64_t> small;
    small.reserve(terms.size());
    for (const Integer& term : terms) small.push_back(checked_term(term));
    return released([&](const Budget& budget) {
      return guess_automaton(small, guess_options(numeration, as_sequence, libraries, budget));
    });
  });
}

}  // namespace morphic::python
