# shellcheck shell=bash
# Makes and checks the archives, for releng/package and tests/package-test. It needs lib.sh.

version=$(sed -n 's/.* version="\([0-9.]*\)\.qualifier".*/\1/p' "$root/releng/product/rungsmith.product")

# check_third_party FOLDER
# Fails if FOLDER/plugins has a bundle that no table of FOLDER/THIRD-PARTY.md names in its last column.
check_third_party() {
  local patterns pattern file bundle uncovered=()
  mapfile -t patterns < <(awk -F '|' '/^\|/ { print $(NF - 1) }' "$1/THIRD-PARTY.md" | grep -o '`[^`]*`' | tr -d '`')
  for file in "$1"/plugins/*; do
    bundle=${file##*/}
    # The last underscore that is followed by a version; x86_64 is part of a name.
    [[ ! $bundle =~ ^(.*)_[0-9]+\.[0-9]+\.[0-9]+ ]] || bundle=${BASH_REMATCH[1]}
    for pattern in 'org.rungsmith.*' "${patterns[@]}"; do
      # shellcheck disable=SC2053
      [[ $bundle != $pattern ]] || continue 2
    done
    uncovered+=("$bundle")
  done
  [ ${#uncovered[@]} = 0 ] || die "THIRD-PARTY.md does not cover ${uncovered[*]}. Read the licence of each, and add it."
}

# check_product FOLDER PLATFORM
# Fails unless the product has the launcher, the licences and the one SWT of its platform, and every bundle that it starts.
check_product() {
  local product=$1 platform=$2 launcher=rungsmith swt file found
  case $platform in
    linux-x86_64) swt=gtk.linux.x86_64 ;;
    macos-aarch64) swt=cocoa.macosx.aarch64 ;;
    windows-x86_64) swt=win32.win32.x86_64 launcher=rungsmith.cmd ;;
    *) die "$platform is no platform" ;;
  esac
  local bundles=$product/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
  for file in "$product"/{"$launcher",LICENSE,THIRD-PARTY.md,configuration/config.ini} "$bundles" \
    "$product"/plugins/org.eclipse.equinox.launcher_*.jar; do
    [ -s "$file" ] || die "the product for $platform lacks ${file#"$product"/}"
  done
  if [ $launcher = rungsmith ]; then
    [ -x "$product/$launcher" ] || die "the launcher for $platform is not executable"
  else
    ! grep -qv $'\r$' "$product/$launcher" || die "$launcher has lines that do not end in CRLF"
  fi
  found=$(sed -nE 's/^org\.eclipse\.swt\.((gtk|cocoa|win32)[^,]*),.*/\1/p' "$bundles")
  [ "$found" = $swt ] || die "the product for $platform needs the SWT for $swt, but has: ${found:-none}"
  while IFS=, read -r _ _ file _; do
    [ -e "$product/$file" ] || die "the product for $platform lacks $file"
  done < <(grep -v '^#' "$bundles")
  check_third_party "$product"
}

# pack_product FOLDER PLATFORM OUT
# Writes the archive of the product in FOLDER into the folder OUT, an absolute path, and prints its path.
pack_product() (
  set -e
  product=$1 platform=$2 name=rungsmith-$version
  stage=$(mktemp -d)
  trap 'rm -rf "$stage"' EXIT
  # Not p2's records, nor the caches of a product that has run: both hold paths of the computer that built it.
  mkdir -p "$stage/$name/configuration"
  cp -R "$product"/{rungsmith*,LICENSE,THIRD-PARTY.md,features,plugins} "$stage/$name"
  cp -R "$product"/configuration/{config.ini,org.eclipse.equinox.simpleconfigurator} "$stage/$name/configuration"
  chmod -R u+rwX,go=rX "$stage/$name"
  check_product "$stage/$name" "$platform"
  cd "$stage"
  if [[ $platform == windows-* ]]; then
    archive=$3/$name-$platform.zip
    rm -f "$name/rungsmith" "$archive"
    zip -qrX "$archive" "$name"
  else
    archive=$3/$name-$platform.tar.gz
    tar --owner=0 --group=0 --numeric-owner -czf "$archive" "$name"
  fi
  echo "$archive"
)

# pack_repository FOLDER OUT
# The same for the p2 repository. Eclipse looks for its index at the top of the archive.
pack_repository() (
  set -e
  archive=$2/rungsmith-$version-p2.zip
  stage=$(mktemp -d)
  trap 'rm -rf "$stage"' EXIT
  cp -R "$1"/. "$root"/{LICENSE,THIRD-PARTY.md} "$stage"
  cd "$stage"
  check_third_party .
  features=$(cd features && printf '%s\n' * | sed 's/_.*//' | xargs)
  [ "$features" = "$(echo org.rungsmith.{core,modicon,s7200}.feature)" ] ||
    die "the p2 repository must offer the core and the two families, but has: $features"
  compgen -G 'plugins/org.rungsmith.gef.compat_*' >/dev/null || die "the p2 repository lacks the fragment that its GEF needs"
  rm -f "$archive"
  zip -qrX "$archive" .
  echo "$archive"
)
