#!/usr/bin/env bash
# Puts Mesa's compilers for NVIDIA, Mali and Adreno into build/, with the program that calls them.
# Debian builds the stand-ins for Mali and Adreno only for Arm, so all three run under qemu-user.
# This machine's own Mesa and apt lists stay as they are.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
folder=$root/build/libexec/hexcone
packages=(libegl1 libegl-mesa0 libgles2 mesa-drm-shim)

unpack_mesa() {
  local work=$folder/download archive
  rm -rf "$work" "$folder/mesa"
  mkdir -p "$work"/{lists/partial,archives/partial,parts,mesa}
  cd "$work"
  : >status
  # shellcheck disable=SC2016 # The field is apt's.
  apt-get indextargets --format 'deb [arch=arm64] $(REPO_URI) trixie main' 'Label: Debian' \
    'Identifier: Packages' | sed -n 1p >sources.list
  if [[ ! -s sources.list ]]; then
    echo "Mesa's other compilers come from Debian's package lists. On Debian, run: apt-get update" >&2
    exit 2
  fi
  local apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/parts"
    -o "Dir::State::Lists=$work/lists" -o "Dir::State::Status=$work/status" -o "Dir::Cache=$work"
    -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Debug::NoLocking=1
    -o "APT::Sandbox::User=$(id -un)")
  echo "run: unpacking Debian 13's Mesa for Arm into build/" >&2
  "${apt[@]}" update >&2
  "${apt[@]}" install -y --download-only --no-install-recommends "${packages[@]}" >&2
  for archive in archives/*.deb; do dpkg-deb --extract "$archive" mesa; done
  ln -s usr/lib mesa/lib
  # Last, so that a download that was cut short is never taken for a whole one.
  mv mesa "$folder"
  cd "$folder"
  rm -rf "$work"
}

[[ -d $folder/mesa ]] || unpack_mesa

if [[ ! -x $folder/gles || -n $(find "$root/host/verify/bench/compilers" -type f -newer "$folder/gles") ]]; then
  libraries=$folder/mesa/usr/lib/aarch64-linux-gnu
  # The headers of EGL and GLES are the same for every processor.
  aarch64-linux-gnu-g++ -std=c++20 -Wall -Wextra -I "$root/host" -idirafter /usr/include \
    "$root/host/verify/bench/compilers/gles.cpp" -o "$folder/gles" "$libraries"/lib{EGL.so.1,GLESv2.so.2} \
    -Wl,--unresolved-symbols=ignore-in-shared-libs -Wl,--allow-shlib-undefined
fi
