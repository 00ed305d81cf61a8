// morphic._core: what the Python package needs of the library. It is not public; _core.pyi describes it.
#include "bindings/work.hpp"
#include "core/output_file.hpp"
#include "morphic/core/error.hpp"

PYBIND11_MODULE(_core, module) {
  using namespace morphic;
  using namespace morphic::python;
  module.attr("version") = MORPHIC_VERSION;
  const py::object base = py::register_exception<Error>(module, "Error");
  const py::tuple input_bases = py::make_tuple(base, py::handle(PyExc_ValueError));
  const py::object limit = py::register_exception<LimitError>(module, "LimitError", base);
  for (const py::object& error :
       {base, limit, py::object(py::register_exception<InputError>(module, "InputError", input_bases))})
    error.attr("__module__") = "morphic";
  // A failed allocation is a limit like any other, and still the MemoryError that Python programs expect.
  static const py::handle out_of_memory =
      py::exception<std::bad_alloc>(module, "OutOfMemory",
                                    py::make_tuple(limit, py::handle(PyExc_MemoryError)))
          .release();
  py::register_local_exception_translator([](std::exception_ptr failure) {
    try {
      std::rethrow_exception(std::move(failure));
    } catch (const std::bad_alloc&) {
      PyErr_SetString(out_of_memory.ptr(), "the system has no more memory to give; ask for less");
    }
  });
  module.def("write_file",
             [](const std::filesystem::path& path, const std::string& text) { write_file(path, text); });
  bind_limits(module);
  bind_words(module);
  bind_commands(module);
}
