# shellcheck shell=bash
# Shared by the launcher and the scripts in releng. Everything here reports on standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
maven_version=3.9.16
ide_packages=(libgtk-3-0 libfreetype6 libharfbuzz0b fonts-dejavu-core)

say() { printf 'rungsmith: %s\n' "$*" >&2; }
die() { say "$@"; exit 1; }

is_installed() { [[ $(dpkg-query -W -f '${Status}' "$1" 2>/dev/null) == *'ok installed'* ]]; }

# Installs the Debian packages that are missing, or prints the command that does.
need_packages() {
  command -v dpkg-query >/dev/null || return 0
  local missing=() package
  for package in "$@"; do
    # Newer releases renamed some libraries with a t64 suffix.
    is_installed "$package" || is_installed "${package}t64" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] ||
    die "packages are missing. Install them, then try again:"$'\n'"  sudo apt-get update && sudo apt-get install -y ${missing[*]}"
  say "installing ${missing[*]}"
  { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"; } >&2 </dev/null ||
    die "could not install ${missing[*]}"
}

# Sets $maven to a Maven that Tycho accepts; any older Maven can fetch it.
need_maven() {
  local cache=${XDG_CACHE_HOME:-$HOME/.cache}/rungsmith
  maven=$cache/apache-maven-$maven_version/bin/mvn
  [ ! -x "$maven" ] || return 0
  command -v mvn >/dev/null || need_packages maven
  command -v mvn >/dev/null || die "Maven is missing. Install any version of it, then try again."
  say "fetching Maven $maven_version"
  mkdir -p "$cache"
  local work
  work=$(mktemp -d "$cache/fetch.XXXXXX")
  # Outside the checkout, whose build extension an older Maven cannot load.
  (cd "$work" && MAVEN_BASEDIR=$work mvn -B -q dependency:copy -DoutputDirectory=. \
    -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" && tar -xzf ./*.tar.gz) >&2 </dev/null ||
    die "could not fetch Maven $maven_version. Check the network and your Maven settings."
  [ -x "$maven" ] || mv "$work/apache-maven-$maven_version" "$cache/"
  rm -rf "$work"
}

run_maven() {
  need_maven
  (cd "$root" && "$maven" -B --no-transfer-progress "$@" </dev/null)
}

# For the UI tests: a display of their own, with a window manager to hand out the focus.
on_a_display() {
  need_packages "${ide_packages[@]}" xvfb xauth metacity
  GDK_BACKEND=x11 NO_AT_BRIDGE=1 xvfb-run --auto-servernum --server-args='-screen 0 1440x940x24' \
    bash -c 'metacity --no-composite >/dev/null 2>&1 & exec "$@"' -- "$@" </dev/null
}

run_maven_on_a_display() {
  need_maven
  (cd "$root" && on_a_display "$maven" -B --no-transfer-progress "$@")
}

# Changes when the source of the product does. The examples are left out, so that trying a change
# in one does not cost a build.
source_fingerprint() {
  (cd "$root" && find pom.xml LICENSE THIRD-PARTY.md .mvn/* bundles docs features releng/product targetplatform translations \
    \( -name target -o -name src-gen -o -name bin -o -name '.*' \) -prune -o -type f -exec cksum {} + |
    LC_ALL=C sort | cksum)
}

product_is_current() {
  [ -x "$root/.build/product/rungsmith" ] && [ "$(cat "$root/.build/fingerprint" 2>/dev/null)" = "$(source_fingerprint)" ]
}

# Takes the product that Maven just built out of reach of the next `mvn clean`.
keep_product() {
  local fingerprint=$1 launcher
  launcher=$(find "$root/releng/product/target/products" -type f -name rungsmith | head -n 1)
  mkdir -p "$root/.build"
  rm -rf "$root/.build/fingerprint" "$root/.build/product" "$root/.build/repository"
  cp -R "$root/releng/product/target/repository" "$root/.build/repository"
  cp -R "$(dirname "$launcher")" "$root/.build/product"
  prepare_classes "$root/.build/product"
  echo "$fingerprint" >"$root/.build/fingerprint"
}

# Has Java save the classes of a command, so that later ones start sooner. Not every Java can.
prepare_classes() (
  cd "$1/configuration"
  if JAVA_TOOL_OPTIONS=-XX:ArchiveClassesAtExit=classes.new ../rungsmith check "$root/examples/traffic-light" >/dev/null 2>&1 </dev/null; then
    [ ! -f classes.new ] || mv classes.new classes.jsa
  fi
)

build_product_if_stale() {
  ! product_is_current || return 0
  mkdir -p "$root/.build"
  (
    # Launchers started together share one build.
    if command -v flock >/dev/null; then flock 9; fi
    ! product_is_current || exit 0
    need_maven
    say "building the product; the first build downloads its libraries and takes a few minutes"
    fingerprint=$(source_fingerprint)
    run_maven clean package 2>&1 | tee "$root/.build/build.log" |
      while IFS= read -r line; do
        case $line in '[INFO] Building '*'['*/*']') say "${line#\[INFO\] }" ;; esac
      done || {
      grep '^\[ERROR\]' "$root/.build/build.log" | tail -n 20 >&2
      die "the build failed; its whole output is in $root/.build/build.log"
    }
    keep_product "$fingerprint"
  ) 9>"$root/.build/lock"
}
