# Script mode: writes OUTPUT, a C file that defines SYMBOL (see src/base/embedded.h) from the
# list FILES. Each is named by its path within DIRECTORY.
set(arrays "")
set(rows "")
foreach(script IN LISTS FILES)
  file(RELATIVE_PATH name "${DIRECTORY}" "${script}")
  string(MAKE_C_IDENTIFIER "file_${name}" identifier)
  file(READ "${script}" hex HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
  string(APPEND arrays "static const unsigned char ${identifier}[] = {${bytes}0};\n")
  string(APPEND rows "    {\"${name}\", (const char *)${identifier}},\n")
endforeach()
string(SHA256 digest "${arrays}")
file(WRITE "${OUTPUT}"
  "#include \"base/embedded.h\"\n\n${arrays}\nconst EmbeddedScript ${SYMBOL}[] = {\n${rows}    {0, 0}};\n"
  "const char ${SYMBOL}_digest[] = \"${digest}\";\n")
