#!/bin/sh
# A desktop with Orca on it, and then the browser that the arguments name. Run it inside
# `xvfb-run` and `dbus-run-session`, with a HOME of its own.
printf '%s\n%s\n' "$DISPLAY" "$XAUTHORITY" >"$HOME/display"
/usr/libexec/at-spi-bus-launcher --launch-immediately &
openbox &
orca --debug-file="$HOME/orca.log" &
until grep -q "SPEECH OUTPUT" "$HOME/orca.log" 2>/dev/null; do sleep 0.5; done
"$@"
