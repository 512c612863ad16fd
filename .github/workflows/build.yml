name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    # The runner has no KNIME, so the tests in KNIME are skipped.
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: update-site
          # A download is a zip of this folder, which KNIME can install from as it is.
          path: update-site/target/repository/
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        with:
          name: examples
          path: workflows/target/*.knwf
          if-no-files-found: error
