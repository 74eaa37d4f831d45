#!/usr/bin/env bash
# Builds the program's libraries for Windows, from Debian's packages, into build-windows/libraries.
# This machine's own apt lists stay as they are.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
work=$(realpath -m "$here/../../build-windows/libraries")
recipe=$(cat "$here/libraries.sh" "$here/mingw.cmake" "$here/plain/CMakeLists.txt" | sha256sum)
[[ -f $work/done && $(<"$work/done") == "$recipe" ]] && exit

mkdir -p "$work"/{lists/partial,parts,sources,usr/licences}
cd "$work"
: >log
trap 'tail -n 40 "$work/log" >&2; echo "The libraries for Windows were not built." >&2' ERR
set -o errtrace

# Those of the last point release: not every mirror of the security archive keeps sources.
# shellcheck disable=SC2016 # The fields are apt's.
apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Label: Debian' 'Identifier: Packages' |
  sort -u >sources.list
[[ -s sources.list ]] || { echo "This needs Debian's package lists. Run: apt-get update" >log && false; }
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/parts"
  -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work" -o "APT::Sandbox::User=$(id -un)")
"${apt[@]}" update >>log 2>&1 || echo "Some package lists were not fetched; trying with the rest." >&2

# These are only headers, which are the same for every system.
for package in libcli11-dev libfast-float-dev libglm-dev libstb-dev libutfcpp-dev nlohmann-json3-dev \
  rapidjson-dev spirv-headers; do
  rm -f ./*.deb
  apt-get -qq -o "APT::Sandbox::User=$(id -un)" download "$package" >>log 2>&1
  dpkg-deb --extract ./*.deb .
  cp "usr/share/doc/$package/copyright" "usr/licences/$package.txt"
done

unpack() {
  [[ -d sources/$1 ]] && return
  mkdir -p "downloads/$1"
  (cd "downloads/$1" && "${apt[@]}" source --download-only --only-source "$1") >>log 2>&1
  dpkg-source --extract "downloads/$1"/*.dsc "sources/$1" >>log 2>&1
  cp "sources/$1/debian/copyright" "usr/licences/$1.txt"
}

# build NAME FOLDER [CMAKE_OPTION...]
build() {
  echo "building $1 for Windows" >&2
  cmake -S "$2" -B "built/$1" -G Ninja --toolchain "$here/mingw.cmake" "-DCMAKE_INSTALL_PREFIX=$work/usr" \
    -DCMAKE_INSTALL_LIBDIR:PATH=lib -DCMAKE_BUILD_TYPE=MinSizeRel -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF \
    "${@:3}" >>log 2>&1
  cmake --build "built/$1" --parallel "$(nproc)" --target install >>log 2>&1
}

library() {
  unpack "$1"
  build "$1" "sources/$1" "${@:2}"
}

library fmtlib -DFMT_DOC=OFF -DFMT_TEST=OFF
library glfw3 -DGLFW_BUILD_{DOCS,EXAMPLES,TESTS}=OFF
for name in imgui lcms2 zlib; do unpack $name; done
build imgui-lcms2-zlib "$here/plain" "-DSOURCES=$work/sources"
library libpng1.6 -DPNG_{SHARED,TESTS,EXECUTABLES}=OFF
library libjpeg-turbo -DENABLE_SHARED=OFF -DWITH_{SIMD,TURBOJPEG}=OFF
library libwebp -DWEBP_BUILD_{ANIM_UTILS,CWEBP,DWEBP,EXTRAS,GIF2WEBP,IMG2WEBP,VWEBP,WEBPINFO,WEBPMUX}=OFF
library tiff -Dtiff-{contrib,docs,tests,tools}=OFF -D{cxx,webp}=OFF
library pugixml
library imath
library openexr -DOPENEXR_{BUILD_TOOLS,INSTALL_EXAMPLES}=OFF
library highway -DHWY_ENABLE_{CONTRIB,EXAMPLES,TESTS}=OFF
# Version 12 builds its library of resource limits only along with its programs.
library glslang -DENABLE_{CTEST,OPT,SPVREMAPPER}=OFF
library spirv-cross -DSPIRV_CROSS_CLI=OFF -DSPIRV_CROSS_ENABLE_{C_API,CPP,HLSL,MSL,REFLECT,TESTS,UTIL}=OFF
echo "$recipe" >"done"
