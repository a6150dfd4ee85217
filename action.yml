name: ahbcheck
description: Checks EDIFACT messages of the German energy market against MIG and AHB, and annotates the files.

inputs:
  files:
    description: Files and folders to check, one a line. A * is expanded.
    required: true
  fail-on:
    description: The least severity that fails the step (error, warning or question).
    default: error
  baseline:
    description: An earlier output of "ahbcheck validate --json", whose findings are accepted.
  facts:
    description: A file with market roles and answers.
  books:
    description: A folder that "ahbcheck import" wrote.
  edition:
    description: The edition to check against, instead of the one that each message picks.
  now:
    description: The time as of which to check, such as 2026-10-01T12:00:00Z.
  lang:
    description: The language of the findings (de or en).
    default: de
  update:
    description: Whether to download the rule books in force (true or false).
    default: "true"

runs:
  using: composite
  steps:
    - uses: actions/setup-go@v7
      with:
        go-version: "1.26"
        cache: false

    - name: Build ahbcheck
      shell: bash
      run: go -C "$GITHUB_ACTION_PATH" build -trimpath -o "$RUNNER_TEMP/ahbcheck-bin/" ./app/ahbcheck

    # A cache entry cannot be changed, so each run saves its own and starts from the latest.
    - if: inputs.update == 'true'
      uses: actions/cache@v6
      with:
        path: ${{ runner.temp }}/ahbcheck-home
        key: ahbcheck-books-${{ github.run_id }}
        restore-keys: ahbcheck-books-

    # The inputs reach the script as variables, so that none can become a command.
    - name: Check the messages
      shell: bash
      env:
        INPUT_FILES: ${{ inputs.files }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_FACTS: ${{ inputs.facts }}
        INPUT_BOOKS: ${{ inputs.books }}
        INPUT_EDITION: ${{ inputs.edition }}
        INPUT_NOW: ${{ inputs.now }}
        INPUT_LANG: ${{ inputs.lang }}
        INPUT_UPDATE: ${{ inputs.update }}
      run: bash "$GITHUB_ACTION_PATH/.github/action.sh"
