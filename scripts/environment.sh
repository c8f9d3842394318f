# shellcheck shell=bash
# Shared set-up, sourced by the other scripts: finds or installs QGIS and the libraries.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# QGIS's bindings belong to the system's Python; another one first on PATH cannot import them.
QGIS_PYTHON=${QGIS_PYTHON:-/usr/bin/python3}
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}

RUNTIME_PACKAGES=(
    qgis python3-qgis python3-numba python3-geopandas python3-rtree python3-rasterio
    python3-scipy python3-matplotlib fonts-dejavu-core
)
TEST_PACKAGES=(python3-venv xvfb xauth)

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    if ! command -v apt-get >/dev/null; then
        "$QGIS_PYTHON" -c 'import qgis.core, numba, rasterio, geopandas' && return
        echo "This system has no apt. Install QGIS, numba, rasterio and geopandas (see" \
            "docs/installation.md) and set QGIS_PYTHON to the Python that QGIS uses." >&2
        exit 1
    fi
    local package missing=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" -ne 0 ] && ! command -v sudo >/dev/null; then
        echo "There is no sudo. As root, first run: apt-get install ${missing[*]}" >&2
        exit 1
    fi
    echo "Installing with apt, with their dependencies: ${missing[*]}"
    echo "It prints nothing meanwhile, and can take some minutes."
    as_root apt-get update -qq || echo "Some package lists did not refresh; using the rest." >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# A venv that sees the system's QGIS, holding the tools named in a requirements file.
install_tools() {
    local requirements=$1 stamp
    VENV=$ROOT/.venv
    # Debian's pyproj looks for its data under the running Python's prefix, which a venv moves.
    [ ! -d /usr/share/proj ] || export PROJ_DATA=${PROJ_DATA:-/usr/share/proj}
    stamp=$VENV/$(cat "$requirements" <("$QGIS_PYTHON" -V) | cksum | cut -d' ' -f1).installed
    [ ! -e "$stamp" ] || return 0
    echo "Installing with pip, into .venv: $(grep -v '^#' "$requirements" | xargs)"
    "$QGIS_PYTHON" -m venv --system-site-packages "$VENV"
    "$VENV/bin/python" -m pip install --quiet --requirement "$requirements"
    touch "$stamp"
}
