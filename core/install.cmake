include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# So that it can go into a shared library, such as a module for R or Python.
set_target_properties(npi PROPERTIES POSITION_INDEPENDENT_CODE ON)
# GCC 12 warns falsely of an overlap where Boost writes a big integer as text.
target_compile_options(npi PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/npi)
install(TARGETS npi EXPORT npi INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/include/ TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)
# The public headers need no Boost, so the exported target is the whole of the configuration.
install(EXPORT npi NAMESPACE npi:: FILE npiConfig.cmake DESTINATION ${config_folder})
write_basic_package_version_file(npiConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/npiConfigVersion.cmake DESTINATION ${config_folder})
