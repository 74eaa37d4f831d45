#!/usr/bin/env bash
# In a new Debian 12, the .deb installs and runs, and the README's commands work for root and
# then for an ordinary user.
# shellcheck source=tests/packages/roots.sh
source "$(dirname "${BASH_SOURCE[0]}")/roots.sh"

new_root bookworm bare
cp -a bare bare-deb

cp "$packages"/*.deb bare-deb/hexcone.deb
inside bare-deb 'apt-get update; apt-get install -y --no-install-recommends /hexcone.deb; cd /usr; hexcone verify'
expect_in_log '^[0-9]+ passed, 0 failed'
echo "the .deb: $(tail -n 1 log)"

follow_readme bare
inside bare 'useradd user; chown -R user /home/hexcone; cd /home/hexcone
  runuser -u user -- bash -ec "./run verify; ./run test"'
echo "an ordinary user: $(grep -E 'passed, ' log | tr '\n' ' ')"
