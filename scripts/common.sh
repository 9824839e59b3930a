# What ./facet, ./test, ./fuzz and ./benchmark share. They set ROOT before they source this.

say() { printf 'facet: %s\n' "$*" >&2; }

. "$ROOT/scripts/locale.sh"

JAVA="${JAVA_HOME:+$JAVA_HOME/bin/}java"

# Debian's Maven prints colour resets even when told not to.
quiet_maven() { mvn -B -q "$@" </dev/null 2>&1 | sed $'s/\033\\[0m//g' >&2; }

# Installs Debian packages where that needs no password, and otherwise names them and stops.
install_packages() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo -n)
  if command -v apt-get >/dev/null && ${as_root[@]+"${as_root[@]}"} true 2>/dev/null; then
    say "installing $*"
    ${as_root[@]+"${as_root[@]}"} apt-get update -qq >&2 &&
      ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "$@" >&2 </dev/null && return
  fi
  say "these are missing: $*. On Debian or Ubuntu: sudo apt install $*"
  exit 1
}

# Stops unless there is a JDK 17 or newer.
need_jdk() {
  local version
  version=$("${JAVA}c" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
  if [ "${version:-0}" -lt 17 ]; then
    say "JDK 17 or newer is missing. On Debian or Ubuntu: sudo apt install default-jdk"
    exit 1
  fi
}

# Maven, and on Debian and its relatives a virtual display, GTK, Mesa's software driver, the tools that tests call, and the packages given.
need_test_packages() {
  local missing=() package
  command -v mvn >/dev/null || missing+=(maven)
  if command -v dpkg-query >/dev/null; then
    for package in xvfb xauth libxtst6 libegl1 libgl1 libgl1-mesa-dri fonts-dejavu-core parallel glslang-tools gcc libc6-dev \
      openbox xdotool "$@"; do
      dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    # Its package was renamed in Debian 13, and the old name still installs it.
    compgen -G '/usr/lib/*/libgtk-3.so.0' >/dev/null || missing+=(libgtk-3-0)
  fi
  [ ${#missing[@]} = 0 ] || install_packages "${missing[@]}"
}

# Runs a command on a display of its own where Xvfb exists, with the driver that the reference images come from.
on_test_display() {
  if command -v xvfb-run >/dev/null; then
    LIBGL_ALWAYS_SOFTWARE=1 xvfb-run -a -s '-screen 0 1600x1000x24 -noreset' "$@"
  else
    "$@"
  fi
}

# Runs Maven with three test JVMs where Xvfb exists, since window tests wait much. Each needs a pointer and a focus of its
# own, so each gets a display: the numbers end in 1, 2 and 3, as Surefire numbers its forks.
on_test_displays() {
  command -v xvfb-run >/dev/null || { "$@"; return; }
  local stem=$((100 + RANDOM % 800)) displays=() authority fork status=0
  while compgen -G "/tmp/.X${stem}[123]-lock" >/dev/null; do stem=$((stem + 1)); done
  # xvfb-run does not quote this name, so it must hold no space, whatever the clone's path does.
  authority=$(mktemp /tmp/facet-xauthority.XXXXXX)
  for fork in 1 2 3; do displays+=(xvfb-run -n "$stem$fork" -f "$authority" -s '-screen 0 1600x1000x24 -noreset'); done
  LIBGL_ALWAYS_SOFTWARE=1 "${displays[@]}" "$@" "-Dfacet.displays=:$stem" || status=$?
  rm -f "$authority"
  return $status
}

# Where there is Node, fetches the Khronos glTF validator once and tells the tests where it is. It never stops the run.
find_gltf_validator() {
  local version=2.0.0-dev.3.10 limit=()
  local folder="$ROOT/target/gltf-validator-$version"
  local package="$folder/node_modules/gltf-validator"
  if [ ! -d "$package" ] && command -v node >/dev/null && command -v npm >/dev/null; then
    if command -v timeout >/dev/null; then limit=(timeout 30); fi
    ${limit[@]+"${limit[@]}"} npm install --prefix "$folder" --ignore-scripts --no-audit --no-fund \
      --fetch-retries=0 --fetch-timeout=15000 "gltf-validator@$version" >/dev/null 2>&1 </dev/null || rm -rf "$folder"
  fi
  if node -e 'require(process.argv[1])' "$package" >/dev/null 2>&1; then
    export FACET_GLTF_VALIDATOR="$package"
  else
    say "skipping the glTF validator, which needs Node, npm and one download"
  fi
}
