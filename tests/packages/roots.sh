# shellcheck shell=bash
# A new Debian in a folder. It needs root, and leaves this machine as it is.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# new_root SUITE FOLDER [PACKAGES]. By default it has only git.
new_root() {
  ((EUID == 0)) || fail "debootstrap and chroot need root"
  local mirror
  # shellcheck disable=SC2016 # The field is apt's.
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  quietly debootstrap --variant=minbase "--include=${3:-git}" "$1" "$2" ${mirror:+"$mirror"}
  cp /etc/hosts "$2/etc"
}

# inside FOLDER SCRIPT. The mounts are in a namespace of their own, so they end with the script.
inside() {
  # shellcheck disable=SC2016 # The inner shell expands them.
  quietly unshare --mount bash -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"
    exec env -i HOME=/root PATH=/usr/sbin:/usr/bin /usr/sbin/chroot "$0" bash -ec "$1"' "$1" "$2"
}

# The README's commands work on the last commit.
follow_readme() {
  git clone -q "$root" "$1/home/hexcone"
  inside "$1" 'cd /home/hexcone; ./run verify; ./run test'
  echo "root: $(grep -E 'passed, ' log | tr '\n' ' ')"
}
