# Script mode: writes OUTPUT, a C file that defines SYMBOL (see src/script/embedded.h) from the
# list FILES.
set(arrays "")
set(rows "")
foreach(script IN LISTS FILES)
  get_filename_component(name "${script}" NAME)
  string(MAKE_C_IDENTIFIER "file_${name}" identifier)
  file(READ "${script}" hex HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
  string(APPEND arrays "static const unsigned char ${identifier}[] = {${bytes}0};\n")
  string(APPEND rows "    {\"${name}\", (const char *)${identifier}},\n")
endforeach()
file(WRITE "${OUTPUT}"
  "#include \"script/embedded.h\"\n\n${arrays}\nconst EmbeddedScript ${SYMBOL}[] = {\n${rows}    {0, 0}};\n")
