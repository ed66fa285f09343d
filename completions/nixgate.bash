# Made from the table of inputs by `npm run generate`.
_nixgate() {
  local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} words="" match
  COMPREPLY=()
  # Bash makes three words of --flag=value.
  if [[ $word == = ]]; then word=""; fi
  if [[ $flag == = ]]; then flag=${COMP_WORDS[COMP_CWORD - 2]}; fi
  case $flag in
    --working-directory) return ;;
    --config) return ;;
    --install-from) words="existing release apt" ;;
    --nix-version) return ;;
    --nix-mirror) return ;;
    --nix-sha256) return ;;
    --nix-config) return ;;
    --github-token) return ;;
    --flake-caches) words="true false" ;;
    --push-command) return ;;
    --push-secrets) return ;;
    --flake-check) words="auto true false" ;;
    --flake-args) return ;;
    --nix-file) return ;;
    --checks) return ;;
    --build) return ;;
    --skip) return ;;
    --systems) return ;;
    --only-changed) words="true false" ;;
    --max-builds) return ;;
    --shard) return ;;
    --eval-jobs) return ;;
    --plan) words="false true comment" ;;
    --fail-on-risks) words="all data lockout access exposure boot insecure source compile unknown" ;;
    --plan-text) words="auto true false" ;;
    --base) return ;;
    --format) words="auto true false" ;;
    --format-commands) return ;;
    --shellcheck) words="auto true false" ;;
    --shellcheck-severity) words="error warning info style" ;;
    --lint) words="auto true false" ;;
    --exclude) return ;;
    --only-new-findings) words="true false" ;;
    --commands) return ;;
    --dev-shell) return ;;
    --scripts) return ;;
    --vars) return ;;
    --secrets) return ;;
    --sarif-file) return ;;
  esac
  if [[ $word == -* ]]; then
    case ${COMP_WORDS[1]} in
      plan) words="--json --verbose --help --help-all --working-directory --config --install-from --nix-version --nix-mirror --nix-sha256 --nix-config --github-token --flake-caches --flake-args --nix-file --checks --build --skip --systems --shard --eval-jobs --fail-on-risks --plan-text --base --secrets --sarif-file" ;;
      init) words="--help --working-directory" ;;
      *) words="--fix --staged --json --verbose --help --help-all --version --working-directory --config --install-from --nix-version --nix-mirror --nix-sha256 --nix-config --github-token --flake-caches --push-command --push-secrets --flake-check --flake-args --nix-file --checks --build --skip --systems --only-changed --max-builds --shard --eval-jobs --plan --fail-on-risks --plan-text --base --format --format-commands --shellcheck --shellcheck-severity --lint --exclude --only-new-findings --commands --dev-shell --scripts --vars --secrets --sarif-file" ;;
    esac
  elif ((COMP_CWORD == 1)); then
    words="plan init"
    while read -r match; do COMPREPLY+=("$match"); done < <(compgen -f -- "$word")
    compopt -o filenames
  fi
  while read -r match; do COMPREPLY+=("$match"); done < <(compgen -W "$words" -- "$word")
}
# Where nothing matches, bash offers files.
complete -o default -F _nixgate nixgate
