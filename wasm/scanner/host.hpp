#pragma once

#include <cstdint>

// What the module asks of JavaScript. wasm/src/table/scan/module.ts says what each does.
namespace npi::scanner::host {

[[clang::import_name("countLines")]] void count_lines(int32_t lines);
[[clang::import_name("widen")]] void widen(uint32_t columns);
[[clang::import_name("enter")]] int32_t enter(uint32_t column, int32_t place);
[[clang::import_name("parse")]] double parse(int32_t from, int32_t to);
[[clang::import_name("noteBreak")]] void note_break(int32_t row);
[[clang::import_name("takeCells")]] void take_cells(uint32_t column, int32_t first_row, int32_t rows,
                                                    uint32_t seen, const uint8_t* kinds,
                                                    const int32_t* places, const double* numbers);
[[clang::import_name("takeRows")]] void take_rows(int32_t first_row, int32_t rows, const double* numbers,
                                                  const int32_t* lengths, int32_t shortest, int32_t longest);
[[clang::import_name("takeEntries")]] void take_entries(const void* entries, uint32_t count);

}  // namespace npi::scanner::host
