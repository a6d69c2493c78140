#!/usr/bin/env bash
# Gradescope runs this once, when it builds the autograder's image.
set -euo pipefail

root=$(cd "$(dirname "$0")" && pwd)
[ -d "$root/source" ] || root=$(dirname "$root")

fits() {
    "$1" -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 11, 0, "final"))' 2>/dev/null
}

python=""
for candidate in python3 python3.13 python3.12 python3.11; do
    if fits "$candidate"; then
        python=$candidate
        break
    fi
done

# Ubuntu 22.04, the default image, has Python 3.10. uv fetches a newer one on any image.
if [ -z "$python" ]; then
    if ! python3 -m pip --version >/dev/null 2>&1; then
        apt-get update
        DEBIAN_FRONTEND=noninteractive apt-get install --yes python3-pip
    fi
    python3 -m pip install --target "$root/uv" uv
    export UV_PYTHON_INSTALL_DIR="$root/python"
    "$root/uv/bin/uv" python install 3.12
    python=$("$root/uv/bin/uv" python find 3.12)
fi

"$python" -m venv "$root/venv"
"$root/venv/bin/python" -m pip install --no-cache-dir "$root"/source/gridmark-*.whl
