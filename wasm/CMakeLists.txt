file(GLOB bindings CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(engine ${bindings})
target_link_libraries(engine PRIVATE npi)
# The bindings do little work, and their size counts against the page's.
target_compile_options(engine PRIVATE -Os)
target_precompile_headers(engine PRIVATE <emscripten/bind.h>)

set(prelude ${CMAKE_CURRENT_SOURCE_DIR}/bindings/prelude.js)
set_target_properties(engine PROPERTIES LINK_DEPENDS ${prelude})
target_link_options(engine PRIVATE
  -O3 -msimd128 -fwasm-exceptions --bind --pre-js=${prelude}
  -sMODULARIZE -sEXPORT_ES6 -sSINGLE_FILE -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
  -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB
  # Newer versions of Emscripten default to a stack too small for the subset search.
  -sTOTAL_STACK=2MB)

# A module of its own, a few kilobytes long, so that reading a table does not load the engine.
file(GLOB scanner_sources CONFIGURE_DEPENDS scanner/*.cpp)
add_executable(scanner ${scanner_sources})
set_target_properties(scanner PROPERTIES SUFFIX .wasm)
target_compile_options(scanner PRIVATE -fno-exceptions)
target_link_options(scanner PRIVATE
  -O3 -msimd128 --no-entry -sMALLOC=emmalloc -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=64KB
  # Growing is slow, and memory that is never touched costs nothing.
  -sINITIAL_MEMORY=32MB)
