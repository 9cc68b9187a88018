#!/bin/sh
# Follows the server-sent events: new ones, or all after the id that is given.
#   SEXTANT_URL=… SEXTANT_TOKEN=… examples/events/follow.sh [ID]
# The headers go through standard input, so that other users cannot see the token in the list of processes.
exec curl --silent --show-error --fail --no-buffer --header @- "$SEXTANT_URL/api/v1/events" <<EOF
Authorization: Bearer $SEXTANT_TOKEN
Last-Event-ID: ${1:-}
EOF
