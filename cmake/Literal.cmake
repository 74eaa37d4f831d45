# Sets RESULT to the text as C++ string literals, one for each line: MSVC allows 16,380 bytes in one.
function(hexcone_literal result text)
  string(REPLACE "\n" "\n)hexcone\" R\"hexcone(" lines "${text}")
  set(${result} "R\"hexcone(${lines})hexcone\"" PARENT_SCOPE)
endfunction()
