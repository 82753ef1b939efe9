cmake_minimum_required(VERSION 3.20)
file(READ package.json manifest)
string(JSON version GET "${manifest}" version)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json)
project(npi VERSION ${version} LANGUAGES CXX)

option(NPI_TESTS "Build the core's tests, with sanitizers, in place of the library to install" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Without contraction, native and WebAssembly builds round alike.
add_compile_options(-Wall -Wextra -ffp-contract=off)
# GCC warns falsely of uninitialised limbs in Boost's big integers.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
if(EMSCRIPTEN)
  add_compile_options(-O3 -DNDEBUG -msimd128 -fwasm-exceptions)
elseif(NPI_TESTS)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_options(-O1 -g1 -D_GLIBCXX_ASSERTIONS ${sanitizers})
  add_link_options(${sanitizers})
elseif(PROJECT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# Most of a file's time goes on the templates that its neighbours use too, so each folder is one unit.
function(compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

# Emscripten must not see the system's other headers, so Boost gets an include folder of its own.
find_path(BOOST_PARENT boost/multiprecision/cpp_int.hpp
  PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(boost ${PROJECT_BINARY_DIR}/boost-only)
file(MAKE_DIRECTORY ${boost})
file(CREATE_LINK ${BOOST_PARENT}/boost ${boost}/boost SYMBOLIC)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/src/*.cpp)
add_library(npi STATIC ${core_sources})
add_library(npi::npi ALIAS npi)
target_compile_features(npi PUBLIC cxx_std_20)
target_include_directories(npi PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include> PRIVATE core/src)
target_include_directories(npi SYSTEM PRIVATE ${boost})

if(EMSCRIPTEN)
  # Here each file stands alone, which shows a missing include. These two come with npi/types.hpp anyway.
  target_precompile_headers(npi PRIVATE <algorithm> <vector>)
  add_subdirectory(wasm)
else()
  compile_by_folder(npi)
  if(NPI_TESTS)
    add_subdirectory(tests/core)
  else()
    include(core/install.cmake)
  endif()
endif()
