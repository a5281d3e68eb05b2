# Fetches what the builds for other systems are made of, with apt but apart from the system's own
# lists and packages, so it needs no root. src/packaging/dist reads this file.

# private_apt NAME TOOL ARGUMENT...: NAME is "source" or one of Debian's architectures.
private_apt() {
    local name=$1 tool=$2 home=$cross/apt/$1
    shift 2
    local options=(-o Dir::State::Lists="$home/lists" -o Dir::State::status=/dev/null -o Dir::Cache="$home/cache"
        -o Dir::Etc::SourceParts="$home/parts" -o Dir::Etc::SourceList=/dev/null -o Acquire::Retries=3
        -o Acquire::Languages=none -o APT::Sandbox::User="$(id -un)")
    [[ $name == source ]] || options+=(-o APT::Architecture="$name" -o APT::Architectures="$name")
    if [[ ! $home/updated -nt $cross/started ]]; then
        mkdir -p "$home"/{lists/partial,cache,parts}
        copy_debian_sources "$home/parts" "$([[ $name == source ]] && echo deb-src || echo deb)"
        apt-get "${options[@]}" update -qq >&2
        touch "$home/updated"
    fi
    "$tool" "${options[@]}" "$@"
}

# copy_debian_sources DIRECTORY TYPE: Debian 12 keeps its list in either of two forms.
copy_debian_sources() {
    if [[ -f /etc/apt/sources.list.d/debian.sources ]]; then
        sed "s/^Types:.*/Types: $2/" /etc/apt/sources.list.d/debian.sources >"$1/debian.sources"
    else
        sed -n "s/^deb /$2 /p" /etc/apt/sources.list >"$1/debian.list"
    fi
}

# fetch_source PACKAGE: unpacks the newest version that is to be had, with Debian's patches. A mirror
# may list an update and not have its source, and then the file "version" says what is lacking.
fetch_source() {
    local package=$1 work=$cross/work version newest=
    [[ -f $cross/sources/$package/version ]] && return
    for version in $(private_apt source apt-cache madison "$package" | cut -d'|' -f2 | tr -d ' ' | sort -urV); do
        newest=${newest:-$version}
        rm -rf "$work" "${cross:?}/sources/$package"
        mkdir -p "$work" "$cross/sources"
        (cd "$work" && private_apt source apt-get source -qq "$package=$version" >log 2>&1) || continue
        mv "$work/$package"-*/ "$cross/sources/$package"
        [[ $version == "$newest" ]] || version+=", without the fixes of $newest, whose source was not to be had"
        echo "$version" >"$cross/sources/$package/version"
        return
    done
    echo "dist: apt could not fetch the source of $package; see $work/log" >&2
    return 1
}

# fetch_files NAME ARCHITECTURE PACKAGE...: unpacks them into $cross/NAME. Its file "version" is the
# first package's.
fetch_files() {
    local target=$cross/$1 architecture=$2 work=$cross/work archive
    shift 2
    [[ -f $target/version ]] && return
    rm -rf "$work" "$target"
    mkdir -p "$work"
    (cd "$work" && private_apt "$architecture" apt-get download -qq "$@")
    for archive in "$work"/*.deb; do dpkg-deb --extract "$archive" "$target"; done
    dpkg-deb --field "$work/$1"_*.deb Version >"$target/version"
}
