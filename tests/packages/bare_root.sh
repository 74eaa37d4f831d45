#!/usr/bin/env bash
# In a new Debian 12 that has only git: the .deb installs and runs, and the README's two commands
# work for root and then for an ordinary user. It needs root, and tests the last commit.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

((EUID == 0)) || fail "debootstrap and chroot need root"
# shellcheck disable=SC2016 # The field is apt's.
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Codename: bookworm' | sed -n 1p)
quietly debootstrap --variant=minbase --include=git bookworm bare ${mirror:+"$mirror"}
cp /etc/hosts bare/etc
cp -a bare bare-deb

# The mounts are in a namespace of their own, so they end with the command.
inside() {
  # shellcheck disable=SC2016 # The inner shell expands them.
  quietly unshare --mount bash -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"
    exec env -i HOME=/root PATH=/usr/sbin:/usr/bin /usr/sbin/chroot "$0" bash -ec "$1"' "$1" "$2"
}

cp "$packages"/*.deb bare-deb/hexcone.deb
inside bare-deb 'apt-get update; apt-get install -y --no-install-recommends /hexcone.deb; cd /usr; hexcone verify'
expect_in_log '^[0-9]+ passed, 0 failed'
echo "the .deb: $(tail -n 1 log)"

git clone -q "$root" bare/home/hexcone
inside bare 'cd /home/hexcone; ./run verify; ./run test'
echo "root: $(grep -E 'passed, ' log | tr '\n' ' ')"
inside bare 'useradd user; chown -R user /home/hexcone; cd /home/hexcone
  runuser -u user -- bash -ec "./run verify; ./run test"'
echo "an ordinary user: $(grep -E 'passed, ' log | tr '\n' ' ')"
