# Stands in for a coding agent, so that this plan runs offline. It knows only
# these three tasks; a real agent reads its task from standard input.
set -e
case $SEXTANT_TASK in
IMPL-1)
  echo "tr -cs '[:alpha:]' '\\\\n' | tr '[:upper:]' '[:lower:]'" >words.sh
  summary="Added words.sh"
  ;;
IMPL-2)
  echo "sort | uniq -c | sort -rn" >rank.sh
  summary="Added rank.sh"
  ;;
IMPL-3)
  printf '# The commonest words\n\n%s\n' "$SEXTANT_OUTPUT_1" >REPORT.md
  summary="Added REPORT.md"
  ;;
*)
  echo "This script does not know $SEXTANT_TASK." >&2
  exit 1
  ;;
esac
printf '{"status": "completed", "summary": "%s"}\n' "$summary"
