# Completion for bash and zsh: source this file from ~/.bashrc or ~/.zshrc. The script is made by
# the command itself, so that it knows the problems and options of the installed plugins.
eval "$("$(dirname "${BASH_SOURCE[0]:-$0}")/../bin/free-fista" completion)"
