# Starts Facet with the caller's arguments. ./facet and an installed facet source this, having set:
#   JAVA      the java program
#   ROOT      the folder that holds scripts/
#   TARGET    the folder of facet.jar and lib/, and of javafx/ unless the runtime has JavaFX
#   ARCHIVES  a folder for class-data archives

separator=:
case "$OSTYPE" in
  msys* | cygwin*) separator=';' ROOT=$(cygpath -m "$ROOT") TARGET=$(cygpath -m "$TARGET") ARCHIVES=$(cygpath -m "$ARCHIVES") ;;
esac

terminal=false
[ ! -t 2 ] || terminal=true

# Commands that open no window leave JavaFX out, and so start sooner.
options=("@$ROOT/scripts/jvm.options" -cp "$TARGET/facet.jar$separator$TARGET/lib/*")
case "${1:-}" in
  render | run | sound | bench | simulate) kind=command ;;
  info | convert | palette | look | params | commands | check | validate | diff | completion)
    kind=command
    # These end before the optimising compiler pays for itself, and its profiling would slow them meanwhile.
    # So they compile loops early, and do not verify again the classes that came with Facet.
    options+=(-XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:Tier3BackEdgeThreshold=4000 -XX:Tier0BackedgeNotifyFreqLog=8
      -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote)
    ;;
  *)
    kind=window
    [ ! -d "$TARGET/javafx" ] || options+=("@$ROOT/scripts/javafx.options" --module-path "$TARGET/javafx")
    ;;
esac

# The JVM starts sooner from an archive of the classes that it needs. It passes over one that does not fit it.
archive="$ARCHIVES/$kind.jsa"

is_worth_rehearsing() {
  case "${1:-}" in doctor | completion | -*) return 1 ;; esac
  [ ! "$archive" -nt "$TARGET/facet.jar" ] && [ -w "$ARCHIVES" ] &&
    { [ $kind = command ] || [ -n "${DISPLAY:-}" ] || [[ $OSTYPE != linux* ]]; }
}

# Jobs started side by side wait for one rehearsal. One that fails leaves an empty archive, and is not tried again.
rehearse() (
  if command -v flock >/dev/null; then flock 9; fi
  is_worth_rehearsing "$@" || exit 0
  scratch=$(mktemp -d "$ARCHIVES/rehearsal.XXXXXX") || exit 0
  trap 'rm -rf "$scratch"' EXIT
  echo "facet: preparing for quicker starts" >&2
  # In two steps, since an archive made at exit would lack picocli's and JOML's classes, whose format is old.
  {
    "$JAVA" "${options[@]}" "-XX:DumpLoadedClassList=$scratch/list" facet.app.ClassArchiveWarmup $kind "$scratch" &&
      # A lambda that names such a class would have it linked, and so left out.
      grep -vE '^@lambda-proxy.*(org/joml|picocli)/' "$scratch/list" >"$scratch/kept" &&
      "$JAVA" "${options[@]}" -Xshare:dump "-XX:SharedClassListFile=$scratch/kept" "-XX:SharedArchiveFile=$scratch/classes" &&
      mv -f "$scratch/classes" "$archive"
  } >/dev/null 2>&1 </dev/null || { rm -f "$archive" && : >"$archive"; }
) 9>"$ARCHIVES/$kind.lock"

if is_worth_rehearsing "$@"; then
  if [ $kind = window ] && [ $terminal = false ] && [ ! -d "$TARGET/javafx" ]; then
    # Started from a desktop's menu, nothing could explain the wait, so the window goes first.
    (sleep 10 && rehearse "$@") >/dev/null 2>&1 </dev/null &
  else
    rehearse "$@"
  fi
fi
if [ -s "$archive" ]; then options+=("-XX:SharedArchiveFile=$archive" '-Xlog:cds*=off'); fi

# shellcheck disable=SC2086 # The options are meant to be split.
exec "$JAVA" "${options[@]}" -Dfacet.terminal=$terminal ${FACET_JAVA_OPTS:-} facet.app.Main "$@"
