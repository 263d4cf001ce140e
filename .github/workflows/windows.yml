# Not yet run: it was written without a Windows computer. See docs/platforms.md.
name: Windows

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  windows:
    runs-on: windows-2022
    timeout-minutes: 360 # the first run builds Qt
    env:
      VCPKG_DEFAULT_BINARY_CACHE: ${{ github.workspace }}/build-vcpkg-cache
    steps:
      - uses: actions/checkout@v4
      - uses: ilammy/msvc-dev-cmd@v1
        with:
          arch: x64
      - name: Use the runner's vcpkg
        run: |
          "VCPKG_ROOT=$env:VCPKG_INSTALLATION_ROOT" >> $env:GITHUB_ENV
          New-Item -ItemType Directory $env:VCPKG_DEFAULT_BINARY_CACHE
      - uses: actions/cache/restore@v4
        with:
          path: build-vcpkg-cache
          key: vcpkg-${{ hashFiles('vcpkg.json') }}
          restore-keys: vcpkg-
      - name: Build the libraries and configure
        run: cmake --preset windows-tests -DVCPKG_INSTALL_OPTIONS=--clean-after-build
      # At once, so that a later failure does not cost another build of Qt.
      - uses: actions/cache/save@v4
        if: ${{ !cancelled() }}
        with:
          path: build-vcpkg-cache
          key: vcpkg-${{ hashFiles('vcpkg.json') }}-${{ hashFiles('build-vcpkg-cache/**') }}
      - name: Build
        run: cmake --build --preset windows
      - name: Make the installer and the portable zip
        run: cpack --preset windows
      - name: Start both programs from the zip, with nothing else on the path
        run: |
          Expand-Archive (Get-Item build-windows/packages/*.zip) $env:RUNNER_TEMP/portable
          $bin = Get-Item $env:RUNNER_TEMP/portable/*/bin
          $env:PATH = "$env:SystemRoot/System32"
          & "$bin/fieldbench-cli.exe" --version
          if ($LASTEXITCODE -ne 0) { exit 1 }
          $window = Start-Process "$bin/fieldbench.exe" '--demo --screenshot demo.png' -Wait -PassThru
          exit $window.ExitCode
      - uses: actions/upload-artifact@v4
        with:
          name: fieldbench-windows
          path: |
            build-windows/packages/*.exe
            build-windows/packages/*.zip
            demo.png
      - name: Build the tests
        run: cmake --build --preset windows --target tests
      - name: Test
        run: ctest --preset windows
