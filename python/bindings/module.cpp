// morphic._core: what the Python package needs of the library. It is not public; _core.pyi describes it.
#include "bindings/work.hpp"
#include "core/format.hpp"
#include "core/output_file.hpp"
#include "morphic/core/error.hpp"

PYBIND11_MODULE(_core, module) {
  using namespace morphic;
  using namespace morphic::python;
  module.attr("version") = MORPHIC_VERSION;
  const py::object base = py::register_exception<Error>(module, "Error");
  const py::tuple input_bases = py::make_tuple(base, py::handle(PyExc_ValueError));
  for (const py::object& error :
       {base, py::object(py::register_exception<InputError>(module, "InputError", input_bases)),
        py::object(py::register_exception<LimitError>(module, "LimitError", base))})
    error.attr("__module__") = "morphic";
  module.def("decimal", [](const Integer& value) { return decimal(value); });
  module.def("write_file",
             [](const std::filesystem::path& path, const std::string& text) { write_file(path, text); });
  bind_limits(module);
  bind_words(module);
  bind_measures(module);
  bind_proofs(module);
}
